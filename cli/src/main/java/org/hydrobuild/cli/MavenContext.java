package org.hydrobuild.cli;

import java.io.Closeable;
import java.io.PrintStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.sources.fetch.Locations;
import org.jspecify.annotations.Nullable;

/** The worker's end of the pipes to the plugin. Each line is a marker, then URL-encoded fields. */
record MavenContext(BlockingQueue<String> fromMaven, PrintStream toMaven) implements BuildContext {
    private static final String MARKER = "@hydro ";

    void send(String... fields) {
        toMaven.print(Stream.of(fields)
                .map(field -> URLEncoder.encode(field, StandardCharsets.UTF_8))
                .collect(Collectors.joining(" ", MARKER, "\n")));
        toMaven.flush();
    }

    /** Waits for an answer, or for the arguments of the next command. */
    List<String> receive() {
        try {
            String line = fromMaven.take().substring(MARKER.length());
            List<String> fields = Stream.of(line.split(" ", -1))
                    .map(field -> URLDecoder.decode(field, StandardCharsets.UTF_8))
                    .toList();
            if (fields.get(0).equals("refusal")) {
                throw new HydroException(fields.get(1));
            }
            return fields.subList(1, fields.size());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while waiting for Maven", e);
        }
    }

    private synchronized List<String> ask(String... question) {
        send(question);
        return receive();
    }

    @Override
    public boolean isMaven() {
        return true;
    }

    @Override
    public void info(String text) {
        send("info", text);
    }

    @Override
    public void warn(String text) {
        send("warn", text);
    }

    @Override
    public void progress(String text) {
        send("progress", text);
    }

    @Override
    public Optional<String> prompt(String question) {
        return ask("prompt", question).stream().findFirst();
    }

    @Override
    public void recap(String text, boolean warning) {
        send("recap", warning ? "warn" : "info", text);
    }

    @Override
    public void track(Collection<Path> paths) {
        Stream<String> files = paths.stream().map(Path::toAbsolutePath).map(Path::toString);
        ask(Stream.concat(Stream.of("content"), files).toArray(String[]::new));
    }

    @Override
    public void searching(Path folder, int depth) {
        ask("listing", folder.toAbsolutePath().toString(), Integer.toString(depth));
    }

    @Override
    public void attach(String classifier, String type, Path file) {
        send("attach", classifier, type, file.toString());
    }

    /** The plugin already holds the lock, across all the steps of its goal. */
    @Override
    public Closeable lock(Path output) {
        return () -> {};
    }

    @Override
    public Optional<String> property(String name) {
        return ask("property", name).stream().findFirst();
    }

    @Override
    public Collection<String> propertyNames() {
        return ask("names", "properties");
    }

    @Override
    public List<Path> tool(String coordinates) {
        return ask("tool", coordinates).stream().map(Path::of).toList();
    }

    @Override
    public Path artifact(String coordinates) {
        return Path.of(ask("artifact", coordinates).get(0));
    }

    @Override
    public Optional<Release> release(String coordinates) {
        List<String> answer = ask("release", coordinates);
        if (answer.size() == 1) {
            caution("Found no earlier release of " + coordinates + " in " + answer.get(0)
                    + ". If there is one elsewhere, name its repository in <distributionManagement>.");
            return Optional.empty();
        }
        return Optional.of(new Release(answer.get(0), Path.of(answer.get(1))));
    }

    @Override
    public List<Locations.Proxy> proxies() {
        List<Locations.Proxy> proxies = new ArrayList<>();
        for (Iterator<String> fields = ask("proxies", "active").iterator(); fields.hasNext(); ) {
            proxies.add(new Locations.Proxy(
                    fields.next(),
                    fields.next(),
                    Integer.parseInt(fields.next()),
                    unlessEmpty(fields.next()),
                    unlessEmpty(fields.next()),
                    unlessEmpty(fields.next())));
        }
        return proxies;
    }

    private static @Nullable String unlessEmpty(String field) {
        return field.isEmpty() ? null : field;
    }
}
