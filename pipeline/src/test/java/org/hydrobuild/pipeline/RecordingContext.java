package org.hydrobuild.pipeline;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.hydrobuild.pipeline.project.BuildContext;

/** A build with no terminal and no repositories, which remembers what its steps say and declare. */
public final class RecordingContext implements BuildContext {
    final List<Path> tracked = new ArrayList<>();
    private final StringBuilder log = new StringBuilder();

    public synchronized String log() {
        return log.toString();
    }

    @Override
    public synchronized void info(String text) {
        log.append(text).append('\n');
    }

    @Override
    public void warn(String text) {
        info("warning: " + text);
    }

    @Override
    public void progress(String text) {}

    @Override
    public void track(Collection<Path> paths) {
        tracked.addAll(paths);
    }

    @Override
    public Closeable lock(Path output) {
        return () -> {};
    }

    @Override
    public Optional<String> property(String name) {
        return Optional.empty();
    }

    @Override
    public Collection<String> propertyNames() {
        return List.of();
    }

    @Override
    public Path artifact(String coordinates) {
        throw new AssertionError(coordinates);
    }

    @Override
    public List<Path> tool(String coordinates) {
        throw new AssertionError(coordinates);
    }

    @Override
    public Optional<Release> release(String coordinates) {
        return Optional.empty();
    }
}
