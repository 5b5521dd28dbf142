package org.hydrobuild.cli;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.sources.WatershedData;
import org.hydrobuild.sources.WatershedReader;
import org.hydrobuild.training.Trainer;
import org.hydrobuild.training.Workplace;
import picocli.CommandLine.Mixin;

/** Trains the models whose recipes have no result yet. */
final class Train {
    @Mixin
    private TrainingOptions options = new TrainingOptions();

    int threads() {
        return options.threads();
    }

    void run(Project project, Data data, Host host) throws IOException {
        try (Workshop workshop = options.open(project, host)) {
            run(project, data, workshop, host);
        }
    }

    private void run(Project project, Data data, Workshop workshop, Host host) throws IOException {
        for (ModelSpec spec : project.specs(host)) {
            String model = spec.model();
            WatershedReader reader = data.reader(spec.watershed(), project, host);
            Map<String, String> checksums = reader.checksums(spec.watershed());
            Recipe recipe = workshop.recipe(spec, checksums);
            TrainedModels results = new TrainedModels(project.folder(model).trained());
            Optional<String> reason = results.reasonToTrain(recipe);
            String upToDate = model + ": up to date, so training is skipped";
            if (reason.isPresent()) {
                host.info(model + ": training on " + workshop.describe() + ", because " + reason.get());
                WatershedData read = reader.read(model, spec.watershed());
                read.warnings().forEach(warning -> host.warn(model + ": " + warning));
                read.checkPeriods(spec).forEach(host::warn);
                read.checkInputs(spec);
                Dataset dataset = read.dataset();
                Data.requireUnchanged(model, checksums, dataset);
                TrainingLog log = new TrainingLog(model, host, System::nanoTime);
                Workplace place = workshop.place(checksums).with(new KeptBaselines(project, model, host)::calibrate);
                Trainer.Result trained = Trainer.train(spec, dataset, new Parents(project, host).of(spec), place, log);
                results.add(
                        recipe,
                        trained.shipped().withConventions(read.conventions()),
                        RestartRecord.of(trained, dataset, threads()));
                TrainingData.keep(spec, read);
                log.finished();
            } else {
                host.info(upToDate);
            }
            results.makeCurrent(recipe);
            host.track(results.currentFiles());
            host.recap(upToDate, false);
        }
    }
}
