package org.hydrobuild.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.hydrobuild.runtime.artifact.ModelArchive;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where validated models end up: in a jar of their own, or among the classes that make another jar. */
final class ModelJar {
    /** Zip times have no zone; this one is late enough that no JDK adds a zoned copy of it. */
    private static final LocalDateTime NO_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

    @Option(names = "--jar", paramLabel = "FILE", description = "The jar to build (default: target/models.jar).")
    private Path jar = Path.of("target", "models.jar");

    @Option(
            names = "--into",
            paramLabel = "FOLDER",
            description = "Puts the models among these classes, and builds no jar.")
    private @Nullable Path classes;

    @Option(names = "--update", description = "With --into, also adds the models to the jar, which exists.")
    private boolean update;

    /** Removes what an earlier build packaged, so that it cannot be taken for the result of this one. */
    void withdraw(Project project) throws IOException {
        Staged.delete(project.resolve(jar));
        if (classes != null) {
            removeModels(project.resolve(classes), project);
        }
    }

    void run(Project project, Host host) throws IOException {
        host.track(List.of(project.index()));
        List<String> models = project.choose(project.models());
        SortedMap<String, SortedMap<String, byte[]>> contents = new TreeMap<>();
        for (String model : models) {
            contents.put(model, validated(project.folder(model), host));
            String prefix = models.size() == 1 ? "" : model + "-";
            host.attach(prefix + "report", "html", project.folder(model).report());
            host.attach(prefix + "metrics", "csv", project.folder(model).metrics());
        }
        Path target = project.resolve(jar);
        if (classes != null) {
            Path root = project.resolve(classes);
            removeModels(root, project);
            for (Map.Entry<String, SortedMap<String, byte[]>> model : contents.entrySet()) {
                Path folder = root.resolve(ModelArchive.ROOT + model.getKey());
                Staged.folder(folder, model.getValue());
                host.track(
                        model.getValue().keySet().stream().map(folder::resolve).toList());
            }
        }
        if (classes == null || update) {
            Map<String, byte[]> entries = update ? otherEntries(target, contents.keySet()) : manifest();
            contents.forEach((model, files) ->
                    files.forEach((name, bytes) -> entries.put(ModelArchive.ROOT + model + "/" + name, bytes)));
            Staged.file(target, staging -> write(staging, entries, update));
            host.track(List.of(target));
        }
        host.conclude("Packaged " + String.join(", ", models) + " in "
                + (classes == null || update ? target : project.resolve(classes)));
    }

    private static SortedMap<String, byte[]> validated(ModelFolder folder, Host host) throws IOException {
        host.track(List.of(folder.artifact()));
        SortedMap<String, byte[]> files = new TreeMap<>();
        // Reading the model checks each file against the manifest, and picks up none that the manifest lacks.
        ModelArchive.read(
                name -> {
                    byte[] bytes = Files.readAllBytes(folder.artifact().resolve(name));
                    files.put(name, bytes);
                    return bytes;
                },
                folder.artifact().toString());
        return files;
    }

    /** Removes the models that Hydro put there, renamed ones too, and leaves any that came as a resource. */
    private static void removeModels(Path classes, Project project) throws IOException {
        try (Stream<Path> folders = Files.list(project.output())) {
            for (Path folder : folders.toList()) {
                Staged.delete(classes.resolve(ModelArchive.ROOT + folder.getFileName()));
            }
        }
    }

    private static Map<String, byte[]> manifest() {
        return new LinkedHashMap<>(Map.of(
                "META-INF/MANIFEST.MF",
                "Manifest-Version: 1.0\r\nCreated-By: Hydro\r\n\r\n".getBytes(StandardCharsets.UTF_8)));
    }

    /** The entries of a jar, in their order, but for any model that is or was the project's. */
    private static Map<String, byte[]> otherEntries(Path jar, Set<String> models) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                if (models.stream().noneMatch(model -> entry.getName().startsWith(ModelArchive.ROOT + model + "/"))) {
                    entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
                }
            }
        }
        return entries;
    }

    /** A model's own jar is not compressed: weights hardly shrink, and the bytes then depend on no zlib. */
    private static void write(Path jar, Map<String, byte[]> entries, boolean compress) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            zip.setMethod(compress ? ZipOutputStream.DEFLATED : ZipOutputStream.STORED);
            for (Map.Entry<String, byte[]> file : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                CRC32 crc = new CRC32();
                crc.update(file.getValue());
                entry.setCrc(crc.getValue());
                entry.setSize(file.getValue().length);
                entry.setTimeLocal(NO_TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
    }
}
