package org.hydrobuild.pipeline;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.hydrobuild.atomic.AtomicFiles;
import org.hydrobuild.model.archive.ModelArchive;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.pipeline.project.ModelFolder;
import org.hydrobuild.pipeline.project.Project;
import org.jspecify.annotations.Nullable;

/**
 * Puts validated models where they end up: in a jar of their own, or among the classes that make another jar.
 *
 * @param classes a folder that gets them too
 */
public record PackageStep(Path jar, @Nullable Path classes, Packing packing) implements BuildStep {
    /** Zip times have no zone; this one is late enough that no JDK adds a zoned copy of it. */
    private static final LocalDateTime NO_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

    /** Who makes the jar. */
    public enum Packing {
        /** Hydro does, of the models alone. */
        OWN,
        /** Another plugin has, and the models are added to it. */
        EARLIER,
        /** Another plugin will, of the classes. */
        LATER
    }

    /** Removes what an earlier build packaged, so that it cannot be taken for the result of this one. */
    void withdraw(Project project) throws IOException {
        // A folder that was named by mistake is the user's.
        if (Files.isRegularFile(project.resolve(jar))) {
            Files.delete(project.resolve(jar));
        }
        if (classes != null) {
            removeModels(project.resolve(classes), project);
        }
    }

    /** Puts the models where tests, an IDE and the rest of a reactor look before there is a jar. */
    void offer(Project project, BuildContext context) throws IOException {
        if (classes == null) {
            return;
        }
        removeModels(project.resolve(classes), project);
        for (String model : project.chosenModels(context)) {
            Path folder = project.resolve(classes).resolve(ModelArchive.ROOT + model);
            SortedMap<String, byte[]> files = validated(project.folder(model), context);
            AtomicFiles.writeFolder(folder, files);
            context.track(files.keySet().stream().map(folder::resolve).toList());
        }
    }

    @Override
    public void run(Project project, BuildContext context) throws IOException {
        List<String> models = project.chosenModels(context);
        Path target = project.resolve(jar);
        Map<String, byte[]> entries = packing == Packing.EARLIER ? otherEntries(target, project) : manifest();
        for (String model : models) {
            ModelFolder folder = project.folder(model);
            validated(folder, context)
                    .forEach((name, bytes) -> entries.put(ModelArchive.ROOT + model + "/" + name, bytes));
            String prefix = models.size() == 1 ? "" : model + "-";
            context.attach(prefix + "report", "html", folder.report());
            context.attach(prefix + "metrics", "csv", folder.metrics());
        }
        if (packing == Packing.LATER) {
            context.conclude("The project's classes hold " + String.join(", ", models) + ", for `mvn package` to pack");
            return;
        }
        AtomicFiles.update(target, staging -> write(staging, entries, packing == Packing.EARLIER));
        context.track(List.of(target));
        context.conclude("Packaged " + String.join(", ", models) + " in " + target);
    }

    private static SortedMap<String, byte[]> validated(ModelFolder folder, BuildContext context) throws IOException {
        context.track(List.of(folder.artifact()));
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

    private static void removeModels(Path classes, Project project) throws IOException {
        for (String folder : ownFolders(project)) {
            AtomicFiles.delete(classes.resolve(folder));
        }
    }

    /** The folders in a jar of every model that is or was the project's, and of none that came as a resource. */
    private static List<String> ownFolders(Project project) throws IOException {
        try (Stream<Path> folders = Files.list(project.output())) {
            return folders.map(folder -> ModelArchive.ROOT + folder.getFileName() + "/")
                    .toList();
        }
    }

    private static Map<String, byte[]> manifest() {
        return new LinkedHashMap<>(Map.of(
                "META-INF/MANIFEST.MF",
                "Manifest-Version: 1.0\r\nCreated-By: Hydro\r\n\r\n".getBytes(StandardCharsets.UTF_8)));
    }

    /** The entries of a jar, in their order, without the project's models. */
    private static Map<String, byte[]> otherEntries(Path jar, Project project) throws IOException {
        List<String> models = ownFolders(project);
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                if (models.stream().noneMatch(entry.getName()::startsWith)) {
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
