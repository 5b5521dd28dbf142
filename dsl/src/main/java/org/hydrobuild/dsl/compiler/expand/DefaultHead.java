package org.hydrobuild.dsl.compiler.expand;

import java.util.Optional;
import java.util.function.BiFunction;
import org.hydrobuild.dsl.Basins;
import org.hydrobuild.dsl.Head;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.dsl.compiler.bind.Binder;
import org.hydrobuild.dsl.compiler.bind.RunoffNeeds;
import org.hydrobuild.dsl.syntax.Copy;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Problems;

/** The head of a definition that names none, and the rain gauges of one that names no gauges. */
public final class DefaultHead {
    private DefaultHead() {}

    /**
     * Gives a default network the runoff head, if all else that the definition says is sound with it, and if the model is
     * of a kind on which that head has validated at least as well as the linear one.
     */
    public static Node.Mapping choose(
            Node.Mapping definition,
            BiFunction<Node.Mapping, Problems, Optional<ModelSpec>> compiler,
            Problems problems) {
        if (definition.get("head") != null || definition.get("network") != null || definition.get("preset") != null) {
            return definition;
        }
        Node.Mapping runoff = definition.with("head", new Node.Text("runoff", definition.place()));
        if (suits(runoff, compiler)) {
            return runoff;
        }
        Node search = definition.get(Binder.TUNE);
        if (search != null && suits(runoff.without(Binder.TUNE), compiler)) {
            problems.warning(
                    search.place(),
                    "this search does not fit the recipe of the runoff head, so the model gets the linear head, which has"
                            + " a ceiling in floods; write `head: runoff` to see why, or `head: linear` to keep it");
        }
        return definition;
    }

    private static boolean suits(
            Node.Mapping definition, BiFunction<Node.Mapping, Problems, Optional<ModelSpec>> compiler) {
        Problems found = new Problems();
        return compiler.apply(definition, found)
                .filter(spec -> !found.anyMistake() && suitsRunoff(spec))
                .isPresent();
    }

    private static boolean suitsRunoff(ModelSpec spec) {
        Basins basins = spec.watershed().basins();
        boolean oneBasin = basins == null || basins.ids().size() == 1;
        return spec.watershed().step().meanMinutes() <= Span.days(1).meanMinutes()
                && spec.hybrid() == null
                && spec.target().variables().stream()
                        .map(spec.watershed()::variable)
                        .allMatch(target -> !reverses(target) && (oneBasin || target.unit() instanceof Unit.DepthRate));
    }

    private static boolean reverses(Variable target) {
        return target.kind() == Kind.DISCHARGE && target.mayBeNegative();
    }

    /** @param spec one without mistakes */
    public static ModelSpec withGauges(ModelSpec spec) {
        return spec.head() instanceof Head.Runoff runoff && runoff.rain().isEmpty()
                ? Copy.with(spec, "head", new Head.Runoff(new RunoffNeeds(spec).gauges(), runoff.routing()))
                : spec;
    }
}
