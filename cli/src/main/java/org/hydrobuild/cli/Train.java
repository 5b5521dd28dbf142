package org.hydrobuild.cli;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.runtime.TrainedModel;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.sources.WatershedData;
import org.hydrobuild.sources.WatershedReader;
import org.hydrobuild.training.Trainer;
import picocli.CommandLine.Mixin;

/** Trains the models whose recipes have no result yet. */
final class Train {
    @Mixin
    private EngineOptions engines = new EngineOptions();

    void run(Project project, Data data, Host host) throws IOException {
        Engine engine = engines.open(host);
        String hydro = HydroCode.identity();
        for (ModelSpec spec : project.specs(host)) {
            String model = spec.model();
            WatershedReader reader = data.reader(spec.watershed(), project, host);
            Map<String, String> checksums = reader.checksums(spec.watershed());
            Recipe recipe = Recipe.of(spec, checksums, engine.name(), hydro);
            TrainedModels results = new TrainedModels(project.folder(model).trained());
            Optional<String> reason = results.reasonToTrain(recipe);
            String upToDate = model + ": up to date, so training is skipped";
            if (reason.isPresent()) {
                host.info(model + ": training on " + engine.name() + ", because " + reason.get());
                WatershedData read = reader.read(model, spec.watershed());
                Stream.concat(read.warnings().stream(), read.checkPeriods(spec).stream())
                        .forEach(warning -> host.warn(model + ": " + warning));
                Dataset dataset = read.dataset();
                Data.requireUnchanged(model, checksums, dataset);
                TrainingLog log = new TrainingLog(model, host, System::nanoTime);
                TrainedModel trained = Trainer.train(spec, dataset, engine, log);
                results.add(recipe, trained);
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
