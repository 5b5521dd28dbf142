package org.hydrobuild.dsl.compiler.tune;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Tune;
import org.hydrobuild.dsl.compiler.bind.Binder;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.compiler.expand.Defaults;
import org.hydrobuild.dsl.search.Search;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.Scalars;
import org.hydrobuild.dsl.syntax.Unbinder;
import org.hydrobuild.dsl.syntax.YamlWriter;

/**
 * Writes a search out as trials. A preset's settings are chosen before it is expanded and all others after, so a path
 * can reach what a preset or a default brings in.
 */
final class TrialExpansion {
    private static final int MOST_COMBINATIONS = 200_000;
    private static final int DRAWS_PER_TRIAL = 200;
    private static final int MOST_MISTAKES = 5;
    /** Trials that differed in one of these would be set different tasks, or would train the same weights. */
    private static final List<SettingPath> FIXED = Stream.of(
                    "model",
                    "description",
                    "watershed",
                    "periods",
                    "target.variables",
                    "target.lead",
                    "fineTune.artifact",
                    "fineTune.file",
                    "fineTune.model",
                    "fineTune.sha256",
                    "training.validationShare",
                    "training.refit",
                    "training.restarts",
                    "training.ship",
                    "evaluation",
                    "gates")
            .map(SettingPath::parse)
            .toList();

    private final Node.Mapping definition;
    private final ModelSpec model;
    private final Node.Mapping canonical;
    private final Bound sketch;
    private final List<VariedSetting> varied;
    private final Map<Constraint, Place> constraints;
    private final Bound where;
    private final BiFunction<Node, Problems, Optional<ModelSpec>> compiler;
    private final Problems problems;
    private final Map<String, Node.Mapping> expansions = new HashMap<>();
    private final Map<ModelSpec, Search.Trial> trials = new LinkedHashMap<>();
    private final Set<String> mistakes = new HashSet<>();
    private int repeated;

    TrialExpansion(
            Node.Mapping definition,
            ModelSpec model,
            List<VariedSetting> varied,
            Map<Constraint, Place> constraints,
            Bound where,
            BiFunction<Node, Problems, Optional<ModelSpec>> compiler,
            Problems problems) {
        this.definition = definition;
        this.model = model;
        this.varied = varied;
        this.constraints = constraints;
        this.where = where;
        this.compiler = compiler;
        this.problems = problems;
        canonical = Unbinder.fields(model, where.place());
        sketch = Binder.model(definition, new Problems());
    }

    Optional<Search> expand(Tune tune) {
        Integer random = tune.random();
        if (random == null) {
            grid();
        } else {
            draw(random, new Random(tune.seed()));
        }
        if (!problems.anyMistake() && trials.isEmpty()) {
            where.key("require").mistake("no combination satisfies `require`; loosen it");
        }
        return problems.anyMistake()
                ? Optional.empty()
                : Optional.of(new Search(model, tune, List.copyOf(trials.values())));
    }

    private void grid() {
        double size = varied.stream().mapToDouble(VariedSetting::size).reduce(1, (a, b) -> a * b);
        int most = constraints.isEmpty() ? Tune.MOST_TRIALS : MOST_COMBINATIONS;
        for (int point = 0; size <= most && point < size && mayGoOn(Tune.MOST_TRIALS + 1); point++) {
            List<Node> values = new ArrayList<>();
            int rest = point;
            for (int at = varied.size() - 1; at >= 0; at--) {
                VariedSetting setting = varied.get(at);
                values.add(0, setting.at(rest % (int) setting.size()));
                rest /= (int) setting.size();
            }
            consider(values);
        }
        if (size > most || trials.size() > Tune.MOST_TRIALS) {
            where.mistake("the grid has " + Scalars.write(size) + " combinations, and a search may have "
                    + Tune.MOST_TRIALS + " trials; vary less, or draw some with tune.random");
        } else if (repeated > 0) {
            where.warning(repeated + " combinations give the same model as another, and are left out; if you did not"
                    + " expect that, look for a key of the definition that overrides a varied one");
        }
    }

