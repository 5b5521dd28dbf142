package org.hydrobuild.dsl.builder;

/** Where each baseline of a Java definition starts. */
public final class Baselines {
    private Baselines() {}

    public static BaselineBuilder.Persistence persistence() {
        return TreeBuilder.start(BaselineBuilder.Persistence.class);
    }

    public static BaselineBuilder.Climatology climatology() {
        return TreeBuilder.start(BaselineBuilder.Climatology.class);
    }

    public static BaselineBuilder.Mlr mlr() {
        return TreeBuilder.start(BaselineBuilder.Mlr.class);
    }

    public static BaselineBuilder.Bp bp() {
        return TreeBuilder.start(BaselineBuilder.Bp.class);
    }

    /** What another program has simulated, held by the variable of this name. */
    public static BaselineBuilder.External external(String simulation) {
        return TreeBuilder.start(BaselineBuilder.External.class).simulation(simulation);
    }

    public static BaselineBuilder.Gr4j gr4j() {
        return TreeBuilder.start(BaselineBuilder.Gr4j.class);
    }

    public static BaselineBuilder.Xinanjiang xinanjiang() {
        return TreeBuilder.start(BaselineBuilder.Xinanjiang.class);
    }

    /** Joins the network to the baseline of this name. */
    public static HybridBuilder hybrid(String baseline) {
        return TreeBuilder.start(HybridBuilder.class).baseline(baseline);
    }
}
