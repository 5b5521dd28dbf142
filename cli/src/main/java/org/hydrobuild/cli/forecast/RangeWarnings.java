package org.hydrobuild.cli.forecast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hydrobuild.runtime.Excursion;
import org.hydrobuild.runtime.Range;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.sample.StepRange;
import org.hydrobuild.text.Decimals;

/**
 * Says what lies behind a bulletin's range flags. One value sets them for as long as the model looks back, so only its
 * size and its age tell a record storm this morning from a warm day last summer.
 */
final class RangeWarnings {
    private static final int DIGITS = 6;

    private RangeWarnings() {}

    static List<String> of(Bulletin bulletin, List<Excursion> excursions, Map<String, Double> attributes) {
        List<String> warnings = new ArrayList<>();
        if (bulletin.values().anyMatch(Bulletin.Value::inputsOutOfRange)) {
            excursions.stream()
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

    /** @param excursions those of one variable, oldest first */
    private static String input(List<Excursion> excursions, Bulletin bulletin) {
        Excursion newest = excursions.get(excursions.size() - 1);
        Excursion furthest =
                excursions.stream().reduce(newest, (one, other) -> excess(other) > excess(one) ? other : one);
        return "\"" + newest.variable() + "\" is " + outside(newest.range(), furthest.extreme())
                + when(furthest, bulletin)
                + (furthest.equals(newest)
                        ? ""
                        : "; most recently " + shown(newest.extreme()) + when(newest, bulletin));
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

    private static double excess(Excursion excursion) {
        return excess(excursion.range(), excursion.extreme());
    }

    private static double excess(Range range, double value) {
        return Math.max(value - range.greatest(), range.least() - value);
    }

    /** Without the digits that a conversion of units leaves. */
    private static String shown(double value) {
        return Decimals.exact(Double.parseDouble(Decimals.significant(value, DIGITS)));
    }
}
