package org.hydrobuild.pipeline;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydrobuild.atomic.AtomicFiles;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.evaluation.Validation;
import org.hydrobuild.evaluation.gate.Release;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.archive.ModelArchive;
import org.hydrobuild.model.archive.PublishedModel;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.pipeline.project.DataLoader;
import org.hydrobuild.pipeline.project.ModelFolder;
import org.hydrobuild.pipeline.project.Project;
import org.hydrobuild.pipeline.store.BaselineCache;
import org.hydrobuild.pipeline.store.TrainedModels;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.sources.WatershedData;

/** Scores the trained models, and lays out the artifact of each one that passes its gates. */
public record ValidateStep(DataLoader data, PackageStep jar, int threads) implements BuildStep {
    /** Every model is scored and gets its report before a missed gate ends the build. */
    @Override
    public void run(Project project, BuildContext context) throws IOException {
        List<Validation> validations = new ArrayList<>();
        List<String> misses = new ArrayList<>();
        for (ModelSpec spec : project.specs(context)) {
            Validation validation = validate(spec, project, context);
            validations.add(validation);
            validation.failures().forEach(failure -> misses.add(spec.model() + " missed a gate: " + failure));
        }
        Path comparison = project.output().resolve("comparison.html");
        if (validations.size() > 1) {
            Validation.compare(validations, comparison);
            context.conclude("The models side by side: " + comparison);
        } else {
            AtomicFiles.delete(comparison);
        }
        context.track(List.of(comparison));
        if (!misses.isEmpty()) {
            throw new MissedGateException(
                    String.join("\n", misses) + "\nNo jar is built. The report shows where the model falls short.");
        }
        jar.offer(project, context);
    }

    Validation validate(ModelSpec spec, Project project, BuildContext context) throws IOException {
        String name = spec.model();
        ModelFolder folder = project.folder(name);
        TrainedModels results = new TrainedModels(folder.trained());
        context.track(results.currentFiles());
        TrainedModel trained = RollingPeriods.under(spec, results.current());
        WatershedData read = dataOf(trained, project, context);
        // Training checked the gates too, but editing them does not train again.
        read.checkGates(spec);

        List<String> defined = project.models();
        Validation validation = Validation.of(
                        HydroModel.of(trained),
                        read.dataset(),
                        release -> released(release, name, defined, context),
                        new BaselineCache(project, name, context),
                        threads)
                .withFaults(read.impossibleRecords(spec));
        if (!validation.passed()) {
            AtomicFiles.delete(folder.onnx());
            AtomicFiles.delete(folder.artifact());
            jar.withdraw(project);
        }
        ExplainStep.discardIfStale(spec, folder);
        validation.write(folder.path(), results.currentRestarts());
        if (validation.passed()) {
            Map<String, byte[]> artifact = ModelArchive.write(trained, documents(validation, folder, context));
            ExportStep.discardIfStale(folder, artifact);
            AtomicFiles.writeFolder(folder.artifact(), artifact);
            results.markCurrentAsPassed();
        }
        context.track(folder.validationResults());

        context.conclude(name + ":");
        validation.log().forEach(line -> context.conclude("  " + line));
        validation.warnings().forEach(warning -> context.caution(name + " missed a gate: " + warning));
        context.conclude("  Report: " + folder.report());
        return validation;
    }

    /** The data that a model was trained on. */
    WatershedData dataOf(TrainedModel trained, Project project, BuildContext context) {
        ModelSpec spec = trained.spec();
        WatershedData read = data.cache().takeOrRead(spec, data.reader(spec.watershed(), project, context));
        DataLoader.requireUnchanged(spec.model(), trained.provenance().dataChecksums(), read.dataset());
        return read;
    }

    private static Map<String, byte[]> documents(Validation validation, ModelFolder folder, BuildContext context)
            throws IOException {
        List<String> coordinates = Stream.of("project.groupId", "project.artifactId", "project.version")
                .flatMap(property -> context.property(property).stream())
                .toList();
        return Map.of(
                "metrics.csv", Files.readAllBytes(folder.metrics()),
                "model-card.md", validation.modelCard(coordinates).getBytes(StandardCharsets.UTF_8));
    }

    private Optional<Release> released(String coordinates, String model, List<String> defined, BuildContext context) {
        Optional<BuildContext.Release> found = context.release(coordinates);
        if (found.isEmpty()) {
            if (data.offline()) {
                context.caution(
                        model + ": the build is offline, so " + coordinates + " was looked for on this machine only");
            }
            return Optional.empty();
        }
        BuildContext.Release release = found.get();
        context.track(List.of(release.jar()));
        Optional<String> counterpart = counterpart(model, release, defined);
        context.conclude(model
                + counterpart
                        .map(name -> ": compared with " + release.coordinates()
                                + (name.equals(model) ? "" : ", model " + name))
                        .orElse(": is new since " + release.coordinates()));
        return counterpart.map(name -> new Release(release.coordinates(), HydroModel.fromJar(release.jar(), name)));
    }

    /** The namesake; else the one model that the project no longer has, as after a rename; nothing for a new model. */
    private static Optional<String> counterpart(String model, BuildContext.Release release, List<String> defined) {
        List<String> released = PublishedModel.namesIn(release.jar());
        if (released.contains(model)) {
            return Optional.of(model);
        }
        List<String> strangers = new ArrayList<>(released);
        strangers.removeAll(defined);
        if (released.isEmpty() || strangers.size() > 1) {
            throw new HydroException(release.coordinates() + " holds no model \"" + model + "\"; its models are "
                    + released + ". Name in noWorseThan an artifact that holds this model, or only one.");
        }
        return strangers.stream().findFirst();
    }
}
