package org.hydrobuild.sources.fetch;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.hydrobuild.atomic.AtomicFiles;
import org.hydrobuild.checksum.Sha256;
import org.hydrobuild.dsl.HydroException;
import org.jspecify.annotations.Nullable;

/** Finds the file with a given checksum: in the cache, then in the mirror, then at its URL. */
final class Download {
    private final Locations locations;
    private final String url;
    private final String sha256;
    private final Patience patience;
    private final String shown;

    Download(Locations locations, String url, String sha256, Patience patience) {
        this.locations = locations;
        this.patience = patience;
        this.url = url;
        this.sha256 = sha256.toLowerCase(Locale.ROOT);
        shown = HttpTransfer.shown(url);
        if (!this.sha256.matches("[0-9a-f]{64}")) {
            throw new HydroException(shown + ": `sha256` must be 64 hexadecimal digits");
        }
    }

    String fileName() {
        return shown.substring(shown.lastIndexOf('/') + 1);
    }

    Path file() throws IOException {
        Path cached = locations.cache().resolve(sha256);
        if (matches(cached)) {
            return cached;
        }
        Path mirror = locations.mirror();
        Path mirrored = mirror == null ? null : search(mirror);
        if (mirrored != null) {
            return mirrored;
        }
        if (url.matches("(?i)file:.*")) {
            AtomicFiles.writeUnlocked(cached, this::copy);
        } else if (locations.offline()) {
            throw failure("the build is offline and the file is not in the cache; build once without -o", null);
        } else {
            try {
                AtomicFiles.writeUnlocked(cached, this::download);
            } catch (HttpTransfer.Failure e) {
                throw failure(String.valueOf(e.getMessage()), e);
            }
        }
        return cached;
    }

    private boolean matches(Path file) throws IOException {
        return Files.isRegularFile(file)
                && Files.isReadable(file)
                && Files.size(file) <= Limits.FILE_BYTES
                && Sha256.of(file).equals(sha256);
    }

    private @Nullable Path search(Path mirror) throws IOException {
        if (!Files.isDirectory(mirror)) {
            throw new HydroException(mirror + ": hydro.dataMirror is not a folder; correct it or leave it out");
        }
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(mirror, Set.of(FileVisitOption.FOLLOW_LINKS), Limits.NESTING, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                files.add(file);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                return FileVisitResult.CONTINUE;
            }
        });
        // A likely name first, so that a large mirror is seldom read through.
        List<String> likely = List.of(sha256, fileName());
        files.sort(Comparator.comparing((Path file) -> !likely.contains(String.valueOf(file.getFileName()))));
        for (Path file : files) {
            if (matches(file)) {
                return file;
            }
        }
        return null;
    }

    private void copy(Path part) throws IOException {
        Path original;
        try {
            original = Path.of(new URI(url));
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw failure("not a valid address; correct `url`", e);
        }
        if (!Files.isRegularFile(original)) {
            throw failure("there is no such file; correct `url`", null);
        }
        Limits.checkSize(shown, Files.size(original));
        Files.copy(original, part, StandardCopyOption.REPLACE_EXISTING);
        if (!matches(part)) {
            throw changed(part);
        }
    }

    /** A new checksum is advised only for what is known to be the whole of a file, since users do as they are told. */
    private void download(Path part) throws IOException {
        HttpTransfer transfer = new HttpTransfer(url, locations, patience, sha256);
        HttpTransfer.Answer answer = transfer.fetch(part);
        if (matches(part)) {
            return;
        }
        int pages = Pages.join(
                part,
                answer.address(),
                (next, file) -> new HttpTransfer(next, locations, patience, sha256).fetch(file));
        if (pages > 0) {
            if (matches(part)) {
                return;
            }
            throw new HydroException(shown + ": with the features of its " + pages + (pages == 1 ? " page" : " pages")
                    + " joined, " + mismatch(part) + " If the values have changed on purpose, update `sha256`.");
        }
        if (Files.size(part) == 0) {
            throw failure("the server sent an empty file; build again later, or check `url`", null);
        }
        Optional<String> page = WebPage.describe(part, answer.contentType());
        if (page.isPresent()) {
            String origin = HttpTransfer.shown(answer.address().toString());
            throw failure(
                    "the answer is " + page.get() + (origin.equals(shown) ? "" : " from " + origin)
                            + ", and not the data. Leave `sha256` as it is, and give a `url` that needs no login and"
                            + " leads to the file itself",
                    null);
        }
        if (answer.lengthStated()) {
            throw changed(part);
        }
        // With no length to go by, only a second answer can tell a changed file from one that was cut off.
        String first = Sha256.of(part);
        long firstSize = Files.size(part);
        transfer.fetch(part);
        if (matches(part)) {
            return;
        }
        if (!Sha256.of(part).equals(first)) {
            throw failure(
                    "two downloads, of " + firstSize + " and " + Files.size(part) + " bytes, differ from each other and"
                            + " from `sha256`. They were cut off, or the server writes the file anew each time. Build"
                            + " again, or keep a copy in the project and name it in `file`",
                    null);
        }
        if (answer.chunked()) {
            throw changed(part);
        }
        throw failure(
                mismatch(part) + " The server states no length, so it may be cut off. Fetch it by hand, and pin"
                        + " that copy only if it is whole",
                null);
    }

    private HydroException changed(Path part) throws IOException {
        return new HydroException(
                shown + ": " + mismatch(part) + " If the file has changed on purpose, update `sha256`.");
    }

    private String mismatch(Path part) throws IOException {
        return "the download of " + Files.size(part) + " bytes has SHA-256 " + Sha256.of(part) + ", not " + sha256
                + ". It was not kept.";
    }

    private HydroException failure(String what, @Nullable Exception cause) {
        String message = shown + ": " + what + ".\n  Or put the file in a folder and name that in -Dhydro.dataMirror"
                + (locations.mirror() == null ? "." : "; no file in " + locations.mirror() + " has its checksum.");
        return cause == null ? new HydroException(message) : new HydroException(message, cause);
    }
}
