package org.hydrobuild.runtime.artifact;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/**
 * The table of contents of an archive.
 *
 * @param files the SHA-256 of every other file, by name
 */
record Manifest(int format, String model, Map<String, String> files) {
    static Manifest of(String model, Map<String, byte[]> files) {
        Map<String, String> checksums = new TreeMap<>();
        files.forEach((name, bytes) -> checksums.put(name, sha256(bytes)));
        return new Manifest(ModelArchive.FORMAT, model, checksums);
    }

    static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
