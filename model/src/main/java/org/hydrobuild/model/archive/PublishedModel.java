package org.hydrobuild.model.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.hydrobuild.checksum.Sha256;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.model.TrainedModel;
import org.jspecify.annotations.Nullable;

/**
 * A model as a jar holds it. Within a reactor, a folder of classes stands for the jar.
 *
 * @param sha256 the checksum of its manifest, which covers all its files and nothing else in the jar
 */
public record PublishedModel(TrainedModel model, String sha256) {
    private static final Pattern MANIFEST =
            Pattern.compile(Pattern.quote(ModelArchive.ROOT) + "([^/]+)/" + Pattern.quote(ModelArchive.MANIFEST));

    /** The names of the models in a jar, sorted. */
    public static List<String> namesIn(Path jar) {
        return within(jar, (names, files) -> names);
    }

    /** @param name null for the only model there */
    public static PublishedModel in(Path jar, @Nullable String name) {
        return within(jar, (names, files) -> {
            String chosen = choose(names, name, jar);
            String folder = ModelArchive.ROOT + chosen;
            return new PublishedModel(
                    ModelArchive.readPublished(chosen, file -> files.read(folder + "/" + file), jar + "!/" + folder),
                    Sha256.of(files.read(folder + "/" + ModelArchive.MANIFEST)));
        });
    }

    private interface Reading<T> {
        T of(List<String> models, ModelArchive.Folder files) throws IOException;
    }

    private static <T> T within(Path jar, Reading<T> reading) {
        if (!Files.exists(jar)) {
            throw new HydroException(jar + ": there is no such file; give the path of a model's jar");
        }
        try {
            if (Files.isDirectory(jar)) {
                Path root = jar.resolve(ModelArchive.ROOT);
                try (Stream<Path> files = Files.isDirectory(root) ? Files.walk(root, 2) : Stream.empty()) {
                    return reading.of(
                            models(files.map(
                                    file -> jar.relativize(file).toString().replace('\\', '/'))),
                            path -> Files.readAllBytes(jar.resolve(path)));
                }
            }
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                return reading.of(models(zip.stream().map(ZipEntry::getName)), path -> entry(zip, path));
            }
        } catch (IOException | UncheckedIOException e) {
            if (e instanceof ZipException && !jar.toString().endsWith(".jar")) {
                // More likely another file in the model's place than a damaged model.
                throw new HydroException(jar + ": this is not a readable jar; give the path of a model's jar", e);
            }
            throw new HydroException(
                    ModelArchive.damage(jar.toString(), "it is not a readable jar (" + e.getMessage() + ")"), e);
        }
    }

    private static List<String> models(Stream<String> paths) {
        return paths.map(MANIFEST::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                .sorted()
                .toList();
    }

    private static byte[] entry(ZipFile zip, String path) throws IOException {
        ZipEntry entry = zip.getEntry(path);
        if (entry == null) {
            throw new NoSuchFileException(path);
        }
        try (InputStream in = zip.getInputStream(entry)) {
            return in.readAllBytes();
        }
    }

    private static String choose(List<String> names, @Nullable String name, Path jar) {
        if (names.isEmpty()) {
            throw new HydroException(jar + ": holds no model under " + ModelArchive.ROOT
                    + "; give a jar that hydro:package built, or build that module as far as `package`");
        }
        if (name == null ? names.size() > 1 : !names.contains(name)) {
            throw new HydroException(jar + ": holds the models " + names + "; name one of them as the `model`");
        }
        return name == null ? names.get(0) : name;
    }
}
