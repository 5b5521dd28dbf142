package org.hydrobuild.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.IntSupplier;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.InitialWeights;
import org.hydrobuild.engine.Inputs;
import org.hydrobuild.engine.Predictor;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.archive.ModelArchive;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.training.Trainer;
import org.hydrobuild.training.fit.TrainingListener;

/**
 * Times one forecast of a loaded ParaLSTM of 22 inputs, from a year of hourly values to the flow. A JVM with the
 * Vector API trains the model, and leaves it for one without.
 */
final class ForecastLatency {
    private static final int HISTORY = 8760;
    private static final int GAUGES = 11;
    private static final int CALLS = 500;

    private ForecastLatency() {}

    public static void main(String[] arguments) throws IOException {
        boolean vectors = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
        Path folder = Figures.file("forecast-model");
        if (vectors) {
            train(folder);
        }
        HydroModel model = HydroModel.of(ModelArchive.read(folder));
        Random random = new Random(2);
        Forcing forcing = Forcing.starting(LocalDate.of(2020, 1, 1), Span.parse("1h"));
        for (int gauge = 1; gauge <= GAUGES; gauge++) {
            forcing = forcing.with("rain" + gauge, "mm", random.doubles(HISTORY).toArray());
        }
        Forcing year = forcing;
        String setting = vectors ? "Vector API" : "plain loops";
        Figures.add(
                setting,
                "forecast",
                "ms",
                milliseconds(() -> model.predict(year).latest().size()));
        Architecture network = Case.PARA_LSTM.architecture();
        Predictor predictor = CpuEngine.predictor(network, InitialWeights.of(network, 1));
        Inputs sample = RandomBatch.of(random, 1, network.steps(), network.features(), 1);
        Figures.add(setting, "forecast", "ms in the engine", milliseconds(() -> predictor.predict(sample).length));
    }

    /** The median time of a call that returns its number of forecasts, after as many calls to warm up. */
    private static double milliseconds(IntSupplier forecasts) {
        double[] times = new double[2 * CALLS];
        for (int call = 0; call < times.length; call++) {
            long start = System.nanoTime();
            if (forecasts.getAsInt() != 1) {
                throw new IllegalStateException("a call should give one forecast");
            }
            times[call] = (System.nanoTime() - start) / 1e6;
        }
        return Figures.median(Arrays.copyOfRange(times, CALLS, times.length));
    }

    private static void train(Path folder) throws IOException {
        SyntheticRecord record = new SyntheticRecord(10_000, GAUGES);
        record.write();
        ModelSpec spec = record.spec("parallel: {variables: ALL, fine: 120h, coarse: 365d}", 50);
        TrainedModel model = Trainer.train(spec, SyntheticRecord.read(spec), Workload.cpu(), TrainingListener.SILENT);
        Files.createDirectories(folder);
        for (Map.Entry<String, byte[]> file :
                ModelArchive.write(model, Map.of()).entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
    }
}
