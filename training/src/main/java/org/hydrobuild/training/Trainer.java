package org.hydrobuild.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.Noise;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.runtime.HydroVersion;
import org.hydrobuild.runtime.Provenance;
import org.hydrobuild.runtime.Range;
import org.hydrobuild.runtime.Signature;
import org.hydrobuild.runtime.TrainedModel;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.Measurements;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scalers;

/** Trains a model. The same spec, data and engine give the same weights. */
public final class Trainer {
    private final ModelSpec spec;
    private final Engine engine;
    private final TrainingListener listener;

    private Trainer(ModelSpec spec, Engine engine, TrainingListener listener) {
        this.spec = spec;
        this.engine = engine;
        this.listener = listener;
    }

    /**
     * Fits the scalers and every network.
     *
     * @throws DivergenceException if the loss stops being a number
     * @throws HydroException if a period has no usable sample
     */
    public static TrainedModel train(ModelSpec spec, Dataset data, Engine engine, TrainingListener listener) {
        return new Trainer(spec, engine, listener).train(data);
    }

    private TrainedModel train(Dataset data) {
        Map<String, Range> ranges = ranges(data.basins());
        Scalers scalers = Scalers.fit(spec, data.basins());
        List<SampleLayout> layouts = SampleLayout.of(spec);
        Training training = spec.training();
        int fitsEach = training.refit() ? 2 : 1;
        int fits = training.restarts() * layouts.size() * fitsEach;
        List<TrainedModel> restarts = new ArrayList<>();
        for (int restart = 0; restart < training.restarts(); restart++) {
            long seed = training.seed() + restart;
            List<TrainedModel.Network> networks = new ArrayList<>();
            for (SampleLayout layout : layouts) {
                List<String> names = new ArrayList<>();
                if (training.restarts() > 1) {
                    names.add("seed " + seed);
                }
                if (layouts.size() > 1) {
                    names.add("lead "
                            + spec.watershed().step().times(layout.leads().get(0)));
                }
                Stage stage = new Stage(
                        String.join(", ", names),
                        (restart * layouts.size() + networks.size()) * fitsEach,
                        fits,
                        listener);
                networks.add(train(NetworkData.of(spec, layout, scalers, data.basins()), seed, stage));
            }
            restarts.add(new TrainedModel(
                    spec,
                    scalers,
                    ranges,
                    networks,
                    new Provenance(HydroVersion.current(), engine.name(), seed, data.checksums())));
        }
        return Shipment.of(restarts, data.basins());
    }

    private TrainedModel.Network train(NetworkData data, long seed, Stage stage) {
        FitPeriods periods = FitPeriods.of(spec, data.basins());
        Period held = periods.validation();
        SampleSet train = samples(data, Split.TRAIN, periods.train(), stage);
        SampleSet validation = held == null ? null : samples(data, Split.VALIDATION, held, stage);
        // Only counted, so that a test period with nothing to score fails before the time is spent.
        samples(data, Split.TEST, spec.periods().test(), stage);
        // Keyed by lead, so that adding a lead leaves the other leads' networks as they were.
        long key = Noise.key(seed, data.layout().leads().get(0));
        TrainedModel.Network network = new Fit(data, engine, key, stage)
                .run(train, validation, spec.training().epochs());
        if (!spec.training().refit()) {
            return network;
        }
        SampleSet all = samples(data, Split.TRAIN, spec.periods().train(), stage.refit());
        Weights refitted = new Fit(data, engine, key, stage.refit())
                .run(all, null, network.curve().keptEpoch())
                .weights();
        return new TrainedModel.Network(refitted, network.curve());
    }

    private SampleSet samples(NetworkData data, Split split, Period period, Stage stage) {
        SampleSet set = new SampleSet(data, period);
        if (set.size() == 0) {
            throw new HydroException(
                    "model \"" + spec.model() + "\": the " + split + " period " + period + " has " + set.tally()
                            + ". Run hydro:inspect to see what the record covers; then move the period, shorten the look-back"
                            + " or fill the gaps.");
        }
        stage.note(split + " " + period + ": " + set.tally());
        return set;
    }

    private Map<String, Range> ranges(List<Basin> basins) {
        Set<String> names = new LinkedHashSet<>(spec.target().variables());
        Signature.of(spec).inputs().forEach(input -> names.add(input.name()));
        Map<String, Range> ranges = new LinkedHashMap<>();
        for (String name : names) {
            double[] values = Measurements.required(
                    Channel.Measured.level(name), basins, spec.periods().train());
            Range range = new Range(
                    Arrays.stream(values).min().orElseThrow(),
                    Arrays.stream(values).max().orElseThrow());
            if (range.least() == range.greatest()) {
                listener.warning("\"" + name + "\" is " + range.least()
                        + " all through the training period, so nothing can be" + " learnt about it; check its column");
            }
            ranges.put(name, range);
        }
        for (String name : Signature.of(spec).attributes()) {
            DoubleSummaryStatistics all =
                    basins.stream().mapToDouble(basin -> basin.attribute(name)).summaryStatistics();
            ranges.put(TrainedModel.attributeKey(name), new Range(all.getMin(), all.getMax()));
        }
        return ranges;
    }
}
