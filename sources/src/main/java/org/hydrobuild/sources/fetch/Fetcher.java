package org.hydrobuild.sources.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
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
import org.hydrobuild.sources.text.Quote;
import org.jspecify.annotations.Nullable;

/** Finds the files of a source, hands out their bytes one by one, and gives their checksum. */
public record Fetcher(Locations locations, String name, Source source) {
    private static final Pattern WILDCARD = Pattern.compile("\\*\\*/?|\\*|\\?");

    /**
     * Passes each file to the receiver, in order of name. Returns the file's SHA-256, or for several
     * files that of their checksums, one to a line.
     */
    public String read(Consumer<Content> receiver) {
        return pinned(read(List.of(address()), receiver));
    }

    /** As {@link #read(Consumer)}, for these files in place of the source's own. */
    public String read(List<String> files, Consumer<Content> receiver) {
        List<String> checksums = new ArrayList<>();
        Consumer<Content> summing = content -> {
            try {
                checksums.addAll(content.checksums());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        files.forEach(file -> find(file, summing.andThen(receiver)));
        return checksums.size() == 1
                ? checksums.get(0)
                : Sha256.of((String.join("\n", checksums) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** The checksum that reading would give. Nothing is downloaded for it. */
    public String checksum() {
        return source.url() != null && source.sha256() != null
                ? source.sha256().toLowerCase(Locale.ROOT)
                : read(content -> {});
    }

    /** The files that match a pattern where the source lies, none of which is opened. */
    public List<String> names(String pattern) {
        return find(pattern, null);
    }

    /** The source's file, or its path inside an artifact, with forward slashes. */
    public String address() {
        return source.file() != null
                ? source.file().replace('\\', '/')
                : Objects.requireNonNullElse(source.path(), "").replaceFirst("^/", "");
    }

    /** The checksum that was found, unless the source is pinned to another. */
    public String pinned(String found) {
        if (source.sha256() != null && !source.sha256().equalsIgnoreCase(found)) {
            throw mistake("has SHA-256 " + found + ", not " + source.sha256()
                    + "; if it changed on purpose, update `sha256`");
        }
        return found;
    }

    /** A pattern of files as a regular expression, in which {@code reluctance} follows each wildcard's quantifier. */
    public static String regex(String pattern, String reluctance) {
        return WILDCARD.matcher(Pattern.quote(pattern))
                .replaceAll(wildcard -> Matcher.quoteReplacement("\\E"
                        + switch (wildcard.group()) {
                            case "?" -> "[^/]";
                            case "*" -> "[^/]*" + reluctance;
                            case "**/" -> "(?:.*/)?" + reluctance;
                            default -> ".*" + reluctance;
                        }
                        + "\\Q"));
    }

    /** Returns the names of the files. Without a receiver they are only listed. */
    private List<String> find(String address, @Nullable Consumer<Content> receiver) {
        try {
            if (source.file() != null) {
                return local(address, receiver);
            } else if (source.url() != null && source.sha256() != null) {
                Download download = new Download(locations, source.url(), source.sha256(), Patience.USUAL);
                return deliver(download.fileName(), download.file(), receiver);
            } else if (source.artifact() != null && source.path() != null) {
                return packaged(source.artifact(), address, receiver);
            }
            throw mistake("needs `file`, or `url` with `sha256`, or `artifact` with `path`");
        } catch (IOException | UncheckedIOException | InvalidPathException e) {
            throw new HydroException(
                    "source \"" + name + "\" cannot be read (" + e.getClass().getSimpleName() + ": " + e.getMessage()
                            + "); check the path and its permissions",
                    e);
        }
    }

    private List<String> local(String file, @Nullable Consumer<Content> receiver) throws IOException {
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
            return deliver(file, path, receiver);
        }
        String prefix = file.substring(0, file.lastIndexOf('/', wildcard) + 1);
        return matching(locations.root().resolve(prefix), prefix, file.substring(prefix.length()), receiver);
    }

    private List<String> matching(Path folder, String prefix, String pattern, @Nullable Consumer<Content> receiver)
            throws IOException {
        List<String> names = List.of();
        if (Files.isDirectory(folder)) {
            int depth = pattern.contains("**") ? Limits.NESTING : pattern.split("/").length;
            locations.watcher().searching(folder, depth);
            Path real = folder.toRealPath();
            try (Stream<Path> all = Files.walk(real, depth)) {
                Stream<Path> files = all.filter(Files::isRegularFile).map(real::relativize);
                names = select(files.map(Path::toString), prefix, pattern, receiver != null);
            }
        }
        if (names.isEmpty()) {
            throw new MissingDataException("source \"" + name + "\" matches no file: nothing in " + folder
                    + " is named " + pattern + "; correct the pattern");
        }
        for (String file : receiver == null ? List.<String>of() : names) {
            locations.watcher().reading(folder.resolve(file));
            deliver(prefix + file, folder.resolve(file), receiver);
        }
        return source.file() == null
                ? names
                : names.stream().map(prefix::concat).toList();
    }

    private List<String> packaged(String artifact, String path, @Nullable Consumer<Content> receiver)
            throws IOException {
        Path archive = locations.artifacts().get(artifact);
        if (archive == null) {
            throw mistake("is in the artifact " + artifact + ", which has not been resolved; run this through Maven");
        }
        // Within a reactor an artifact may still be its folder of classes.
        if (Files.isDirectory(archive)) {
            return matching(archive, artifact + "!/", path, receiver);
        }
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            List<String> all = zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
            List<String> names = select(all.stream(), "", path, receiver != null);
            if (names.isEmpty()) {
                throw mistake("names " + path + ", which " + artifact + " does not hold; set `path` to one of "
                        + Quote.list(all.stream()
                                .filter(entry -> !entry.startsWith("META-INF/M"))
                                .toList()));
            }
            if (receiver == null) {
                return names;
            }
            for (String entry : names) {
                String label = artifact + "!/" + entry;
                byte[] bytes = unpacked(zip, entry, label);
                Optional<String> beside = Content.companionOf(entry, bytes).filter(all::contains);
                receiver.accept(new Content(
                        label, bytes, null, beside.isPresent() ? unpacked(zip, beside.get(), label) : null));
            }
            return names;
        } catch (ZipException e) {
            throw new HydroException(
                    "source \"" + name + "\": " + artifact + " is not a sound jar or zip; publish the"
                            + " file inside one, or delete " + archive + " to have it fetched again",
                    e);
        }
    }

    private static byte[] unpacked(ZipFile zip, String entry, String label) throws IOException {
        try (InputStream measured = zip.getInputStream(zip.getEntry(entry));
                InputStream in = zip.getInputStream(zip.getEntry(entry))) {
            Limits.measure(label, measured, 0);
            return in.readAllBytes();
        }
    }

    private List<String> select(Stream<String> files, String prefix, String pattern, boolean reading) {
        Pattern wanted = Pattern.compile(regex(pattern, ""));
        // Of a data set that is listed, only a few basins may be read.
        int most = reading ? Limits.FILES : Limits.LISTED_FILES;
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
        // PI-XML brings its binary companion along.
        return names.stream()
                .filter(file ->
                        !file.endsWith(".bin") || Collections.binarySearch(names, file.replaceFirst("bin$", "xml")) < 0)
                .toList();
    }

    private List<String> deliver(String label, Path file, @Nullable Consumer<Content> receiver) throws IOException {
        boolean grid = source.outline() != null || source.point() != null;
        Objects.requireNonNull(receiver).accept(Content.of(label, file, grid, locations.watcher()));
        return List.of(label);
    }

    private HydroException mistake(String what) {
        return new HydroException("source \"" + name + "\" " + what);
    }
}
