package org.hydrobuild.cli.forecast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.model.InputLimit;
import org.hydrobuild.runtime.Excursion;
import org.hydrobuild.runtime.Range;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.StepRange;
import org.hydrobuild.text.Decimals;

/** Says what lies behind a bulletin's range flags: which input, over how long, by how much and how long ago. */
final class RangeWarnings {
    private static final int DIGITS = 6;

    private RangeWarnings() {}

    static List<String> of(Bulletin bulletin, List<Excursion> excursions, Map<String, Double> attributes) {
        List<String> warnings = new ArrayList<>();
        if (bulletin.values().anyMatch(Bulletin.Value::inputsOutOfRange)) {
            List<InputLimit> limits = SampleLayout.of(bulletin.model().spec()).stream()
                    .flatMap(layout -> InputLimit.of(bulletin.model(), layout).stream())
                    .toList();
            excursions.stream()
                    .filter(excursion -> bulletin.series() || stillCounts(excursion, limits, bulletin))
                    .collect(Collectors.groupingBy(Excursion::variable, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(ofInput -> warnings.add(input(ofInput, bulletin)));
        }
        for (String name : bulletin.model().signature().attributes()) {
            Double value = attributes.get(name);
            Range range = Range.of(bulletin.model().attributeRange(name));
            if (value != null && range.excludes(value)) {
                warnings.add("the attribute \"" + name + "\" is " + outside(range, value));
            }
        }
        bulletin.values()
                .filter(Bulletin.Value::outOfRange)
                .collect(Collectors.groupingBy(
                        value -> value.hydrograph().variable(), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, values) -> {
                    Range range = Range.of(bulletin.model().range(name));
                    Bulletin.Value furthest = Collections.max(
                            values,
                            Comparator.comparingDouble(
                                    value -> excess(range, value.estimate().value())));
                    warnings.add("\"" + name + "\" is predicted "
                            + outside(range, furthest.estimate().value()) + " for " + furthest.time());
                });
        return warnings;
    }

    private static boolean stillCounts(Excursion excursion, List<InputLimit> limits, Bulletin bulletin) {
        int end = bulletin.issues().indexOf(excursion.last()) - bulletin.lastIssue();
        return limits.stream()
                .anyMatch(limit -> limit.seen().variable().equals(excursion.variable())
                        && limit.seen().steps() == excursion.steps()
                        && limit.excludes(excursion.extreme(), end));
    }

    /** @param excursions those of one variable */
    private static String input(List<Excursion> excursions, Bulletin bulletin) {
        Comparator<Excursion> byExcess = Comparator.comparingDouble(RangeWarnings::excess);
        Excursion furthest = Collections.max(excursions, byExcess.thenComparing(Excursion::last));
        // Other durations mostly tell of the same storm again, and the long ones end long after it.
        Excursion newest = excursions.stream()
                .filter(other -> other.first().isAfter(furthest.last()))
                .max(Comparator.comparing(Excursion::first))
                .orElse(furthest);
        return "\"" + furthest.variable() + "\"" + over(furthest, bulletin) + " is "
                + outside(furthest.range(), furthest.extreme()) + when(furthest, bulletin)
                + (furthest.equals(newest)
                        ? ""
                        : "; most recently " + shown(newest.extreme()) + over(newest, bulletin)
                                + when(newest, bulletin));
    }

    private static String over(Excursion excursion, Bulletin bulletin) {
        Span duration = bulletin.issues().step().times(excursion.steps());
        boolean days = duration.isMultipleOf(Span.days(1)) && duration.inSteps(Span.days(1)) > 1;
        return excursion.steps() == 1 ? "" : " over " + (days ? Span.days(duration.inSteps(Span.days(1))) : duration);
    }

    private static String when(Excursion excursion, Bulletin bulletin) {
        TimeAxis times = bulletin.issues();
        StepRange run = new StepRange(times.indexOf(excursion.first()), times.indexOf(excursion.last()));
        int age = bulletin.lastIssue() - run.last();
        return (run.first() == run.last() ? " at " : " within ")
                + run.format(times)
                + (bulletin.series() || age <= 0 ? "" : ", " + times.step().times(age) + " before the issue step");
    }

    private static String outside(Range range, double value) {
        double width = range.greatest() - range.least();
        return "outside the range seen in training (" + shown(range.least()) + " to " + shown(range.greatest()) + ")"
                + (width > 0 ? " by " + Decimals.significant(100 * excess(range, value) / width, 2) + " % of it" : "")
                + ", with " + shown(value);
    }

    /** As a share of the range, which compares across durations. */
    private static double excess(Excursion excursion) {
        Range range = excursion.range();
        double width = range.greatest() - range.least();
        return excess(range, excursion.extreme()) / (width > 0 ? width : 1);
    }

    private static double excess(Range range, double value) {
        return Math.max(value - range.greatest(), range.least() - value);
    }

    /** Without the digits that a conversion of units leaves. */
    private static String shown(double value) {
        return Decimals.exact(Double.parseDouble(Decimals.significant(value, DIGITS)));
    }
}
