package org.hydrobuild.dsl.compiler;

import java.util.Optional;
import java.util.function.Function;
import org.hydrobuild.dsl.FineTune;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.dsl.compiler.bind.Binder;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.compiler.check.FineTuneChecks;
import org.hydrobuild.dsl.compiler.check.ParentChecks;
import org.hydrobuild.dsl.compiler.expand.BasinLayouts;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Overlay;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.Unbinder;
import org.hydrobuild.dsl.syntax.YamlReader;

/** Gives a definition what it inherits from the model that it is fine-tuned from, and holds the two together. */
record FineTuneInheritance(ModelSpec parent, Place place) {
    /** Few and small steps, since the parent's weights are a good start and a short record is soon overfitted. */
    private static final String TRAINING = "{epochs: 10, batch: 32, learningRate: 0.0005, schedule: cosine}";

    /** Fewer still where each window holds the targets of months. */
    private static final String LONG_WINDOWS =
            "{epochs: 4, samplesPerEpoch: 256, batch: 32, learningRate: 0.0005, schedule: cosine}";

    private static final int MANY_LOSS_STEPS = 90;

    /** The definition, complete enough to stand without its parent; nothing if the parent is missing or unfit. */
    static Optional<Node.Mapping> resolve(
            Node.Mapping model, Function<FineTune, ParentModel> parents, Problems problems) {
        if (!(model.get("fineTune") instanceof Node.Mapping written)) {
            return Optional.of(model);
        }
        Bound key = Binder.bind(written, FineTune.class, "fineTune", problems);
        if (!(key.value() instanceof FineTune fineTune) || !FineTuneChecks.address(key)) {
            return Optional.empty();
        }
        ParentModel found;
        try {
            found = parents.apply(fineTune);
        } catch (HydroException e) {
            key.mistake("fineTune: " + e.getMessage());
            return Optional.empty();
        }
        Node preset = model.get("preset");
        if (preset != null) {
            problems.mistake(preset.place(), "the parent gives the inputs and the network; remove preset");
            return Optional.empty();
        }
        if (fineTune.sha256() != null && !fineTune.sha256().equalsIgnoreCase(found.sha256())) {
            key.key("sha256")
                    .mistake(
                            "the parent has SHA-256 " + found.sha256() + "; if it changed on purpose, update `sha256`");
        }
        Node.Mapping settled = written.with("model", Unbinder.tree(found.spec().model(), written.place()))
                .with("sha256", Unbinder.tree(found.sha256(), written.place()));
        Node.Mapping whole =
                new FineTuneInheritance(found.spec(), written.place()).inherit(model.with("fineTune", settled));
        Bound bound = Binder.model(BasinLayouts.expand(whole).without(Binder.TUNE), problems);
        return new ParentChecks(found.spec()).check(bound) ? Optional.of(whole) : Optional.empty();
    }

    private Node.Mapping inherit(Node.Mapping child) {
        int lossSteps = lossSteps(child);
        Node.Mapping target = Unbinder.fields(parent.target(), place);
        Node.Mapping inherited = Node.Mapping.empty(place)
                .with("inputs", Unbinder.tree(parent.inputs(), place))
                .with("target", lossSteps > 1 ? target : target.without("carryState"))
                .with("scaling", Unbinder.tree(parent.scaling(), place))
                .with("network", Unbinder.tree(parent.network(), place))
                .with("training", training(lossSteps));
        if (parent.head() != null) {
            inherited = inherited.with("head", Unbinder.tree(parent.head(), place));
        }
        if (!parent.learntQuantiles().isEmpty() || parent.mixtureComponents() > 0) {
            // The band comes from outputs of the network. Its calibration belongs to the parent's data.
            Node.Mapping band = (Node.Mapping) Unbinder.tree(parent.uncertainty(), place);
            inherited = inherited.with("uncertainty", band.without("calibrate"));
        }
        return Overlay.ofDefaults(inherited, child);
    }

    /** The child's own, where it sets or removes them. A mistake in them is reported when the whole is bound. */
    private int lossSteps(Node.Mapping child) {
        Node.Mapping whole = Overlay.ofDefaults(
                Node.Mapping.empty(place).with("target", Unbinder.tree(parent.target(), place)), child);
        return Binder.model(whole, new Problems())
                .key("target", "lossSteps")
                .as(Integer.class)
                .orElse(1);
    }

    private Node training(int lossSteps) {
        Training own = parent.training();
        String recipe = lossSteps >= MANY_LOSS_STEPS ? LONG_WINDOWS : TRAINING;
        Node.Mapping training = ((Node.Mapping) YamlReader.asIfAt(place, recipe))
                .with("loss", Unbinder.tree(own.loss(), place))
                .with("lowFlows", Unbinder.tree(own.lowFlows(), place))
                .with("clip", Unbinder.tree(own.clip(), place));
        // Each member of an ensemble is tuned on its own.
        return own.ship() == Training.Ship.ENSEMBLE
                ? training.with("restarts", Unbinder.tree(own.restarts(), place))
                        .with("ship", Unbinder.tree(own.ship(), place))
                : training;
    }
}
