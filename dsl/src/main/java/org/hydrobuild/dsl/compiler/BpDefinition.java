package org.hydrobuild.dsl.compiler;

import java.util.List;
import java.util.Optional;
import org.hydrobuild.dsl.Baseline;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.Unbinder;
import org.hydrobuild.dsl.syntax.YamlReader;
import org.hydrobuild.dsl.syntax.YamlWriter;

/** Writes the BP baseline out as a model of its own, so that it is trained as any other. For Hydro's modules only. */
public final class BpDefinition {
    /** The cap on an epoch keeps a long hourly record as quick as the paper's 900 passes over 1,080 values. */
    private static final String YAML = """
            model: bp
            inputs: [lags: {variables: %s, at: [%s, %s]}, lags: {variables: %s, at: [0h, %s, %s]}]
            target: {variables: %s, lead: %s}
            network: [dense: {units: 50, activation: sigmoid}, dense: {units: 50, activation: sigmoid}]
            training: {epochs: %s, samplesPerEpoch: 10000, learningRate: 0.01, schedule: cosine, seed: %s}
            """;

    private BpDefinition() {}

    /** The spec for one target. It has no validation period, and nothing of the model's own network. */
    public static ModelSpec of(ModelSpec model, Baseline.Bp bp, String target) {
        Place place = Place.of("baseline " + bp.name());
        Span step = model.watershed().step();
        int newest = model.target().lead().first().amount() == 0 ? 1 : 0;
        String flow = YamlWriter.inline(List.of(target));
        String yaml = YAML.formatted(
                flow,
                step.times(newest),
                step.times(newest + 1),
                YamlWriter.inline(Baseline.rainGauges(bp.precipitation(), model.watershed())),
                step,
                step.times(2),
                flow,
                model.target().lead(),
                bp.epochs(),
                bp.seed());
        Node.Mapping definition = ((Node.Mapping) YamlReader.asIfAt(place, yaml))
                .with("watershed", Unbinder.tree(model.watershed(), place))
                .with("periods", Unbinder.fields(model.periods(), place).without("validation"));
        Problems problems = new Problems();
        Optional<ModelSpec> spec = ModelCompiler.compile(definition, problems);
        problems.throwMistakes();
        return spec.orElseThrow();
    }
}
