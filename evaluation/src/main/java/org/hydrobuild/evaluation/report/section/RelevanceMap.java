package org.hydrobuild.evaluation.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.evaluation.explain.Explanation;
import org.hydrobuild.evaluation.explain.Influence;
import org.hydrobuild.evaluation.explain.Lags;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.Steps;
import org.hydrobuild.evaluation.report.page.Chart;

/**
 * The description of a map of relevance: a row for each input or time, and a column for some lags.
 *
 * @param rows what each row is called
 * @param ticks where each column starts, in short
 * @param columns what each column is called in full
 * @param values as {@code [row][column]}, for each step of the column's width, from {@link Chart#pack}
 * @param marks for each row the column of its travel time, or -1
 * @param limit the value that gets the strongest colour
 */
record RelevanceMap(
        List<String> rows,
        List<String> ticks,
        List<String> columns,
        String values,
        int[] marks,
        double limit,
        String unit) {
    private static final int MOST_PLAIN_COLUMNS = 70;
    private static final int LAGS_PER_WIDTH = 12;

    /** Every input, as a mean over the flood. */
    static RelevanceMap ofInputs(Explanation flood) {
        List<Steps> columns = columns(flood.lags());
        double[] values = IntStream.range(0, flood.inputs().size())
                .mapToObj(flood::meanByLag)
                .flatMapToDouble(row -> densities(flood, columns, row))
                .toArray();
        int[] marks = flood.influences().stream()
                .map(Influence::travelTime)
                .mapToInt(time -> time == null ? -1 : flood.lags().indexOf(time.strongest()))
                .map(lag -> IntStream.range(0, columns.size())
                        .filter(column -> columns.get(column).contains(lag))
                        .findFirst()
                        .orElse(-1))
                .toArray();
        return of(flood, flood.inputs(), values, marks, limit(values));
    }

    /** Each input at each time, all on one scale of colours. */
    static List<RelevanceMap> throughTime(Explanation flood) {
        List<Steps> columns = columns(flood.lags());
        List<String> times = flood.moments().stream()
                .map(moment -> flood.series().gauge().time(moment.step()))
                .toList();
        List<double[]> maps = IntStream.range(0, flood.inputs().size())
                .mapToObj(input -> flood.moments().stream()
                        .flatMapToDouble(moment -> densities(flood, columns, moment.relevance()[input]))
                        .toArray())
                .toList();
        double limit = limit(maps.stream().mapToDouble(RelevanceMap::limit).toArray());
        return maps.stream()
                .map(values -> of(flood, times, values, new int[0], limit))
                .toList();
    }

    private static RelevanceMap of(Explanation flood, List<String> rows, double[] values, int[] marks, double limit) {
        ObservedGauge gauge = flood.series().gauge();
        Span step = gauge.axis().step();
        List<Lags> columns = columns(flood.lags()).stream()
                .map(column -> new Lags(
                        flood.lags().get(column.from()).nearest(),
                        flood.lags().get(column.to() - 1).furthest()))
                .toList();
        return new RelevanceMap(
                rows,
                columns.stream().map(lags -> tick(step.times(lags.nearest()))).toList(),
                columns.stream()
                        .map(lags -> ExplanationSection.spans(lags, step))
                        .toList(),
                Chart.pack(Arrays.stream(values)),
                marks,
                limit,
                gauge.unit() + " for each " + step + " of lag");
    }

    private static String tick(Span lag) {
        double days = lag.meanMinutes() / Span.days(1).meanMinutes();
        return lag.followsCalendar() || days < 4 ? lag.toString() : Math.round(days) + "d";
    }

    /** The indices of the lags in each column. Where there are many, columns widen with age. */
    private static List<Steps> columns(List<Lags> lags) {
        List<Steps> columns = new ArrayList<>();
        int from = 0;
        for (int index = 0; index < lags.size(); index++) {
            int nearest = lags.get(from).nearest();
            if (lags.size() <= MOST_PLAIN_COLUMNS
                    || index == lags.size() - 1
                    || lags.get(index).furthest() - nearest + 1 >= nearest / LAGS_PER_WIDTH) {
                columns.add(new Steps(from, index + 1));
                from = index + 1;
            }
        }
        return columns;
    }

    private static DoubleStream densities(Explanation flood, List<Steps> columns, double[] byLag) {
        return columns.stream().mapToDouble(column -> {
            int[] read =
                    column.stream().filter(lag -> !Double.isNaN(byLag[lag])).toArray();
            return Arrays.stream(read).mapToDouble(lag -> byLag[lag]).sum()
                    / Arrays.stream(read)
                            .map(lag -> flood.lags().get(lag).width())
                            .sum();
        });
    }

    private static double limit(double[] values) {
        return Arrays.stream(values)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
