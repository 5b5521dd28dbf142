package org.hydrobuild.pipeline;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.pipeline.compute.TrainingLog;
import org.hydrobuild.pipeline.compute.TrainingSession;
import org.hydrobuild.pipeline.compute.TrainingSettings;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.pipeline.project.DataLoader;
import org.hydrobuild.pipeline.project.ParentModels;
import org.hydrobuild.pipeline.project.Project;
import org.hydrobuild.pipeline.store.BaselineCache;
import org.hydrobuild.pipeline.store.RestartRecord;
import org.hydrobuild.pipeline.store.TrainedModels;
import org.hydrobuild.pipeline.store.TrainingFingerprint;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.sources.WatershedData;
import org.hydrobuild.sources.WatershedReader;
import org.hydrobuild.training.Trainer;
import org.hydrobuild.training.job.TrainingResources;

/** Trains the models whose fingerprints have no result yet. */
public record TrainStep(DataLoader data, TrainingSettings settings) implements BuildStep {
    @Override
    public void run(Project project, BuildContext context) throws IOException {
        try (TrainingSession session = new TrainingSession(settings, project, context)) {
            for (ModelSpec spec : project.specs(context)) {
                train(spec, project, session, context);
            }
        }
    }

    private void train(ModelSpec spec, Project project, TrainingSession session, BuildContext context)
            throws IOException {
        String model = spec.model();
        WatershedReader reader = data.reader(spec.watershed(), project, context);
        Map<String, String> checksums = reader.checksums(spec.watershed());
        TrainingFingerprint fingerprint = session.fingerprint(spec, checksums);
        TrainedModels results = new TrainedModels(project.folder(model).trained());
        Optional<String> reason = results.reasonToTrain(fingerprint);
        String upToDate = model + ": up to date, so training is skipped";
        if (reason.isPresent()) {
            context.info(model + ": training on " + session.describe() + ", because " + reason.get());
            WatershedData read = reader.read(model, spec.watershed());
            read.warnings().forEach(warning -> context.warn(model + ": " + warning));
            read.checkPeriods(spec).forEach(context::warn);
            read.checkInputs(spec);
            Dataset dataset = read.dataset();
            DataLoader.requireUnchanged(model, checksums, dataset);
            TrainingLog log = new TrainingLog(model, context, System::nanoTime);
            TrainingResources place = session.place(checksums).with(new BaselineCache(project, model, context)::calibrate);
            Trainer.Result trained =
                    Trainer.train(spec, dataset, new ParentModels(project, context).of(spec), place, log);
            results.add(
                    fingerprint,
                    trained.shipped().withConventions(read.conventions()),
                    RestartRecord.of(trained, dataset, settings.engine().checkedThreads()));
            data.cache().keep(spec, read);
            log.finished();
        } else {
            context.info(upToDate);
        }
        results.makeCurrent(fingerprint);
        context.track(results.currentFiles());
        context.recap(upToDate, false);
    }
}
