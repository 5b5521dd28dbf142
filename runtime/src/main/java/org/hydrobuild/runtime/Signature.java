package org.hydrobuild.runtime;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hydrobuild.dsl.Internal;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.series.sample.Need;
import org.hydrobuild.series.sample.SampleLayout;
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

    /** What follows from a spec alone, which is all but the zone. */
    @Internal
    public static Signature of(ModelSpec spec) {
        return of(spec, null);
    }

    static Signature of(ModelSpec spec, @Nullable ZoneOffset zone) {
        Watershed watershed = spec.watershed();
        Span step = watershed.step();
        Map<String, Need> reach = new LinkedHashMap<>();
        List<SampleLayout> layouts = SampleLayout.of(spec);
        for (SampleLayout layout : layouts) {
            for (Need need : layout.needs()) {
                reach.merge(need.variable(), need, Need::and);
            }
        }
        layouts.get(0).simulated().forEach(series -> reach.remove(series.name()));
        List<Input> inputs = new ArrayList<>();
        reach.forEach((name, need) -> inputs.add(new Input(
                name,
                watershed.variable(name).kind(),
                watershed.variable(name).unit(),
                step.times(Math.max(0, 1 - need.oldest())),
                step.times(Math.max(0, need.newest())))));
        List<Output> outputs = spec.target().variables().stream()
                .map(name -> new Output(
                        name,
                        watershed.variable(name).kind(),
                        watershed.variable(name).unit()))
                .toList();
        Uncertainty uncertainty = spec.uncertainty();
        return new Signature(
                step,
                zone,
                inputs,
                layouts.get(0).attributes(),
                outputs,
                spec.target().lead().inSteps(step).stream().map(step::times).toList(),
                uncertainty == null ? List.of() : uncertainty.quantiles());
    }
}
