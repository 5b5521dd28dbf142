package org.hydrobuild.sources.prediction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.dsl.compiler.ModelCompiler;
import org.hydrobuild.dsl.syntax.Copy;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.Shape;
import org.hydrobuild.dsl.syntax.Spelling;
import org.hydrobuild.dsl.syntax.Unbinder;
import org.hydrobuild.dsl.syntax.YamlReader;
import org.hydrobuild.sources.text.Quote;

/** A trained model's watershed, with the keys that the user gives for new files laid over it. */
final class KeyOverrides {
    private static final Place PLACE = Place.of("keys");
    private static final String WATERSHED = "watershed";
    private static final List<String> OF_WATERSHED = List.of("area", "attributes", "latitude", "zone");

    /** Where a source lay, and what the model's numbers mean. */
    private static final List<String> FIXED = List.of("file", "url", "sha256", "artifact", "path", "kind", "unit");

    private final Watershed stored;
    private final Set<List<String>> given = new HashSet<>();
    private final Problems problems = new Problems();
    final Watershed watershed;

    /** @param keys YAML such as {@code rain: {column: RR}, record: {zone: UTC}} */
    KeyOverrides(ModelSpec spec, List<String> keys) {
        stored = spec.watershed();
        Map<String, Source> sources = new LinkedHashMap<>(stored.sources());
        // That was the time of the training file's first row.
        sources.replaceAll((name, source) -> Copy.with(source, "start", null));
        Node.Mapping tree = Unbinder.fields(Copy.with(stored, "sources", sources), Place.of(""));
        for (String yaml : keys) {
            for (Map.Entry<String, Node.Entry> part : entries(YamlReader.asIfAt(PLACE, "{" + yaml + "}"), yaml)) {
                for (Map.Entry<String, Node.Entry> key : entries(part.getValue().value(), yaml)) {
                    tree = set(tree, part.getKey(), key.getKey(), key.getValue().value());
                }
            }
        }
        stored.variables().forEach(this::requireWholeUnit);
        Node.Mapping model = Unbinder.fields(spec, Place.of("")).with(WATERSHED, tree);
        Optional<ModelSpec> changed = ModelCompiler.restore(model, problems);
        problems.throwMistakes();
        watershed = changed.orElseThrow().watershed();
        if (!given.isEmpty()) {
            // New files are those of one basin, which may have an area and attributes of its own.
            check(model.with(WATERSHED, tree.without("basins")));
        }
    }

    /** Whether the user set a key of a source or a variable. */
    boolean has(String name, String key) {
        return given.contains(List.of(name, key));
    }

    /** Whether the training file had no times of its own, and the user gives no start for the new one. */
    boolean lacksStart(String source) {
        Source original = stored.sources().get(source);
        return original != null && original.start() != null && !has(source, "start");
    }

    private static Set<Map.Entry<String, Node.Entry>> entries(Node node, String yaml) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().entrySet();
        }
        throw new HydroException(PLACE + ": " + Quote.of(yaml)
                + " does not give keys to a source or a variable; write them as in \"rain: {column: RR}\"");
    }

    private Node.Mapping set(Node.Mapping tree, String name, String key, Node value) {
        given.add(List.of(name, key));
        boolean variable = stored.variables().containsKey(name);
        boolean source = stored.sources().containsKey(name);
        if (name.equals(WATERSHED) && OF_WATERSHED.contains(key)) {
            return put(tree, key, value);
        }
        if (!variable && !source) {
            List<String> known = new ArrayList<>(stored.sources().keySet());
            known.addAll(stored.variables().keySet());
            known.add(WATERSHED);
            problems.mistake(
                    PLACE,
                    name.equals(WATERSHED)
                            ? "the watershed's `" + key + "` cannot be set here; " + Spelling.cure(key, OF_WATERSHED)
                            : "no source or variable " + Quote.of(name) + "; " + Spelling.cure(name, known));
            return tree;
        }
        if (FIXED.contains(key)) {
            String cure = key.equals("unit") ? "give the file's unit as `sourceUnit`" : "remove it";
            problems.mistake(PLACE, "`" + key + "` cannot be set here; " + cure);
            return tree;
        }
        // A source and a variable may share a name.
        boolean ofVariable =
                variable && (!source || new Shape.Keys(Variable.class).fields().containsKey(key));
        String group = ofVariable ? "variables" : "sources";
        Node.Mapping all = (Node.Mapping) Objects.requireNonNull(tree.get(group));
        Node.Mapping own = (Node.Mapping) Objects.requireNonNull(all.get(name));
        Node.Mapping kept = key.equals("start") ? own.without("time", "dateFormat") : own;
        return tree.with(group, all.with(name, put(kept, key, value)));
    }

    private static Node.Mapping put(Node.Mapping keys, String key, Node value) {
        return value instanceof Node.Nothing ? keys.without(key) : keys.with(key, value);
    }

    /** A factor and valid bounds were written for the training file's unit. */
    private void requireWholeUnit(String name, Variable variable) {
        boolean newUnit = has(name, "sourceUnit");
        if (newUnit && variable.factor() != null && !has(name, "factor")) {
            problems.mistake(
                    PLACE,
                    "\"" + name + "\" has a `factor` of " + variable.factor()
                            + " that may not suit another `sourceUnit`; give it again, or set it to 1");
        }
        if (newUnit && variable.valid() != null && !has(name, "valid")) {
            problems.mistake(
                    PLACE,
                    "\"" + name + "\" is `valid` within " + variable.valid()
                            + " in the training file's unit; give the range for the new `sourceUnit`, or null");
        }
    }

    /** Only the user's keys are held to today's checks: the stored ones passed those of their own release. */
    private static void check(Node.Mapping model) {
        Problems all = new Problems();
        ModelCompiler.compile(model, all);
        try {
            all.throwMistakes();
        } catch (HydroException mistakes) {
            String own = String.valueOf(mistakes.getMessage())
                    .lines()
                    .filter(line -> line.startsWith(PLACE + ":"))
                    .collect(Collectors.joining("\n"));
            if (!own.isEmpty()) {
                throw new HydroException(own, mistakes);
            }
        }
    }
}
