package org.hydrobuild.series.statistics;

import java.util.Arrays;

/** Quantiles of one value or more. */
public final class Quantiles {
    private Quantiles() {}

    /** The quantile at a level from 0 to 1, linear between ranks as in NumPy and R. */
    public static double linear(double[] ascending, double level) {
        return atRank(ascending, level * (ascending.length - 1));
    }

    /** The same at a percentage. Dividing last keeps a whole rank whole, so that it gives one of the values. */
    public static double percentile(double[] ascending, double percent) {
        return atRank(ascending, percent * (ascending.length - 1) / 100);
    }

    /** The value at or just below a level, of values in any order. */
    public static double lower(double[] values, double level) {
        return Arrays.stream(values).sorted().toArray()[(int) (level * (values.length - 1))];
    }

    private static double atRank(double[] ascending, double rank) {
        int below = (int) rank;
        int above = Math.min(below + 1, ascending.length - 1);
        return ascending[below] + (rank - below) * (ascending[above] - ascending[below]);
    }
}
