package org.hydrobuild.atomic;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Writes beside the target and then renames, so that a reader, or the build after a crash, finds the whole of a result
 * or none of it. Where the caller holds the output folder's lock, the staging name is fixed and leaves no litter.
 */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** Fills a file or a folder that is not yet in its place. If it throws, the target stays as it was. */
    public interface Content {
        void writeTo(Path staging) throws IOException;
    }

    public static void write(Path target, Content content) throws IOException {
        write(target, beside(target, "new"), content);
    }

    /** For a file that no lock guards, which others may be writing at the same time. */
    public static void writeUnlocked(Path target, Content content) throws IOException {
        write(target, beside(target, UUID.randomUUID().toString()), content);
    }

    /** @param staging a name in the target's folder that no one else uses */
    public static void write(Path target, Path staging, Content content) throws IOException {
        replace(target, staging, content, true);
    }

    public static void update(Path target, String text) throws IOException {
        update(target, staging -> Files.writeString(staging, text));
    }

    /** Leaves the target untouched if it has this content already, so that other tools see no change. */
    public static void update(Path target, Content content) throws IOException {
        replace(target, beside(target, "new"), content, false);
    }

    /** Replaces a folder by one that holds these files, by their relative paths. */
    public static void writeFolder(Path target, Map<String, byte[]> files) throws IOException {
        write(target, staging -> {
            Files.createDirectory(staging);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path path = staging.resolve(file.getKey());
                Files.createDirectories(path.getParent());
                Files.write(path, file.getValue());
            }
            delete(target);
        });
    }

    /** Removes a file or a folder, if it is there, without ever leaving part of it under its name. */
    public static void delete(Path target) throws IOException {
        if (Files.exists(target)) {
            erase(Files.move(target, beside(target, "old"), StandardCopyOption.ATOMIC_MOVE));
        }
    }

    private static void replace(Path target, Path staging, Content content, boolean always) throws IOException {
        try {
            Files.createDirectories(target.toAbsolutePath().getParent());
            content.writeTo(staging);
            if (always || !Files.isRegularFile(target) || Files.mismatch(staging, target) >= 0) {
                Files.move(staging, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException | UncheckedIOException failure) {
            // Before the staged part is erased, which makes room again.
            if (DiskFullException.explains(failure, target)) {
                throw new DiskFullException(target, failure);
            }
            throw failure;
        } finally {
            erase(staging);
        }
    }

    private static Path beside(Path target, String state) throws IOException {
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
