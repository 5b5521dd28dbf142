package org.hydrobuild.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.ValueRange;
import org.hydrobuild.series.Series;

/** Holds a forcing against a model's signature, and reports every mismatch at once. */
public final class ForcingCheck {
    private static final ValueRange FINITE = new ValueRange(-Double.MAX_VALUE, Double.MAX_VALUE);

    private ForcingCheck() {}

    static void require(TrainedModel model, Signature signature, Forcing forcing) {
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
                ValueRange possible = forcing.isScreened(input.name()) ? FINITE : model.possible(input.name());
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
            throw new HydroException("the forcing does not suit model \""
                    + model.spec().model() + "\":\n  " + String.join("\n  ", problems));
        }
    }

    /** Whether two steps are equally long, as 24h and 1d are. */
    static boolean isSame(Span step, Span other) {
        return step.isMultipleOf(other) && step.inSteps(other) == 1;
    }
}
