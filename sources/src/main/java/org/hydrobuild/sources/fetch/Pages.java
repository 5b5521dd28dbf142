package org.hydrobuild.sources.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The answer of an OGC API, such as the USGS's: pages of GeoJSON that each link to the next. They are joined into one
 * file of features alone, since the links and the time of the answer would give it a new checksum each time.
 */
public final class Pages {
    private static final int MOST = 10_000;

    /** Fetches an address into a file. */
    interface Transfer {
        void fetch(String address, Path file) throws IOException;
    }

    private Pages() {}

    /** Warns if none of some files is the last page. */
    public static void checkWhole(Collection<SourceFile> files) {
        if (!files.isEmpty() && files.stream().allMatch(file -> file.continues)) {
            files.iterator()
                    .next()
                    .warn("is a page of a longer answer, whose last page is not here, so values may be"
                            + " lacking anywhere; add the other pages, or give the address as the source's `url`");
        }
    }

    /** Replaces a first page by the features of all pages, and returns how many there were: 0 if it is no such page. */
    static int join(Path file, URI address, Transfer transfer) throws IOException {
        Optional<JsonNode> first = page(file);
        if (first.isEmpty()) {
            return 0;
        }
        Set<URI> seen = new HashSet<>(Set.of(address));
        Path later = file.resolveSibling(file.getFileName() + ".page");
        try (Writer out = Files.newBufferedWriter(file)) {
            String before = "\n";
            out.write("{\"type\":\"FeatureCollection\",\"features\":[");
            for (JsonNode page = first.get(); ; ) {
                for (JsonNode feature : page.path("features")) {
                    out.append(before).append(feature.toString());
                    before = ",\n";
                }
                Limits.checkSize(HttpTransfer.shown(address.toString()), Files.size(file));
                Optional<URI> next = page.path("features").isEmpty() ? Optional.empty() : next(page, address);
                if (next.isEmpty()) {
                    break;
                }
                if (!seen.add(next.get()) || seen.size() > MOST) {
                    throw new HttpTransfer.Failure("the pages go round in a circle, or are more than " + MOST
                            + "; raise `limit` in the address");
                }
                transfer.fetch(next.get().toString(), later);
                page = page(later)
                        .orElseThrow(() -> new HttpTransfer.Failure(
                                "page " + seen.size() + " is not sound GeoJSON; build again later"));
            }
            out.write("\n]}\n");
        } finally {
            Files.deleteIfExists(later);
        }
        return seen.size();
    }

    private static Optional<JsonNode> page(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            if (!new String(in.readNBytes(64), StandardCharsets.UTF_8)
                    .stripLeading()
                    .startsWith("{")) {
                return Optional.empty();
            }
            return Optional.of(JsonMapper.shared().readTree(file))
                    .filter(root ->
                            root.path("features").isArray() && (root.has("links") || root.has("numberReturned")));
        } catch (JacksonException notJson) {
            return Optional.empty();
        }
    }

    /** A link is followed only within the server that the user named, and takes the user's key along. */
    private static Optional<URI> next(JsonNode page, URI first) {
        Optional<String> link = page.path("links")
                .valueStream()
                .filter(one -> one.path("rel").asString("").equals("next"))
                .map(one -> one.path("href").asString(""))
                .findFirst();
        if (link.isEmpty()) {
            return Optional.empty();
        }
        Matcher key =
                Pattern.compile("(?:^|&)(api_key=[^&]*)").matcher(Objects.requireNonNullElse(first.getRawQuery(), ""));
        String href = link.get().startsWith("?") ? first.getRawPath() + link.get() : link.get();
        URI next;
        try {
            next = first.resolve(new URI(
                    key.find() && !href.contains("api_key=")
                            ? href + (href.contains("?") ? "&" : "?") + key.group(1)
                            : href));
        } catch (URISyntaxException e) {
            throw new HttpTransfer.Failure("the link to the next page is no address; fetch the pages by hand");
        }
        if (!first.getScheme().equalsIgnoreCase(next.getScheme())
                || !first.getHost().equalsIgnoreCase(next.getHost())
                || first.getPort() != next.getPort()) {
            throw new HttpTransfer.Failure("the next page is on another server, " + HttpTransfer.shown(next.toString())
                    + "; fetch the pages by hand");
        }
        return Optional.of(next);
    }
}
