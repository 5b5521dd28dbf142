package org.hydrobuild.pipeline.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.syntax.Spelling;
import org.hydrobuild.dsl.yaml.SpecYaml;

/**
 * Where a project's files are, and which of its models a build works on.
 *
 * @param chosen none for all of them
 */
public record Project(Path root, Path output, List<String> chosen) {
    public Project {
        root = root.toAbsolutePath().normalize();
        output = root.resolve(output);
    }

    public Path resolve(Path path) {
        return root.resolve(path);
    }

    public ModelFolder folder(String model) {
        return new ModelFolder(output.resolve(model));
    }

    /** A path as the log shows it: from the root if it lies under it. */
    public Path shorten(Path path) {
        return path.startsWith(root) ? root.relativize(path) : path;
    }

    /** The compiled models that the build is to work on. */
    public List<String> chosenModels(BuildContext context) throws IOException {
        context.reading(index());
        return choose(models(), model -> model, "in this project");
    }

    /** @param which says what the models have in common, for a message */
    public <T> List<T> choose(List<T> models, Function<T, String> nameOf, String which) {
        List<String> names = models.stream().map(nameOf).toList();
        List<String> wanted = chosen.stream()
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        for (String name : wanted) {
            if (!names.contains(name)) {
                throw new HydroException("no model \"" + name + "\" " + which + "; " + Spelling.cure(name, names));
            }
        }
        return models.stream()
                .filter(model -> wanted.isEmpty() || wanted.contains(nameOf.apply(model)))
                .toList();
    }

    /** Lists what was last compiled, so that the folder of a model that is no longer defined is never used. */
    public Path index() {
        return output.resolve(".state").resolve("models");
    }

    /** The names of all compiled models, chosen or not. */
    public List<String> models() throws IOException {
        return Files.readAllLines(index());
    }

    /** The compiled specs of the chosen models. */
    public List<ModelSpec> specs(BuildContext context) throws IOException {
        List<ModelSpec> specs = new ArrayList<>();
        for (String model : chosenModels(context)) {
            Path file = folder(model).spec();
            context.track(List.of(file));
            specs.add(SpecYaml.read(Files.readString(file), shorten(file).toString()));
        }
        return specs;
    }
}
