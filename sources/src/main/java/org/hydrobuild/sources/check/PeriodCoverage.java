package org.hydrobuild.sources.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.sources.basin.BasinIds;
import org.hydrobuild.sources.text.Quote;

/** Holds a model's periods against the record of each variable that it uses. */
public final class PeriodCoverage {
    private final ModelSpec spec;
    private final Dataset dataset;
    private final Set<String> used = new LinkedHashSet<>();
    private final List<String> faults = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    public PeriodCoverage(ModelSpec spec, Dataset dataset) {
        this.spec = spec;
        this.dataset = dataset;
        used.addAll(spec.target().variables());
        used.addAll(spec.variablesRead());
    }

    /** Refuses periods that the data does not cover, and returns warnings about those that it covers in part. */
    public List<String> check() {
        spec.periods().bySplit().forEach(dataset.basins().size() > 1 ? this::region : this::oneBasin);
        if (!faults.isEmpty()) {
            throw new HydroException(String.join("\n", faults)
                    + "\n  Change `periods` to times that the data covers; hydro:inspect shows them.");
        }
        return warnings;
    }

    private void oneBasin(Split split, Period period) {
        Basin basin = dataset.basins().get(0);
        // Variables with the same fault share one line.
        Map<Shortfall, List<String>> shortfalls = new LinkedHashMap<>();
        for (String name : used) {
            shortfall(period, basin.axis(), values(basin, name))
                    .ifPresent(found -> shortfalls
                            .computeIfAbsent(found, key -> new ArrayList<>())
                            .add(name));
        }
        shortfalls.forEach((found, names) ->
                report(found.fatal(), split, period, found.what().replace("{}", Quote.list(names))));
    }

    /** Among many basins, some will lack a period. They are named, and only a period that all lack is a fault. */
    private void region(Split split, Period period) {
        Map<List<String>, List<String>> lacking = new LinkedHashMap<>();
        boolean served = false;
        for (Basin basin : dataset.basins()) {
            int from = Math.max(0, basin.axis().indexFrom(period.start()));
            int to = Math.min(basin.axis().size(), basin.axis().indexFrom(period.end()));
            List<String> names = used.stream()
                    .filter(name -> IntStream.range(from, to)
                            .mapToDouble(values(basin, name))
                            .allMatch(Double::isNaN))
                    .toList();
            if (names.isEmpty()) {
                served |= !dataset.heldOut().contains(basin.id());
            } else {
                lacking.computeIfAbsent(names, key -> new ArrayList<>()).add(basin.id());
            }
        }
        for (Map.Entry<List<String>, List<String>> lack : lacking.entrySet()) {
            String what = "holds no value of " + Quote.list(lack.getKey()) + " in " + BasinIds.named(lack.getValue());
            report(!served, split, period, what);
        }
    }

    /** Of a target, only what was measured counts. */
    private IntToDoubleFunction values(Basin basin, String name) {
        Series series = basin.series(name);
        return spec.target().variables().contains(name) ? series::observed : series::value;
    }

    private void report(boolean fatal, Split split, Period period, String what) {
        (fatal ? faults : warnings).add(spec.model() + ": the " + split + " period, " + period + ", " + what);
    }

    private record Shortfall(boolean fatal, String what) {}

    private static Optional<Shortfall> shortfall(Period period, TimeAxis axis, IntToDoubleFunction values) {
        int[] present = IntStream.range(0, axis.size())
                .filter(i -> !Double.isNaN(values.applyAsDouble(i)))
                .toArray();
        if (present.length == 0) {
            return Optional.of(new Shortfall(true, "has no value of {}, nor has any other time"));
        }
        int first = present[0];
        int last = present[present.length - 1];
        String record = " (" + axis.format(first) + " to " + axis.format(last) + ")";
        int from = axis.indexFrom(period.start());
        int to = axis.indexFrom(period.end());
        if (IntStream.of(present).noneMatch(i -> i >= from && i < to)) {
            return Optional.of(new Shortfall(true, "holds no value from the record of {}" + record));
        }
        long beyond = Math.max(0L, (long) first - from) + Math.max(0L, (long) to - 1 - last);
        if (beyond <= 1) {
            return Optional.empty();
        }
        // A period written in whole years may overhang a record that starts or ends within its first or last year.
        boolean wholeYear = !period.start().plusYears(1).isAfter(axis.time(first))
                || !period.end().minusYears(1).isBefore(axis.time(last + 1));
        return Optional.of(new Shortfall(
                wholeYear || beyond * 2 > (long) to - from,
                "reaches " + beyond + " steps beyond the record of {}" + record));
    }
}
