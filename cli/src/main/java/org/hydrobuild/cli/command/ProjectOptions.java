package org.hydrobuild.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hydrobuild.pipeline.CompileStep;
import org.hydrobuild.pipeline.project.Project;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a project's definitions. */
class ProjectOptions {
    @Option(names = "--project", paramLabel = "FOLDER", description = "The project's root (default: this folder).")
    private Path root = Path.of("");

    @Option(names = "--output", paramLabel = "FOLDER", description = "Where results go (default: target/hydro).")
    private Path output = Path.of("target", "hydro");

    @Option(names = "--model", paramLabel = "NAME", split = ",", description = "Works on these models only.")
    private List<String> chosen = new ArrayList<>();

    /** The plugin starts each step itself, since each may need other tools. */
    @Option(names = "--alone", hidden = true)
    boolean alone;

    @Option(
            names = "--definitions",
            paramLabel = "FOLDER",
            description = "Holds the definitions (default: src/main/hydro).")
    private Path folder = Path.of("src", "main", "hydro");

    @Option(
            names = "--classes",
            paramLabel = "FOLDER",
            description = "The project's compiled classes, which may define models.")
    private @Nullable Path classes;

    @Option(
            names = "--library",
            paramLabel = "JAR",
            description = "A jar or folder of parts that definitions use. Repeatable.")
    private List<Path> libraries = new ArrayList<>();

    Project project() {
        return new Project(root, output, chosen);
    }

    CompileStep compile() {
        return new CompileStep(folder, classes, libraries);
    }
}
