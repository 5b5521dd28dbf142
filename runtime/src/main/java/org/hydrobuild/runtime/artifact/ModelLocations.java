package org.hydrobuild.runtime.artifact;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.runtime.TrainedModel;

/** Finds models in jars and on class paths. */
public final class ModelLocations {
    private static final Pattern MANIFEST =
            Pattern.compile(Pattern.quote(ModelArchive.ROOT) + "([^/]+)/" + Pattern.quote(ModelArchive.MANIFEST));

    private ModelLocations() {}

    /** The names of the models in a jar, sorted. */
    public static List<String> namesIn(Path jar) {
        return inJar(jar, ModelLocations::namesIn);
    }

    private static List<String> namesIn(ZipFile zip) {
        return zip.stream()
                .map(entry -> MANIFEST.matcher(entry.getName()))
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                .sorted()
                .toList();
    }

    public static TrainedModel fromJar(Path jar, String name) {
        return inJar(jar, zip -> {
            if (!namesIn(zip).contains(name)) {
                throw new HydroException(jar + ": holds no model \"" + name + "\"; its models are " + namesIn(zip));
            }
            return ModelArchive.read(file -> entry(zip, folderOf(name) + file), jar + "!/" + ModelArchive.ROOT + name);
        });
    }

    public static boolean isOn(ClassLoader loader, String name) {
        return loader.getResource(folderOf(name) + ModelArchive.MANIFEST) != null;
    }

    public static TrainedModel fromClasspath(String name, ClassLoader loader) {
        List<String> folders = loader.resources(folderOf(name) + ModelArchive.MANIFEST)
                .map(URL::toExternalForm)
                .map(url -> url.substring(0, url.length() - ModelArchive.MANIFEST.length() - 1))
                .distinct()
                .toList();
        if (folders.isEmpty()) {
            throw new HydroException("no model \"" + name + "\" on the class path: nothing holds " + folderOf(name)
                    + ModelArchive.MANIFEST
                    + ". Add the model's jar as a dependency, and check that the name is the definition's `model`.");
        }
        if (folders.size() > 1) {
            throw new HydroException("the class path holds " + folders.size() + " models named \"" + name + "\":\n  "
                    + String.join("\n  ", folders)
                    + "\nRemove all but one, or load the one you mean with HydroModel.fromJar.");
        }
        return ModelArchive.read(file -> resource(loader, folderOf(name) + file), folders.get(0));
    }

    private static String folderOf(String name) {
        return ModelArchive.ROOT + name + "/";
    }

    private static byte[] resource(ClassLoader loader, String path) throws IOException {
        try (InputStream in = loader.getResourceAsStream(path)) {
            if (in == null) {
                throw new NoSuchFileException(path);
            }
            return in.readAllBytes();
        }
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

    private static <T> T inJar(Path jar, Function<ZipFile, T> action) {
        if (!Files.isRegularFile(jar)) {
            throw new HydroException(jar + ": there is no such file; give the path of a model's jar");
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return action.apply(zip);
        } catch (IOException e) {
            throw new HydroException(
                    ModelArchive.damage(jar.toString(), "it is not a readable jar (" + e.getMessage() + ")"), e);
        }
    }
}
