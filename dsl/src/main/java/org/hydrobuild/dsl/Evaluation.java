package org.hydrobuild.dsl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a model is scored on beyond whole periods. None of it affects training. */
public record Evaluation(
        @Key(value = "Which floods are scored.", orElse = "{}")
        Floods floods,

        @Key(value = "Levels at which hits, misses and false alarms are counted.", orElse = "[]")
        List<WarningLevel> warningLevels,

        @Key(value = "The month, 1 to 12, that starts a year: 10 for water years from October.", orElse = "1")
        int yearStart,

        @Key(
                value =
                        "The fewest scored steps that a gate may pass on; if left out 30, or a tenth of its steps if that is more.",
                atLeast = 1)
        @SinceFormat(2)
        @Nullable
        Integer minSteps,

        @Key(
                value =
                        "The least share of the measured steps that must have a prediction for a gate to pass; 0.5 if left out.",
                atLeast = 0,
                atMost = 1)
        @SinceFormat(2)
        @Nullable
        Double minPredicted,

        @Key("Compresses or narrows the files of predictions.") @SinceFormat(2) @Nullable
        Predictions predictions) {
    public Evaluation {
        warningLevels = List.copyOf(warningLevels);
    }

    /** The floods that are scored, and over how long. */
    public record Floods(
            @Key(value = "How many of each period's highest peaks are found automatically.", orElse = "5")
            int largest,

            @Key(value = "Further floods, each as the day or stretch of time that holds its peak.", orElse = "[]")
            List<Period> listed,

            @Key("How far on each side of its peak a flood is scored; 24h, or 7 steps where that is longer.") @Nullable
            Span window) {
        public Floods {
            listed = List.copyOf(listed);
        }
    }

    /** What predictions.csv and baseline-predictions.csv hold. Scores, gates and the report cover everything regardless. */
    public record Predictions(
            @Key(value = "Writes them with gzip, as .csv.gz.", orElse = "false")
            boolean compress,

            @Key(value = "The periods that they hold; all if left out.", orElse = "[]")
            List<Split> periods,

            @Key(value = "The leads that they hold; all if left out.", orElse = "[]")
            List<Span> leads) {

        public Predictions {
            periods = List.copyOf(periods);
            leads = List.copyOf(leads);
        }
    }

    /** A stage or flow at which people act. */
    public record WarningLevel(
            @Key("What the level is called.") String name,

            @Key("The value that reaches it, in the target's unit.")
            double at,

            @Key("The target it belongs to; needed only where there are several.") @Nullable
            String variable,

            @Key(value = "How much too early or too late a prediction may reach it and still hit.", orElse = "0h")
            Span tolerance) {}
}
