package org.hydrobuild.dsl.syntax;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies a record of the spec with some keys changed, whatever others it gains in later releases. */
public final class Copy {
    private Copy() {}

    /** A null value leaves the key out, which for a list or a map is to empty it. */
    @SuppressWarnings("unchecked")
    public static <R extends Record> R with(R original, String key, @Nullable Object value) {
        RecordComponent[] components = original.getClass().getRecordComponents();
        Class<?>[] types =
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        int changed =
                Arrays.stream(components).map(RecordComponent::getName).toList().indexOf(key);
        @Nullable Object[] values = new Object[components.length];
        try {
            for (int i = 0; i < values.length; i++) {
                values[i] = components[i].getAccessor().invoke(original);
            }
            values[changed] = value != null ? value : nothing(types[changed]);
            return (R) original.getClass().getConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(original.getClass() + " must be public", e);
        }
    }

    public static <R extends Record> R without(R original, Collection<String> keys) {
        R copy = original;
        for (String key : keys) {
            copy = with(copy, key, null);
        }
        return copy;
    }

    private static @Nullable Object nothing(Class<?> type) {
        return type == List.class ? List.of() : type == Map.class ? Map.of() : null;
    }
}
