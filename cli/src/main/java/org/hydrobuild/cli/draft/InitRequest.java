package org.hydrobuild.cli.draft;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.jspecify.annotations.Nullable;

/** What the user has said, on the command line or in answer to a question, and how to say it again. */
public final class InitRequest {
    /** Each is the option {@code --name} of the program, and the property {@code hydro.name} of the plugin. */
    public enum Setting {
        DATA,
        MODEL,
        LANGUAGE,
        STEP,
        LEAD,
        KEYS,
        TARGET,
        INPUTS,
        KINDS,
        UNITS
    }

    private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w./=,:+-]+");

    final String version;
    final Path root;
    final Path definitions;
    final List<Path> files;
    private final boolean underMaven;
    private final Map<Setting, String> given = new EnumMap<>(Setting.class);
    private final List<String> folders = new ArrayList<>();

    /** @param version Hydro's own */
    public InitRequest(boolean underMaven, String version, Path root, @Nullable Path definitions, List<Path> files) {
        this.underMaven = underMaven;
        this.version = version;
        this.root = root.toAbsolutePath().normalize();
        this.definitions = this.root.resolve(Objects.requireNonNullElse(definitions, Path.of("src", "main", "hydro")));
        this.files =
                files.stream().map(file -> file.toAbsolutePath().normalize()).toList();
        if (!root.toString().isEmpty()) {
            folders.add("--project=" + root);
        }
        if (definitions != null) {
            folders.add("--definitions=" + definitions);
        }
    }

    public InitRequest with(Setting setting, @Nullable String value) {
        if (value != null && !value.isBlank()) {
            given.put(setting, value.strip());
        }
        return this;
    }

    Optional<String> get(Setting setting) {
        return Optional.ofNullable(given.get(setting));
    }

    /** The value as the parser reads it, with the setting's name on any mistake. */
    <T> Optional<T> get(Setting setting, Function<String, T> parser) {
        try {
            return get(setting).map(parser);
        } catch (HydroException e) {
            throw new HydroException(name(setting) + ": " + e.getMessage(), e);
        }
    }

    /** The pairs of a setting that is written {@code name=value,name=value}. */
    Map<String, String> pairs(Setting setting) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : get(setting).map(InitRequest::items).orElse(List.of())) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2 || sides[1].isBlank() || pairs.put(sides[0].strip(), sides[1].strip()) != null) {
                throw mistake(setting, "\"" + pair + "\" does not give a name one value; write name=value,name=value");
            }
        }
        return pairs;
    }

    void withPair(Setting setting, String name, String value) {
        Map<String, String> pairs = pairs(setting);
        pairs.put(name, value);
        withPairs(setting, pairs);
    }

    /** Changes the names in a setting's pairs. */
    void renameIn(Setting setting, UnaryOperator<String> renaming) {
        Map<String, String> renamed = new LinkedHashMap<>();
        pairs(setting)
                .forEach((name, value) ->
                        renamed.put(get(setting, unused -> renaming.apply(name)).orElseThrow(), value));
        withPairs(setting, renamed);
    }

    private void withPairs(Setting setting, Map<String, String> pairs) {
        with(
                setting,
                pairs.entrySet().stream()
                        .map(pair -> pair.getKey() + "=" + pair.getValue())
                        .collect(Collectors.joining(",")));
    }

    static List<String> items(String list) {
        return Stream.of(list.split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** What the user types for a setting. */
    String name(Setting setting) {
        return (underMaven ? "-Dhydro." : "--") + setting.name().toLowerCase(Locale.ROOT);
    }

    /** A setting with its value, fit to paste. */
    String argument(Setting setting, String value) {
        return quoted(name(setting) + "=" + value);
    }

    HydroException mistake(Setting setting, String causeAndCure) {
        return new HydroException(name(setting) + ": " + causeAndCure);
    }

    /** The command that says all that has been said. */
    String command() {
        List<String> words = new ArrayList<>();
        if (underMaven) {
            words.add("mvn org.hydrobuild:hydro-maven-plugin:" + version + ":init");
            words.add(argument(Setting.DATA, files.stream().map(Path::toString).collect(Collectors.joining(","))));
        } else {
            words.add(program(System.getProperty("java.class.path")) + " init");
            folders.forEach(folder -> words.add(quoted(folder)));
            files.forEach(file -> words.add(argument(Setting.DATA, file.toString())));
        }
        given.forEach((setting, value) -> words.add(argument(setting, value)));
        return String.join(" ", words);
    }

    /** How the program was started. Only the runnable jar is a class path by itself. */
    static String program(String classPath) {
        return classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator)
                ? "java -jar " + quoted(classPath)
                : "hydro";
    }

    /** PowerShell splits a bare -Dhydro.data at its dot, so on Windows every word is quoted. */
    private static String quoted(String word) {
        if (File.separatorChar == '\\') {
            return "\"" + word.replace("\"", "\\\"") + "\"";
        }
        return SAFE_IN_A_SHELL.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
