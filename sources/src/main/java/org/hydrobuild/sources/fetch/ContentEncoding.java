package org.hydrobuild.sources.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.hydrobuild.atomic.AtomicFiles;

/** Undoes the compression that a server applied for the journey, which some do unasked. */
final class ContentEncoding {
    private ContentEncoding() {}

    /**
     * Replaces a body by the file that it carries.
     *
     * @param encoding the header's value, in lower case
     * @throws java.io.EOFException if the body is cut off
     * @throws java.util.zip.ZipException if it is damaged
     */
    static void decode(Path body, String encoding, String shown) throws IOException {
        boolean gzip = encoding.matches("(x-)?gzip");
        if (encoding.matches("br|zstd|(x-)?compress|.*,.*")) {
            throw new HttpTransfer.Failure("the server compressed its answer as \"" + encoding + "\", which was not"
                    + " asked for and cannot be read; fetch the file by hand");
        } else if (!gzip && !encoding.equals("deflate")) {
            return;
        }
        AtomicFiles.write(body, decoded -> {
            try (InputStream packed = Files.newInputStream(body);
                    InputStream in = gzip ? new GZIPInputStream(packed, 1 << 16) : new InflaterInputStream(packed);
                    OutputStream out = Files.newOutputStream(decoded)) {
                Limits.copy(shown, in, out, 0);
            }
        });
    }
}
