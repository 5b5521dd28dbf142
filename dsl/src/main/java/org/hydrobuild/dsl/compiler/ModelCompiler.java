package org.hydrobuild.dsl.compiler;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.search.Search;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.Shape;

/** Takes one model's tree through presets, defaults, binding and checks. For Hydro's own modules only. */
public final class ModelCompiler {
    private ModelCompiler() {}

    /** The spec, unless it could not be bound. It is sound only if no mistake was added to the problems. */
    public static Optional<ModelSpec> compile(Node definition, Problems problems) {
        if (definition instanceof Node.Mapping tuned && tuned.entries().containsKey(TuneReading.KEY)) {
            Optional<ModelSpec> spec = compile(tuned.without(TuneReading.KEY), problems);
            TuneReading.read(tuned, spec, problems);
            return spec;
        }
        Node complete = definition;
        if (definition instanceof Node.Mapping mapping) {
            Node.Mapping written = BasinLayouts.expand(mapping);
            Bound sketch = bind(written, ModelSpec.class, new Problems());
            complete = Defaults.fill(PresetExpansion.expand(written, Outline.of(sketch), problems), sketch, problems);
        }
        Bound model = bind(complete, ModelSpec.class, problems);
        Outline outline = Outline.of(model);
        WatershedChecks.check(model);
        List<List<Integer>> leads = TargetChecks.check(model, outline);
        List<Bound> schemes = new SchemeChecks(outline, leads).check(model.key("inputs"));
        NetworkChecks.check(model, outline, schemes);
        TrainingChecks.check(model);
        EvaluationChecks.check(model, outline);
        GateChecks.check(model, outline);
        UncertaintyChecks.check(model);
        BaselineChecks.check(model, outline);
        HybridChecks.check(model, outline, schemes, leads);
        FineTuneChecks.check(model);
        if (!problems.anyMistake()) {
            model.as(ModelSpec.class).ifPresent(spec -> SchemeChecks.warnOfSpread(spec, outline));
        }
        return model.as(ModelSpec.class);
    }

    /** A canonical spec as it stands: no preset, default recipe or check on its meaning is applied. */
    public static Optional<ModelSpec> restore(Node canonical, Problems problems) {
        return bind(canonical, ModelSpec.class, problems).as(ModelSpec.class);
    }

    static Optional<Search> search(Node.Mapping definition, Problems problems) {
        return TuneReading.read(definition, compile(definition.without(TuneReading.KEY), problems), problems);
    }

    public static Optional<NamedWatershed> watershed(Node.Mapping definition, Problems problems) {
        Set<String> others =
                new HashSet<>(new Shape.Keys(ModelSpec.class).fields().keySet());
        others.add("preset");
        others.add(TuneReading.KEY);
        others.removeAll(new Shape.Keys(NamedWatershed.class).fields().keySet());
        Bound model = bind(
                BasinLayouts.expand(definition).without(others.toArray(String[]::new)), NamedWatershed.class, problems);
        WatershedChecks.check(model);
        return model.as(NamedWatershed.class);
    }

    private static Bound bind(Node definition, Class<?> type, Problems problems) {
        return new Binder(problems).bind(definition, Shape.of(type), "the model");
    }
}
