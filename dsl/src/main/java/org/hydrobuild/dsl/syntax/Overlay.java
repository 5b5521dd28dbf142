package org.hydrobuild.dsl.syntax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Head;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Preset;
import org.hydrobuild.dsl.Source;
import org.jspecify.annotations.Nullable;

/** Lays one definition over another: maps merge key by key, and anything else replaces what was there. */
public final class Overlay {
    private static final List<String> ADDRESSES = List.of("file", "url", "artifact");

    private Overlay() {}

    /** A model over its parent. A preset of the child's own choosing also replaces the parent's inputs and network. */
    public static Node.Mapping ofModels(Node.Mapping parent, Node.Mapping child) {
        Node preset = child.get("preset");
        Node inherited = parent.get("preset");
        boolean another =
                preset != null && (inherited == null || !option(preset).equals(option(inherited)));
        Node.Mapping under = another ? parent.without("preset", "inputs", "network") : parent;
        if (preset instanceof Node.Text && !another) {
            return ofModels(under, child.without("preset"));
        }
        return (Node.Mapping) merge(Shape.of(ModelSpec.class), under, child);
    }

    /** A model over what it gets unasked. A null in place of a whole part leaves that part out, and so asks for it. */
    public static Node.Mapping ofDefaults(Node.Mapping defaults, Node.Mapping model) {
        return ofModels(defaults, model.withoutNulls(defaults.entries().keySet()));
    }

    /** The keys of a record with one more laid over them, as a call of a builder does. */
    public static Node.Mapping ofKey(Shape.Keys shape, Node.Mapping keys, String key, Node value) {
        Node old = keys.get(key);
        return keys.with(key, old == null ? value : mergeKey(shape, key, old, value));
    }

    private static Node mergeKey(@Nullable Shape shape, String key, Node parent, Node child) {
        if (key.equals("extends") && parent instanceof Node.Sequence first && child instanceof Node.Sequence more) {
            // Code names its parents call by call, and none may be lost.
            return new Node.Sequence(
                    Stream.concat(first.items().stream(), more.items().stream()).toList(), more.place());
        }
        return merge(shapeOf(shape, key), parent, child);
    }

    /** @param shape null for keys that the spec does not have */
    public static Node merge(@Nullable Shape shape, Node parent, Node child) {
        if (shape instanceof Shape.Several several) {
            // One item written in place of a list refines the one item that was there.
            return several.item() instanceof Shape.Choice && parent instanceof Node.Mapping
                    ? merge(several.item(), parent, child)
                    : child;
        }
        if (Shape.of(Head.class).equals(shape)
                && child instanceof Node.Text
                && option(child).equals(option(parent))) {
            // Naming the head that is there already takes none of its settings away.
            return parent;
        }
        if (!(parent instanceof Node.Mapping under)
                || !(child instanceof Node.Mapping over)
                || (shape instanceof Shape.Choice && !option(under).equals(option(over)))) {
            return child;
        }
        boolean moved =
                Shape.of(Source.class).equals(shape) && ADDRESSES.stream().anyMatch(key -> over.get(key) != null);
        Node.Mapping kept = moved ? movedFrom(under, over) : under;
        Map<String, Node.Entry> entries = new LinkedHashMap<>(kept.entries());
        over.entries().forEach((key, entry) -> {
            Node old = kept.get(key);
            Node value = old == null ? entry.value() : mergeKey(shape, key, old, entry.value());
            entries.put(key, new Node.Entry(entry.place(), value));
        });
        return new Node.Mapping(entries, over.place());
    }

    /** A source with a new address keeps how it is read, and for a new artifact the path inside it. */
    private static Node.Mapping movedFrom(Node.Mapping under, Node.Mapping over) {
        Node.Mapping kept = under.without("file", "url", "sha256", "artifact");
        return over.get("artifact") == null ? kept.without("path") : kept;
    }

    private static @Nullable Shape shapeOf(@Nullable Shape shape, String key) {
        if (shape instanceof Shape.Keys keys) {
            if (keys.type() == ModelSpec.class && key.equals("preset")) {
                return Shape.of(Preset.class);
            }
            Shape.Field field = keys.fields().get(key);
            return field == null ? null : field.shape();
        }
        if (shape instanceof Shape.Choice choice) {
            return choice.options().get(key);
        }
        return shape instanceof Shape.Named named ? named.item() : null;
    }

    private static Set<String> option(Node choice) {
        if (choice instanceof Node.Mapping mapping) {
            return mapping.entries().keySet();
        }
        return choice instanceof Node.Text name ? Set.of(name.text()) : Set.of();
    }
}
