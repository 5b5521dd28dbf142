package org.hydrobuild.dsl.compiler.bind;

import java.lang.reflect.InvocationTargetException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Key;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Periods;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.Scalars;
import org.hydrobuild.dsl.syntax.Shape;
import org.hydrobuild.dsl.syntax.Spelling;
import org.hydrobuild.dsl.syntax.Unbinder;
import org.hydrobuild.dsl.syntax.YamlReader;
import org.jspecify.annotations.Nullable;

/** Turns a tree into records of the spec, by their {@link Key}s, and reports whatever does not have their shape. */
public final class Binder {
    /** The key of a search, which is bound apart from the model. */
    public static final String TUNE = "tune";

    private final Problems problems;

    private Binder(Problems problems) {
        this.problems = problems;
    }

    /** @param name the key above the node, for messages */
    public static Bound bind(Node node, Class<?> type, String name, Problems problems) {
        return new Binder(problems).bind(node, Shape.of(type), name);
    }

    public static Bound model(Node definition, Problems problems) {
        return bind(definition, ModelSpec.class, "the model", problems);
    }

    private Bound bind(Node node, Shape shape, String name) {
        Bound bound = new Bound(node.place(), problems);
        if (node instanceof Node.Mistaken) {
            return bound;
        }
        try {
            if (shape instanceof Shape.Scalar scalar) {
                bound.settle(Scalars.read(scalar.type(), text(node, name)));
            } else if (shape instanceof Shape.Several several) {
                list(node, several.item(), name, bound);
            } else if (shape instanceof Shape.Named named) {
                map(mapping(node, name, "names with their settings"), named.item(), bound);
            } else if (shape instanceof Shape.Choice choice) {
                return choice(node, choice, name);
            } else if (shape instanceof Shape.Keys keys) {
                if (node instanceof Node.Text text && Scalars.parses(keys.type())) {
                    Record whole = (Record) Scalars.read(keys.type(), text.text());
                    return bind(Unbinder.fields(whole, node.place()), keys, name);
                }
                String expected = "keys with values, from "
                        + String.join(", ", keys.fields().keySet());
                record(mapping(node, name, keys.fields().isEmpty() ? "no settings" : expected), keys, name, bound);
            }
        } catch (HydroException e) {
            bound.mistake(String.valueOf(e.getMessage()));
        }
        return bound;
    }

    private static String text(Node node, String name) {
        if (node instanceof Node.Text text) {
            return text.text();
        }
        throw new HydroException(name + " takes a single value, not " + describe(node));
    }

    private static Node.Mapping mapping(Node node, String name, String expected) {
        if (node instanceof Node.Nothing) {
            return Node.Mapping.empty(node.place());
        }
        if (node instanceof Node.Mapping mapping) {
            return mapping;
        }
        throw new HydroException(name + " cannot be " + describe(node) + "; it takes " + expected);
    }

    private static String describe(Node node) {
        if (node instanceof Node.Text text) {
            return "\"" + text.text() + "\"";
        }
        return node instanceof Node.Sequence ? "a list" : node instanceof Node.Mapping ? "a map" : "an empty one";
    }

    private void list(Node node, Shape item, String name, Bound bound) {
        for (Node each : node.items()) {
            bound.items().add(bind(each, item, "an item of " + name));
        }
        if (bound.items().stream().allMatch(each -> each.value() != null)) {
            bound.settle(bound.items().stream().map(Bound::value).toList());
        }
    }

