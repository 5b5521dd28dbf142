package org.hydrobuild.dsl.compiler.expand;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.hydrobuild.dsl.Scheme;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.compiler.bind.Outline;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Overlay;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.YamlReader;
import org.hydrobuild.dsl.syntax.YamlWriter;

/** What a definition gets where it says nothing. Canonical specs spell it all out, so changes here leave them alone. */
public final class Defaults {
    private static final Span YEAR = Span.days(365);

    /** Below this many training steps, about four years of days, a record counts as short. */
    private static final int SHORT_RECORD = 1500;

    /** From this many listed basins on, there is enough data for the larger network. */
    private static final int REGION = 10;

    /** A definition's own windows must be this long to give half of their steps to the loss. */
    private static final int LONG_WINDOW = 180;

    private static final String WINDOW = "inputs: {window: {variables: %s, length: %s}}";

    /** For a step within a day, of which a year would be too many. */
    private static final String TWO_SCALES = "inputs: {parallel: {variables: %s, fine: 120h, coarse: %sd}}";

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
            training: {epochs: 10, samplesPerEpoch: 12000, batch: 32, optimizer: adamw, weightDecay: %s,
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

    private Defaults() {}

    /**
     * Lays a definition over its preset, then over its defaults. Those for training go only with the default network.
     *
     * @param written the definition as far as it binds, without its preset
     */
    public static Node.Mapping fill(Node.Mapping own, Bound written, Problems problems) {
        Outline outline = Outline.of(written);
        Node.Mapping model = PresetExpansion.expand(own, outline, problems);
        if (model.get("inputs") != null) {
            return withRecipe(model, longWindow(written.key("inputs"), outline), written);
        }
        if (!canChooseInputs(model, outline, problems)) {
            return withRecipe(model.with("inputs", new Node.Mistaken(model.place())), OptionalInt.empty(), written);
        }
        warnOfAttributes(written, problems);
        String variables = YamlWriter.inline(outline.drivers());
        if (isWithinDay(outline)) {
            long days = Math.max(5, Math.round(lookBack(outline, Span.days(1))));
            return withRecipe(over(TWO_SCALES.formatted(variables, days), model), OptionalInt.empty(), written);
        }
        Span step = outline.step().orElseThrow();
        int steps = (int) Math.max(1, Math.round(lookBack(outline, step)));
        return withRecipe(over(WINDOW.formatted(variables, step.times(steps)), model), OptionalInt.of(steps), written);
    }

    /** @param window the steps of the inputs, if they allow a loss on many of them */
    private static Node.Mapping withRecipe(Node.Mapping model, OptionalInt window, Bound written) {
        if (model.get("network") != null) {
            return trainingSteps(Outline.of(written)) < SHORT_RECORD ? over(SHORT_SCALING, model) : model;
        }
        if (window.isEmpty()
                || !(model.get("target") instanceof Node.Mapping target)
                || target.get("lossSteps") != null) {
            return over(LAST_STEP, model);
        }
        int lossSteps = Math.max(1, window.getAsInt() / 2);
        String recipe = isRegion(written)
                ? MANY_BASINS.formatted(lossSteps, lossSteps > 1, weightDecay(model))
                : ONE_BASIN.formatted(lossSteps, lossSteps > 1);
        // The recipe has too few windows for a loss on one step, so a null must not cancel these.
        return over(recipe, model.with("target", target.withoutNulls(Set.of("lossSteps", "carryState"))));
    }

    /** It goes with the recipe's optimizer, since no other has one. */
    private static String weightDecay(Node.Mapping model) {
        boolean another = model.get("training") instanceof Node.Mapping training
                && training.entries().containsKey("optimizer")
                && !(training.get("optimizer") instanceof Node.Text name
                        && name.text().equals("adamw"));
        return another ? "null" : "0.15";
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

    /** The first look-back of a record gives no sample, so it may take a third of the training period at most. */
    private static double lookBack(Outline outline, Span in) {
        double training = trainingSteps(outline) * outline.step().orElseThrow().meanMinutes();
        return Math.min(YEAR.meanMinutes(), training / 3) / in.meanMinutes();
    }

    private static boolean isWithinDay(Outline outline) {
        Span step = outline.step().orElseThrow();
        return Span.days(1).isMultipleOf(step) && Span.days(1).inSteps(step) > 1;
    }

    /** The steps of inputs that allow a loss on many: long windows of one length, with any season and attributes. */
    private static OptionalInt longWindow(Bound inputs, Outline outline) {
        if (outline.step().isEmpty() || isWithinDay(outline)) {
            return OptionalInt.empty();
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
        return lengths.size() == 1 && lengths.get(0) >= LONG_WINDOW
                ? OptionalInt.of(lengths.get(0))
                : OptionalInt.empty();
    }

    /** Basins that are not listed are only counted when the data is read, so they are taken to be many. */
    private static boolean isRegion(Bound written) {
        Bound basins = written.key("watershed", "basins");
        int listed = basins.key("ids").items().size();
        return basins.given() && (listed == 0 || listed >= REGION);
    }

    /** Which of a table's columns are numbers that every basin has is not known until the data is read. */
    private static void warnOfAttributes(Bound written, Problems problems) {
        Bound basins = written.key("watershed", "basins");
        if (basins.given() && basins.key("ids").items().size() != 1) {
            problems.warning(
                    basins.place(),
                    "the default inputs have no attributes, so the network can hardly tell the basins apart;"
                            + " write `inputs` with a window and `attributes`");
        }
    }

    /** The length of the training period; infinite where a mistake hides it. */
    private static double trainingSteps(Outline outline) {
        return outline.step()
                .flatMap(step -> outline.train().map(train -> (double) step.countBetween(train.start(), train.end())))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static Node.Mapping over(String defaults, Node.Mapping model) {
        return Overlay.ofDefaults((Node.Mapping) YamlReader.asIfAt(model.place(), defaults), model);
    }
}
