package org.hydrobuild.model.archive;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.hydrobuild.checksum.Sha256;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.model.HydroVersion;
import tools.jackson.databind.JsonNode;

/**
 * The table of contents of an archive, and the checks that hold the archive to it.
 *
 * @param files the SHA-256 of every other file, by name
 */
record Manifest(int format, String model, Map<String, String> files) {
    static Manifest of(int format, String model, Map<String, byte[]> files) {
        Map<String, String> checksums = new TreeMap<>();
        files.forEach((name, bytes) -> checksums.put(name, Sha256.of(bytes)));
        return new Manifest(format, model, checksums);
    }

    /** The format is checked first, since a newer one may lay out all the rest differently. */
    static Manifest read(ModelArchive.Folder folder, String origin) {
        JsonNode json = Json.MAPPER.readTree(bytes(folder, ModelArchive.MANIFEST, origin));
        JsonNode format = json.path("format");
        if (!format.isInt() || format.intValue() < 1) {
            throw damage(
                    origin,
                    format.isMissingNode()
                            ? "gives no format"
                            : "gives the format " + format + ", which there never was");
        }
        if (format.intValue() > ModelArchive.FORMAT) {
            throw new HydroException(origin + ": the model is in format " + format + ", but Hydro "
                    + HydroVersion.current() + " reads formats up to " + ModelArchive.FORMAT
                    + ". Depend on a newer hydro-runtime.");
        }
        if (!json.path("model").isString() || !json.path("files").isObject()) {
            throw damage(origin, "lacks the model's name or the list of its files");
        }
        return Json.MAPPER.treeToValue(json, Manifest.class);
    }

    Map<String, byte[]> verifiedFiles(ModelArchive.Folder folder, String origin) {
        Map<String, byte[]> verified = new HashMap<>();
        files.forEach((name, checksum) -> {
            byte[] bytes = bytes(folder, name, origin);
            if (!Sha256.of(bytes).equals(checksum)) {
                throw new HydroException(ModelArchive.damage(origin, name + " does not match its checksum"));
            }
            verified.put(name, bytes);
        });
        return verified;
    }

    void requireModel(String name, String origin) {
        if (!model.equals(name)) {
            throw damage(origin, "is that of \"" + model + "\", not of \"" + name + "\"");
        }
    }

    void requireFormat(int needed, String origin) {
        if (format < needed) {
            throw damage(origin, "gives the format " + format + ", but its spec needs format " + needed);
        }
    }

    void requireListed(String name, String origin) {
        if (!files.containsKey(name)) {
            throw damage(origin, "lacks " + name);
        }
    }

    void requireListedIfPresent(String name, ModelArchive.Folder folder, String origin) {
        try {
            folder.read(name);
        } catch (IOException absent) {
            return;
        }
        requireListed(name, origin);
    }

    private static byte[] bytes(ModelArchive.Folder folder, String name, String origin) {
        if (!name.matches("\\w[\\w.-]*")) {
            throw damage(origin, "lists \"" + name + "\", which is no file name");
        }
        try {
            return folder.read(name);
        } catch (IOException e) {
            throw new HydroException(ModelArchive.damage(origin, name + " is missing or cannot be read"), e);
        }
    }

    private static HydroException damage(String origin, String fault) {
        return new HydroException(ModelArchive.damage(origin, "its manifest " + fault));
    }
}
