package org.hydrobuild.training;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.archive.ModelArchive;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Hydrograph;
import org.hydrobuild.runtime.Prediction;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.statistics.Moments;
import org.hydrobuild.training.fit.TrainingListener;

/** A synthetic daily basin from 2000 to 2003: two linear reservoirs, fast and slow, fed by seeded rain. */
public final class Reservoir {
    public static final TimeAxis AXIS = new TimeAxis(LocalDateTime.of(2000, 1, 1, 0, 0), Span.days(1), 1461);

    /** The first step of 2002, and of 2003. */
    public static final int VALIDATION = 731;

    public static final int TEST = 1096;

    public final double[] rain = new double[AXIS.size()];
    public final double[] fast = new double[AXIS.size()];
    public final double[] slow = new double[AXIS.size()];

    public Reservoir() {
        Random random = new Random(7);
        for (int day = 1; day < rain.length; day++) {
            rain[day] = random.nextDouble() < 0.4 ? -8 * Math.log(random.nextDouble()) : 0;
            fast[day] = 0.4 * fast[day - 1] + 0.6 * rain[day - 1];
            slow[day] = 0.7 * slow[day - 1] + 30 * rain[day - 1];
        }
    }

    /** A spec from top-level keys that add to, or replace, those of a small linear model. */
    public static ModelSpec spec(String... keys) {
        Map<String, String> lines = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(
                                "model: reservoir",
                                """
                watershed:
                  step: 1d
                  sources: {record: {file: record.csv}}
                  variables:
                    rain: {kind: precipitation, source: record, unit: mm}
                    fast: {kind: discharge, source: record, unit: mm/d}
                    slow: {kind: discharge, source: record, unit: m3/s}""",
                                "periods: {train: 2000..2001, test: 2003}",
                                "inputs: {window: {variables: [rain], length: 20d}}",
                                "target: {variables: [fast], lead: 1d}",
                                "scaling: {inputs: zscore, target: zscore}",
                                "network: [{dense: {units: 4}}]",
                                "training: {epochs: 15, batch: 16, learningRate: 0.01, schedule: cosine}"),
                        Arrays.stream(keys))
                .forEach(line -> lines.put(line.substring(0, line.indexOf(':')), line));
        return SpecYaml.read(String.join("\n", lines.values()), "reservoir");
    }

    public Basin basin() {
        return new Basin(
                "reservoir",
                AXIS,
                Map.of(
                        "rain", new Series(Kind.PRECIPITATION, Unit.Length.MM, rain),
                        "fast", new Series(Kind.DISCHARGE, Unit.DepthRate.MM_PER_DAY, fast),
                        "slow", new Series(Kind.DISCHARGE, Unit.VolumeRate.M3_PER_SECOND, slow)));
    }

    public TrainedModel train(ModelSpec spec) {
        return train(spec, 1, TrainingListener.SILENT);
    }

    TrainedModel train(ModelSpec spec, int threads, TrainingListener listener) {
        return Trainer.train(spec, new Dataset(List.of(basin()), Map.of()), new CpuEngine(threads), listener);
    }

    public Prediction predict(TrainedModel model) {
        return HydroModel.of(model).predict(Forcing.of(basin()));
    }

    /** The mean squared error of a hydrograph over steps of this record. */
    public double error(Hydrograph hydrograph, int from, int to) {
        Series observed = basin().series(hydrograph.variable());
        return IntStream.range(from, to)
                .mapToDouble(day -> Math.pow(hydrograph.valueAt(AXIS.time(day)) - observed.value(day), 2))
                .average()
                .orElseThrow();
    }

    public double testNse(Hydrograph hydrograph) {
        double[] observed =
                Arrays.copyOfRange(basin().series(hydrograph.variable()).toArray(), TEST, AXIS.size());
        return 1 - error(hydrograph, TEST, AXIS.size()) / Math.pow(Moments.deviation(observed), 2);
    }

    static byte[] weights(TrainedModel model) {
        return ModelArchive.write(model, Map.of()).get("weights.safetensors");
    }
}
