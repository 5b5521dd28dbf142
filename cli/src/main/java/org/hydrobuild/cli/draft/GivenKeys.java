package org.hydrobuild.cli.draft;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hydrobuild.cli.draft.InitRequest.Setting;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.dsl.compiler.ModelCompiler;
import org.hydrobuild.dsl.compiler.NamedWatershed;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.Spelling;
import org.hydrobuild.dsl.syntax.Unbinder;
import org.hydrobuild.dsl.syntax.YamlReader;

/** The keys that the user gives sources and variables before there is a definition to write them in. */
final class GivenKeys {
    /** These say which series it is, which other settings do, or derive it, which is for the definition. */
    private static final Set<String> NOT_HERE = Set.of(
            "file",
            "url",
            "sha256",
            "artifact",
            "path",
            "kind",
            "source",
            "column",
            "unit",
            "sourceUnit",
            "mean",
            "evaporation");

    private final InitRequest request;
    private final Place place;
    private final Map<String, Node.Mapping> byName = new LinkedHashMap<>();

    GivenKeys(InitRequest request) {
        this.request = request;
        place = Place.of(request.name(Setting.KEYS));
        Node given = Node.Mapping.empty(place);
        Problems problems = new Problems();
        for (Node read : YamlReader.read("{" + request.get(Setting.KEYS).orElse("") + "}", place.file(), problems)) {
            given = read.moved(unused -> place);
        }
        problems.throwMistakes();
        ((Node.Mapping) given).entries().forEach((name, entry) -> {
            if (!(entry.value() instanceof Node.Mapping keys)) {
                throw request.mistake(
                        Setting.KEYS,
                        "keys go under the name of a source or a variable, as in record: {zone: Europe/Oslo}");
            }
            keys.entries().keySet().stream()
                    .filter(NOT_HERE::contains)
                    .findFirst()
                    .ifPresent(key -> {
                        throw request.mistake(
                                Setting.KEYS, "`" + key + "` cannot be set here; edit the definition afterwards");
                    });
            if (keys.get("fill") instanceof Node.Mapping fill && fill.get("from") != null) {
                throw request.mistake(Setting.KEYS, "`from` cannot be set here; edit the definition afterwards");
            }
            byName.put(name, keys);
        });
    }

    boolean has(String name, String key) {
        return byName.getOrDefault(name, Node.Mapping.empty(place)).get(key) != null;
    }

    /** Refuses keys under any other name, since they would have no effect. */
    void requireAmong(List<String> names) {
        for (String name : byName.keySet()) {
            if (!names.contains(name)) {
                throw request.mistake(
                        Setting.KEYS, "no source or variable \"" + name + "\"; " + Spelling.cure(name, names));
            }
        }
    }

    /** The checked watershed of these sources and variables, with the user's keys laid over theirs. */
    Watershed bind(Span step, Map<String, Map<String, Object>> sources, Map<String, Map<String, Object>> variables) {
        return bind(
                "draft", Map.of("step", step, "sources", overlaid(sources), "variables", overlaid(variables)), place);
    }

    /** One checked source, before any variable is known. */
    Source source(String name, Map<String, Object> own) {
        Watershed alone = bind("draft", around(name, overlaid(name, own)), place);
        return Objects.requireNonNull(alone.sources().get(name));
    }

    /** Fails for a name that no model can have. */
    static void checkModel(String model, String origin) {
        bind(model, around("any", Map.of("file", "any")), Place.of(origin));
    }

    /** The least watershed that holds a source, since the checks take no less. */
    private static Map<String, Object> around(String name, Map<String, Object> source) {
        Map<String, Object> variable = Map.of("kind", Kind.OTHER, "unit", "-", "source", name);
        return Map.of("step", Span.days(1), "sources", Map.of(name, source), "variables", Map.of("any", variable));
    }

    private static Watershed bind(String model, Map<String, Object> watershed, Place place) {
        Node tree = Unbinder.tree(Map.of("model", model, "watershed", watershed), place);
        Problems problems = new Problems();
        Optional<NamedWatershed> bound = ModelCompiler.watershed((Node.Mapping) tree, problems);
        problems.throwMistakes();
        return bound.orElseThrow().watershed();
    }

    private Map<String, Map<String, Object>> overlaid(Map<String, Map<String, Object>> parts) {
        Map<String, Map<String, Object>> overlaid = new LinkedHashMap<>();
        parts.forEach((name, own) -> overlaid.put(name, overlaid(name, own)));
        return overlaid;
    }

    private Map<String, Object> overlaid(String name, Map<String, Object> own) {
        Map<String, Object> keys = new LinkedHashMap<>(own);
        byName.getOrDefault(name, Node.Mapping.empty(place))
                .entries()
                .forEach((key, entry) -> keys.put(key, entry.value()));
        return keys;
    }
}
