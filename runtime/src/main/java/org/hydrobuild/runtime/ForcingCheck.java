package org.hydrobuild.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.series.Series;

/** Holds a forcing against a model's signature, and reports every mismatch at once. */
final class ForcingCheck {
    private static final double ABSOLUTE_ZERO = -273.15;

    private ForcingCheck() {}

    static void require(String model, Signature signature, Map<String, Range> ranges, Forcing forcing) {
        List<String> problems = new ArrayList<>();
        Span step = forcing.axis().step();
        if (!isSame(step, signature.step())) {
            problems.add("its step is " + step + ", but the model's is " + signature.step() + "; resample it");
        }
        for (Signature.Input input : signature.inputs()) {
            Series series = forcing.basin().variables().get(input.name());
            if (series == null) {
                problems.add("it has no \"" + input.name() + "\", only "
                        + forcing.basin().variables().keySet() + "; add that " + input.kind() + " in " + input.unit());
            } else if (!series.unit().toString().equals(input.unit().toString())) {
                problems.add("\"" + input.name() + "\" is in " + series.unit() + ", but the model takes " + input.unit()
                        + "; convert the values");
            } else {
                Range range = Objects.requireNonNull(ranges.get(input.name()));
                double lowest = forcing.isScreened(input.name()) ? -Double.MAX_VALUE : lowestPossible(input, range);
                Range possible = new Range(lowest, Double.MAX_VALUE);
                IntStream.range(0, possible.holds(series) ? 0 : series.size())
                        .filter(i -> possible.excludes(series.value(i)))
                        .findFirst()
                        .ifPresent(i -> problems.add("\"" + input.name() + "\" is " + series.value(i) + " "
                                + input.unit() + " at " + forcing.axis().format(i)
                                + ", which cannot be; mark a missing value with NaN"));
            }
        }
        List<String> lacking = signature.attributes().stream()
                .filter(name -> !Double.isFinite(forcing.basin().attributes().getOrDefault(name, Double.NaN)))
                .toList();
        if (!lacking.isEmpty()) {
            problems.add("it has no value for the attributes " + lacking + "; add them");
        }
        if (!problems.isEmpty()) {
            throw new HydroException(
                    "the forcing does not suit model \"" + model + "\":\n  " + String.join("\n  ", problems));
        }
    }

    /** Whether two steps are equally long, as 24h and 1d are. */
    static boolean isSame(Span step, Span other) {
        return step.isMultipleOf(other) && step.inSteps(other) == 1;
    }

    /** Catches markers such as -999. A record that was negative in training, such as a tidal flow, may be so again. */
    static double lowestPossible(Signature.Input input, Range range) {
        if (input.kind() == Kind.TEMPERATURE && input.unit() instanceof Unit.Temperature unit) {
            return Unit.Temperature.DEG_C.convert(ABSOLUTE_ZERO, unit);
        }
        return input.kind().neverNegative() && range.least() >= 0 ? 0 : -Double.MAX_VALUE;
    }
}
