package org.hydrobuild.dsl.compiler;

import java.util.List;
import java.util.Set;
import org.hydrobuild.dsl.Scheme;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Overlay;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.Unbinder;
import org.hydrobuild.dsl.syntax.YamlReader;
import org.hydrobuild.dsl.syntax.YamlWriter;

/** What a definition gets where it says nothing. Canonical specs spell it all out, so changes here leave them alone. */
final class Defaults {
    private static final Span YEAR = Span.days(365);

    /** Below this many training steps, about four years of days, a record counts as short. */
    private static final int SHORT_RECORD = 1500;

    /** From this many listed basins on, there is enough data for the larger network. */
    private static final int REGION = 10;

    /** A definition's own windows must be this long to give half of their steps to the loss. */
    private static final int LONG_WINDOW = 180;

    /** A loss on half of each window needs few windows, which leaves the time for an ensemble. */
    private static final String ONE_BASIN = """
            target: {lossSteps: %s, carryState: %s}
            network:
              - dense: {units: 16, activation: prelu}
              - lstm: {units: 64, forgetBias: 3, recurrentDropout: 0.3}
              - dropout: {rate: 0.4}
            training: {epochs: 5, samplesPerEpoch: 1000, batch: 16, learningRate: 0.01, schedule: cosine, loss: rsr,
                       clip: 1, restarts: 6, ship: ensemble}
            """;

    private static final String MANY_BASINS = """
            target: {lossSteps: %s, carryState: %s}
            network: [lstm: {units: 96, forgetBias: 3}, dropout: {rate: 0.15}, dense: {units: 64, activation: relu}]
            training: {epochs: 10, samplesPerEpoch: 12000, batch: 32, optimizer: adamw, weightDecay: 0.15,
                       learningRate: 0.008, schedule: cosine, loss: rsr, clip: 1, restarts: 2, ship: ensemble}
            """;

    /** For inputs on which only the last step has a loss. */
    private static final String LAST_STEP = """
            network: [lstm: {units: 32, forgetBias: 3}, dropout: {rate: 0.2}]
            training: {epochs: 8, samplesPerEpoch: 10000, learningRate: 0.004, schedule: cosine, clip: 1,
                       restarts: 2, ship: ensemble}
            """;

    /** As Lu et al. (2021) scale their records of one or two years. */
    private static final String SHORT_SCALING = "scaling: {inputs: minmax, target: minmax}";

    /** A null under one of these counts as leaving it out, and must not cancel the default. */
    private static final Set<String> DEFAULTED = Set.of("inputs", "network", "training", "scaling");

    private Defaults() {}

    /**
     * Lays a definition over its defaults. Those for training go with the default network, and never with another.
     *
     * @param written the definition as far as it binds, without its preset
     */
    static Node.Mapping fill(Node.Mapping model, Bound written, Problems problems) {
        Outline outline = Outline.of(written);
        Node.Mapping filled = model;
        int window = 0;
        if (model.get("inputs") != null) {
            window = longWindow(written.key("inputs"), outline);
        } else if (!canChooseInputs(model, outline, problems)) {
            filled = filled.with("inputs", new Node.Mistaken(model.place()));
        } else {
            window = isWithinDay(outline)
                    ? 0
                    : (int) Math.max(
                            1, Math.round(lookBack(outline, outline.step().orElseThrow())));
            filled = over(inputs(outline, window, model), filled);
            warnOfAttributes(written, problems);
        }
        if (model.get("network") != null) {
            return trainingSteps(outline) < SHORT_RECORD ? over(SHORT_SCALING, filled) : filled;
        }
        if (window == 0 || (model.get("target") instanceof Node.Mapping target && target.get("lossSteps") != null)) {
            return over(LAST_STEP, filled);
        }
        if (filled.get("target") instanceof Node.Mapping target) {
            // The recipe has too few windows for a loss on one step, so a null must not cancel these either.
            filled = filled.with("target", withoutNulls(target, Set.of("lossSteps", "carryState")));
        }
        return over(
                (isRegion(written) ? MANY_BASINS : ONE_BASIN).formatted(Math.max(1, window / 2), window / 2 > 1),
                filled);
    }

