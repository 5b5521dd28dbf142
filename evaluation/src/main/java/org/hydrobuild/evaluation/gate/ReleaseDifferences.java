package org.hydrobuild.evaluation.gate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** What sets a model apart from a release, as one line for each setting and source. */
final class ReleaseDifferences {
    /** These keys change how a model is judged or described, not what it predicts. */
    private static final Set<String> NO_EFFECT = Set.of("gates", "evaluation", "description");

    /** A jar does not keep the folder that a file was in, and the checksum tells whether it is the same file. */
    private static final Pattern FILE = Pattern.compile("watershed\\.sources\\.[^.]+\\.file");

    private ReleaseDifferences() {}

    static List<String> inSpec(ModelSpec released, ModelSpec now) {
        YAMLMapper yaml = new YAMLMapper();
        List<String> lines = new ArrayList<>();
        compare("", yaml.readTree(SpecYaml.write(released)), yaml.readTree(SpecYaml.write(now)), lines);
        return lines.isEmpty() ? List.of("The spec is the same.") : lines;
    }

    private static void compare(String path, JsonNode was, JsonNode is, List<String> lines) {
        if (was.equals(is) || NO_EFFECT.contains(path) || FILE.matcher(path).matches()) {
            return;
        }
        if (was.isObject() && is.isObject()) {
            Set<String> keys = new LinkedHashSet<>(is.propertyNames());
            keys.addAll(was.propertyNames());
            keys.forEach(key -> compare(path.isEmpty() ? key : path + "." + key, was.path(key), is.path(key), lines));
        } else if (was.isArray()
                && is.isArray()
                && was.size() == is.size()
                && was.path(0).isObject()) {
            for (int i = 0; i < is.size(); i++) {
                compare(path + "[" + i + "]", was.get(i), is.get(i), lines);
            }
        } else {
            lines.add("Spec: " + path + " was " + text(was) + ", is " + text(is) + ".");
        }
    }

    private static String text(JsonNode value) {
        return value.isMissingNode()
                ? "not set"
                : value.toString().replace("\"", "").replaceAll("(?<=,)", " ");
    }

    static List<String> inData(Map<String, String> released, Map<String, String> now) {
        Set<String> sources = new TreeSet<>(released.keySet());
        sources.addAll(now.keySet());
        List<String> lines = sources.stream()
                .filter(source -> !Objects.equals(released.get(source), now.get(source)))
                .map(source -> "Data: source \"" + source + "\" " + change(released.get(source), now.get(source)) + ".")
                .toList();
        return lines.isEmpty() ? List.of("The data is the same.") : lines;
    }

    private static String change(@Nullable String was, @Nullable String is) {
        if (was == null || is == null) {
            return was == null ? "is new" : "is no longer read";
        }
        return "has changed (SHA-256 was " + start(was) + ", is " + start(is) + ")";
    }

    private static String start(String checksum) {
        return checksum.substring(0, Math.min(12, checksum.length()));
    }
}
