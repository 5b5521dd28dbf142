package org.hydrobuild.benchmarks.reproduce;

import java.nio.file.Path;
import java.util.Locale;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.sources.WatershedReader;
import org.hydrobuild.sources.fetch.Locations;
import org.hydrobuild.training.Trainer;
import org.hydrobuild.training.fit.Progress;
import org.hydrobuild.training.fit.TrainingListener;

/** How long an epoch of each multi-time-scale LSTM takes on a real record, with the paper's size and batch. */
final class EpochTime implements TrainingListener {
    private static final int SAMPLES = 5120;
    private static final String DEFINITION = """
            model: timed
            watershed:
              step: 1h
              sources: {record: {file: horte/horte_hourly_1987_2009.csv}}
              variables:
                rain: {kind: precipitation, source: record, column: precip_mm, unit: mm}
                air: {kind: temperature, source: record, column: temp_c, unit: degC}
                flow: {kind: discharge, source: record, column: flow_m3s, unit: m3/s}
            periods: {train: 2000..2005, test: 2008..2009}
            target: {variables: [flow]}
            preset: %s
            network: [lstm: {units: 50, forgetBias: %s}]
            training: {epochs: %s, samplesPerEpoch: %s, earlyStopping: null}
            """;

    private long lastEnd = System.nanoTime();
    private double seconds;

    private EpochTime() {}

    /** The engine ends a backward pass once the gradient has vanished, so the forget bias decides the cost. */
    static void compare(Path data) {
        compare(data, 0);
        compare(data, 5);
    }

    private static void compare(Path data, int forgetBias) {
        double para = lastEpoch(data, "paraLstm", forgetBias, 8);
        double conc = lastEpoch(data, "concLstm", forgetBias, 4);
        double orig = lastEpoch(data, "origLstm", forgetBias, 2);
        System.out.printf(
                Locale.ROOT,
                "Forget bias %d, %d samples: ParaLSTM %.2f s, ConcLSTM %.2f s, OrigLSTM %.2f s (%.1f and %.1f times)%n",
                forgetBias,
                SAMPLES,
                para,
                conc,
                orig,
                orig / para,
                orig / conc);
    }

    /** The earlier epochs warm the JVM up. */
    private static double lastEpoch(Path data, String preset, int forgetBias, int epochs) {
        ModelSpec spec = SpecYaml.read(DEFINITION.formatted(preset, forgetBias, epochs, SAMPLES), preset);
        Dataset record = new WatershedReader(Locations.under(data))
                .read(preset, spec.watershed())
                .dataset();
        EpochTime clock = new EpochTime();
        Trainer.train(spec, record, new CpuEngine(Runtime.getRuntime().availableProcessors()), clock);
        return clock.seconds;
    }

    @Override
    public void progress(Progress progress) {
        if (progress.losses() != null) {
            long now = System.nanoTime();
            seconds = (now - lastEnd) / 1e9;
            lastEnd = now;
        }
    }
}
