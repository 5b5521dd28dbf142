package org.hydrobuild.dsl;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A whole model, checked and with every default filled in. */
public record ModelSpec(
        @Key("The model's name: letters, digits, dots, dashes and underscores.")
        String model,

        @Key("What the model is for; it goes on the model card.") @Nullable
        String description,

        @Key("The data.") Watershed watershed,
        @Key("Which times serve for what.") Periods periods,
        @Key("Starts from a published model.") @Nullable FineTune fineTune,
        @Key("One input scheme, or a list of them.") List<Scheme> inputs,
        @Key("What is predicted.") Target target,

        @Key(value = "How values are scaled.", orElse = "{}")
        Scaling scaling,

        @Key("The layers, without the output layer.") List<Layer> network,

        @Key("What turns the last layer into predictions; linear unless the default network is used.")
        @SinceFormat(2)
        @Nullable
        Head head,

        @Key(value = "How the weights are fitted.", orElse = "{}")
        Training training,

        @Key("Gives each prediction quantiles.") @Nullable Uncertainty uncertainty,

        @Key(value = "Conventional models to score beside the network.", orElse = "[]")
        List<Baseline> baselines,

        @Key("Joins the network to one of the baselines.") @Nullable
        Hybrid hybrid,

        @Key(value = "Floods, warning levels and years to score.", orElse = "{}")
        Evaluation evaluation,

        @Key(value = "Scores that the model must reach.", orElse = "[]")
        List<Gate> gates) {
    public ModelSpec {
        inputs = List.copyOf(inputs);
        network = List.copyOf(network);
        // Format 1 has no such key, and can say every model that has a linear head.
        head = head instanceof Head.Linear ? null : head;
        baselines = List.copyOf(baselines);
        gates = List.copyOf(gates);
    }

    /** Whether the network takes its inputs as a sequence. If not, it takes them as one vector. */
    public boolean readsSequence() {
        return network.stream()
                .takeWhile(layer -> !(layer instanceof Layer.Repeat))
                .anyMatch(Layer::readsSequence);
    }

    /** For each target that has one, the baseline whose simulation the network builds on. */
    public Map<String, Baseline> simulations() {
        Map<String, Baseline> joined = new LinkedHashMap<>();
        for (String variable : target.variables()) {
            baselines.stream()
                    .filter(one -> hybrid != null && one.label().equals(hybrid.baseline()) && one.predicts(variable))
                    .forEach(one -> joined.put(variable, one));
        }
        return joined;
    }

    /** The variables that the input schemes read, then those that a hybrid's simulations come from. */
    public List<String> variablesRead() {
        Set<String> read = new LinkedHashSet<>();
        inputs.forEach(scheme -> read.addAll(scheme.variables()));
        for (Baseline baseline : simulations().values()) {
            if (baseline instanceof Conceptual conceptual) {
                read.addAll(conceptual.weatherIn(watershed));
            } else if (baseline instanceof Baseline.External external) {
                read.add(external.simulation());
            }
        }
        return List.copyOf(read);
    }

    /**
     * The spread variables through which a forecast can see past its issue time. Without a lead those are only targets,
     * whose earlier steps hold the value being predicted.
     */
    public List<String> spreadIntoForecasts() {
        boolean ahead = target.lead().last().amount() > 0;
        // A change is added to the target's value at the issue time.
        return Stream.concat(variablesRead().stream(), target.change() ? target.variables().stream() : Stream.empty())
                .flatMap(name -> watershed.lineage(name).stream())
                .distinct()
                .filter(name -> ahead || target.variables().contains(name))
                .filter(name -> Boolean.TRUE.equals(watershed.variable(name).spread()))
                .toList();
    }

    /** The quantiles that the network has outputs for, after each value. */
    public List<Double> learntQuantiles() {
        return uncertainty == null ? List.of() : uncertainty.learntQuantiles();
    }

    /** How many distributions the network has outputs for; zero unless its band is a mixture. */
    @Internal
    public int mixtureComponents() {
        return uncertainty == null ? 0 : Objects.requireNonNullElse(uncertainty.components(), 0);
    }
}
