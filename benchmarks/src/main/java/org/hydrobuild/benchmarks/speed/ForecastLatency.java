package org.hydrobuild.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.TrainedModel;
import org.hydrobuild.runtime.artifact.ModelArchive;
import org.hydrobuild.training.Trainer;
import org.hydrobuild.training.TrainingListener;

/**
 * Times one forecast of a loaded ParaLSTM of 22 inputs, from a year of hourly values to the flow. A JVM with the
 * Vector API trains the model, and leaves it for one without.
 */
final class ForecastLatency {
    private static final int HISTORY = 8760;
    private static final int GAUGES = 11;
    private static final int CALLS = 1000;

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
        double[] milliseconds = new double[2 * CALLS];
        for (int call = 0; call < milliseconds.length; call++) {
            long start = System.nanoTime();
            if (model.predict(forcing).latest().size() != 1) {
                throw new IllegalStateException("the forcing should give one forecast");
            }
            milliseconds[call] = (System.nanoTime() - start) / 1e6;
        }
        double median = Figures.median(Arrays.copyOfRange(milliseconds, CALLS, milliseconds.length));
        Figures.add(vectors ? "Vector API" : "plain loops", "forecast", "ms", median);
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
