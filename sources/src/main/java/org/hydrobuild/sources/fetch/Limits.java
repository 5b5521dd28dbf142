package org.hydrobuild.sources.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.hydrobuild.dsl.HydroException;

/** Bounds far above any real record, so that a damaged file is refused before it exhausts time or memory. */
public final class Limits {
    static final long FILE_BYTES = 1L << 30;
    public static final int LINE_CHARACTERS = 1 << 20;
    public static final int COLUMNS = 20_000;
    public static final int ROWS = 30_000_000;
    static final int FILES = 20_000;
    static final int LISTED_FILES = 1_000_000;
    public static final int STEPS = 30_000_000;
    public static final int NESTING = 100;

    public static final String MORE_MEMORY = "give Java more memory with -Xmx, or cut the file down";

    private Limits() {}

    /** Refuses a size, packed or unpacked, that is past the limit or that could not be parsed in this heap. */
    public static void checkSize(String file, long bytes) {
        if (bytes > FILE_BYTES) {
            throw new HydroException(file + ": holds more than the limit of 1 GiB; split it, and name the parts with a"
                    + " pattern in `file`");
        }
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap / 3) {
            throw new HydroException(file + ": holds more than " + ((heap / 3) >> 20) + " MiB, too much for a heap of "
                    + (heap >> 20) + " MiB; " + MORE_MEMORY);
        }
    }

    /** Counts what a stream unpacks to, on top of {@code before}, without keeping it. */
    public static long measure(String file, InputStream unpacked, long before) throws IOException {
        return copy(file, unpacked, OutputStream.nullOutputStream(), before);
    }

    static long copy(String file, InputStream unpacked, OutputStream out, long before) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = before;
        for (int read = unpacked.read(buffer); read >= 0; read = unpacked.read(buffer)) {
            size += read;
            checkSize(file, size);
            out.write(buffer, 0, read);
        }
        return size;
    }
}
