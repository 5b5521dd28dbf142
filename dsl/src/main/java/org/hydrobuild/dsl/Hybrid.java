package org.hydrobuild.dsl;

/** Joins the network to a physical simulation (Lu et al. 2021). */
public record Hybrid(
        @Key("The name of a baseline: an external simulation, gr4j or xinanjiang.")
        String baseline,

        @Key(value = "The first input scheme reads the simulation as one more variable.", orElse = "true")
        boolean input,

        @Key(value = "The network learns what the simulation misses; predictions are still levels.", orElse = "false")
        boolean residual,

        @Key(value = "Declares a simulation past the issue time to rest on forecasts.", orElse = "false")
        boolean forecast) {

    /** What the series of a target's simulation is called among a basin's variables. */
    public static String seriesOf(Baseline baseline, String target) {
        return baseline instanceof Baseline.External external
                ? external.simulation()
                : baseline.label() + " of " + target;
    }
}
