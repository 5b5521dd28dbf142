package org.hydrobuild.cli;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;

/**
 * Whatever started a command: Maven, or a shell. Maven skips a command while nothing that it declared through this
 * interface has changed, so a command must declare every file that it depends on or produces.
 */
interface Host {
    void info(String text);

    void warn(String text);

    /** A line that the next one replaces. Only a terminal shows it. */
    void progress(String text);

    /** What to say in place of this command when a later build skips it. */
    default void recap(String text, boolean warning) {}

    /** Declares files or whole folders, present or not: inputs before they are read, outputs once written. */
    default void track(Collection<Path> paths) {}

    /** Declares that the result depends on which files a folder holds, down to a depth. */
    default void trackListing(Path folder, int depth) {}

    /** Publishes a file beside the jar. */
    default void attach(String classifier, String type, Path file) {}

    /** Keeps other builds out of the output folder until it is closed. */
    Closeable lock(Path output) throws IOException;

    Optional<String> property(String name);

    Collection<String> propertyNames();

    /** The file of {@code group:artifact[:extension[:classifier]]:version}. */
    Path artifact(String coordinates);

    /** The release that {@code group:artifact[:version]} stands for; nothing before the first release. */
    Optional<Release> release(String coordinates);

    /** The proxy through which an address is reached, if the host chooses one. */
    Optional<ProxyServer> proxy(URI address);

    /** A model jar that was published before. */
    record Release(String coordinates, Path jar) {}

    /** The user is empty if the proxy wants no login. */
    record ProxyServer(String host, int port, String user, String password) {
        @Override
        public String toString() {
            return host + ":" + port;
        }
    }
}
