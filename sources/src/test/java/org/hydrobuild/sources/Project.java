package org.hydrobuild.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.dsl.compiler.Definitions;
import org.hydrobuild.series.Basin;
import org.hydrobuild.sources.fetch.Locations;
import org.hydrobuild.sources.text.Numbers;

/** A folder with data files and a watershed in YAML. Variables read from the source "s" unless they say otherwise. */
public final class Project {
    public static final String FLOW = "kind: discharge, unit: m3/s";
    public static final String RAIN = "kind: precipitation, unit: mm";
    public static final String AIR = "kind: temperature, unit: degC";
    public static final String STAGE = "kind: stage, unit: m";

    private final Path root;
    private final Map<String, String> sources = new LinkedHashMap<>(Map.of("s", "file: data.txt"));
    private final Map<String, String> variables = new LinkedHashMap<>();
    private String settings = "step: 1d";

    public Project(Path root) {
        this.root = root;
    }

    /** A project whose one file has these lines, each ended by a bar or a line break. */
    public Project(Path root, String lines) {
        this(root);
        file("data.txt", lines);
    }

    /** A project whose one file is one of the small synthetic exports among the resources. */
    public static Project ofCase(Path root, String name) {
        return new Project(root).file("data.txt", resource(name));
    }

    public static byte[] resource(String name) {
        try (InputStream in = Project.class.getResourceAsStream("/cases/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Project file(String name, String lines) {
        return file(name, (lines.replace('|', '\n').stripTrailing() + "\n").getBytes(StandardCharsets.UTF_8));
    }

    public Project file(String name, byte[] content) {
        try {
            Files.createDirectories(root.resolve(name).getParent());
            Files.write(root.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    public Project watershed(String keys) {
        settings = keys;
        return this;
    }

    public Project source(String keys) {
        return source("s", "file: data.txt, " + keys);
    }

    public Project source(String name, String keys) {
        sources.put(name, keys);
        return this;
    }

    public Project variable(String name, String keys) {
        variables.put(name, keys.matches(".*(source|mean|evaporation):.*") ? keys : keys + ", source: s");
        return this;
    }

    public String yaml() {
        return "model: river\nwatershed: {" + settings + ", sources: " + mapping(sources) + ", variables: "
                + mapping(variables.isEmpty() ? Map.of("q", FLOW + ", source: s") : variables) + "}\n";
    }

    private static String mapping(Map<String, String> entries) {
        return entries.entrySet().stream()
                .map(entry -> entry.getKey() + ": {" + entry.getValue() + "}")
                .collect(Collectors.joining(", ", "{", "}"));
    }

    public Watershed compile() {
        file("river.hydro.yaml", yaml().getBytes(StandardCharsets.UTF_8));
        return new Definitions(root, Project.class.getClassLoader(), Map.of())
                .addFile(root.resolve("river.hydro.yaml"))
                .watersheds()
                .models()
                .get(0)
                .watershed();
    }

    public WatershedData read() {
        return new WatershedReader(Locations.under(root)).read("river", compile());
    }

    public Basin basin() {
        return read().dataset().basins().get(0);
    }

    /** The first time, then for each variable its values with "_" in the gaps: {@code 2020-01-01: 1 _ 3 / 4 5 6}. */
    public String values() {
        Basin basin = basin();
        return basin.axis().format(0) + ": "
                + basin.variables().values().stream()
                        .map(series -> DoubleStream.of(series.toArray())
                                .mapToObj(value -> Double.isNaN(value) ? "_" : Numbers.rounded(value))
                                .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining(" / "));
    }

    public void refuses(String... fragments) {
        assertThatThrownBy(this::read).isInstanceOf(HydroException.class).hasMessageContainingAll(fragments);
    }

    public void warns(String... fragments) {
        assertThat(String.join("\n", read().warnings())).contains(fragments);
    }

    /** A table of q with rows at even steps from the start of 2020. */
    public static String every(Duration step, Object... values) {
        return "time,q|"
                + IntStream.range(0, values.length)
                        .mapToObj(i -> LocalDateTime.of(2020, 1, 1, 0, 0).plus(step.multipliedBy(i)) + "," + values[i])
                        .collect(Collectors.joining("|"));
    }

    public static String daily(Object... values) {
        return every(Duration.ofDays(1), values);
    }
}
