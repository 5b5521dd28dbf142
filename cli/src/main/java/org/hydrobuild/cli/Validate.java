package org.hydrobuild.cli;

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
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.archive.ModelArchive;
import org.hydrobuild.model.archive.PublishedModel;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.sources.WatershedData;

/** Scores the trained models, and lays out the artifact of each one that passes its gates. */
record Validate(Project project, Data data, ModelJar jar, int threads, Host host) {

    /** Every model is scored and gets its report before a missed gate ends the build. */
    void run() throws IOException {
        List<Validation> validations = new ArrayList<>();
        List<String> misses = new ArrayList<>();
        for (ModelSpec spec : project.specs(host)) {
            Validation validation = validate(spec);
            validations.add(validation);
            validation.failures().forEach(failure -> misses.add(spec.model() + " missed a gate: " + failure));
        }
        Path comparison = project.output().resolve("comparison.html");
        if (validations.size() > 1) {
            Validation.compare(validations, comparison);
            host.conclude("The models side by side: " + comparison);
        } else {
            AtomicFiles.delete(comparison);
        }
        host.track(List.of(comparison));
        if (!misses.isEmpty()) {
            throw new MissedGate(
                    String.join("\n", misses) + "\nNo jar is built. The report shows where the model falls short.");
        }
        jar.offer(project, host);
    }

    Validation validate(ModelSpec spec) throws IOException {
        String name = spec.model();
        ModelFolder folder = project.folder(name);
        TrainedModels results = new TrainedModels(folder.trained());
        host.track(results.currentFiles());
        TrainedModel trained = results.current().withSpec(spec);
        WatershedData read = TrainingData.takeOrRead(spec, data.reader(spec.watershed(), project, host));
        Dataset dataset = read.dataset();
        Data.requireUnchanged(name, trained.provenance().dataChecksums(), dataset);
        // Training checked the gates too, but editing them does not train again.
        read.checkGates(spec);

        Validation validation = Validation.of(
                HydroModel.of(trained),
                dataset,
                release -> released(release, name),
                new KeptBaselines(project, name, host),
                threads);
        if (!validation.passed()) {
            AtomicFiles.delete(folder.onnx());
            AtomicFiles.delete(folder.artifact());
            jar.withdraw(project);
        }
        Explain.discardIfStale(spec, folder);
        validation.write(folder.path(), results.currentRestarts());
        if (validation.passed()) {
            Map<String, byte[]> artifact = ModelArchive.write(trained, documents(validation, folder));
            Export.discardIfStale(folder, artifact);
            AtomicFiles.writeFolder(folder.artifact(), artifact);
            results.markCurrentAsPassed();
        }
        host.track(folder.validationResults());

        host.conclude(name + ":");
        validation.log().forEach(line -> host.conclude("  " + line));
        validation.warnings().forEach(warning -> host.caution(name + " missed a gate: " + warning));
        host.conclude("  Report: " + folder.report());
        return validation;
    }

    private Map<String, byte[]> documents(Validation validation, ModelFolder folder) throws IOException {
        List<String> coordinates = Stream.of("project.groupId", "project.artifactId", "project.version")
                .flatMap(property -> host.property(property).stream())
                .toList();
        return Map.of(
                "metrics.csv", Files.readAllBytes(folder.metrics()),
                "model-card.md", validation.modelCard(coordinates).getBytes(StandardCharsets.UTF_8));
    }

    private Optional<HydroModel> released(String coordinates, String model) {
        Optional<Host.Release> found = host.release(coordinates);
        if (found.isEmpty()) {
            if (data.isOffline()) {
                host.caution(
                        model + ": the build is offline, so " + coordinates + " was looked for on this machine only");
            }
            return Optional.empty();
        }
        Host.Release release = found.get();
        host.track(List.of(release.jar()));
        Optional<String> counterpart = counterpart(model, release);
        host.conclude(model
                + counterpart
                        .map(name -> ": compared with " + release.coordinates()
                                + (name.equals(model) ? "" : ", model " + name))
                        .orElse(": is new since " + release.coordinates()));
        return counterpart.map(name -> HydroModel.fromJar(release.jar(), name));
    }

    /** The namesake; else the one model that the project no longer has, as after a rename; nothing for a new model. */
    private Optional<String> counterpart(String model, Host.Release release) {
        List<String> released = PublishedModel.namesIn(release.jar());
        if (released.contains(model)) {
            return Optional.of(model);
        }
        List<String> strangers = new ArrayList<>(released);
        strangers.removeAll(project.models());
        if (released.isEmpty() || strangers.size() > 1) {
            throw new HydroException(release.coordinates() + " holds no model \"" + model + "\"; its models are "
                    + released + ". Name in noWorseThan an artifact that holds this model, or only one.");
        }
        return strangers.stream().findFirst();
    }
}
