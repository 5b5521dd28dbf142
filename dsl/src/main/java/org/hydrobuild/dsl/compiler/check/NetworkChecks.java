package org.hydrobuild.dsl.compiler.check;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hydrobuild.dsl.Layer;
import org.hydrobuild.dsl.Scheme;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.compiler.bind.Outline;

/** Checks that the layers fit each other, the inputs and the target. */
final class NetworkChecks {
    private NetworkChecks() {}

    /** @param schemes those that have passed their own checks */
    static void check(Bound model, Outline outline, List<Bound> schemes) {
        Bound network = model.key("network");
        for (Bound layer : network.items()) {
            if (layer.value() instanceof Layer.Tcn tcn && tcn.dilations().isEmpty()) {
                layer.key("dilations").mistake("dilations is empty; list one for each block, as in [1, 2, 4]");
            }
        }
        List<Layer> layers = network.asListOf(Layer.class).orElse(null);
        if (layers == null) {
            return;
        }
        if (!layers.isEmpty() && layers.get(layers.size() - 1) instanceof Layer.Dense last && last.units() == 1) {
            network.items()
                    .get(layers.size() - 1)
                    .warning("the output layer is implied, so this one squeezes all that the network knows through a "
                            + "single value before it; remove it");
        }
        Bound lossSteps = model.key("target", "lossSteps");
        int lossOn = lossSteps.as(Integer.class).orElse(1);
        List<Layer> encoder = layers.stream()
                .takeWhile(layer -> !(layer instanceof Layer.Repeat))
                .toList();
        boolean sequence = encoder.stream().anyMatch(Layer::readsSequence);
        repeats(network, sequence, lossOn);
        if (lossOn > 1 && !sequence) {
            lossSteps.mistake("lossSteps above 1 needs a network that reads a sequence; add lstm, gru or tcn");
        }
        Bound carryState = model.key("target", "carryState");
        if (carryState.isTrue() && lossOn == 1) {
            carryState.mistake("carryState predicts on the steps that have a loss; set lossSteps above 1");
        }
        int longest = 0;
        Set<Integer> windows = new TreeSet<>();
        for (Bound where : schemes) {
            Scheme scheme = where.as(Scheme.class).orElseThrow();
            int steps = length(scheme, outline.step().orElseThrow());
            longest = Math.max(longest, steps);
            if (scheme instanceof Scheme.Window) {
                windows.add(steps);
            }
            if (lossOn > 1
                    && !(scheme instanceof Scheme.Window)
                    && !scheme.variables().isEmpty()) {
                where.mistake(
                        "with lossSteps above 1 each step of the sequence must be one time step; use only window, "
                                + "season and attributes, or remove lossSteps");
            } else if (scheme instanceof Scheme.Window && steps < lossOn) {
                where.key("length")
                        .mistake("the window has " + steps + " steps, fewer than the " + lossOn
                                + " of lossSteps; lengthen it, or lower lossSteps");
            } else if (scheme instanceof Scheme.Window && carryState.isTrue() && steps - lossOn < steps / 4) {
                carryState.warning("the first prediction of each run sees only " + (steps - lossOn + 1)
                        + " steps; lengthen the window, or lower lossSteps");
            }
        }
        if (carryState.isTrue() && windows.size() > 1) {
            // A shorter window is padded up to a step that depends on where the run ends, and so on later data.
            carryState.mistake("carryState needs windows of one length, not of " + windows + " steps; make them equal");
        }
        if (sequence
                && longest == 0
                && !schemes.isEmpty()
                && schemes.size() == model.key("inputs").items().size()) {
            network.warning("the inputs are one vector, so lstm, gru and tcn see a single step; add a window, or use "
                    + "dense layers");
        }
        receptiveField(network, encoder, longest);
    }

    /** The steps of a scheme's sequence, or 0 for one that only adds features to those of others. */
    private static int length(Scheme scheme, Span step) {
        if (scheme instanceof Scheme.Window window) {
            return window.length().inSteps(step);
        }
        if (scheme instanceof Scheme.Parallel both) {
            return Math.max(both.fine().inSteps(step), both.coarse().inSteps(both.coarseStep()));
        }
        if (scheme instanceof Scheme.Concatenated both) {
            int means = both.coarse().inSteps(both.coarseStep()) - both.fine().inSteps(both.coarseStep());
            return means + both.fine().inSteps(step);
        }
        return scheme instanceof Scheme.Elastic elastic ? elastic.widths(step).size() : 0;
    }

    private static void repeats(Bound network, boolean sequence, int lossSteps) {
        List<Bound> repeats = network.items().stream()
                .filter(layer -> layer.value() instanceof Layer.Repeat)
                .toList();
        if (repeats.isEmpty()) {
            return;
        }
        Bound first = repeats.get(0);
        repeats.stream().skip(1).forEach(again -> again.mistake("repeat appears twice; keep one"));
        if (!sequence) {
            first.mistake("repeat copies the last step of a sequence; put lstm, gru or tcn before it");
        }
        if (lossSteps > 1) {
            first.mistake("repeat keeps only the last step, so lossSteps cannot be above 1; remove one of the two");
        }
        boolean decoded = network.items().stream()
                .skip(network.items().indexOf(first))
                .anyMatch(layer -> layer.value() instanceof Layer value && value.readsSequence());
        if (!decoded) {
            first.mistake("no layer after repeat tells its copies apart, so every lead would get the same value; "
                    + "put lstm, gru or tcn after it");
        }
    }

    private static void receptiveField(Bound network, List<Layer> encoder, int steps) {
        long seen = 1;
        Bound last = null;
        for (int i = 0; i < encoder.size(); i++) {
            if (encoder.get(i) instanceof Layer.Tcn tcn) {
                // A block has two convolutions.
                seen += 2L
                        * (tcn.kernel() - 1)
                        * tcn.dilations().stream().mapToLong(d -> d).sum();
                last = network.items().get(i);
            } else if (encoder.get(i).readsSequence()) {
                return;
            }
        }
        if (last != null && seen < steps) {
            last.warning("the tcn sees only the last " + seen + " of its " + steps
                    + " input steps; add dilations, widen kernel or shorten the window");
        }
    }
}
