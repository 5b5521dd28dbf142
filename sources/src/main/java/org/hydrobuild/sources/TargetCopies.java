package org.hydrobuild.sources;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Baseline;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Scheme;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.Series;

/** Finds a target among the inputs by its values, since one column can be named in many ways. */
final class TargetCopies {
    private static final double ROUNDING = 1e-9;

    private TargetCopies() {}

    static void refuse(ModelSpec spec, Dataset dataset) {
        Watershed watershed = spec.watershed();
        for (String input : readWhenPredicted(spec)) {
            for (String origin : watershed.lineage(input)) {
                for (String target : spec.target().variables()) {
                    for (String part : withParts(target, watershed).toList()) {
                        List<String> basins = dataset.basins().stream()
                                .filter(basin -> isCopy(basin.series(origin), basin.series(part)))
                                .map(Basin::id)
                                .toList();
                        if (!basins.isEmpty()) {
                            throw new HydroException(spec.model() + ": the input " + through(input, origin)
                                    + " has the same measured values as the target " + through(target, part)
                                    + (dataset.basins().size() > 1 ? " in " + BasinIds.named(basins) : "")
                                    + ", and is read at or after a time being predicted.\n  Correct its `source` or "
                                    + "`column`, remove it from the inputs, or let them end before that time.");
                        }
                    }
                }
            }
        }
    }

    private static String through(String name, String origin) {
        return Names.quote(name) + (name.equals(origin) ? "" : " (through " + Names.quote(origin) + ")");
    }

    private static Set<String> readWhenPredicted(ModelSpec spec) {
        Span step = spec.watershed().step();
        Set<String> names = new LinkedHashSet<>();
        for (List<Integer> leads : spec.target().leadsByNetwork(step)) {
            for (Scheme scheme : spec.inputs()) {
                if (!scheme.variables().isEmpty()
                        && scheme.newestStep(step, leads.get(leads.size() - 1)) >= leads.get(0)) {
                    names.addAll(scheme.variables());
                }
            }
        }
        // A hybrid's simulation stands for the time predicted, and is never the measurement itself.
        for (Baseline baseline : spec.simulations().values()) {
            if (baseline instanceof Baseline.External external) {
                names.add(external.simulation());
            }
        }
        return names;
    }

    private static Stream<String> withParts(String name, Watershed watershed) {
        return Stream.concat(
                Stream.of(name),
                watershed.variable(name).mean().keySet().stream().flatMap(part -> withParts(part, watershed)));
    }

    /** Whether the two vary, and agree wherever both were measured. In different units, they agree up to a factor. */
    private static boolean isCopy(Series input, Series target) {
        double factor = input.kind() == target.kind() && !input.unit().equals(target.unit()) ? Double.NaN : 1;
        double first = Double.NaN;
        boolean varies = false;
        for (int step = 0; step < target.size(); step++) {
            double read = input.observed(step);
            double answer = target.observed(step);
            if (Double.isNaN(read) || Double.isNaN(answer)) {
                continue;
            }
            if (Double.isNaN(factor) && answer != 0) {
                factor = read / answer;
            }
            if (Math.abs(read - (answer == 0 ? 0 : factor * answer)) > ROUNDING * Math.abs(read)) {
                return false;
            }
            first = Double.isNaN(first) ? read : first;
            varies |= read != first;
        }
        return varies;
    }
}
