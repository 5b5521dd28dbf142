package org.hydrobuild.usage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.compiler.Compilation;
import org.hydrobuild.dsl.compiler.Definitions;
import org.hydrobuild.dsl.yaml.SpecYaml;

/** A user's project in a folder, whose scripts are compiled with the tests' own class path. */
final class ScriptProject {
    private static final List<Path> CLASS_PATH = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .toList();

    final Map<String, String> properties = new HashMap<>();
    final List<Path> watched = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final Path root;
    int compilerRequests;

    ScriptProject(Path root) {
        this.root = root;
    }

    Path write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        return Files.writeString(root.resolve(file), text);
    }

    void javac(Path source) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        messages,
                        "-proc:none",
                        "-d",
                        root.resolve("classes").toString(),
                        source.toString());
        assertThat(messages.toString(StandardCharsets.UTF_8)).isEmpty();
    }

    /** The canonical specs of some files and of all classes, by name. */
    Map<String, String> compile(Path... files) throws IOException {
        Path classes = Files.createDirectories(root.resolve("classes"));
        List<Path> libraries = Stream.concat(
                        CLASS_PATH.stream().filter(jar -> jar.toString().matches(".*kotlin-(stdlib|script-runtime).*")),
                        Stream.of(classes))
                .toList();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            Definitions definitions = new Definitions(root, loader, properties)
                    .beforeReading(watched::add)
                    .withScripts(new Definitions.Scripting(root.resolve("cache"), libraries, coordinates -> {
                        compilerRequests++;
                        return CLASS_PATH;
                    }))
                    .addClassesIn(classes);
            Stream.of(files).forEach(definitions::addFile);
            Compilation<ModelSpec> compiled = definitions.compile();
            warnings.addAll(compiled.warnings());
            return compiled.models().stream().collect(Collectors.toMap(ModelSpec::model, SpecYaml::write));
        }
    }
}
