package org.hydrobuild.sources.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hydrobuild.checksum.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * A file as it is handed to the readers.
 *
 * @param bytes all of them, or only the first few if it has a {@code path}
 * @param path where a NetCDF file lies that is read in parts, since it may be larger than the heap
 * @param companion the values of a PI-XML file that keeps them in a file of their own
 */
public record Content(String label, byte[] bytes, @Nullable Path path, byte @Nullable [] companion) {
    private static final int MAGIC = 8;

    /** Below this, a NetCDF file is read faster from memory. */
    private static final long SMALL = 1 << 24;

    /** @param grid whether the source takes grids, of which many small files may be too much together */
    static Content of(String label, Path file, boolean grid, Locations.Watcher watcher) throws IOException {
        long size = Files.size(file);
        if (grid || size > SMALL) {
            try (InputStream in = Files.newInputStream(file)) {
                byte[] magic = in.readNBytes(MAGIC);
                if (new String(magic, StandardCharsets.ISO_8859_1).matches("(?s)(CDF[\\x01\\x02\\x05]|\\x89HDF).*")) {
                    return new Content(label, magic, file, null);
                }
            }
        }
        byte[] bytes = whole(label, file);
        Optional<Path> beside =
                companionOf(String.valueOf(file.getFileName()), bytes).map(file::resolveSibling);
        beside.ifPresent(watcher::reading);
        return new Content(
                label,
                bytes,
                null,
                beside.filter(Files::isRegularFile).isPresent() ? whole(label, beside.orElseThrow()) : null);
    }

    private static byte[] whole(String label, Path file) throws IOException {
        Limits.checkSize(label, Files.size(file));
        return Files.readAllBytes(file);
    }

    /** The name of the file with the values, if this is PI-XML with no events. */
    static Optional<String> companionOf(String name, byte[] bytes) {
        if (!name.endsWith(".xml")) {
            return Optional.empty();
        }
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        return text.contains("TimeSeries") && !text.contains("event ")
                ? Optional.of(name.replaceFirst("xml$", "bin"))
                : Optional.empty();
    }

    List<String> checksums() throws IOException {
        String own = path == null ? Sha256.of(bytes) : Sha256.of(path);
        return companion == null ? List.of(own) : List.of(own, Sha256.of(companion));
    }
}
