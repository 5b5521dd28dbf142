package org.hydrobuild.sources.prediction;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Area;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.sources.basin.GaugeRecord;
import org.hydrobuild.sources.basin.UnfilledSeries;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.time.Timestamps;
import org.jspecify.annotations.Nullable;

/**
 * Puts a variable's new files on the model's steps. A step within which the data begins or ends is a gap that nothing
 * fills: the rest of it is still to come, or was cut off.
 */
record CompleteSteps(String name, Variable variable, TimeAxis axis, Set<String> warnings) {
    /** Conversions of units leave two files of the same measurements this far apart. */
    private static final double ROUNDING = 1e-6;

    /** @param gauges one for each kind of file */
    UnfilledSeries of(List<GaugeRecord> gauges, @Nullable Area area) {
        double[] values = new double[axis.size()];
        Arrays.fill(values, Double.NaN);
        double[] partial = values.clone();
        BitSet spread = new BitSet();
        int first = axis.size();
        int last = -1;
        long end = Long.MIN_VALUE;
        for (GaugeRecord gauge : gauges) {
            Series series = gauge.onto(axis, area);
            // Where gaps count as zero, an empty row is a reading.
            boolean zero = variable.fill() != null && variable.fill().zero();
            int[] rows = IntStream.range(0, gauge.timeline.values.length)
                    .filter(row -> zero || !Double.isNaN(gauge.timeline.values[row]))
                    .toArray();
            if (rows.length == 0) {
                continue;
            }
            Series own = gauge.partial(axis, area);
            for (int step = 0; own != null && step < partial.length; step++) {
                // Files of two kinds may overlap within a step, so their parts are not added.
                if (Double.isNaN(partial[step]) || own.value(step) > partial[step]) {
                    partial[step] = own.value(step);
                }
            }
            long ownEnd = gauge.intervals.ends[rows[rows.length - 1]];
            int from = axis.indexFrom(Timestamps.time(gauge.intervals.starts[rows[0]]));
            int to = axis.indexOf(Timestamps.time(ownEnd)) - 1;
            for (int step = from; step <= to; step++) {
                double value = series.value(step);
                if (Math.abs(value - values[step]) > ROUNDING * Math.abs(value)) {
                    throw conflict(gauge, step, value, values[step]);
                }
                if (Double.isNaN(values[step])) {
                    values[step] = value;
                    spread.set(step, series.isFilled(step));
                }
            }
            first = Math.min(first, from);
            last = Math.max(last, to);
            end = Math.max(end, ownEnd);
        }
        if (end > Timestamps.seconds(axis.time(last + 1))) {
            warnings.add("\"" + name + "\" reaches only to " + Timestamps.time(end) + ", so the step of "
                    + axis.format(last + 1) + " is not complete and is left out");
        }
        for (int step = 0; step < partial.length; step++) {
            partial[step] = step < first || step > last ? Double.NaN : partial[step];
        }
        Series joined = new Series(variable.kind(), variable.unit(), values, spread, new BitSet());
        return new UnfilledSeries(joined, first, last, new Series(variable.kind(), variable.unit(), partial));
    }

    private HydroException conflict(GaugeRecord gauge, int step, double value, double other) {
        return gauge.timeline.error(
                0,
                "\"" + name + "\" is " + Numbers.exact(value) + " " + variable.unit() + " at " + axis.format(step)
                        + " in this file, but " + Numbers.exact(other) + " in another",
                "Give files that do not overlap, or that agree where they do");
    }
}
