package org.hydrobuild.dsl.compiler.bind;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Problems;
import org.jspecify.annotations.Nullable;

/**
 * A part of a definition after binding. Its value is absent if it was left out or holds a mistake, yet its sound parts
 * keep theirs, so that their meaning can still be checked.
 */
public final class Bound {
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

    public Place place() {
        return place;
    }

    /** False for a key that was left out and has no default. */
    public boolean given() {
        return given;
    }

    /** Whether the key is given, and not just as an empty list or map. */
    public boolean isSet() {
        return given && !List.of().equals(value) && !Map.of().equals(value);
    }

    public Map<String, Bound> keys() {
        return keys;
    }

    public List<Bound> items() {
        return items;
    }

    /** The names of its keys, in order. */
    public Set<String> names() {
        return keys.keySet();
    }

    /** The values of its keys, in order. */
    public Stream<Bound> parts() {
        return keys.values().stream();
    }

    /** The part at a path of keys. One that was left out has the place of the nearest that was not. */
    public Bound key(String... path) {
        Bound part = this;
        for (String name : path) {
            part = Objects.requireNonNullElseGet(part.keys.get(name), part::absent);
        }
        return part;
    }

    private Bound absent() {
        Bound absent = new Bound(place, problems);
        absent.given = false;
        return absent;
    }

    public boolean has(String... path) {
        return key(path).given;
    }

    /** Whether the value is sound, and passes a test. */
    public <T> boolean is(Class<T> type, Predicate<T> test) {
        return as(type).filter(test).isPresent();
    }

    public <T> Optional<T> as(Class<T> type) {
        return type.isInstance(value) ? Optional.of(type.cast(value)) : Optional.empty();
    }

    /** The items of a list, if all are sound. */
    public <T> Optional<List<T>> asListOf(Class<T> type) {
        return as(List.class)
                .map(list -> ((List<?>) list).stream().map(type::cast).toList());
    }

    public boolean isTrue() {
        return as(Boolean.class).orElse(false);
    }

    public @Nullable Object value() {
        return value;
    }

    void settle(Object value) {
        this.value = value;
    }

    public void mistake(String message) {
        problems.mistake(place, message);
    }

    /** Reports a mistake unless the condition holds, and returns whether it does. */
    public boolean require(boolean condition, String mistake) {
        if (!condition) {
            mistake(mistake);
        }
        return condition;
    }

    public void warning(String message) {
        problems.warning(place, message);
    }
}
