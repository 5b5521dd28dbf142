package org.hydrobuild.pipeline;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydrobuild.atomic.AtomicFiles;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.compiler.Compilation;
import org.hydrobuild.dsl.compiler.Definitions;
import org.hydrobuild.dsl.compiler.SpecSchema;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.model.HydroVersion;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.pipeline.project.BuildProperties;
import org.hydrobuild.pipeline.project.ParentModels;
import org.hydrobuild.pipeline.project.Project;
import org.jspecify.annotations.Nullable;

/**
 * Finds a project's definitions and turns them into canonical specs.
 *
 * @param classes the project's own, which may define models
 * @param libraries jars or folders of parts that definitions use
 */
public record CompileStep(Path folder, @Nullable Path classes, List<Path> libraries) implements BuildStep {
    private static final Pattern DEFINITION = Pattern.compile("[^.].*\\.hydro\\.(yaml|yml|kts)");

    @Override
    public void run(Project project, BuildContext context) throws IOException {
        // Before any mistake can stop the build, since that is when an editor's help is wanted most.
        Path schema = project.output().resolve("hydro.schema.json");
        AtomicFiles.update(schema, SpecSchema.json());
        context.track(List.of(schema));
        List<ModelSpec> specs = read(project, context, Definitions::compile);
        List<String> names = specs.stream().map(ModelSpec::model).toList();
        project.choose(names, name -> name, "in this project");
        for (ModelSpec spec : specs) {
            Path file = project.folder(spec.model()).spec();
            AtomicFiles.update(file, SpecYaml.write(spec));
            context.track(List.of(file));
            context.info(spec.model() + ": compiled to " + project.shorten(file));
            context.recap(spec.model() + ": the spec is up to date", false);
        }
        AtomicFiles.update(project.index(), String.join("\n", names) + "\n");
        context.track(List.of(project.index()));
    }

    /** Reads all definitions, and compiles them as far as the caller needs. */
    <T> List<T> read(Project project, BuildContext context, Function<Definitions, Compilation<T>> compiler)
            throws IOException {
        List<Path> files = files(project.resolve(folder), context);
        List<Path> classPath = new ArrayList<>();
        if (files.stream().anyMatch(Definitions::isScript)) {
            // First, so that a library built on an older Hydro or Kotlin meets this one.
            classPath.addAll(context.tool("org.hydrobuild:hydro-dsl-kotlin:" + HydroVersion.current()));
        }
        Stream.concat(Stream.ofNullable(classes), libraries.stream())
                .map(project::resolve)
                .forEach(classPath::add);
        context.track(classPath);
        List<URL> addresses = new ArrayList<>();
        for (Path entry : classPath) {
            addresses.add(entry.toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(addresses.toArray(URL[]::new), CompileStep.class.getClassLoader())) {
            Definitions definitions = new Definitions(project.root(), loader, new BuildProperties(context))
                    .withParents(new ParentModels(project, context)::describe)
                    .beforeReading(context::reading)
                    .withScripts(new Definitions.Scripting(project.output().resolve(".scripts"), classPath, kotlin -> {
                        context.info("Compiling a Kotlin script");
                        return context.tool(kotlin);
                    }));
            files.forEach(definitions::addFile);
            if (classes != null) {
                definitions.addClassesIn(project.resolve(classes));
            }
            Compilation<T> compilation = compiler.apply(definitions);
            compilation.warnings().forEach(context::caution);
            if (compilation.models().isEmpty()) {
                throw new HydroException("no model is defined in " + project.shorten(project.resolve(folder))
                        + ". Put a file there whose name ends in .hydro.yaml or .hydro.kts.");
            }
            return compilation.models();
        }
    }

    private static List<Path> files(Path folder, BuildContext context) throws IOException {
        context.track(List.of(folder));
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> tree = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return tree.filter(file -> Files.isRegularFile(file)
                            && DEFINITION.matcher(file.getFileName().toString()).matches())
                    .sorted()
                    .toList();
        }
    }
}
