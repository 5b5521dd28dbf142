package org.hydrobuild.cli;

import java.io.Closeable;
import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.pipeline.project.BuildContext;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A build in a shell. It has no repositories of its own, and finds artifacts only where Maven has put them. */
final class Terminal implements BuildContext {
    private static final int WIDTH = 79;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean live;
    private int shown;

    @Option(
            names = "-D",
            paramLabel = "NAME=VALUE",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Gives a property that definitions use.")
    private Map<String, String> properties = new LinkedHashMap<>();

    @Option(
            names = "--repository",
            paramLabel = "FOLDER",
            scope = CommandLine.ScopeType.INHERIT,
            description =
                    "The Maven repository that holds models, data artifacts and releases (default: ~/.m2/repository).")
    private Path repository = Path.of(System.getProperty("user.home"), ".m2", "repository");

    /** @param live whether a person is watching, who wants a line of progress */
    Terminal(PrintWriter out, PrintWriter err, boolean live) {
        this.out = out;
        this.err = err;
        this.live = live;
    }

    @Override
    public void info(String text) {
        progress("");
        out.println(text);
    }

    @Override
    public void warn(String text) {
        progress("");
        err.println("warning: " + text);
    }

    @Override
    public void progress(String text) {
        if (live && (shown > 0 || !text.isEmpty())) {
            String line = text.substring(0, Math.min(text.length(), WIDTH));
            out.print("\r" + String.format(Locale.ROOT, "%-" + WIDTH + "s", line) + "\r");
            out.flush();
            shown = line.length();
        }
    }

    @Override
    public Optional<String> prompt(String question) {
        Console console = live ? System.console() : null;
        if (console == null) {
            return Optional.empty();
        }
        String answer = console.readLine("%s", question);
        if (answer == null) {
            // The end of input leaves the cursor behind the question.
            out.println();
        }
        return Optional.ofNullable(answer);
    }

    /** The same lock that the plugin takes. The system releases it when its holder dies. */
    @Override
    public Closeable lock(Path output) throws IOException {
        Path file = Files.createDirectories(output.resolve(".state")).resolve("lock");
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            info("Waiting for another build that is using " + output);
            channel.lock();
        }
        return channel;
    }

    @Override
    public Optional<String> property(String name) {
        return Optional.ofNullable(properties.getOrDefault(
                name, name.startsWith("env.") ? System.getenv(name.substring("env.".length())) : null));
    }

    @Override
    public Collection<String> propertyNames() {
        return properties.keySet();
    }

    @Override
    public List<Path> tool(String coordinates) {
        throw new HydroException("this needs " + coordinates + ", which only Maven can fetch with its dependencies."
                + " Run this goal through Maven.");
    }

    @Override
    public Path artifact(String coordinates) {
        String[] parts = coordinates.split(":");
        if (parts.length < 3) {
            throw new HydroException("\"" + coordinates + "\" names no version, and only Maven can look one up."
                    + " Name the version, or run this goal through Maven.");
        }
        String version = parts[parts.length - 1];
        String name = parts[1] + "-" + version + (parts.length > 4 ? "-" + parts[3] : "") + "."
                + (parts.length > 3 ? parts[2] : "jar");
        Path file = repository.resolve(Path.of(parts[0].replace('.', '/'), parts[1], version, name));
        if (!Files.isRegularFile(file)) {
            throw new HydroException(coordinates + " is not in " + repository
                    + ". Fetch it with `mvn dependency:get -Dtransitive=false -Dartifact=" + getForm(parts)
                    + "`, run this goal through Maven, or name another --repository.");
        }
        return file;
    }

    /** Maven's dependency:get wants the version third. */
    private static String getForm(String[] coordinates) {
        List<String> parts = new ArrayList<>(List.of(coordinates));
        parts.add(2, parts.remove(parts.size() - 1));
        return String.join(":", parts);
    }

    /** A release that is absent here may exist elsewhere, so its absence never passes for a first release. */
    @Override
    public Optional<Release> release(String coordinates) {
        return Optional.of(new Release(coordinates, artifact(coordinates)));
    }
}
