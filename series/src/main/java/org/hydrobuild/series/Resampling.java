package org.hydrobuild.series;

import java.time.ZoneOffset;
import org.hydrobuild.dsl.Variable;

/**
 * Brings values that each cover an interval onto a time axis. A value counts in a step by the time they share.
 *
 * @param coverage the least share of a step that values must cover; a step with less is a gap
 */
public record Resampling(Variable.Aggregate aggregate, double coverage) {

    /**
     * One value for each step. Intervals are in seconds from 1970 on the axis's clock; they are in order, do not
     * overlap, and lie on the axis. A sum is never scaled up to make good what is missing.
     */
    public double[] onto(TimeAxis axis, long[] starts, long[] ends, double[] values) {
        double[] result = new double[axis.size()];
        long fixed = axis.step().followsCalendar() ? 0 : Math.round(axis.step().meanMinutes() * 60);
        long to = axis.start().toEpochSecond(ZoneOffset.UTC);
        int first = 0;
        for (int step = 0; step < result.length; step++) {
            long from = to;
            to = fixed > 0 ? from + fixed : axis.time(step + 1).toEpochSecond(ZoneOffset.UTC);
            while (first < values.length && ends[first] <= from) {
                first++;
            }
            long covered = 0;
            double merged = 0;
            double only = Double.NaN;
            boolean constant = true;
            for (int i = first; i < values.length && starts[i] < to; i++) {
                double value = values[i];
                if (Double.isNaN(value)) {
                    continue;
                }
                long shared = Math.min(to, ends[i]) - Math.max(from, starts[i]);
                merged = switch (aggregate) {
                    case SUM -> merged + value * ((double) shared / (double) (ends[i] - starts[i]));
                    case MEAN -> merged + value * (double) shared;
                    case MIN -> covered == 0 ? value : Math.min(merged, value);
                    case MAX -> covered == 0 ? value : Math.max(merged, value);
                };
                constant &= covered == 0 || value == only;
                only = value;
                covered += shared;
            }
            if (covered == 0 || (double) covered < coverage * (double) (to - from) - 1e-6) {
                result[step] = Double.NaN;
            } else if (aggregate == Variable.Aggregate.MEAN) {
                // Multiplying and dividing would change the last digit of a value that needs no averaging.
                result[step] = constant ? only : merged / (double) covered;
            } else {
                result[step] = merged;
            }
        }
        return result;
    }
}
