package org.hydrobuild.atomic;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** A file found no room. Its message is all that the user needs, whichever part of a build was writing. */
public final class DiskFullException extends IOException {
    private static final long serialVersionUID = 1L;

    private static final Pattern SYMPTOM = Pattern.compile("(?i)no space left|not enough space|dis[ck] quota exceeded");
    private static final long LAST_BLOCKS = 1 << 16;

    DiskFullException(Path file, Exception cause) {
        super(
                file + ": cannot be written, because its disk is full or your quota is spent. Make room there and run"
                        + " this again; finished results and checkpoints are kept.",
                cause);
    }

    /** Java gives only the system's words, which may be in any language. So the disk is asked as well. */
    static boolean explains(Exception failure, Path file) {
        Exception cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause == null || cause instanceof DiskFullException) {
            return false;
        }
        String words = cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
        boolean failedWrite = cause.getClass() == IOException.class;
        return SYMPTOM.matcher(String.valueOf(words)).find() || (failedWrite && hasNoRoom(file));
    }

    private static boolean hasNoRoom(Path file) {
        return file.toAbsolutePath().resolveSibling(".").toFile().getUsableSpace() < LAST_BLOCKS;
    }
}
