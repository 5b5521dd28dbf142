package org.hydrobuild.dsl.syntax;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A definition as it was written. Values stay text until a key says what they are, so {@code 007} keeps its zeros. */
public sealed interface Node {
    Place place();

    /** The items of a list. One item may stand for a list, so any other node gives itself. */
    default List<Node> items() {
        return List.of(this);
    }

    /** A single value. */
    record Text(String text, Place place) implements Node {}

    /**
     * YAML's null: the key counts as left out, even if a parent or a preset gives it.
     *
     * @param blank whether nothing at all was written, not even {@code null}
     */
    record Nothing(Place place, boolean blank) implements Node {
        public Nothing(Place place) {
            this(place, false);
        }
    }

    /** A value whose mistake has been reported already. */
    record Mistaken(Place place) implements Node {}

    /** A list. */
    record Sequence(List<Node> items, Place place) implements Node {
        public Sequence {
            items = List.copyOf(items);
        }
    }

    /** A value, and the place of its key. */
    record Entry(Place place, Node value) {}

    /** Keys with their values, in the order written. */
    record Mapping(Map<String, Entry> entries, Place place) implements Node {
        public Mapping {
            entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        }

        public static Mapping empty(Place place) {
            return new Mapping(Map.of(), place);
        }

        /** The key's value, unless it is left out or null. */
        public @Nullable Node get(String key) {
            Entry entry = entries.get(key);
            return entry == null || entry.value instanceof Nothing ? null : entry.value;
        }

        public Mapping with(String key, Node value) {
            Map<String, Entry> changed = new LinkedHashMap<>(entries);
            changed.put(key, new Entry(value.place(), value));
            return new Mapping(changed, place);
        }

        public Mapping without(String... keys) {
            Map<String, Entry> changed = new LinkedHashMap<>(entries);
            Arrays.stream(keys).forEach(changed::remove);
            return new Mapping(changed, place);
        }

        /** Without those of the keys that are null, so that they cancel nothing that this is laid over. */
        public Mapping withoutNulls(Set<String> keys) {
            return without(keys.stream().filter(key -> get(key) == null).toArray(String[]::new));
        }
    }

    /** A copy in which each place is replaced. */
    default Node moved(UnaryOperator<Place> move) {
        return rewrite(node -> {
            Place to = move.apply(node.place());
            if (node instanceof Mapping mapping) {
                Map<String, Entry> entries = new LinkedHashMap<>(mapping.entries);
                entries.replaceAll((key, entry) -> new Entry(move.apply(entry.place), entry.value));
                return new Mapping(entries, to);
            }
            if (node instanceof Sequence sequence) {
                return new Sequence(sequence.items, to);
            }
            if (node instanceof Text text) {
                return new Text(text.text, to);
            }
            return node instanceof Nothing nothing ? new Nothing(to, nothing.blank) : new Mistaken(to);
        });
    }

    /** A copy with each node replaced, the innermost first. */
    default Node rewrite(UnaryOperator<Node> change) {
        if (this instanceof Sequence sequence) {
            List<Node> items =
                    sequence.items.stream().map(item -> item.rewrite(change)).toList();
            return change.apply(new Sequence(items, place()));
        }
        if (this instanceof Mapping mapping) {
            Map<String, Entry> entries = new LinkedHashMap<>();
            mapping.entries.forEach((key, old) -> entries.put(key, new Entry(old.place, old.value.rewrite(change))));
            return change.apply(new Mapping(entries, place()));
        }
        return change.apply(this);
    }
}
