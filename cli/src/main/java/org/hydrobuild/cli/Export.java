package org.hydrobuild.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.hydrobuild.atomic.AtomicFiles;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.export.OnnxExport;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.archive.ModelArchive;
import org.hydrobuild.model.archive.PublishedModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes models as ONNX: those of the project that passed their gates, or those of a jar. */
final class Export {
    private static final String EXTENSION = ".onnx";

    @Parameters(
            arity = "0..1",
            paramLabel = "MODEL",
            description = "A model's jar, or its group:artifact:version (default: the project's models).")
    private @Nullable String artifact;

    @Option(
            names = "--to",
            paramLabel = "PATH",
            description = "A folder, or for one model a file named *.onnx (default: the model's folder of results; for"
                    + " a jar, this folder).")
    private @Nullable Path to;

    boolean isOfProject() {
        return artifact == null;
    }

    void ofProject(Project project, Host host) throws IOException {
        host.track(List.of(project.index()));
        List<String> models = project.choose(project.models());
        export(models, project, host, model -> {
            Path folder = project.folder(model).artifact();
            host.track(List.of(folder));
            return ModelArchive.read(folder);
        });
        for (String model : models) {
            host.attach(models.size() == 1 ? "model" : model + "-model", "onnx", destination(model, project));
        }
    }

    void ofJar(Project project, Host host) throws IOException {
        Path jar = new ModelReference(Objects.requireNonNull(artifact)).jar(project.root(), host);
        List<String> held = PublishedModel.namesIn(jar);
        if (held.isEmpty()) {
            throw new HydroException(jar + ": holds no model; give a jar that hydro:package built");
        }
        export(
                project.choose(held, "in " + jar),
                project,
                host,
                model -> PublishedModel.in(jar, model).model());
    }

    /** Removes the export of a model whose artifact is about to become another. */
    static void discardIfStale(ModelFolder folder, Map<String, byte[]> artifact) throws IOException {
        Path manifest = folder.artifact().resolve(ModelArchive.MANIFEST);
        if (!Files.isRegularFile(manifest)
                || !Arrays.equals(Files.readAllBytes(manifest), artifact.get(ModelArchive.MANIFEST))) {
            AtomicFiles.delete(folder.onnx());
        }
    }

    /** A model that is refused does not keep the others back. */
    private void export(List<String> models, Project project, Host host, Function<String, TrainedModel> source)
            throws IOException {
        if (namesFile() && models.size() > 1) {
            throw new HydroException(to + " is one file, but there are the models " + models
                    + "; name a folder, or choose one with --model or -Dhydro.model");
        }
        List<String> refusals = new ArrayList<>();
        for (String model : models) {
            try {
                write(source.apply(model), destination(model, project), host);
            } catch (HydroException refusal) {
                refusals.add(String.valueOf(refusal.getMessage()));
            }
        }
        if (!refusals.isEmpty()) {
            throw new HydroException(String.join("\n", refusals));
        }
    }

    private void write(TrainedModel model, Path file, Host host) throws IOException {
        if (Files.isDirectory(file) || Files.isRegularFile(file.getParent())) {
            throw new HydroException("cannot write " + file + ", since "
                    + (Files.isDirectory(file) ? "it is a folder" : file.getParent() + " is a file")
                    + "; name another place with --to or -Dhydro.to");
        }
        byte[] bytes = OnnxExport.of(model);
        AtomicFiles.writeUnlocked(file, staging -> Files.write(staging, bytes));
        if (isOfProject()) {
            host.track(List.of(file));
        }
        host.conclude("Exported " + model.spec().model() + " to " + file);
    }

    private Path destination(String model, Project project) {
        if (to == null) {
            return isOfProject() ? project.folder(model).onnx() : project.root().resolve(model + EXTENSION);
        }
        return project.resolve(namesFile() ? to : to.resolve(model + EXTENSION));
    }

    private boolean namesFile() {
        return to != null && to.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }
}
