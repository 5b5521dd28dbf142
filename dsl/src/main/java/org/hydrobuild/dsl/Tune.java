package org.hydrobuild.dsl;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code hydro:tune} searches. It leaves no trace in the canonical spec, so editing it retrains nothing. */
public record Tune(
        @Key("The choices for each setting, which is named by its path, as in training.batch.")
        Map<String, Choices> vary,

        @Key(value = "What every trial must satisfy: `layers never widen`, or comparisons.", orElse = "[]")
        List<String> require,

        @Key(value = "Draws this many trials at random, in place of the whole grid.", atLeast = 1, atMost = MOST_TRIALS)
        @Nullable
        Integer random,

        @Key(value = "Fixes the random draws.", orElse = "1")
        long seed,

        @Key(
                value = "Ranks by the mean score of this many last epochs, or of the later half.",
                orElse = "10",
                atLeast = 1)
        int lastEpochs,

        @Key("Drops poor trials early.") @Nullable Halving halving) {
    /** The most trials that a search may have. */
    public static final int MOST_TRIALS = 10_000;

    public Tune {
        vary = OrderedMaps.copyOf(vary);
        require = List.copyOf(require);
    }

    /** What one setting may be: one of some values, or a number from a range. A plain list stands for its values. */
    public record Choices(
            @Key(value = "The values to try.", orElse = "[]")
            List<String> values,

            @Key(
                    value = "Tries every list of the values that has one of these lengths.",
                    orElse = "[]",
                    atLeast = 1,
                    atMost = 20)
            List<Integer> lengths,

            @Key("The least number of a range.") @Nullable Double from,

            @Key("The greatest number of a range.") @Nullable
            Double to,

            @Key(value = "Draws evenly from the range's logarithms.", orElse = "false")
            boolean log,

            @Key(value = "Draws whole numbers.", orElse = "false")
            boolean whole) {
        public Choices {
            values = List.copyOf(values);
            lengths = List.copyOf(lengths);
        }
    }

    /** Successive halving (Jamieson and Talwalkar 2016). */
    public record Halving(
            @Key(value = "The epochs after which trials are dropped, ascending.", atLeast = 1)
            List<Integer> after,

            @Key(value = "The share of the trials that goes on each time.", orElse = "0.5", above = 0, below = 1)
            double keep) {
        public Halving {
            after = List.copyOf(after);
        }
    }
}
