package org.hydrobuild.pipeline.store;

import static org.hydrobuild.pipeline.store.TrainingFingerprint.digest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hydrobuild.atomic.AtomicFiles;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.evaluation.baseline.BaselineFitter;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.archive.ModelArchive;
import org.hydrobuild.physics.Calibration;
import org.hydrobuild.physics.CalibrationTask;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.pipeline.project.Project;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.training.Trainer;
import org.hydrobuild.training.fit.TrainingListener;
import tools.jackson.databind.json.JsonMapper;

/**
 * Fits each baseline once for a whole project. A result is named by all that it depends on, so models share it, and
 * nothing that changes only a network makes it stale. One that cannot be read is fitted again.
 */
public final class BaselineCache implements BaselineFitter {
    private final Path folder;
    private final String model;
    private final BuildContext context;
    private final String hydro;

    public BaselineCache(Project project, String model, BuildContext context) throws IOException {
        this.model = model;
        this.context = context;
        folder = project.output().resolve(".baselines");
        hydro = CodeVersion.identity();
    }

    @Override
    public Calibration calibrate(CalibrationTask task) {
        Path file = folder.resolve(digest(hydro + task.fingerprint()) + ".calibration");
        try {
            // The first line is a digest of the second, since a changed digit would still parse.
            List<String> kept =
                    Files.isRegularFile(file) ? Files.readAllLines(file, StandardCharsets.ISO_8859_1) : List.of();
            if (kept.size() == 2 && kept.get(0).equals(digest(kept.get(1)))) {
                return JsonMapper.shared().readValue(kept.get(1), Calibration.class);
            }
            context.info(model + ": calibrating " + task.name());
            Calibration calibration = task.solve();
            String json = JsonMapper.shared().writeValueAsString(calibration);
            AtomicFiles.update(file, digest(json) + "\n" + json + "\n");
            return calibration;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** On the CPU whatever the model's engine, so that a baseline is the same wherever it is fitted. */
    @Override
    public HydroModel train(ModelSpec spec, Dataset data) {
        Path result = folder.resolve(
                TrainingFingerprint.of(spec, data.checksums(), "cpu", hydro).key());
        try {
            return HydroModel.of(ModelArchive.read(result));
        } catch (HydroException missingOrDamaged) {

            context.info(model + ": training the bp baseline of \""
                    + spec.target().variables().get(0) + "\"");
            TrainedModel trained = Trainer.train(spec, data, new CpuEngine(1), TrainingListener.SILENT);
            try {
                AtomicFiles.writeFolder(result, ModelArchive.write(trained, Map.of()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return HydroModel.of(trained);
        }
    }
}
