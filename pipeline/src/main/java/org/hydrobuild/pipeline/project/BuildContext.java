package org.hydrobuild.pipeline.project;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.hydrobuild.sources.fetch.Locations;

/**
 * Whatever runs a step, and hears what it says: Maven, a shell or a program. Maven skips a step while nothing that it
 * declared through this interface has changed, so a step must declare every file that it depends on or produces.
 */
public interface BuildContext extends Locations.Watcher {
    @Override
    void info(String text);

    void warn(String text);

    /** A line that the next one replaces. Only a terminal shows it. */
    @Override
    void progress(String text);

    /** Whether it is Maven, which spells settings as properties and resolves the class path. */
    default boolean isMaven() {
        return false;
    }

    /** Asks the user for one line; nothing if no one is there to answer. */
    default Optional<String> prompt(String question) {
        return Optional.empty();
    }

    /** What to say in place of this step when a later build skips it. */
    default void recap(String text, boolean warning) {}

    /** Says part of the outcome: now, and again whenever the step is skipped. */
    default void conclude(String text) {
        info(text);
        recap(text, false);
    }

    /** Warns now, and again whenever the step is skipped. */
    default void caution(String text) {
        warn(text);
        recap(text, true);
    }

    /** Declares files or whole folders, present or not: inputs before they are read, outputs once written. */
    default void track(Collection<Path> paths) {}

    @Override
    default void reading(Path file) {
        track(List.of(file));
    }

    /** Publishes a file beside the jar. */
    default void attach(String classifier, String type, Path file) {}

    /** Keeps other builds out of the output folder until it is closed. */
    Closeable lock(Path output) throws IOException;

    Optional<String> property(String name);

    Collection<String> propertyNames();

    /** The file of {@code group:artifact[:extension[:classifier]]:version}. */
    Path artifact(String coordinates);

    /** The jars of {@code group:artifact:version} and of all that it needs. */
    List<Path> tool(String coordinates);

    /** The release that {@code group:artifact[:version]} stands for; nothing before the first release. */
    Optional<Release> release(String coordinates);

    /** The proxies that downloads go through. None leaves it to the JVM's settings, such as {@code https.proxyHost}. */
    default List<Locations.Proxy> proxies() {
        return List.of();
    }

    /** A model jar that was published before. */
    record Release(String coordinates, Path jar) {}
}
