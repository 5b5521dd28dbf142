package org.hydrobuild.sources.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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
import org.hydrobuild.sources.basin.BasinIds;
import org.hydrobuild.sources.text.Quote;

/** Finds a target among the inputs by its values, since one column can be named in many ways. */
public final class LeakageCheck {
    /** How many steps a copy may be moved by: a year of days, or more than a day of five-minute steps. */
    private static final int FURTHEST = 400;

    private LeakageCheck() {}

    public static void refuse(ModelSpec spec, Dataset dataset) {
        Watershed watershed = spec.watershed();
        Map<String, Integer> inputs = leakingShifts(spec);
        for (String target : spec.target().variables()) {
            for (String part : withParts(target, watershed).toList()) {
                List<CopyDetector> detectors = dataset.basins().stream()
                        .map(basin -> new CopyDetector(basin.series(part)))
                        .toList();
                inputs.forEach((input, least) -> {
                    for (String origin : watershed.lineage(input)) {
                        Map<String, Integer> shifts = new LinkedHashMap<>();
                        for (int at = 0; at < detectors.size(); at++) {
                            Basin basin = dataset.basins().get(at);
                            leak(detectors.get(at), basin.series(origin), least)
                                    .ifPresent(shift -> shifts.put(basin.id(), shift));
                        }
                        if (!shifts.isEmpty()) {
                            throw refusal(spec, through(input, origin), through(target, part), shifts, dataset);
                        }
                    }
                });
            }
        }
    }

    /** The shift, from {@code least} on, at which an input is a copy of the target. */
    private static OptionalInt leak(CopyDetector target, Series input, int least) {
        if (least <= 0 && target.isCopiedBy(input, 0)) {
            return OptionalInt.of(0);
        }
        IntPredicate copied = shift -> target.isCopiedBy(input, shift);
        OptionalInt shift =
                IntStream.rangeClosed(least, least + FURTHEST).filter(copied).findFirst();
        // A series that repeats itself, as a ramp or a sine does, matches the target's past as well as its future.
        return shift.isPresent() && IntStream.range(least - FURTHEST, least).anyMatch(copied)
                ? OptionalInt.empty()
                : shift;
    }

    private static HydroException refusal(
            ModelSpec spec, String input, String target, Map<String, Integer> shifts, Dataset dataset) {
        int shift = shifts.values().iterator().next();
        String moved = shift == 0
                ? ""
                : " has " + spec.watershed().step().times(Math.abs(shift)) + (shift > 0 ? " later" : " earlier");
        return new HydroException(spec.model() + ": the input " + input + " has the same measured values as the target "
                + target + moved + ", but for any factor and offset"
                + (dataset.basins().size() > 1 ? ", in " + BasinIds.named(shifts.keySet()) : "")
                + ". The model would read values of the target that are not known when it predicts.\n  Correct the input's"
                + " `source`, `column` or times, remove it from the inputs, or let them end earlier.");
    }

    private static String through(String name, String origin) {
        return Quote.of(name) + (name.equals(origin) ? "" : " (through " + Quote.of(origin) + ")");
    }

    /** For each input, the fewest steps that a copy must run ahead of the target to give a value not yet known. */
    private static Map<String, Integer> leakingShifts(ModelSpec spec) {
        Span step = spec.watershed().step();
        Map<String, Integer> shifts = new LinkedHashMap<>();
        for (List<Integer> leads : spec.target().leadsByNetwork(step)) {
            int firstUnknown = Math.min(1, leads.get(0));
            for (Scheme scheme : spec.inputs()) {
                for (String name : scheme.variables()) {
                    shifts.merge(name, firstUnknown - scheme.newestStep(step, leads.get(leads.size() - 1)), Math::min);
                }
            }
        }
        // A hybrid's simulation stands for the time predicted, and is never the measurement itself.
        for (Baseline baseline : spec.simulations().values()) {
            if (baseline instanceof Baseline.External external) {
                shifts.merge(external.simulation(), 0, Math::min);
            }
        }
        return shifts;
    }

    private static Stream<String> withParts(String name, Watershed watershed) {
        return Stream.concat(
                Stream.of(name),
                watershed.variable(name).mean().keySet().stream().flatMap(part -> withParts(part, watershed)));
    }
}