    private void map(Node.Mapping mapping, Shape item, Bound bound) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        mapping.entries().forEach((name, entry) -> {
            if (entry.value() instanceof Node.Nothing nothing && nothing.blank()) {
                // YAML reads both {a:1} and {a: 1,5} as holding a name with no value, and any name is allowed here.
                problems.mistake(
                        entry.place(),
                        "\"" + name + "\" has no value; put a space after each colon, a point in a number and quotes"
                                + " around text with a comma, or write null to leave it out");
            } else if (!(entry.value() instanceof Node.Nothing)) {
                Bound each = bind(entry.value(), item, "\"" + name + "\"");
                bound.keys().put(name, each);
                values.put(name, each.value());
            }
        });
        if (!values.containsValue(null)) {
            bound.settle(values);
        }
    }

    private Bound choice(Node node, Shape.Choice choice, String name) {
        String what = choice.type().getSimpleName().toLowerCase(Locale.ROOT);
        Map<String, Shape.Keys> options = choice.options();
        String chosen;
        Node.Entry settings;
        if (node instanceof Node.Text text) {
            chosen = text.text();
            settings = new Node.Entry(node.place(), new Node.Nothing(node.place()));
        } else if (node instanceof Node.Mapping mapping && mapping.entries().size() == 1) {
            chosen = mapping.entries().keySet().iterator().next();
            settings = mapping.entries().values().iterator().next();
        } else {
            throw new HydroException(name + " must name one " + what + " (" + String.join(", ", options.keySet())
                    + ") with its settings indented under it; several go in a list, each after a dash");
        }
        Shape.Keys option = options.get(chosen);
        if (option == null) {
            problems.mistake(
                    settings.place(), "no " + what + " \"" + chosen + "\"; " + Spelling.cure(chosen, options.keySet()));
            return new Bound(node.place(), problems);
        }
        Node value = settings.value();
        return bind(
                value instanceof Node.Mapping keys ? new Node.Mapping(keys.entries(), settings.place()) : value,
                option,
                chosen);
    }

    private void record(Node.Mapping mapping, Shape.Keys keys, String name, Bound bound) {
        Set<String> misspelt = unknownKeys(mapping, keys, name);
        boolean sound = true;
        for (Map.Entry<String, Shape.Field> entry : keys.fields().entrySet()) {
            String key = entry.getKey();
            Shape.Field field = entry.getValue();
            Node node = mapping.get(key);
            if (node == null && misspelt.contains(key)) {
                node = new Node.Mistaken(mapping.place());
            } else if (node == null && !field.key().orElse().isEmpty()) {
                node = YamlReader.asIfAt(mapping.place(), field.key().orElse());
            }
            if (node != null) {
                Bound part = bind(node, field.shape(), key);
                bound.keys().put(key, part);
                sound &= part.value() != null;
                for (Bound number : part.items().isEmpty() ? List.of(part) : part.items()) {
                    checkRange(number, key, field.key());
                }
            } else if (field.required()) {
                bound.mistake(
                        name + " lacks \"" + key + "\"; add it. " + field.key().value());
                sound = false;
            }
        }
        if (sound) {
            bound.settle(construct(keys, bound));
        }
    }

    /** Reports them, and returns the keys that they seem meant for, which then need no second message. */
    private Set<String> unknownKeys(Node.Mapping mapping, Shape.Keys keys, String name) {
        Set<String> known = new LinkedHashSet<>(keys.fields().keySet());
        if (keys.type() == ModelSpec.class) {
            known.addAll(List.of("preset", "extends", TUNE));
        }
        Set<String> meant = new HashSet<>();
        mapping.entries().forEach((key, entry) -> {
            if (!known.contains(key)) {
                // A hydrologist's calibration period is the training period, though it is spelt much like validation.
                String word = keys.type() == Periods.class && key.equalsIgnoreCase("calibration") ? "train" : key;
                String cure = key.contains(":") ? "put a space after the colon" : Spelling.cure(word, known);
                problems.mistake(entry.place(), "no key \"" + key + "\" in " + name + "; " + cure);
                Spelling.nearest(word.split(":", -1)[0], known).ifPresent(meant::add);
            }
        });
        return meant;
    }

    private static void checkRange(Bound bound, String name, Key key) {
        bound.as(Number.class).map(Number::doubleValue).ifPresent(value -> {
            if (value < key.atLeast() || value > key.atMost() || value <= key.above() || value >= key.below()) {
                List<String> limits = Stream.of(
                                Map.entry("at least ", key.atLeast()),
                                Map.entry("above ", key.above()),
                                Map.entry("at most ", key.atMost()),
                                Map.entry("below ", key.below()))
                        .filter(limit -> Double.isFinite(limit.getValue()))
                        .map(limit -> limit.getKey() + Scalars.write(limit.getValue()))
                        .toList();
                bound.mistake(name + " is " + Scalars.write(value) + "; it must be " + String.join(" and ", limits));
            }
        });
    }

    private static Object construct(Shape.Keys keys, Bound bound) {
        Class<?>[] types = keys.fields().values().stream()
                .map(field -> field.component().getType())
                .toArray(Class<?>[]::new);
        Object[] values = keys.fields().keySet().stream()
                .map(key -> bound.key(key).value())
                .toArray();
        try {
            return keys.type().getConstructor(types).newInstance(values);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof HydroException refusal ? refusal : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(keys.type() + " must be public", e);
        }
    }
}