    private static boolean canChooseInputs(Node.Mapping model, Outline outline, Problems problems) {
        if (outline.step().isEmpty()
                || outline.targets().isEmpty()
                || outline.variables().keys().isEmpty()) {
            return false;
        }
        if (outline.drivers().isEmpty()) {
            problems.mistake(
                    model.place(),
                    "every variable is a target or part of one, so none is left as an input; declare more, or add "
                            + "`inputs`");
        }
        return !outline.drivers().isEmpty();
    }

    /** @param window its steps; zero for a step within a day, of which a year would be too many */
    private static String inputs(Outline outline, int window, Node.Mapping model) {
        String variables = YamlWriter.inline(Unbinder.tree(outline.drivers(), model.place()));
        return window == 0
                ? "inputs: {parallel: {variables: %s, fine: 120h, coarse: %sd}}"
                        .formatted(variables, Math.max(5, Math.round(lookBack(outline, Span.days(1)))))
                : "inputs: {window: {variables: %s, length: %s}}"
                        .formatted(variables, outline.step().orElseThrow().times(window));
    }

    /** The first look-back of a record gives no sample, so it may take a third of the training period at most. */
    private static double lookBack(Outline outline, Span in) {
        double training = trainingSteps(outline) * outline.step().orElseThrow().meanMinutes();
        return Math.min(YEAR.meanMinutes(), training / 3) / in.meanMinutes();
    }

    private static boolean isWithinDay(Outline outline) {
        Span step = outline.step().orElseThrow();
        return Span.days(1).isMultipleOf(step) && Span.days(1).inSteps(step) > 1;
    }

    /** The steps of inputs that allow a loss on many: long windows of one length, with any season and attributes. Else zero. */
    private static int longWindow(Bound inputs, Outline outline) {
        if (outline.step().isEmpty() || isWithinDay(outline)) {
            return 0;
        }
        Span step = outline.step().get();
        List<Integer> lengths = inputs.asListOf(Scheme.class).orElse(List.of()).stream()
                .filter(scheme -> !scheme.variables().isEmpty())
                .map(scheme -> scheme instanceof Scheme.Window window
                                && window.length().isMultipleOf(step)
                        ? window.length().inSteps(step)
                        : 0)
                .distinct()
                .toList();
        return lengths.size() == 1 && lengths.get(0) >= LONG_WINDOW ? lengths.get(0) : 0;
    }

    /** Basins that are not listed are only counted when the data is read, so they are taken to be many. */
    private static boolean isRegion(Bound written) {
        Bound basins = written.key("watershed").key("basins");
        int listed = basins.key("ids").items().size();
        return basins.given() && (listed == 0 || listed >= REGION);
    }

    /** Which of a table's columns are numbers that every basin has is not known until the data is read. */
    private static void warnOfAttributes(Bound written, Problems problems) {
        Bound basins = written.key("watershed").key("basins");
        if (basins.given() && basins.key("ids").items().size() != 1) {
            problems.warning(
                    basins.place(),
                    "the default inputs have no attributes, so the network can hardly tell the basins apart;"
                            + " write `inputs` with a window and `attributes`");
        }
    }

    /** The length of the training period; infinite where a mistake hides it. */
    private static double trainingSteps(Outline outline) {
        return outline.step().isPresent() && outline.train().isPresent()
                ? (double) outline.step()
                        .get()
                        .countBetween(
                                outline.train().get().start(),
                                outline.train().get().end())
                : Double.POSITIVE_INFINITY;
    }

    private static Node.Mapping over(String defaults, Node.Mapping model) {
        return Overlay.ofModels(
                (Node.Mapping) YamlReader.asIfAt(model.place(), defaults), withoutNulls(model, DEFAULTED));
    }

    private static Node.Mapping withoutNulls(Node.Mapping mapping, Set<String> keys) {
        return mapping.without(
                keys.stream().filter(key -> mapping.get(key) == null).toArray(String[]::new));
    }
}
