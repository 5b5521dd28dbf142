package org.hydrobuild.model.head;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.compiler.bind.RunoffNeeds;
import org.hydrobuild.series.sample.Bin;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.Feature;
import org.hydrobuild.series.sample.SampleLayout;

/**
 * What a runoff head reads of a sample: rain gauges, then thermometers, then the targets' own past. It follows the last
 * steps of the sequence, as far back as the inputs hold every single step of each rain gauge. Those may come from several
 * schemes, as a window of the past and one of the forecast do.
 *
 * @param end how many steps after the issue time the rain ends
 */
record RunoffInputs(List<Feature> columns, int gauges, int thermometers, int steps, int end) {
    /** A target's newest reading: its column, and how many steps after the issue time it lies. */
    record Reading(int column, int time) {}

    static RunoffInputs of(ModelSpec spec, List<String> gauges, SampleLayout layout) {
        int end = new RunoffNeeds(spec).ends(Collections.max(layout.leads())).getOrDefault(gauges.get(0), 0);
        int steps = gauges.stream()
                .mapToInt(name -> inARow(times(layout, name), end))
                .reduce(layout.steps(), Math::min);
        if (steps == 0) {
            throw new HydroException("head: the inputs read " + gauges + " up to different times for the leads "
                    + layout.leads() + "; give their schemes the same end");
        }
        List<String> thermometers = spec.watershed().variablesOf(Kind.TEMPERATURE).stream()
                .filter(name -> inARow(times(layout, name), end) >= steps)
                .toList();
        List<Feature> columns = new ArrayList<>();
        gauges.forEach(name -> columns.add(column(name, end, steps)));
        thermometers.forEach(name -> columns.add(column(name, end, steps)));
        for (String target : spec.target().variables()) {
            NavigableSet<Integer> read = times(layout, target);
            // A change is taken from the issue time, which an older reading does not tell.
            if (!read.isEmpty() && (read.last() == 0 || !spec.target().change())) {
                columns.add(column(target, read.last(), Math.min(steps, inARow(read, read.last()))));
            }
        }
        return new RunoffInputs(List.copyOf(columns), gauges.size(), thermometers.size(), steps, end);
    }

    Optional<Reading> reading(String target) {
        return columns.stream()
                .filter(column -> column.channel().equals(Channel.Measured.level(target)))
                .map(column -> new Reading(
                        columns.indexOf(column),
                        column.bins().get(column.bins().size() - 1).newest()))
                .findFirst();
    }

    /** The single steps of a variable that a sample holds, counted from the issue time. */
    private static NavigableSet<Integer> times(SampleLayout layout, String variable) {
        return layout.columns().stream()
                .filter(column -> column.channel().equals(Channel.Measured.level(variable)))
                .flatMap(column -> column.bins().stream())
                .filter(bin -> bin.width() == 1)
                .map(Bin::newest)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static int inARow(NavigableSet<Integer> times, int newest) {
        int count = 0;
        while (times.contains(newest - count)) {
            count++;
        }
        return count;
    }

    private static Feature column(String variable, int newest, int steps) {
        List<Bin> bins = IntStream.rangeClosed(newest - steps + 1, newest)
                .mapToObj(time -> new Bin(time, 1))
                .toList();
        return new Feature(Channel.Measured.level(variable), bins, false);
    }
}
