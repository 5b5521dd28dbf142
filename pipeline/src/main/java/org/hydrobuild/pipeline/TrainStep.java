package org.hydrobuild.pipeline;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.evaluation.hindcast.ParallelTasks;
import org.hydrobuild.evaluation.hindcast.RestartScores;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.pipeline.compute.TrainingLog;
import org.hydrobuild.pipeline.compute.TrainingSession;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.pipeline.project.DataLoader;
import org.hydrobuild.pipeline.project.ParentModels;
import org.hydrobuild.pipeline.project.Project;
import org.hydrobuild.pipeline.store.TrainedModels;
import org.hydrobuild.pipeline.store.TrainingFingerprint;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.sources.WatershedData;
import org.hydrobuild.sources.WatershedReader;
import org.hydrobuild.training.Trainer;
import org.hydrobuild.training.job.TrainingResources;

/** Trains the models whose fingerprints have no result yet. */
public record TrainStep(DataLoader data, TrainingSession.Settings settings) implements BuildStep {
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
            session.requireMemory(spec);
            WatershedData read = reader.read(model, spec.watershed());
            ModelSpec dated = RollingPeriods.settle(spec, read.dataset());
            if (!dated.periods().equals(spec.periods())) {
                context.info(model + ": the periods have rolled to "
                        + dated.periods().bySplit().entrySet().stream()
                                .map(period -> period.getKey() + " " + period.getValue())
                                .collect(Collectors.joining(", ")));
            }
            session.check(model, read, List.of(dated));
            Dataset dataset = read.dataset();
            DataLoader.requireUnchanged(model, checksums, dataset);
            TrainingLog log = new TrainingLog(model, context, System::nanoTime);
            TrainingResources resources = session.resources(model, checksums);
            Trainer.Result trained =
                    Trainer.train(dated, dataset, new ParentModels(project, context).of(spec), resources, log);
            results.add(fingerprint, trained.shipped().withConventions(read.conventions()), scores(trained, dataset));
            data.cache().keep(spec, read);
            log.finished();
        } else {
            context.info(upToDate);
        }
        results.makeCurrent(fingerprint);
        context.track(results.currentFiles());
        context.recap(upToDate, false);
    }

    /** None for a single restart. */
    private List<RestartScores> scores(Trainer.Result result, Dataset dataset) {
        if (result.restarts().size() < 2) {
            return List.of();
        }
        TrainedModel shipped = result.shipped();
        boolean ensemble = shipped.spec().training().ship() == Training.Ship.ENSEMBLE;
        Dataset scored = dataset.withoutHeldOut();
        return ParallelTasks.map(result.restarts(), settings.engine().checkedThreads(), restart -> {
            TrainedModel model = restart.model();
            return model == null
                    ? RestartScores.diverged(restart.seed(), restart.divergence())
                    : RestartScores.of(
                            HydroModel.of(model),
                            scored,
                            ensemble || restart.seed() == shipped.provenance().seed(),
                            restart.secondsPerEpoch());
        });
    }
}
