package org.hydrobuild.model.archive;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.model.TrainedModel;

/** Finds models on class paths. */
public final class ModelLocations {
    private ModelLocations() {}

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
        return ModelArchive.readPublished(name, file -> resource(loader, folderOf(name) + file), folders.get(0));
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
}
