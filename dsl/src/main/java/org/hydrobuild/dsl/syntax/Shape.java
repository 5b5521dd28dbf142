package org.hydrobuild.dsl.syntax;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.hydrobuild.dsl.Key;
import org.jspecify.annotations.Nullable;

/** How a Java type of the spec is written in a definition. Reading, writing, merging and the schema all follow it. */
public sealed interface Shape {
    static Shape of(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Shape item = of(arguments[arguments.length - 1]);
            return generic.getRawType() == Map.class ? new Named(item) : new Several(item);
        }
        Class<?> plain = (Class<?>) type;
        if (Scalars.covers(plain)) {
            return new Scalar(plain);
        }
        return plain.isRecord() ? new Keys(plain) : new Choice(plain);
    }

    /** One piece of text: a number, a name, an enum, or a type with {@code parse} and {@code toString}. */
    record Scalar(Class<?> type) implements Shape {}

    /** A list, or a single item in place of one. */
    record Several(Shape item) implements Shape {}

    /** A map from names of the user's choosing. */
    record Named(Shape item) implements Shape {}

    /** A record: a map with a key for each component. */
    record Keys(Class<?> type) implements Shape {
        private static final ClassValue<Map<String, Field>> FIELDS = new ClassValue<>() {
            @Override
            protected Map<String, Field> computeValue(Class<?> type) {
                Map<String, Field> fields = new LinkedHashMap<>();
                for (RecordComponent component : type.getRecordComponents()) {
                    Key key = Objects.requireNonNull(component.getAnnotation(Key.class), component + " needs @Key");
                    fields.put(component.getName(), new Field(component, key, of(component.getGenericType())));
                }
                return Collections.unmodifiableMap(fields);
            }
        };

        public Map<String, Field> fields() {
            return FIELDS.get(type);
        }

        /** What the language calls this record. */
        public String name() {
            String simple = type.getSimpleName();
            return Character.toLowerCase(simple.charAt(0)) + simple.substring(1);
        }
    }

    /** A sealed interface of records: a map with one key that names the record, or only that name. */
    record Choice(Class<?> type) implements Shape {
        public Map<String, Keys> options() {
            Map<String, Keys> options = new TreeMap<>();
            for (Class<?> option : Objects.requireNonNull(type.getPermittedSubclasses(), type + " is not sealed")) {
                options.put(new Keys(option).name(), new Keys(option));
            }
            return options;
        }
    }

    /** One key of a record. */
    record Field(RecordComponent component, Key key, Shape shape) {
        public boolean required() {
            return key.orElse().isEmpty() && !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        }
    }
}
