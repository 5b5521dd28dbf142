package org.hydrobuild.evaluation.observed;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.series.TimeAxis;

/** The steps of a time axis from {@code from} up to, but without, {@code to}. */
public record Steps(int from, int to) {
    public Steps {
        to = Math.max(from, to);
    }

    /** The steps that start in a period, as far as the axis reaches. */
    public static Steps of(Period period, TimeAxis axis) {
        return new Steps(axis.indexFrom(period.start()), axis.indexFrom(period.end())).within(all(axis));
    }

    /** The steps that share any moment with a period, so that a day finds the month that holds it. */
    public static Steps touching(Period period, TimeAxis axis) {
        return new Steps(axis.indexOf(period.start()), axis.indexFrom(period.end())).within(all(axis));
    }

    public static Steps all(TimeAxis axis) {
        return new Steps(0, axis.size());
    }

    public static Steps around(int step, int reach) {
        return new Steps(step, step + 1).widened(reach);
    }

    public Steps widened(int reach) {
        return new Steps(from - reach, to + reach);
    }

    public Steps within(Steps other) {
        return new Steps(Math.max(from, other.from), Math.min(to, other.to));
    }

    public boolean contains(int step) {
        return step >= from && step < to;
    }

    public int size() {
        return to - from;
    }

    public IntStream stream() {
        return IntStream.range(from, to);
    }

    public double[] values(IntToDoubleFunction value) {
        return stream().mapToDouble(value).toArray();
    }

    public long count(IntPredicate test) {
        return stream().filter(test).count();
    }

    /** The runs of steps that pass a test, bridging breaks of up to {@code longestBreak} steps. */
    public List<Steps> runs(IntPredicate test, int longestBreak) {
        List<Steps> runs = new ArrayList<>();
        stream().filter(test).forEach(step -> {
            int last = runs.size() - 1;
            boolean continues = last >= 0 && step - runs.get(last).to <= longestBreak;
            runs.add(new Steps(continues ? runs.remove(last).from : step, step + 1));
        });
        return runs;
    }

    /** The first of the steps with the highest value; none if all values are NaN. */
    public OptionalInt highest(IntToDoubleFunction value) {
        return stream()
                .filter(step -> !Double.isNaN(value.applyAsDouble(step)))
                .reduce((best, step) -> value.applyAsDouble(step) > value.applyAsDouble(best) ? step : best);
    }
}
