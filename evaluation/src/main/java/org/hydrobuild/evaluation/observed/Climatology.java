package org.hydrobuild.evaluation.observed;

import java.util.Arrays;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;

/** The mean of what the training period observed within 15 days of the same day of the year. */
final class Climatology {
    private static final int DAYS = 366;
    private static final int REACH = 15;

    private final int[] dayOfStep;
    private final double[] means = new double[DAYS];

    Climatology(Series series, TimeAxis axis, Steps training) {
        // Days are numbered as in a leap year, so that a date has one number in all years.
        dayOfStep = Steps.all(axis).stream()
                .map(step -> axis.time(step).toLocalDate().withYear(2000).getDayOfYear() - 1)
                .toArray();
        double[] sums = new double[DAYS];
        int[] counts = new int[DAYS];
        training.stream().filter(step -> !Double.isNaN(series.observed(step))).forEach(step -> {
            sums[dayOfStep[step]] += series.observed(step);
            counts[dayOfStep[step]]++;
        });
        for (int day = 0; day < DAYS; day++) {
            int[] near = Steps.around(day, REACH).stream()
                    .map(other -> Math.floorMod(other, DAYS))
                    .toArray();
            means[day] = Arrays.stream(near).mapToDouble(other -> sums[other]).sum()
                    / Arrays.stream(near).map(other -> counts[other]).sum();
        }
    }

    /** NaN at a time of year that training never observed. */
    double at(int step) {
        return means[dayOfStep[step]];
    }
}
