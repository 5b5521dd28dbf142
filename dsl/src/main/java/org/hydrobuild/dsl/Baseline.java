package org.hydrobuild.dsl;

import static org.hydrobuild.dsl.KeyDescriptions.AREA;
import static org.hydrobuild.dsl.KeyDescriptions.EVAPORATION;
import static org.hydrobuild.dsl.KeyDescriptions.NAME;
import static org.hydrobuild.dsl.KeyDescriptions.OBJECTIVE;
import static org.hydrobuild.dsl.KeyDescriptions.PARAMETERS;
import static org.hydrobuild.dsl.KeyDescriptions.PRECIPITATION;
import static org.hydrobuild.dsl.KeyDescriptions.RUNS;
import static org.hydrobuild.dsl.KeyDescriptions.SEED;
import static org.hydrobuild.dsl.KeyDescriptions.SNOW;
import static org.hydrobuild.dsl.KeyDescriptions.TEMPERATURE;
import static org.hydrobuild.dsl.KeyDescriptions.VARIABLE;
import static org.hydrobuild.dsl.KeyDescriptions.WARM_UP;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A conventional model that is scored beside the network, on the same time steps. */
public sealed interface Baseline {
    /** What results, gates and {@link Hybrid} call it. */
    String label();

    /** The one target that it predicts; null for all. */
    default @Nullable String variable() {
        return null;
    }

    /** Whether it covers a target. */
    default boolean predicts(String target) {
        return variable() == null || target.equals(variable());
    }

    /** The precipitation variables that it reads, if it reads any. */
    static List<String> rainGauges(List<String> named, Watershed watershed) {
        return named.isEmpty() ? watershed.variablesOf(Kind.PRECIPITATION) : named;
    }

    /** The last observed value. */
    record Persistence() implements Baseline {
        @Override
        public String label() {
            return "persistence";
        }
    }

    /** The training period's mean for the time of year. */
    record Climatology() implements Baseline {
        @Override
        public String label() {
            return "climatology";
        }
    }

    /** A regression on two past values and three rains for each third of a month (Xu et al. 2020). */
    record Mlr(
            @Key(value = NAME, orElse = "mlr") String name,
            @Key(VARIABLE) @Nullable String variable,
            @Key(value = PRECIPITATION, orElse = "[]") List<String> precipitation)
            implements Baseline {
        public Mlr {
            precipitation = List.copyOf(precipitation);
        }

        @Override
        public String label() {
            return name;
        }
    }

    /** Two sigmoid layers of 50 units on two past values and three rains (Xu et al. 2020). */
    record Bp(
            @Key(value = NAME, orElse = "bp") String name,
            @Key(VARIABLE) @Nullable String variable,
            @Key(value = PRECIPITATION, orElse = "[]") List<String> precipitation,

            @Key(value = "Its passes over the training samples.", orElse = "100", atLeast = 1)
            int epochs,

            @Key(value = SEED, orElse = "1") long seed)
            implements Baseline {
        public Bp {
            precipitation = List.copyOf(precipitation);
        }

        @Override
        public String label() {
            return name;
        }
    }

    /** What another program has simulated, such as PRMS or SWAT. */
    record External(
            @Key("The variable that holds it, in the target's unit.")
            String simulation,

            @Key("What results, gates and hybrid call it; the simulation's name if left out.") @Nullable
            String name,

            @Key("The target that it predicts; needed only where there are several.") @Nullable
            String variable)
            implements Baseline {
        @Override
        public String label() {
            return name == null ? simulation : name;
        }
    }

    /** GR4J (Perrin, Michel and Andréassian 2003), or GR4H at an hourly step. */
    record Gr4j(
            @Key(value = NAME, orElse = "gr4j") String name,
            @Key(VARIABLE) @Nullable String variable,
            @Key(value = PRECIPITATION, orElse = "[]") List<String> precipitation,
            @Key(value = EVAPORATION, orElse = "[]") List<String> evaporation,
            @Key(value = TEMPERATURE, orElse = "[]") List<String> temperature,
            @Key(value = SNOW, orElse = "false") boolean snow,
            @Key(AREA) @Nullable Area area,
            @Key(value = WARM_UP, orElse = "365d") Span warmUp,
            @Key(value = OBJECTIVE, orElse = "nse") Conceptual.Objective objective,

            @Key(value = RUNS, orElse = "10000", atLeast = 200)
            int runs,

            @Key(value = SEED, orElse = "1") long seed,
            @Key(value = PARAMETERS, orElse = "{}") Map<String, Double> parameters)
            implements Baseline, Conceptual {
        public Gr4j {
            precipitation = List.copyOf(precipitation);
            evaporation = List.copyOf(evaporation);
            temperature = List.copyOf(temperature);
            parameters = OrderedMaps.copyOf(parameters);
        }

        @Override
        public String label() {
            return name;
        }
    }

    /** Xinanjiang with three soil layers and three sources of runoff (Zhao 1992). */
    record Xinanjiang(
            @Key(value = NAME, orElse = "xinanjiang") String name,
            @Key(VARIABLE) @Nullable String variable,
            @Key(value = PRECIPITATION, orElse = "[]") List<String> precipitation,
            @Key(value = EVAPORATION, orElse = "[]") List<String> evaporation,
            @Key(value = TEMPERATURE, orElse = "[]") List<String> temperature,
            @Key(value = SNOW, orElse = "false") boolean snow,
            @Key(AREA) @Nullable Area area,
            @Key(value = WARM_UP, orElse = "365d") Span warmUp,
            @Key(value = OBJECTIVE, orElse = "nse") Conceptual.Objective objective,

            @Key(value = RUNS, orElse = "10000", atLeast = 200)
            int runs,

            @Key(value = SEED, orElse = "1") long seed,
            @Key(value = PARAMETERS, orElse = "{}") Map<String, Double> parameters)
            implements Baseline, Conceptual {
        public Xinanjiang {
            precipitation = List.copyOf(precipitation);
            evaporation = List.copyOf(evaporation);
            temperature = List.copyOf(temperature);
            parameters = OrderedMaps.copyOf(parameters);
        }

        @Override
        public String label() {
            return name;
        }
    }
}
