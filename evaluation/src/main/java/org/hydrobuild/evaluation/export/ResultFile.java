package org.hydrobuild.evaluation.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.hydrobuild.atomic.AtomicFiles;
import org.hydrobuild.dsl.HydroException;

/** Writes a file whole or not at all, so that a killed run leaves the last one as it was. */
public final class ResultFile {
    /** A file whose name ends so is compressed. */
    static final String GZIP = ".gz";

    private ResultFile() {}

    /** The text of a file. */
    interface Content {
        void writeTo(Writer out) throws IOException;
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text));
    }

    static void write(Path file, Content content) {
        try {
            AtomicFiles.write(file, staging -> {
                try (OutputStream bytes = Files.newOutputStream(staging);
                        Writer out = new BufferedWriter(new OutputStreamWriter(
                                file.toString().endsWith(GZIP) ? new GZIPOutputStream(bytes, 1 << 16) : bytes,
                                StandardCharsets.UTF_8))) {
                    content.writeTo(out);
                }
            });
        } catch (IOException | UncheckedIOException e) {
            throw unwritable(file, e);
        }
    }

    static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    private static HydroException unwritable(Path file, Exception cause) {
        return new HydroException(
                file + ": cannot be written (" + cause + "); close any program that has it open, and check that its"
                        + " folder is writable and the disk not full",
                cause);
    }
}
