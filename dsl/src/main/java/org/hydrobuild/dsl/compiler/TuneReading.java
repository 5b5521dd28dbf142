package org.hydrobuild.dsl.compiler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Tune;
import org.hydrobuild.dsl.search.Search;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.Shape;
import org.hydrobuild.dsl.syntax.YamlWriter;

/** Binds and checks a definition's {@code tune} block, and has its trials written out. */
final class TuneReading {
    static final String KEY = "tune";

    private TuneReading() {}

    /**
     * The search, if the definition has one that is sound.
     *
     * @param model the definition's own spec, if that is sound
     */
    static Optional<Search> read(Node.Mapping definition, Optional<ModelSpec> model, Problems problems) {
        Node written = definition.get(KEY);
        if (written == null) {
            return Optional.empty();
        }
        Bound bound = new Binder(problems).bind(withValuesAsText(written), Shape.of(Tune.class), KEY);
        if (!(bound.value() instanceof Tune tune)) {
            return Optional.empty();
        }
        List<Dimension> dimensions = new ArrayList<>();
        bound.key("vary")
                .keys()
                .forEach((setting, choices) ->
                        Dimension.of(setting, choices, tune.random() != null).ifPresent(dimensions::add));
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
                                definition.without(KEY), spec, dimensions, constraints, bound, problems)
                        .expand(tune));
    }

    private static void check(Bound bound, Tune tune, ModelSpec model) {
        if (model.periods().validation() == null && model.training().validationShare() == null) {
            bound.mistake("trials are ranked on validation data; add a validation period or training.validationShare");
        }
        Tune.Halving halving = tune.halving();
        if (halving != null
                && (halving.after().isEmpty()
                        || !halving.after()
                                .equals(halving.after().stream()
                                        .distinct()
                                        .sorted()
                                        .toList()))) {
            bound.key("halving").key("after").mistake("list one or more epochs, ascending, each once");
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
        return values == null
                ? keys
                : keys.with(
                        "values",
                        new Node.Sequence(
                                SettingPath.items(values).stream()
                                        .<Node>map(value -> new Node.Text(YamlWriter.inline(value), value.place()))
                                        .toList(),
                                values.place()));
    }
}
