package org.hydrobuild.series.statistics;

/** Plain loops: the streams' compensated sums differ between JDK releases, and so would an artifact's bytes. */
public final class Moments {
    private Moments() {}

    public static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    /** The standard deviation of a population. */
    public static double deviation(double[] values) {
        return rootMeanSquare(values, mean(values));
    }

    public static double rootMeanSquare(double[] values, double about) {
        double sum = 0;
        for (double value : values) {
            sum += square(value - about);
        }
        return Math.sqrt(sum / values.length);
    }

    public static double square(double value) {
        return value * value;
    }
}
