package org.hydrobuild.dsl.syntax;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import org.hydrobuild.dsl.SinceFormat;
import org.jspecify.annotations.Nullable;

/** The oldest artifact format that can say a part of a spec, by the {@link SinceFormat} of each key and option in use. */
public final class OldestFormat {
    private static final int FIRST = 1;

    private OldestFormat() {}

    public static int of(@Nullable Object part) {
        if (part instanceof Map<?, ?> map) {
            return of(map.values());
        }
        if (part instanceof Collection<?> items) {
            return items.stream().mapToInt(OldestFormat::of).reduce(FIRST, Math::max);
        }
        if (part instanceof Record record) {
            return Arrays.stream(record.getClass().getRecordComponents())
                    .mapToInt(key -> ofKey(record, key))
                    .reduce(FIRST, Math::max);
        }
        try {
            return part instanceof Enum<?> option
                    ? marked(option.getDeclaringClass().getField(option.name()))
                    : FIRST;
        } catch (NoSuchFieldException e) {
            throw new LinkageError(part + " is no constant of its enum", e);
        }
    }

    private static int ofKey(Record record, RecordComponent key) {
        Object value = Unbinder.valueOf(record, key);
        return value == null ? FIRST : Math.max(marked(key), of(value));
    }

    private static int marked(AnnotatedElement element) {
        SinceFormat format = element.getAnnotation(SinceFormat.class);
        return format == null ? FIRST : format.value();
    }
}
