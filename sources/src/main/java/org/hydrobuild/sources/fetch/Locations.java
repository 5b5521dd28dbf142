package org.hydrobuild.sources.fetch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where the files of sources are found.
 *
 * @param root the project's folder, from which {@code file} is resolved
 * @param cache the folder that keeps downloads, named by their checksums
 * @param mirror a folder searched by checksum before any URL
 * @param offline whether downloading is forbidden
 * @param proxies tried in order; the first that serves a URL is used
 * @param artifacts the resolved file of each artifact, by its coordinates as written
 * @param watcher hears of the files that a source's {@code file} leads to, and of how downloads go
 */
public record Locations(
        Path root,
        Path cache,
        @Nullable Path mirror,
        boolean offline,
        List<Proxy> proxies,
        Map<String, Path> artifacts,
        Watcher watcher) {
    public Locations {
        proxies = List.copyOf(proxies);
        artifacts = Map.copyOf(artifacts);
    }

    /** Hears of files before they are opened, so that a build can tell later whether they have changed. */
    public interface Watcher {
        default void reading(Path file) {}

        default void searching(Path folder, int depth) {}

        /** A line for the log, about a download. */
        default void info(String text) {}

        /** A line that the next one replaces. */
        default void progress(String text) {}
    }

    /** Files under a folder, with downloads kept in its {@code target/hydro-downloads}. */
    public static Locations under(Path root) {
        Path cache = root.resolve("target/hydro-downloads");
        return new Locations(root, cache, null, false, List.of(), Map.of(), new Watcher() {});
    }

    /**
     * A proxy as Maven's settings describe it. As in Maven, one for {@code http} also serves {@code https} unless that
     * has its own.
     *
     * @param nonProxyHosts hosts to reach directly, separated by {@code |} or commas, with {@code *} as a wildcard
     */
    public record Proxy(
            String protocol,
            String host,
            int port,
            @Nullable String username,
            @Nullable String password,
            @Nullable String nonProxyHosts) {
        @Override
        public String toString() {
            return host + ":" + port;
        }
    }
}
