package org.hydrobuild.dsl.compiler;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.compiler.bind.Binder;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.compiler.check.ModelChecks;
import org.hydrobuild.dsl.compiler.check.WatershedChecks;
import org.hydrobuild.dsl.compiler.expand.BasinLayouts;
import org.hydrobuild.dsl.compiler.expand.DefaultHead;
import org.hydrobuild.dsl.compiler.expand.Defaults;
import org.hydrobuild.dsl.compiler.tune.TuneBlock;
import org.hydrobuild.dsl.search.Search;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.Shape;

/** Takes one model's tree through presets, defaults, binding and checks. For Hydro's own modules only. */
public final class ModelCompiler {
    private ModelCompiler() {}

    /** The spec, unless it could not be bound. It is sound only if no mistake was added to the problems. */
    public static Optional<ModelSpec> compile(Node definition, Problems problems) {
        return withItsHead(
                definition instanceof Node.Mapping mapping ? chooseHead(mapping, problems) : definition, problems);
    }

    private static Node.Mapping chooseHead(Node.Mapping definition, Problems problems) {
        return DefaultHead.choose(definition, ModelCompiler::withItsHead, problems);
    }

    private static Optional<ModelSpec> withItsHead(Node definition, Problems problems) {
        if (definition instanceof Node.Mapping tuned && tuned.entries().containsKey(Binder.TUNE)) {
            Optional<ModelSpec> spec = withItsHead(tuned.without(Binder.TUNE), problems);
            TuneBlock.read(tuned, spec, ModelCompiler::withItsHead, problems);
            return spec;
        }
        Node complete = definition;
        if (definition instanceof Node.Mapping mapping) {
            Node.Mapping written = BasinLayouts.expand(mapping);
            complete = Defaults.fill(written, Binder.model(written, new Problems()), problems);
        }
        Bound model = Binder.model(complete, problems);
        ModelChecks.check(model, problems);
        return model.as(ModelSpec.class).map(spec -> problems.anyMistake() ? spec : DefaultHead.withGauges(spec));
    }

    /** A canonical spec as it stands: no preset, default recipe or check on its meaning is applied. */
    public static Optional<ModelSpec> restore(Node canonical, Problems problems) {
        return Binder.model(canonical, problems).as(ModelSpec.class);
    }

    static Optional<Search> search(Node.Mapping definition, Problems problems) {
        Node.Mapping tuned = chooseHead(definition, problems);
        return TuneBlock.read(
                tuned, withItsHead(tuned.without(Binder.TUNE), problems), ModelCompiler::withItsHead, problems);
    }

    public static Optional<NamedWatershed> watershed(Node.Mapping definition, Problems problems) {
        Set<String> others =
                new HashSet<>(new Shape.Keys(ModelSpec.class).fields().keySet());
        others.add("preset");
        others.add(Binder.TUNE);
        others.removeAll(new Shape.Keys(NamedWatershed.class).fields().keySet());
        Node.Mapping own = BasinLayouts.expand(definition).without(others.toArray(String[]::new));
        Bound model = Binder.bind(own, NamedWatershed.class, "the model", problems);
        WatershedChecks.check(model);
        return model.as(NamedWatershed.class);
    }
}
