package org.hydrobuild.pipeline.store;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.checksum.Sha256;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Unbinder;
import org.hydrobuild.dsl.syntax.YamlWriter;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a model's weights, as named values. Equal fingerprints give equal weights, so the key names the
 * result wherever that is kept. A key of the spec counts unless it is listed here as having no effect.
 */
public record TrainingFingerprint(Map<String, String> values) {
    private static final String[] AFTER_TRAINING = {"description", "baselines", "evaluation", "gates"};

    /** The checksum stands for these, so data can move. */
    private static final String[] LOCATION = {"file", "url", "sha256", "artifact", "path"};

    private static final String DATA = "data of source ";
    private static final int MOST_REASONS = 5;

    public static TrainingFingerprint of(ModelSpec spec, Map<String, String> checksums, String engine, String hydro) {
        Map<String, String> values = new LinkedHashMap<>();
        flatten("", Unbinder.fields(spec, Place.of("")).without(AFTER_TRAINING), values);
        // The one baseline that has a say in the weights.
        spec.simulations()
                .forEach((target, baseline) -> flatten(
                        "the simulation of " + YamlWriter.quoted(target),
                        Unbinder.tree(baseline, Place.of("")),
                        values));
        new TreeMap<>(checksums).forEach((source, checksum) -> values.put(DATA + YamlWriter.quoted(source), checksum));
        values.put("the engine", engine);
        values.put("Hydro's version", hydro);
        return new TrainingFingerprint(values);
    }

    private static void flatten(String path, Node node, Map<String, String> values) {
        if (node instanceof Node.Mapping mapping && !mapping.entries().isEmpty()) {
            mapping.entries().forEach((key, entry) -> {
                Node value = path.equals("watershed.sources") && entry.value() instanceof Node.Mapping source
                        ? source.without(LOCATION)
                        : entry.value();
                String step = key.matches("[\\w-]+") ? key : YamlWriter.quoted(key);
                flatten(path.isEmpty() ? step : path + "." + step, value, values);
            });
        } else if (node instanceof Node.Sequence list
                && list.items().stream().anyMatch(Node.Mapping.class::isInstance)) {
            for (int i = 0; i < list.items().size(); i++) {
                flatten(path + "[" + (i + 1) + "]", list.items().get(i), values);
            }
        } else {
            values.put(path, YamlWriter.inline(node));
        }
    }

    /** What decides the weights of one restart, besides its own seed: asking for more leaves the others as they are. */
    public TrainingFingerprint ofAnyRestart() {
        Map<String, String> fewer = new LinkedHashMap<>(values);
        Stream.of("training.restarts", "training.ship").forEach(fewer::remove);
        return new TrainingFingerprint(fewer);
    }

    /** Reads {@link #text()}. */
    static TrainingFingerprint parse(String text) {
        Map<String, String> values = new LinkedHashMap<>();
        text.lines()
                .map(line -> line.split("\t", 2))
                .filter(parts -> parts.length == 2)
                .forEach(parts -> values.put(parts[0], parts[1]));
        return new TrainingFingerprint(values);
    }

    String text() {
        return values.entrySet().stream()
                .map(value -> value.getKey() + "\t" + value.getValue() + "\n")
                .collect(Collectors.joining());
    }

    public String key() {
        return digest(text());
    }

    static String digest(String text) {
        return Sha256.abbreviate(Sha256.of(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** What has changed, to follow "because". */
    String changesSince(TrainingFingerprint earlier) {
        List<String> changes = Stream.concat(values.keySet().stream(), earlier.values.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(earlier.values.get(name), values.get(name)))
                .map(name -> change(name, earlier.values.get(name), values.get(name)))
                .toList();
        if (changes.isEmpty()) {
            return "the order of its keys changed";
        }
        int unlisted = changes.size() - MOST_REASONS;
        return changes.stream().limit(MOST_REASONS).collect(Collectors.joining("; "))
                + (unlisted > 0 ? "; and " + unlisted + " more" : "");
    }

    private static String change(String name, @Nullable String was, @Nullable String is) {
        if (name.equals("fineTune.sha256")) {
            return "its parent changed";
        }
        if (name.startsWith(DATA)) {
            return "the " + name + " changed";
        }
        return name + (was == null ? " is now " + is : is == null ? " is gone" : " changed from " + was + " to " + is);
    }
}
