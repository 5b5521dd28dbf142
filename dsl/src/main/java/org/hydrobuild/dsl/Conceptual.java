package org.hydrobuild.dsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A built-in rainfall-runoff model: the baselines that Hydro can calibrate, and run from weather alone. */
public sealed interface Conceptual permits Baseline.Gr4j, Baseline.Xinanjiang {
    /** What results, gates and {@link Hybrid} call it. */
    String name();

    /** The rain gauges named; none stands for all. */
    List<String> precipitation();

    /** The evaporation variables named; {@link #evaporationIn} gives those read. */
    List<String> evaporation();

    /** The temperature variables named; {@link #temperatureIn} gives those read. */
    List<String> temperature();

    /** Whether a degree-day snow store stands in front. */
    boolean snow();

    /** The area above the gauge; null for the watershed's. */
    @Nullable
    Area area();

    /** The weather that must lie before a simulated value, its own step included. */
    Span warmUp();

    /** The score that calibration maximises. */
    Objective objective();

    /** The most simulations that calibration may try. */
    int runs();

    /** Fixes the random choices of calibration. */
    long seed();

    /** The values of the parameters that are not calibrated. */
    Map<String, Double> parameters();

    /** A score to calibrate on, as {@link Metric} defines it. */
    enum Objective {
        NSE,
        LOG_NSE,
        KGE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A parameter and its range, with both ends included. One that spans decades is searched in logarithms. */
    record Parameter(String name, double lowest, double highest) {}

    /** The evaporation variables that it reads; none if it takes Oudin's formula. */
    default List<String> evaporationIn(Watershed watershed) {
        return evaporation().isEmpty() ? watershed.variablesOf(Kind.EVAPORATION) : evaporation();
    }

    /** The temperature variables that it reads; none if it has no use for them. */
    default List<String> temperatureIn(Watershed watershed) {
        if (!snow() && !evaporationIn(watershed).isEmpty()) {
            return List.of();
        }
        return temperature().isEmpty() ? watershed.variablesOf(Kind.TEMPERATURE) : temperature();
    }

    /** Every variable that it reads. */
    default List<String> weatherIn(Watershed watershed) {
        return Stream.of(
                        Baseline.rainGauges(precipitation(), watershed),
                        evaporationIn(watershed),
                        temperatureIn(watershed))
                .flatMap(List::stream)
                .toList();
    }

    /** All its parameters, fixed or not. GR4J counts time in steps, and the others in days. */
    default List<Parameter> ranges(Span step) {
        List<Parameter> all = new ArrayList<>(
                this instanceof Baseline.Gr4j
                        ? List.of(
                                new Parameter("x1", 10, 5000),
                                new Parameter("x2", -15, 15),
                                new Parameter("x3", 1, 3000),
                                new Parameter("x4", 0.5, 15.0 * Span.days(1).inSteps(step)))
                        : List.of(
                                new Parameter("k", 0.2, 2),
                                new Parameter("um", 5, 100),
                                new Parameter("lm", 20, 300),
                                new Parameter("dm", 5, 300),
                                new Parameter("c", 0, 0.3),
                                new Parameter("b", 0.05, 2),
                                new Parameter("im", 0, 0.2),
                                new Parameter("sm", 2, 300),
                                new Parameter("ex", 0.5, 2.5),
                                new Parameter("ki", 0.005, 0.7),
                                new Parameter("kg", 0.005, 0.7),
                                new Parameter("ti", 0.1, 50),
                                new Parameter("tg", 5, 300),
                                new Parameter("ts", 0.01, 5),
                                new Parameter("lag", 0, 3)));
        if (snow()) {
            all.add(new Parameter("threshold", -4, 6));
            all.add(new Parameter("melt", 0.5, 10));
            all.add(new Parameter("spread", 0, 15));
        }
        return List.copyOf(all);
    }
}
