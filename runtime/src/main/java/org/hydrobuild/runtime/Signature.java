package org.hydrobuild.runtime;

import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.model.ModelSignature;
import org.jspecify.annotations.Nullable;

/**
 * What a model needs and what it gives.
 *
 * @param zone the offset from UTC of all its times, the whole year round; null if its training data stated no zone, or
 *     if its basins have different ones
 */
public record Signature(
        Span step,
        @Nullable ZoneOffset zone,
        List<Input> inputs,
        List<String> attributes,
        List<Output> outputs,
        List<Span> leads,
        List<Double> quantiles) {
    /**
     * A series that the caller supplies.
     *
     * @param history how much of it is needed, up to and including the issue time; for a hybrid, with the warm-up
     * @param ahead how far past the issue time it is needed, as a forecast; zero for most inputs
     */
    public record Input(String name, Kind kind, Unit unit, Span history, Span ahead) {}

    /** A series that the model predicts, at each lead. */
    public record Output(String name, Kind kind, Unit unit) {}

    public Signature {
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
        leads = List.copyOf(leads);
        attributes = List.copyOf(attributes);
        quantiles = List.copyOf(quantiles);
    }

    /** The longest history that any input needs. */
    public Span history() {
        return longest(Input::history);
    }

    /** How far past the issue time any input is needed. */
    public Span ahead() {
        return longest(Input::ahead);
    }

    private Span longest(Function<Input, Span> reach) {
        return step.times(inputs.stream()
                .mapToInt(input -> reach.apply(input).inSteps(step))
                .max()
                .orElse(0));
    }

    static Signature of(ModelSignature stored) {
        List<Input> inputs = stored.inputs().stream()
                .map(in -> new Input(in.name(), in.kind(), in.unit(), in.history(), in.ahead()))
                .toList();
        List<Output> outputs = stored.outputs().stream()
                .map(out -> new Output(out.name(), out.kind(), out.unit()))
                .toList();
        return new Signature(
                stored.step(), stored.zone(), inputs, stored.attributes(), outputs, stored.leads(), stored.quantiles());
    }
}
