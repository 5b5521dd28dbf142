package org.hydrobuild.model;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.series.sample.Need;
import org.hydrobuild.series.sample.SampleLayout;
import org.jspecify.annotations.Nullable;

/** What a model needs and gives, as {@code signature.json} holds it. */
public record ModelSignature(
        Span step,
        @Nullable ZoneOffset zone,
        List<Input> inputs,
        List<String> attributes,
        List<Output> outputs,
        List<Span> leads,
        List<Double> quantiles) {
    public record Input(String name, Kind kind, Unit unit, Span history, Span ahead) {}

    public record Output(String name, Kind kind, Unit unit) {}

    public static ModelSignature of(ModelSpec spec, @Nullable ZoneOffset zone) {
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
        reach.forEach((name, need) -> {
            Variable variable = watershed.variable(name);
            Span history = step.times(Math.max(0, 1 - need.oldest()));
            inputs.add(
                    new Input(name, variable.kind(), variable.unit(), history, step.times(Math.max(0, need.newest()))));
        });
        List<Output> outputs = spec.target().variables().stream()
                .map(name -> new Output(
                        name,
                        watershed.variable(name).kind(),
                        watershed.variable(name).unit()))
                .toList();
        Uncertainty uncertainty = spec.uncertainty();
        List<Span> leads =
                spec.target().lead().inSteps(step).stream().map(step::times).toList();
        List<Double> quantiles = uncertainty == null ? List.of() : uncertainty.quantiles();
        return new ModelSignature(step, zone, inputs, layouts.get(0).attributes(), outputs, leads, quantiles);
    }
}
