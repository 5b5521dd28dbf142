package org.hydrobuild.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.syntax.Spelling;
import org.hydrobuild.dsl.yaml.SpecYaml;
import picocli.CommandLine.Option;

/** Where a project's files are, and which of its models a command works on. */
final class Project {
    @Option(names = "--project", paramLabel = "FOLDER", description = "The project's root (default: this folder).")
    private Path root = Path.of("");

    @Option(names = "--output", paramLabel = "FOLDER", description = "Where results go (default: target/hydro).")
    private Path output = Path.of("target", "hydro");

    @Option(names = "--model", paramLabel = "NAME", split = ",", description = "Works on these models only.")
    private List<String> chosen = new ArrayList<>();

    /** The plugin starts each step itself, since each may need other tools. */
    @Option(names = "--alone", hidden = true)
    private boolean alone;

    Path root() {
        return root.toAbsolutePath().normalize();
    }

    Path resolve(Path path) {
        return root().resolve(path);
    }

    Path output() {
        return resolve(output);
    }

    /** Whether the steps before the command's own are known to be done. */
    boolean alone() {
        return alone;
    }

    ModelFolder folder(String model) {
        return new ModelFolder(output().resolve(model));
    }

    /** A path as the log shows it: from the root if it lies under it. */
    Path shorten(Path path) {
        return path.startsWith(root()) ? root().relativize(path) : path;
    }

    /** Those of the project's models that the command is to work on. */
    List<String> choose(List<String> models) {
        return choose(models, "in this project");
    }

    /** @param which says what the models have in common, for a message */
    List<String> choose(List<String> models, String which) {
        List<String> wanted = chosen.stream()
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        for (String name : wanted) {
            if (!models.contains(name)) {
                throw new HydroException("no model \"" + name + "\" " + which + "; " + Spelling.cure(name, models));
            }
        }
        return wanted.isEmpty()
                ? models
                : models.stream().filter(wanted::contains).toList();
    }

    /** Lists what was last compiled, so that the folder of a model that is no longer defined is never used. */
    Path index() {
        return output().resolve(".state").resolve("models");
    }

    /** The names of all compiled models, chosen or not. */
    List<String> models() {
        try {
            return Files.readAllLines(index());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The compiled specs of the chosen models. */
    List<ModelSpec> specs(Host host) throws IOException {
        host.track(List.of(index()));
        List<ModelSpec> specs = new ArrayList<>();
        for (String model : choose(models())) {
            Path file = folder(model).spec();
            host.track(List.of(file));
            specs.add(SpecYaml.read(Files.readString(file), shorten(file).toString()));
        }
        return specs;
    }
}
