package org.hydrobuild.model.head;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.series.sample.Bin;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.Feature;
import org.hydrobuild.series.sample.SampleLayout;

/**
 * The columns of a sample that a runoff head reads: rain gauges, then thermometers, then the targets' own past. It
 * follows the last steps of the sequence, as far back as each is a single step of every rain gauge.
 *
 * @param end how many steps after the issue time the rain ends
 */
record RunoffInputs(List<Feature> columns, int gauges, int thermometers, int steps, int end) {
    /** A target's newest reading: its column, and how many steps after the issue time it lies. */
    record Reading(int column, int time) {}

    static RunoffInputs of(ModelSpec spec, List<String> gauges, SampleLayout layout) {
        List<Feature> sequences =
                layout.columns().stream().filter(column -> !column.constant()).toList();
        List<Feature> rain = newest(sequences, gauges).toList();
        int steps = rain.stream().mapToInt(RunoffInputs::singleSteps).min().orElseThrow();
        int end = endOf(rain.get(0));
        List<Feature> air = newest(sequences, spec.watershed().variablesOf(Kind.TEMPERATURE))
                .filter(column -> endOf(column) == end && singleSteps(column) >= steps)
                .toList();
        List<Feature> columns = new ArrayList<>(rain);
        columns.addAll(air);
        newest(layout.columns(), spec.target().variables())
                // A change is taken from the issue time, which an older reading does not tell.
                .filter(column -> !spec.target().change() || endOf(column) == 0)
                .forEach(columns::add);
        columns.replaceAll(column -> last(column, Math.min(steps, singleSteps(column))));
        return new RunoffInputs(List.copyOf(columns), rain.size(), air.size(), steps, end);
    }

    Optional<Reading> reading(String target) {
        return newest(columns, List.of(target))
                .map(column -> new Reading(columns.indexOf(column), endOf(column)))
                .findFirst();
    }

    /** For each variable that has any, the column of single steps that ends last, and of those the longest. */
    private static Stream<Feature> newest(List<Feature> columns, List<String> variables) {
        return variables.stream()
                .flatMap(variable -> columns.stream()
                        .filter(column ->
                                column.channel().equals(Channel.Measured.level(variable)) && singleSteps(column) > 0)
                        .max(Comparator.comparingInt(RunoffInputs::endOf).thenComparingInt(RunoffInputs::singleSteps))
                        .stream());
    }

    private static int endOf(Feature column) {
        return column.bins().get(column.bins().size() - 1).newest();
    }

    private static int singleSteps(Feature column) {
        List<Bin> bins = column.bins();
        int count = 0;
        while (count < bins.size() && bins.get(bins.size() - 1 - count).width() == 1) {
            count++;
        }
        return count;
    }

    private static Feature last(Feature column, int bins) {
        int all = column.bins().size();
        return new Feature(column.channel(), column.bins().subList(all - bins, all), column.constant());
    }
}
