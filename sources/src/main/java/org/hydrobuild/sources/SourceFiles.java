package org.hydrobuild.sources;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.hydrobuild.checksum.Sha256;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.MissingDataException;
import org.hydrobuild.dsl.Source;
import org.jspecify.annotations.Nullable;

/** Finds the files of a source, hands out their bytes one by one, and gives their checksum. */
final class SourceFiles {
    private final Locations locations;
    private final String name;
    private final Source source;

    /** Null where files are only listed. */
    private final @Nullable BiConsumer<String, byte[]> receiver;

    private final List<String> listed = new ArrayList<>();
    private final List<String> checksums = new ArrayList<>();

    private SourceFiles(
            Locations locations, String name, Source source, @Nullable BiConsumer<String, byte[]> receiver) {
        this.locations = locations;
        this.name = name;
        this.source = source;
        this.receiver = receiver;
    }

    /**
     * Passes each file's name and bytes to the receiver, in order of name. Returns the file's SHA-256, or for several
     * files that of their checksums, one to a line.
     */
    static String read(Locations locations, String name, Source source, BiConsumer<String, byte[]> receiver) {
        return pinned(name, source, read(locations, name, source, List.of(address(source)), receiver));
    }

    /** As {@link #read(Locations, String, Source, BiConsumer)}, for these files in place of the source's own. */
    static String read(
            Locations locations, String name, Source source, List<String> files, BiConsumer<String, byte[]> receiver) {
        SourceFiles reading = new SourceFiles(locations, name, source, receiver);
        files.forEach(reading::find);
        List<String> checksums = reading.checksums;
        return checksums.size() == 1
                ? checksums.get(0)
                : Sha256.of((String.join("\n", checksums) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** The checksum that reading would give. Nothing is downloaded for it. */
    static String checksum(Locations locations, String name, Source source) {
        return source.url() != null && source.sha256() != null
                ? source.sha256().toLowerCase(Locale.ROOT)
                : read(locations, name, source, (label, bytes) -> {});
    }

    /** The files that match a pattern where the source lies, none of which is opened. */
    static List<String> names(Locations locations, String name, Source source, String pattern) {
        SourceFiles listing = new SourceFiles(locations, name, source, null);
        listing.find(pattern);
        return listing.listed;
    }

    /** The source's file, or its path inside an artifact, with forward slashes. */
    static String address(Source source) {
        return source.file() != null
                ? source.file().replace('\\', '/')
                : Objects.requireNonNullElse(source.path(), "").replaceFirst("^/", "");
    }

    /** The checksum that was found, unless the source is pinned to another. */
    static String pinned(String name, Source source, String found) {
        if (source.sha256() != null && !source.sha256().equalsIgnoreCase(found)) {
            throw new HydroException("source \"" + name + "\" has SHA-256 " + found + ", not " + source.sha256()
                    + "; if it changed on purpose, update `sha256`");
        }
        return found;
    }

    private void find(String address) {
        try {
            if (source.file() != null) {
                local(address);
            } else if (source.url() != null && source.sha256() != null) {
                Download download = new Download(locations, source.url(), source.sha256());
                deliver(download.fileName(), download.file());
            } else if (source.artifact() != null && source.path() != null) {
                packaged(source.artifact(), address);
            } else {
                throw mistake("needs `file`, or `url` with `sha256`, or `artifact` with `path`");
            }
        } catch (IOException | UncheckedIOException | InvalidPathException e) {
            throw new HydroException(
                    "source \"" + name + "\" cannot be read (" + e.getClass().getSimpleName() + ": " + e.getMessage()
                            + "); check the path and its permissions",
                    e);
        }
    }

    private void local(String file) throws IOException {
        int wildcard = file.replace('?', '*').indexOf('*');
        if (wildcard < 0) {
            Path path = locations.root().resolve(file);
            if (!Files.isRegularFile(path)) {
                throw mistake(
                        Files.isDirectory(path)
                                ? "names the folder " + file + "; name a file, or a pattern such as " + file + "/*.csv"
                                : "names " + file + ", but there is no file " + path + "; correct `file`");
            }
            locations.watcher().reading(path);
            deliver(file, path);
            return;
        }
        String prefix = file.substring(0, file.lastIndexOf('/', wildcard) + 1);
        matching(locations.root().resolve(prefix), prefix, file.substring(prefix.length()));
    }

    private void matching(Path folder, String prefix, String pattern) throws IOException {
        List<String> names = List.of();
        if (Files.isDirectory(folder)) {
            int depth = pattern.contains("**") ? Limits.NESTING : pattern.split("/").length;
            locations.watcher().searching(folder, depth);
            Path real = folder.toRealPath();
            try (Stream<Path> all = Files.walk(real, depth)) {
                names = select(
                        all.filter(Files::isRegularFile).map(real::relativize).map(Path::toString), prefix, pattern);
            }
        }
        if (names.isEmpty()) {
            throw new MissingDataException("source \"" + name + "\" matches no file: nothing in " + folder
                    + " is named " + pattern + "; correct the pattern");
        }
        if (receiver == null) {
            names.forEach(file -> listed.add(source.file() == null ? file : prefix + file));
            return;
        }
        for (String file : names) {
            locations.watcher().reading(folder.resolve(file));
            deliver(prefix + file, folder.resolve(file));
        }
    }

    private void packaged(String artifact, String path) throws IOException {
        Path archive = locations.artifacts().get(artifact);
        if (archive == null) {
            throw mistake("is in the artifact " + artifact + ", which has not been resolved; run this through Maven");
        }
        // Within a reactor an artifact may still be its folder of classes.
        if (Files.isDirectory(archive)) {
            matching(archive, artifact + "!/", path);
            return;
        }
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            List<String> all = zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
            List<String> names = select(all.stream(), "", path);
            if (names.isEmpty()) {
                throw mistake("names " + path + ", which " + artifact + " does not hold; set `path` to one of "
                        + Names.list(all.stream()
                                .filter(entry -> !entry.startsWith("META-INF/M"))
                                .toList()));
            }
            if (receiver == null) {
                listed.addAll(names);
                return;
            }
            for (String entry : names) {
                String label = artifact + "!/" + entry;
                try (InputStream measured = zip.getInputStream(zip.getEntry(entry));
                        InputStream in = zip.getInputStream(zip.getEntry(entry))) {
                    Limits.measure(label, measured, 0);
                    deliver(label, in.readAllBytes());
                }
            }
        } catch (ZipException e) {
            throw new HydroException(
                    "source \"" + name + "\": " + artifact + " is not a sound jar or zip; publish the"
                            + " file inside one, or delete " + archive + " to have it fetched again",
                    e);
        }
    }

    private List<String> select(Stream<String> files, String prefix, String pattern) {
        Pattern wanted = Pattern.compile(Pattern.compile("\\*\\*/?|\\*|\\?")
                .matcher(Pattern.quote(pattern))
                .replaceAll(wildcard -> Matcher.quoteReplacement(
                        switch (wildcard.group()) {
                            case "?" -> "\\E[^/]\\Q";
                            case "*" -> "\\E[^/]*\\Q";
                            case "**/" -> "\\E(?:.*/)?\\Q";
                            default -> "\\E.*\\Q";
                        })));
        // Of a data set that is listed, only a few basins may be read.
        int most = receiver == null ? Limits.LISTED_FILES : Limits.FILES;
        List<String> names = files.map(file -> file.replace('\\', '/'))
                .filter(file -> wanted.matcher(file).matches())
                // Editors and file managers leave lock and resource files beside the real ones.
                .filter(file -> file.equals(pattern) || !file.matches("(.*/)?(\\.|~\\$)[^/]*"))
                .limit(most + 1L)
                .sorted()
                .toList();
        if (names.size() > most) {
            throw mistake("matches more than " + most + " files; narrow " + prefix + pattern);
        }
        return names;
    }

    private void deliver(String label, Path file) throws IOException {
        Limits.checkSize(label, Files.size(file));
        deliver(label, Files.readAllBytes(file));
    }

    private void deliver(String label, byte[] bytes) {
        checksums.add(Sha256.of(bytes));
        Objects.requireNonNull(receiver).accept(label, bytes);
    }

    private HydroException mistake(String what) {
        return new HydroException("source \"" + name + "\" " + what);
    }
}
