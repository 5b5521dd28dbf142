package org.hydrobuild.runtime;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scalers;

/**
 * All that training produces and an artifact stores. Programs that only predict use {@link HydroModel}.
 *
 * @param ranges the range of each input and target in the training period
 * @param networks one for each of {@link SampleLayout#of(ModelSpec)}
 */
public record TrainedModel(
        ModelSpec spec, Scalers scalers, Map<String, Range> ranges, List<Network> networks, Provenance provenance) {
    /** The weights of one network, and how they were reached. */
    public record Network(Weights weights, LearningCurve curve) {}

    public TrainedModel {
        ranges = Collections.unmodifiableMap(new TreeMap<>(ranges));
        networks = List.copyOf(networks);
    }

    /** The network that a spec gives for one of its layouts, with outputs on the last {@code lossSteps} steps. */
    public static Architecture architecture(ModelSpec spec, SampleLayout layout, int lossSteps) {
        return Architecture.of(
                spec.network(),
                layout.steps(),
                layout.features(),
                lossSteps,
                layout.leads().size(),
                spec.target().variables().size());
    }

    /** The same weights under a spec that differs only in what training never reads, such as the gates. */
    public TrainedModel withSpec(ModelSpec edited) {
        return new TrainedModel(edited, scalers, ranges, networks, provenance);
    }

    Range range(String variable) {
        return Objects.requireNonNull(ranges.get(variable), variable);
    }
}
