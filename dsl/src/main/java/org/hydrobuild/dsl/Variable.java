package org.hydrobuild.dsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One series of a watershed: read from a source, or derived from others by {@code mean} or {@code evaporation}. */
public record Variable(
        @Key("What it measures.") Kind kind,
        @Key("The source that holds it.") @Nullable String source,

        @Key("Its column: a name, or a number from 1. The variable's own name if left out.") @Nullable
        String column,

        @Key("The unit of its values.") Unit unit,

        @Key("The unit in the file, if that is another; values are converted to unit.") @Nullable
        Unit sourceUnit,

        @Key("Multiplies the file's numbers first, as 0.1 does for tenths.") @Nullable
        Double factor,

        @Key(value = "Keeps the rows or series with these labels, such as a parameter.", orElse = "{}")
        Map<String, String> where,

        @Key("The column of its quality flags, where that is in doubt.") @Nullable
        String flagColumn,

        @Key(value = "Quality flags whose values become gaps.", orElse = "[]")
        List<String> exclude,

        @Key("Values outside this range, in the file's unit, become gaps: 0..500, 0.. or ..500.") @Nullable
        Bounds valid,

        @Key("What becomes of negative values; an error for precipitation and discharge if left out.") @Nullable
        Negative negative,

        @Key("How finer values make one step; by kind and unit if left out.") @Nullable
        Aggregate aggregate,

        @Key(
                value = "The least share of a step that values must cover: 1 for sums and 0.75 otherwise if left out.",
                atLeast = 0,
                atMost = 1)
        @Nullable
        Double coverage,

        @Key("Whether values coarser than the model's step are spread evenly over it.") @Nullable
        Boolean spread,

        @Key("How gaps are filled; they stay gaps if left out.") @Nullable
        Fill fill,

        @Key(value = "Derives it as the mean of other variables, with these weights.", orElse = "{}")
        Map<String, Double> mean,

        @Key("Derives it as potential evaporation from temperature.") @Nullable
        Evaporation evaporation,

        @Key("Whether the file holds a running total, as of a rain counter; its differences are taken.")
        @SinceFormat(2)
        @Nullable
        Boolean cumulative) {
    public Variable {
        where = OrderedMaps.copyOf(where);
        exclude = List.copyOf(exclude);
        mean = OrderedMaps.copyOf(mean);
        cumulative = Boolean.TRUE.equals(cumulative) ? cumulative : null;
    }

    /** Whether values below zero are real, by its kind or by {@code negative: keep}. If not, predictions are floored. */
    public boolean mayBeNegative() {
        return !kind.neverNegative() || negative == Negative.KEEP;
    }

    /** The variables that this one is derived or filled from. */
    public List<String> dependencies() {
        List<String> names = new ArrayList<>(mean.keySet());
        if (evaporation != null) {
            names.addAll(evaporation.temperatures());
        }
        if (fill != null && fill.from() != null) {
            names.add(fill.from());
        }
        return List.copyOf(names);
    }

    /** What becomes of a value below zero. */
    public enum Negative {
        MISSING,
        ZERO,
        KEEP;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** How the values within a step become one. */
    public enum Aggregate {
        SUM,
        MEAN,
        MIN,
        MAX;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
