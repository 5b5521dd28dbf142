package org.hydrobuild.runtime.artifact;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.List;
import java.util.stream.Stream;
import org.hydrobuild.checksum.Sha256;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.runtime.TrainedModel;
import org.jspecify.annotations.Nullable;

/**
 * A model as a jar holds it.
 *
 * @param sha256 the checksum of its manifest, which covers all its files and nothing else in the jar
 */
public record PublishedModel(TrainedModel model, String sha256) {
    /**
     * Reads a model from a jar, or from the folder that stands for one within a reactor.
     *
     * @param name null for the only model there
     */
    public static PublishedModel in(Path jar, @Nullable String name) {
        if (!Files.exists(jar)) {
            throw new HydroException(jar + ": there is no such file; give the path of a model's jar");
        }
        try (FileSystem zip = Files.isDirectory(jar) ? null : FileSystems.newFileSystem(jar)) {
            Path models = (zip == null ? jar : zip.getPath("/")).resolve(ModelArchive.ROOT);
            String chosen = choose(names(models), name, jar);
            Path folder = models.resolve(chosen);
            return new PublishedModel(
                    ModelArchive.read(
                            file -> Files.readAllBytes(folder.resolve(file)), jar + "!/" + ModelArchive.ROOT + chosen),
                    Sha256.of(Files.readAllBytes(folder.resolve(ModelArchive.MANIFEST))));
        } catch (IOException | ProviderNotFoundException e) {
            throw new HydroException(ModelArchive.damage(jar.toString(), "it is not a readable jar"), e);
        }
    }

    private static List<String> names(Path models) throws IOException {
        if (!Files.isDirectory(models)) {
            return List.of();
        }
        try (Stream<Path> folders = Files.list(models)) {
            return folders.filter(folder -> Files.isRegularFile(folder.resolve(ModelArchive.MANIFEST)))
                    .map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    private static String choose(List<String> names, @Nullable String name, Path jar) {
        if (names.isEmpty()) {
            throw new HydroException(jar + ": holds no model under " + ModelArchive.ROOT
                    + "; give a jar that hydro:package built, or build that module as far as `package`");
        }
        if (name == null ? names.size() > 1 : !names.contains(name)) {
            throw new HydroException(jar + ": holds the models " + names + "; set `model` to one of them");
        }
        return name == null ? names.get(0) : name;
    }
}
