package org.hydrobuild.dsl;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A score that a model must reach before it is packaged. A gate covers every gauge, lead, warning level and signature
 * that it does not narrow down, and judges the worst of them unless {@code across} says otherwise.
 */
public record Gate(
        @Key("The score.") Metric metric,

        @Key(value = "The period it is taken over.", orElse = "test")
        Split period,

        @Key("The target it is taken of; all of them if left out.") @Nullable
        String variable,

        @Key("The one basin it is taken in.") @Nullable String basin,

        @Key("The basins it is taken in; those trained on if left out.") @Nullable
        Group basins,

        @Key("The lead, or range of leads, it is taken at; all of them if left out.") @Nullable
        Leads lead,

        @Key("Scores each year or each flood on its own, in place of the whole period.") @Nullable
        Each each,

        @Key("Keeps only these times of the period, or the floods that peak in them.") @Nullable
        Period during,

        @Key("Keeps only the steps whose observed value is in this class.") @Nullable
        FlowClass flowClass,

        @Key("The warning level that hits and misses are counted at; all of them if left out.") @Nullable
        String level,

        @Key("The signature that signature_error is taken of.") @Nullable
        FlowSignature signature,

        @Key(value = "How several gauges, leads, years or floods become one score.", orElse = "worst")
        Across across,

        @Key("The lowest value that passes.") @Nullable Double atLeast,
        @Key("The highest value that passes.") @Nullable Double atMost,

        @Key("A released model to score on the same data, as group:artifact:version; the newest without a version.")
        @Nullable
        String noWorseThan,

        @Key("How much worse than that release still passes, in the metric's unit; 0 if left out.") @Nullable
        Double tolerance,

        @Key("The name of a baseline to score on the same time steps.") @Nullable
        String beats,

        @Key("By how much the model must be better than that baseline, in the metric's unit; 0 if left out.") @Nullable
        Double margin,

        @Key(value = "Whether a miss fails the build or only warns.", orElse = "fail")
        Grade grade) {

    /** Basins that are scored together. */
    public enum Group {
        TRAINED,
        HELD_OUT
    }

    /** The parts of a period that are scored one by one. */
    public enum Each {
        YEAR,
        FLOOD;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** How several scores become one. */
    public enum Across {
        /** Every one of them must pass. */
        WORST,
        MEAN,
        MEDIAN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What a miss does to the build. */
    public enum Grade {
        FAIL,
        WARN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
