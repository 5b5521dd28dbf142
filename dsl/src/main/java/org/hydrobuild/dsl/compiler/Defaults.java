package org.hydrobuild.dsl.compiler;

import java.util.Set;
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

    /** A loss on half of each window needs few windows, which leaves the time for an ensemble. */
    private static final String LONG_STEPS = """
            inputs: {window: {variables: %s, length: %s}}
            target: {lossSteps: %s, carryState: %s}
            network: [lstm: {units: 64, forgetBias: 3, recurrentDropout: 0.3}, dropout: {rate: 0.4}]
            training: {epochs: 5, samplesPerEpoch: 1000, batch: 16, learningRate: 0.01, schedule: cosine, clip: 1,
                       restarts: 6, ship: ensemble}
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

    /** Lays a definition over its defaults. Those for training go with the default network, and never with another. */
    static Node.Mapping fill(Node.Mapping model, Outline outline, Problems problems) {
        Node.Mapping filled = model;
        boolean ownNetwork = model.get("network") != null;
        if (ownNetwork && trainingSteps(outline) < SHORT_RECORD) {
            filled = over(SHORT_SCALING, filled);
        }
        if (model.get("inputs") == null) {
            filled = canChooseInputs(model, outline, problems)
                    ? withInputs(filled, outline, ownNetwork)
                    : filled.with("inputs", new Node.Mistaken(model.place()));
        }
        return filled.get("network") == null ? over(LAST_STEP, filled) : filled;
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

    private static Node.Mapping withInputs(Node.Mapping model, Outline outline, boolean ownNetwork) {
        Span step = outline.step().orElseThrow();
        String variables = YamlWriter.inline(Unbinder.tree(outline.drivers(), model.place()));
        // The first look-back of a record gives no sample, so it may take a third of the training period at most.
        double minutes = Math.min(YEAR.meanMinutes(), trainingSteps(outline) * step.meanMinutes() / 3);
        if (Span.days(1).isMultipleOf(step) && Span.days(1).inSteps(step) > 1) {
            long days = Math.max(5, Math.round(minutes / Span.days(1).meanMinutes()));
            return over(
                    "inputs: {parallel: {variables: %s, fine: 120h, coarse: %sd}}".formatted(variables, days), model);
        }
        int steps = (int) Math.max(1, Math.round(minutes / step.meanMinutes()));
        boolean ownLoss = model.get("target") instanceof Node.Mapping target && target.get("lossSteps") != null;
        return over(
                ownNetwork || ownLoss
                        ? "inputs: {window: {variables: %s, length: %s}}".formatted(variables, step.times(steps))
                        : LONG_STEPS.formatted(variables, step.times(steps), Math.max(1, steps / 2), steps / 2 > 1),
                model);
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
        String[] leftOut = model.entries().keySet().stream()
                .filter(key -> DEFAULTED.contains(key) && model.get(key) == null)
                .toArray(String[]::new);
        return Overlay.ofModels((Node.Mapping) YamlReader.asIfAt(model.place(), defaults), model.without(leftOut));
    }
}
