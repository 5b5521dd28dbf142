package org.hydrobuild.dsl.compiler.expand;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.hydrobuild.dsl.Head;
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

    /** The most steps of the default window: half a year of hours. */
    private static final int LONGEST_WINDOW = 4320;

    private static final String WINDOW = "inputs: {window: {variables: %s, length: %s}}";
    private static final String WINDOW_AND_SEASON = "inputs: [window: {variables: %s, length: %s}, season]";

    /** For a linear head and a step within a day, of which a year would be too many. */
    private static final String TWO_SCALES = "inputs: {parallel: {variables: %s, fine: 120h, coarse: %sd}}";

    /** Within a day the runoff head's paths need more steps, and floods pass sooner. */
    private static final String ROUTING_WITHIN_DAY = "head: {runoff: {routing: 5d}}";

    private static final String MANY_LOSS_STEPS = "target: {lossSteps: %s, carryState: %s}\n";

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
        if (isRunoff(written) && isWithinDay(outline)) {
            model = over(ROUTING_WITHIN_DAY, model);
        }
        if (model.get("inputs") != null) {
            return withRecipe(model, longWindow(written.key("inputs"), outline), written);
        }
        if (!canChooseInputs(model, outline, problems)) {
            return withRecipe(model.with("inputs", new Node.Mistaken(model.place())), OptionalInt.empty(), written);
        }
        warnOfAttributes(written, problems);
        String variables = YamlWriter.inline(outline.drivers());
        if (isWithinDay(outline) && (!isRunoff(written) || countsSamples(model))) {
            long days = Math.max(5, Math.round(lookBack(outline, Span.days(1))));
            return withRecipe(over(TWO_SCALES.formatted(variables, days), model), OptionalInt.empty(), written);
        }
        Span step = outline.step().orElseThrow();
        int steps = (int) Math.max(1, Math.round(lookBack(outline, step)));
        steps = isRunoff(written) ? Math.min(steps, LONGEST_WINDOW) : steps;
        String inputs = isRunoff(written) && !isWithinDay(outline) ? WINDOW_AND_SEASON : WINDOW;
        return withRecipe(over(inputs.formatted(variables, step.times(steps)), model), OptionalInt.of(steps), written);
    }

    /** @param window the steps of the inputs, if they allow a loss on many of them */
    private static Node.Mapping withRecipe(Node.Mapping model, OptionalInt window, Bound written) {
        if (model.get("network") != null) {
            return trainingSteps(Outline.of(written)) < SHORT_RECORD ? over(SHORT_SCALING, model) : model;
        }
        if (window.isEmpty()
                || !(model.get("target") instanceof Node.Mapping target)
                || target.get("lossSteps") != null) {
            return over(Recipes.LAST_STEP, model);
        }
        int lossSteps = Math.max(1, window.getAsInt() / 2);
        String recipe = MANY_LOSS_STEPS.formatted(lossSteps, lossSteps > 1) + ofLongWindows(model, written);
        // The recipe has too few windows for a loss on one step, so a null must not cancel these.
        return over(recipe, model.with("target", target.withoutNulls(Set.of("lossSteps", "carryState"))));
    }

    private static String ofLongWindows(Node.Mapping model, Bound written) {
        Outline outline = Outline.of(written);
        if (isWithinDay(outline)) {
            return Recipes.withinDayRunoff(outline.step().orElseThrow());
        }
        if (isRegion(written)) {
            return Recipes.manyBasins(!hasAnotherOptimizer(model), isRunoff(written));
        }
        return isRunoff(written) ? Recipes.ONE_BASIN_RUNOFF : Recipes.ONE_BASIN;
    }

    /** Whoever sizes the samples has in mind those with one target each, and not a few windows of thousands. */
    private static boolean countsSamples(Node.Mapping model) {
        return (model.get("target") instanceof Node.Mapping target && target.get("lossSteps") != null)
                || (model.get("training") instanceof Node.Mapping training
                        && !Collections.disjoint(training.entries().keySet(), Set.of("batch", "samplesPerEpoch")));
    }

    private static boolean isRunoff(Bound written) {
        return written.key("head").value() instanceof Head.Runoff;
    }

    private static boolean hasAnotherOptimizer(Node.Mapping model) {
        return model.get("training") instanceof Node.Mapping training
                && training.entries().containsKey("optimizer")
                && !(training.get("optimizer") instanceof Node.Text name
                        && name.text().equals("adamw"));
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
        return outline.step()
                .filter(step -> Span.days(1).isMultipleOf(step) && Span.days(1).inSteps(step) > 1)
                .isPresent();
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
