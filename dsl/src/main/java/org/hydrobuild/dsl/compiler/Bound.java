package org.hydrobuild.dsl.compiler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Problems;
import org.jspecify.annotations.Nullable;

/**
 * A part of a definition after binding. Its value is absent if it was left out or holds a mistake, yet its sound parts
 * keep theirs, so that their meaning can still be checked.
 */
final class Bound {
    private final Place place;
    private final Problems problems;
    private final Map<String, Bound> keys = new LinkedHashMap<>();
    private final List<Bound> items = new ArrayList<>();
    private @Nullable Object value;
    private boolean given = true;

    Bound(Place place, Problems problems) {
        this.place = place;
        this.problems = problems;
    }

    Place place() {
        return place;
    }

    /** False for a key that was left out and has no default. */
    boolean given() {
        return given;
    }

    /** Whether the key is given, and not just as an empty list or map. */
    boolean isSet() {
        return given && !List.of().equals(value) && !Map.of().equals(value);
    }

    Map<String, Bound> keys() {
        return keys;
    }

    List<Bound> items() {
        return items;
    }

    Bound key(String name) {
        Bound part = keys.get(name);
        if (part == null) {
            part = new Bound(place, problems);
            part.given = false;
        }
        return part;
    }

    <T> Optional<T> as(Class<T> type) {
        return type.isInstance(value) ? Optional.of(type.cast(value)) : Optional.empty();
    }

    /** The items of a list, if all are sound. */
    <T> Optional<List<T>> asListOf(Class<T> type) {
        return as(List.class)
                .map(list -> ((List<?>) list).stream().map(type::cast).toList());
    }

    boolean isTrue() {
        return as(Boolean.class).orElse(false);
    }

    @Nullable
    Object value() {
        return value;
    }

    void settle(Object value) {
        this.value = value;
    }

    void mistake(String message) {
        problems.mistake(place, message);
    }

    void warning(String message) {
        problems.warning(place, message);
    }
}