    private void draw(int wanted, Random random) {
        Set<List<String>> drawn = new HashSet<>();
        for (int draw = 0; draw < Math.min(MOST_COMBINATIONS, DRAWS_PER_TRIAL * wanted) && mayGoOn(wanted); draw++) {
            List<Node> values =
                    varied.stream().map(setting -> setting.draw(random)).toList();
            if (drawn.add(values.stream().map(YamlWriter::inline).toList())) {
                consider(values);
            }
        }
        if (!trials.isEmpty() && trials.size() < wanted) {
            where.key("random").warning("only " + trials.size() + " different trials were found for " + wanted);
        }
    }

    private boolean mayGoOn(int most) {
        return trials.size() < most && mistakes.size() < MOST_MISTAKES;
    }

    private void consider(List<Node> values) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (int at = 0; at < values.size(); at++) {
            settings.put(varied.get(at).path().text(), YamlWriter.inline(values.get(at)));
        }
        try {
            Node.Mapping chosen = with(definition, values, true);
            Node.Mapping tree = with(expanded(chosen), values, false);
            if (!isAllowed(path -> path.find(path.isOfPreset() ? chosen : tree).or(() -> path.find(canonical)))) {
                return;
            }
            Problems found = new Problems();
            Optional<ModelSpec> spec = compiler.apply(tree, found);
            found.throwMistakes();
            requireSameTask(spec.orElseThrow());
            Search.Trial trial = new Search.Trial(trials.size() + 1, settings, spec.orElseThrow());
            repeated += trials.putIfAbsent(trial.spec(), trial) == null ? 0 : 1;
        } catch (HydroException e) {
            if (mistakes.add(String.valueOf(e.getMessage()))) {
                where.mistake("the trial with " + new Search.Trial(0, settings, model).describe()
                        + " has a mistake; mend it, or leave the trial out with `require`:\n  "
                        + String.valueOf(e.getMessage()).replace("\n", "\n  "));
            }
        }
    }

    /** Shorter paths first, so that one setting may choose a whole that another refines. */
    private Node.Mapping with(Node.Mapping tree, List<Node> values, boolean ofPreset) {
        Node.Mapping changed = tree;
        for (int at : IntStream.range(0, values.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        index -> varied.get(index).path().steps().size()))
                .toList()) {
            SettingPath path = varied.get(at).path();
            if (path.isOfPreset() == ofPreset) {
                // As with `extends`, a preset that is brought in replaces the inputs and the network.
                Node.Mapping under = path.text().equals("preset") ? changed.without("inputs", "network") : changed;
                changed = path.set(under, values.get(at));
            }
        }
        return changed;
    }

    private Node.Mapping expanded(Node.Mapping chosen) {
        Node preset = chosen.get("preset");
        return expansions.computeIfAbsent(preset == null ? "" : YamlWriter.inline(preset), key -> {
            Problems found = new Problems();
            Node.Mapping tree = Defaults.fill(chosen, sketch, found);
            found.throwMistakes();
            return tree;
        });
    }

    private boolean isAllowed(Function<SettingPath, Optional<Node>> trial) {
        return constraints.entrySet().stream().allMatch(constraint -> {
            try {
                return constraint.getKey().allows(trial);
            } catch (HydroException e) {
                problems.mistake(constraint.getValue(), String.valueOf(e.getMessage()));
                mistakes.add(String.valueOf(e.getMessage()));
                return false;
            }
        });
    }

    private void requireSameTask(ModelSpec spec) {
        if (trials.isEmpty()) {
            return;
        }
        Node first = Unbinder.fields(trials.keySet().iterator().next(), where.place());
        Node own = Unbinder.fields(spec, where.place());
        for (SettingPath path : FIXED) {
            if (!path.find(first).equals(path.find(own))) {
                throw new HydroException(
                        path.text() + " differs between trials, so they cannot be ranked; set it in the"
                                + " definition itself, and define one model for each value that you want");
            }
        }
    }
}
