package org.hydrobuild.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.hydrobuild.atomic.AtomicFiles;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.export.OnnxExport;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.archive.ModelArchive;
import org.hydrobuild.model.archive.PublishedModel;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.pipeline.project.ModelFolder;
import org.hydrobuild.pipeline.project.ModelReference;
import org.hydrobuild.pipeline.project.Project;
import org.jspecify.annotations.Nullable;

/**
 * Writes models as ONNX: those of the project that passed their gates, or those of a jar.
 *
 * @param artifact null for the project's models
 * @param to a folder, or for one model a file
 */
public record ExportStep(
        @Nullable String artifact, @Nullable Path to) implements BuildStep {
    private static final String EXTENSION = ".onnx";

    @Override
    public void run(Project project, BuildContext context) throws IOException {
        if (artifact != null) {
            ofJar(new ModelReference(artifact).jar(project.root(), context), project, context);
            return;
        }
        List<String> models = project.chosenModels(context);
        export(models, project, context, model -> {
            Path folder = project.folder(model).artifact();
            context.track(List.of(folder));
            return ModelArchive.read(folder);
        });
        for (String model : models) {
            context.attach(models.size() == 1 ? "model" : model + "-model", "onnx", destination(model, project));
        }
    }

    private void ofJar(Path jar, Project project, BuildContext context) throws IOException {
        List<String> held = PublishedModel.namesIn(jar);
        if (held.isEmpty()) {
            throw new HydroException(jar + ": holds no model; give a jar that hydro:package built");
        }
        List<String> models = project.choose(held, model -> model, "in " + jar);
        export(models, project, context, model -> PublishedModel.in(jar, model).model());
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
    private void export(
            List<String> models, Project project, BuildContext context, Function<String, TrainedModel> source)
            throws IOException {
        if (namesFile() && models.size() > 1) {
            throw new HydroException(to + " is one file, but there are the models " + models
                    + "; name a folder, or choose one with --model or -Dhydro.model");
        }
        List<String> refusals = new ArrayList<>();
        for (String model : models) {
            try {
                write(source.apply(model), destination(model, project), context);
            } catch (HydroException refusal) {
                refusals.add(String.valueOf(refusal.getMessage()));
            }
        }
        if (!refusals.isEmpty()) {
            throw new HydroException(String.join("\n", refusals));
        }
    }

    private void write(TrainedModel model, Path file, BuildContext context) throws IOException {
        if (Files.isDirectory(file) || Files.isRegularFile(file.getParent())) {
            throw new HydroException("cannot write " + file + ", since "
                    + (Files.isDirectory(file) ? "it is a folder" : file.getParent() + " is a file")
                    + "; name another place with --to or -Dhydro.to");
        }
        byte[] bytes = OnnxExport.of(model);
        AtomicFiles.writeUnlocked(file, staging -> Files.write(staging, bytes));
        if (artifact == null) {
            context.track(List.of(file));
        }
        context.conclude("Exported " + model.spec().model() + " to " + file);
    }

    private Path destination(String model, Project project) {
        if (to == null) {
            return artifact == null
                    ? project.folder(model).onnx()
                    : project.root().resolve(model + EXTENSION);
        }
        return project.resolve(namesFile() ? to : to.resolve(model + EXTENSION));
    }

    private boolean namesFile() {
        return to != null && to.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }
}
