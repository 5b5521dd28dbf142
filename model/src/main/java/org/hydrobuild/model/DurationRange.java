package org.hydrobuild.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.sample.Need;
import org.hydrobuild.series.sample.SampleLayout;

/**
 * The range that an input had over some steps in a row, in the training period. It is of totals for a depth of
 * precipitation, and of means for a rate.
 */
public record DurationRange(String variable, int steps, ValueRange range) {
    /** From a cloudburst to a wet month. Each is at most three times the last, so that no storm slips between two. */
    private static final List<Span> OF_PRECIPITATION = List.of(
            Span.hours(1),
            Span.hours(3),
            Span.hours(6),
            Span.hours(12),
            Span.days(1),
            Span.days(2),
            Span.days(3),
            Span.days(7),
            Span.days(14),
            Span.days(30));

    /**
     * Each series that a model reads over one step, and precipitation over longer durations too.
     *
     * @param ranges those of single steps
     */
    public static List<DurationRange> fit(ModelSpec spec, List<Basin> basins, Map<String, ValueRange> ranges) {
        List<DurationRange> all = new ArrayList<>();
        for (String name : SampleLayout.of(spec).stream()
                .flatMap(layout -> layout.needs().stream())
                .map(Need::variable)
                .distinct()
                .toList()) {
            all.add(new DurationRange(name, 1, Objects.requireNonNull(ranges.get(name))));
            if (basins.get(0).series(name).kind() == Kind.PRECIPITATION) {
                OF_PRECIPITATION.stream()
                        .mapToInt(duration -> (int) (duration.meanMinutes()
                                / spec.watershed().step().meanMinutes()))
                        .filter(steps -> steps > 1)
                        .distinct()
                        .forEach(steps ->
                                fit(name, steps, basins, spec.periods().train()).ifPresent(all::add));
            }
        }
        return all;
    }

    /** Nothing if the training period has no such run without a gap. */
    private static Optional<DurationRange> fit(String name, int steps, List<Basin> basins, Period train) {
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        for (Basin basin : basins) {
            int from = Math.max(0, basin.axis().indexFrom(train.start()));
            int to = Math.min(basin.axis().size(), basin.axis().indexFrom(train.end()));
            Arrays.stream(over(steps, basin.series(name).slice(from, Math.max(0, to - from))))
                    .filter(Double::isFinite)
                    .forEach(seen);
        }
        return seen.getCount() == 0
                ? Optional.empty()
                : Optional.of(new DurationRange(name, steps, new ValueRange(seen.getMin(), seen.getMax())));
    }

    /** What the sum over so many steps is multiplied by: a depth adds up, and anything else is averaged. */
    public static double weight(int steps, Unit unit) {
        return unit instanceof Unit.Length ? 1 : 1.0 / steps;
    }

    /** The total or mean of the steps that end at each step of a series; NaN where they hold a gap. */
    public static double[] over(int steps, Series series) {
        // Sums run within blocks of that length. One running sum would carry a gap or a huge value on for ever.
        double[] fromBlockStart = series.toArray();
        double[] toBlockEnd = series.toArray();
        int size = series.size();
        for (int step = 1; step < size; step++) {
            int back = size - step;
            fromBlockStart[step] += step % steps == 0 ? 0 : fromBlockStart[step - 1];
            toBlockEnd[back - 1] += back % steps == 0 ? 0 : toBlockEnd[back];
        }
        double weight = weight(steps, series.unit());
        double[] totals = new double[size];
        for (int last = 0; last < size; last++) {
            int first = last - steps + 1;
            totals[last] = first < 0
                    ? Double.NaN
                    : weight * (toBlockEnd[first] + (first % steps == 0 ? 0 : fromBlockStart[last]));
        }
        return totals;
    }
}
