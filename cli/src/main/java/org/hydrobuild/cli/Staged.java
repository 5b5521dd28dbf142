package org.hydrobuild.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Writes beside the target and then renames, so that a reader, or the build after a crash, finds the whole of a result
 * or none of it. The caller holds the output folder's lock, so the staging name can be fixed and leaves no litter.
 */
final class Staged {
    private Staged() {}

    /** Fills a file or a folder that is not yet in its place. */
    interface Content {
        void writeTo(Path staging) throws IOException;
    }

    static void text(Path target, String text) throws IOException {
        file(target, staging -> Files.writeString(staging, text));
    }

    /** Leaves the target untouched if it has this content already, so that other tools see no change. */
    static void file(Path target, Content content) throws IOException {
        replace(target, beside(target, "new"), content, false);
    }

    /** For a file outside the output folder, which no lock guards, and whose age may tell others that it is fresh. */
    static void unlocked(Path target, Content content) throws IOException {
        replace(target, beside(target, UUID.randomUUID().toString()), content, true);
    }

    private static void replace(Path target, Path staging, Content content, boolean always) throws IOException {
        try {
            content.writeTo(staging);
            if (always || !Files.isRegularFile(target) || Files.mismatch(staging, target) >= 0) {
                Files.move(staging, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            erase(staging);
        }
    }

    /** Replaces a folder by one that holds these files, by their relative paths. */
    static void folder(Path target, Map<String, byte[]> files) throws IOException {
        Path staging = Files.createDirectory(beside(target, "new"));
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path path = staging.resolve(file.getKey());
                Files.createDirectories(path.getParent());
                Files.write(path, file.getValue());
            }
            delete(target);
            Files.move(staging, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            erase(staging);
        }
    }

    /** Removes a file or a folder, if it is there, without ever leaving part of it under its name. */
    static void delete(Path target) throws IOException {
        if (Files.exists(target)) {
            erase(Files.move(target, beside(target, "old"), StandardCopyOption.ATOMIC_MOVE));
        }
    }

    private static Path beside(Path target, String state) throws IOException {
        Files.createDirectories(target.getParent());
        Path path = target.resolveSibling("." + target.getFileName() + "." + state);
        erase(path);
        return path;
    }

    private static void erase(Path path) throws IOException {
        if (Files.exists(path)) {
            try (Stream<Path> tree = Files.walk(path)) {
                for (Path inside : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(inside);
                }
            }
        }
    }
}
