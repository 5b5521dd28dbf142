package org.hydrobuild.dsl.compiler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hydrobuild.dsl.Key;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Preset;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Tune;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.syntax.Scalars;
import org.hydrobuild.dsl.syntax.Shape;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.databind.json.JsonMapper;

/**
 * The JSON Schema (draft 7) of a YAML definition, from the records of the spec, for editors to complete and check
 * with. It requires no key, since a parent may give any.
 */
public final class SpecSchema {
    private static final Map<String, Object> PLACEHOLDER = Map.of("$ref", "#/definitions/placeholder");
    private static final Map<String, Object> NULL = Map.of("type", "null");

    private final Map<String, Object> definitions = new TreeMap<>();

    private SpecSchema() {}

    public static String json() {
        SpecSchema schema = new SpecSchema();
        Map<String, Object> keys = schema.properties(new Shape.Keys(ModelSpec.class));
        keys.put("extends", described("Parents: files, or classpath: resources.", schema.of(strings(), null)));
        keys.put("preset", described("A published model to start from.", schema.of(Shape.of(Preset.class), null)));
        keys.put("tune", described("What hydro:tune searches.", schema.of(Shape.of(Tune.class), null)));
        // A value to try may be anything, and a plain list stands for the values.
        Map<String, Object> choices = schema.properties(new Shape.Keys(Tune.Choices.class));
        choices.put("values", Map.of("description", "The values to try."));
        schema.define(Tune.Choices.class, anyOf(Map.of("not", Map.of("type", "object")), object(choices)));
        schema.definitions.put("placeholder", new TreeMap<>(Map.of("type", "string", "pattern", "\\$\\{.+\\}")));
        Map<String, Object> root = object(keys);
        root.put("$schema", "http://json-schema.org/draft-07/schema#");
        root.put("title", "Hydro model definition");
        root.put("definitions", schema.definitions);
        DefaultPrettyPrinter lines = new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
        return JsonMapper.shared().writer().with(lines).writeValueAsString(root) + "\n";
    }

    /** Writes the schema to the file named; the build publishes it. */
    public static void main(String[] arguments) throws IOException {
        Files.writeString(Path.of(arguments[0]), json());
    }

    private static Shape strings() {
        return new Shape.Several(new Shape.Scalar(String.class));
    }

    private Object of(Shape shape, @Nullable Key key) {
        if (shape instanceof Shape.Scalar scalar) {
            return scalar(scalar.type(), key);
        }
        if (shape instanceof Shape.Several several) {
            Object item = of(several.item(), key);
            return anyOf(new TreeMap<>(Map.of("type", "array", "items", item)), item);
        }
        if (shape instanceof Shape.Named named) {
            return new TreeMap<>(Map.of("type", "object", "additionalProperties", anyOf(of(named.item(), null), NULL)));
        }
        if (shape instanceof Shape.Keys keys) {
            Map<String, Object> object = object(properties(keys));
            return define(keys.type(), Scalars.parses(keys.type()) ? anyOf(object, Map.of("type", "string")) : object);
        }
        Shape.Choice choice = (Shape.Choice) shape;
        Map<String, Object> options = new TreeMap<>();
        List<String> bare = new ArrayList<>();
        choice.options().forEach((name, keys) -> {
            options.put(name, anyOf(of(keys, null), NULL));
            if (keys.fields().values().stream().noneMatch(Shape.Field::required)) {
                bare.add(name);
            }
        });
        Map<String, Object> one = object(options);
        one.put("minProperties", 1);
        one.put("maxProperties", 1);
        return define(choice.type(), bare.isEmpty() ? one : anyOf(one, Map.of("enum", bare), PLACEHOLDER));
    }

    private Map<String, Object> properties(Shape.Keys keys) {
        Map<String, Object> properties = new LinkedHashMap<>();
        keys.fields().forEach((name, field) -> {
            String fallback = field.key().orElse().isEmpty()
                    ? ""
                    : " Default: " + field.key().orElse();
            properties.put(name, described(field.key().value() + fallback, of(field.shape(), field.key())));
        });
        return properties;
    }

    private static Object scalar(Class<?> type, @Nullable Key key) {
        if (type.isEnum()) {
            return anyOf(Map.of("enum", Scalars.names(type)), PLACEHOLDER);
        }
        if (type == boolean.class || type == Boolean.class) {
            return anyOf(Map.of("type", "boolean"), PLACEHOLDER);
        }
        if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
            Map<String, Object> number = new TreeMap<>();
            number.put("type", type == double.class || type == Double.class ? "number" : "integer");
            if (key != null) {
                number.putAll(Map.of("minimum", key.atLeast(), "maximum", key.atMost()));
                number.putAll(Map.of("exclusiveMinimum", key.above(), "exclusiveMaximum", key.below()));
                number.values().removeIf(limit -> limit instanceof Double value && value.isInfinite());
            }
            return anyOf(number, PLACEHOLDER);
        }
        if (type == Span.class) {
            return anyOf(
                    new TreeMap<>(Map.of("type", "string", "pattern", "^[+-]?\\d+ ?(min|h|d|dekad|mo)$")), PLACEHOLDER);
        }
        // An editor types 2000 and 01013500 as numbers, which Hydro keeps as text.
        Object text = Map.of("type", List.of("string", "number", "boolean"));
        return type == Unit.class
                ? anyOf(Map.of("enum", Unit.known().stream().map(Unit::toString).toList()), text)
                : text;
    }

    private Object define(Class<?> type, Object schema) {
        String name =
                type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
        definitions.put(name, schema);
        return Map.of("$ref", "#/definitions/" + name);
    }

    private static Object described(String description, Object schema) {
        return new TreeMap<>(Map.of("description", description, "anyOf", List.of(schema, NULL)));
    }

    private static Map<String, Object> object(Map<String, Object> properties) {
        return new TreeMap<>(Map.of("type", "object", "properties", properties, "additionalProperties", false));
    }

    private static Object anyOf(Object... schemas) {
        return Map.of("anyOf", List.of(schemas));
    }
}
