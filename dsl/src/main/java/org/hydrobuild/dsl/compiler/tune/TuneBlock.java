package org.hydrobuild.dsl.compiler.tune;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Tune;
import org.hydrobuild.dsl.compiler.bind.Binder;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.compiler.check.TrainingChecks;
import org.hydrobuild.dsl.search.Search;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.YamlWriter;

/** Binds and checks a definition's {@code tune} block, and has its trials written out. */
public final class TuneBlock {

    private TuneBlock() {}

    /**
     * The search, if the definition has one that is sound.
     *
     * @param model the definition's own spec, if that is sound
     * @param compiler compiles each trial
     */
    public static Optional<Search> read(
            Node.Mapping definition,
            Optional<ModelSpec> model,
            BiFunction<Node, Problems, Optional<ModelSpec>> compiler,
            Problems problems) {
        Node written = definition.get(Binder.TUNE);
        if (written == null) {
            return Optional.empty();
        }
        Bound bound = Binder.bind(withValuesAsText(written), Tune.class, Binder.TUNE, problems);
        if (!(bound.value() instanceof Tune tune)) {
            return Optional.empty();
        }
        List<VariedSetting> varied = new ArrayList<>();
        bound.key("vary")
                .keys()
                .forEach((setting, choices) -> VariedSetting.of(setting, choices, tune.random() != null)
                        .ifPresent(varied::add));
        if (tune.vary().isEmpty()) {
            bound.key("vary")
                    .mistake("nothing is varied; name a setting and its values, as in training.batch: [32, 64]");
        }
        Map<Constraint, Place> constraints = new LinkedHashMap<>();
        for (Bound item : bound.key("require").items()) {
            try {
                constraints.put(new Constraint(String.valueOf(item.value())), item.place());
            } catch (HydroException e) {
                item.mistake(String.valueOf(e.getMessage()));
            }
        }
        model.ifPresent(spec -> check(bound, tune, spec));
        // Each trial would only repeat a mistake of the model.
        return model.filter(spec -> !problems.anyMistake())
                .flatMap(spec -> new TrialExpansion(
                                definition.without(Binder.TUNE), spec, varied, constraints, bound, compiler, problems)
                        .expand(tune));
    }

    private static void check(Bound bound, Tune tune, ModelSpec model) {
        if (model.periods().validation() == null && model.training().validationShare() == null) {
            bound.mistake("trials are ranked on validation data; add a validation period or training.validationShare");
        }
        Tune.Halving halving = tune.halving();
        if (halving != null && (halving.after().isEmpty() || !TrainingChecks.rises(halving.after()))) {
            bound.key("halving", "after").mistake("list one or more epochs, ascending, each once");
        }
    }

    /** A value may be a whole network, while the record holds text; so each is bound as its YAML. */
    private static Node withValuesAsText(Node tune) {
        if (!(tune instanceof Node.Mapping keys) || !(keys.get("vary") instanceof Node.Mapping vary)) {
            return tune;
        }
        Map<String, Node.Entry> settings = new LinkedHashMap<>(vary.entries());
        settings.replaceAll((setting, entry) -> new Node.Entry(entry.place(), asChoices(entry.value())));
        return keys.with("vary", new Node.Mapping(settings, vary.place()));
    }

    private static Node asChoices(Node written) {
        Node choices = written instanceof Node.Sequence || written instanceof Node.Text
                ? Node.Mapping.empty(written.place()).with("values", written)
                : written;
        if (!(choices instanceof Node.Mapping keys)) {
            return choices;
        }
        Node values = keys.get("values");
        if (values == null) {
            return keys;
        }
        Stream<Node> texts =
                values.items().stream().map(value -> new Node.Text(YamlWriter.inline(value), value.place()));
        return keys.with("values", new Node.Sequence(texts.toList(), values.place()));
    }
}
