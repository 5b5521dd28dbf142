package org.hydrobuild.training.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.hydrobuild.dsl.FineTune;
import org.hydrobuild.dsl.Hybrid;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.model.DurationRange;
import org.hydrobuild.model.HydroVersion;
import org.hydrobuild.model.ModelOrigin;
import org.hydrobuild.model.ModelSignature;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.ValueRange;
import org.hydrobuild.physics.HybridPhysics;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.Measurements;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scalers;
import org.jspecify.annotations.Nullable;

/**
 * All that follows from a spec and a record before any weight is drawn. It is made wherever a job is trained, on a
 * cluster too, so whatever it needs beyond the spec has to be part of the inputs that jobs share. Immutable.
 *
 * @param splits one for each network
 */
public record TrainingSetup(
        ModelSpec spec,
        Dataset data,
        HybridPhysics physics,
        Scalers scalers,
        Map<String, ValueRange> ranges,
        List<DurationRange> durations,
        List<TrainingSplit> splits,
        @Nullable WarmStart parent) {
    private static final int MOST_WARNINGS = 10;

    /** @throws HydroException if the training or validation period has no usable sample */
    public static TrainingSetup of(
            ModelSpec spec, Dataset data, HybridPhysics physics, @Nullable TrainedModel published) {
        WarmStart parent = WarmStart.of(spec, published);
        List<Basin> basins =
                data.basins().stream().map(basin -> physics.addTo(basin, spec)).toList();
        Map<String, ValueRange> ranges =
                parent == null ? ranges(spec, basins) : parent.widen(ranges(spec, basins), spec);
        List<DurationRange> durations = DurationRange.fit(spec, basins, ranges);
        Scalers scalers =
                parent == null ? Scalers.fit(spec, basins) : parent.model().scalers();
        List<SampleLayout> layouts = SampleLayout.of(spec);
        List<TrainingSplit> splits = new ArrayList<>();
        for (SampleLayout layout : layouts) {
            String name = layouts.size() > 1
                    ? "lead " + spec.watershed().step().times(layout.leads().get(0))
                    : "";
            splits.add(TrainingSplit.of(name, NetworkSpec.of(spec, layout, scalers), basins));
        }
        return new TrainingSetup(
                spec,
                data,
                physics,
                scalers,
                ranges,
                parent == null ? durations : parent.widen(durations),
                splits,
                parent);
    }

    /** The weights that a network starts from. */
    public Weights initialWeights(int network, long seed, long key) {
        return parent != null
                ? parent.weights(network, seed - spec.training().seed())
                : splits.get(network).data().network().initialWeights(key);
    }

    /** The model of one restart. */
    public TrainedModel model(List<TrainedModel.Network> networks, String engine, long seed) {
        ModelOrigin origin = new ModelOrigin(HydroVersion.current(), engine, seed, data.checksums(), origin());
        return new TrainedModel(spec, scalers, ranges, networks, origin)
                .withDurations(durations)
                .withPhysics(physics);
    }

    private ModelOrigin.@Nullable Parent origin() {
        FineTune fineTune = spec.fineTune();
        return fineTune == null || parent == null
                ? null
                : new ModelOrigin.Parent(
                        parent.model().spec().model(),
                        fineTune.artifact(),
                        Objects.requireNonNullElse(fineTune.sha256(), ""));
    }

    /** Tells what there is to learn from, and fails before the time is spent if the test period has nothing to score. */
    public void describe(TrainingListener listener) {
        ranges.forEach((name, range) -> {
            if (range.least() == range.greatest()
                    && spec.watershed().variables().containsKey(name)) {
                listener.warning("\"" + name + "\" is " + range.least()
                        + " all through the training period, so nothing can be learnt about it; check its column");
            }
        });
        data.basins().stream()
                .flatMap(basin -> physics.warnings(spec, basin).stream())
                .distinct()
                .limit(MOST_WARNINGS)
                .forEach(listener::warning);
        splits.forEach(split -> split.describe(listener));
    }

    private static Map<String, ValueRange> ranges(ModelSpec spec, List<Basin> basins) {
        ModelSignature signature = ModelSignature.of(spec, null);
        Set<String> names = new LinkedHashSet<>(spec.target().variables());
        signature.inputs().forEach(input -> names.add(input.name()));
        spec.simulations().forEach((target, baseline) -> names.add(Hybrid.seriesOf(baseline, target)));
        Map<String, ValueRange> ranges = new LinkedHashMap<>();
        for (String name : names) {
            double[] values = Measurements.required(
                    Channel.Measured.level(name), basins, spec.periods().train());
            ranges.put(name, range(Arrays.stream(values)));
        }
        for (String name : signature.attributes()) {
            ranges.put(
                    TrainedModel.attributeKey(name),
                    range(basins.stream().mapToDouble(basin -> basin.attribute(name))));
        }
        return ranges;
    }

    private static ValueRange range(DoubleStream values) {
        DoubleSummaryStatistics all = values.summaryStatistics();
        return new ValueRange(all.getMin(), all.getMax());
    }
}
