package org.hydrobuild.model.archive;

import java.util.Map;
import java.util.TreeMap;
import org.hydrobuild.checksum.Sha256;

/**
 * The table of contents of an archive.
 *
 * @param files the SHA-256 of every other file, by name
 */
record Manifest(int format, String model, Map<String, String> files) {
    static Manifest of(int format, String model, Map<String, byte[]> files) {
        Map<String, String> checksums = new TreeMap<>();
        files.forEach((name, bytes) -> checksums.put(name, Sha256.of(bytes)));
        return new Manifest(format, model, checksums);
    }
}
