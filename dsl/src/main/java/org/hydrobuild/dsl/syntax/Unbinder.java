package org.hydrobuild.dsl.syntax;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hydrobuild.dsl.Unit;
import org.jspecify.annotations.Nullable;

/** Turns values of the spec back into a tree. */
public final class Unbinder {
    private Unbinder() {}

    /** The tree of a single value, a record of the spec, a list or a map, all at one place. */
    public static Node tree(@Nullable Object value, Place place) {
        if (value == null) {
            return new Node.Nothing(place);
        }
        if (value instanceof Node node) {
            return node;
        }
        if (value instanceof HasTree builder) {
            return builder.tree();
        }
        if (value instanceof Object[] items) {
            return tree(Arrays.asList(items), place);
        }
        if (value instanceof int[] items) {
            return tree(Arrays.stream(items).boxed().toList(), place);
        }
        if (value instanceof double[] items) {
            return tree(Arrays.stream(items).boxed().toList(), place);
        }
        if (value instanceof Collection<?> items) {
            return new Node.Sequence(
                    items.stream().map(item -> tree(item, place)).toList(), place);
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, Node.Entry> entries = new LinkedHashMap<>();
            map.forEach((key, item) -> entries.put(key.toString(), new Node.Entry(place, tree(item, place))));
            return new Node.Mapping(entries, place);
        }
        // A unit of free text is a record too, but is written as its symbol.
        if (value instanceof Record record
                && !(value instanceof Unit)
                && Shape.of(value.getClass()) instanceof Shape.Keys keys) {
            Node.Mapping fields = fields(record, place);
            if (!isOption(value.getClass())) {
                return fields;
            }
            return fields.entries().isEmpty()
                    ? new Node.Text(keys.name(), place)
                    : Node.Mapping.empty(place).with(keys.name(), fields);
        }
        return new Node.Text(Scalars.write(value), place);
    }

    /** Whether a record is one of a sealed type's options, and so is written under its name. */
    public static boolean isOption(Class<?> record) {
        return Arrays.stream(record.getInterfaces()).anyMatch(Class::isSealed);
    }

    /** The keys of a record of the spec, without those that are null. */
    public static Node.Mapping fields(Record record, Place place) {
        Node.Mapping fields = Node.Mapping.empty(place);
        for (Shape.Field field : new Shape.Keys(record.getClass()).fields().values()) {
            Object value = valueOf(record, field.component());
            fields = value == null ? fields : fields.with(field.component().getName(), tree(value, place));
        }
        return fields;
    }

    static @Nullable Object valueOf(Record record, RecordComponent key) {
        try {
            return key.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(key + " must be public", e);
        }
    }
}
