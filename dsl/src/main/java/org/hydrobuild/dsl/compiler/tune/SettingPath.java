package org.hydrobuild.dsl.compiler.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.syntax.Node;
import org.jspecify.annotations.Nullable;

/**
 * Names a value in a definition: {@code training.batch}, {@code network[2].dense.units}. Items count from 1, and
 * {@code *} stands for whichever preset, scheme or layer is there.
 */
record SettingPath(String text, List<String> steps) {
    private static final Pattern WHOLE = Pattern.compile("[\\w-]++(\\.([\\w-]++|\\*)|\\[[1-9]\\d{0,3}])*+");
    private static final Pattern STEP = Pattern.compile("[\\w*-]+|\\[\\d+]");

    static SettingPath parse(String text) {
        if (!WHOLE.matcher(text).matches()) {
            throw new HydroException("\"" + text + "\" is not a setting; write its path, as in training.batch or"
                    + " network[1].lstm.units, with items counted from 1");
        }
        return new SettingPath(
                text, STEP.matcher(text).results().map(MatchResult::group).toList());
    }

    boolean isOfPreset() {
        return steps.get(0).equals("preset");
    }

    Optional<Node> find(Node tree) {
        Node node = tree;
        for (String step : steps) {
            if (isIndex(step)) {
                List<Node> items = node.items();
                node = index(step) < items.size() ? items.get(index(step)) : null;
            } else {
                node = keys(node)
                        .flatMap(keys -> key(keys, step).map(keys::get))
                        .orElse(null);
            }
            if (node == null) {
                return Optional.empty();
            }
        }
        return Optional.of(node);
    }

    /** The tree with a value at this path. Keys on the way are added, but not the items of a list. */
    Node.Mapping set(Node.Mapping tree, Node value) {
        return (Node.Mapping) set(tree, 0, value);
    }

    private Node set(@Nullable Node node, int at, Node value) {
        if (at == steps.size()) {
            return value;
        }
        String step = steps.get(at);
        String above = at == 0 ? "" : steps.get(at - 1);
        if (isIndex(step)) {
            List<Node> items = new ArrayList<>(node == null ? List.of() : node.items());
            if (index(step) >= items.size()) {
                throw new HydroException(
                        text + ": " + above + " has no item " + (index(step) + 1) + "; it has " + items.size());
            }
            items.set(index(step), set(items.get(index(step)), at + 1, value));
            return new Node.Sequence(items, value.place());
        }
        Node.Mapping keys = node == null
                ? Node.Mapping.empty(value.place())
                : keys(node)
                        .orElseThrow(() -> new HydroException(
                                text + ": " + above + " is a list; say which item, as in " + above + "[1]"));
        String key = key(keys, step)
                .orElseThrow(() -> new HydroException(text + ": * stands for the one key of " + above + ", but it has "
                        + keys.entries().size() + "; name the key"));
        return keys.with(key, set(keys.get(key), at + 1, value));
    }

    private static boolean isIndex(String step) {
        return step.startsWith("[");
    }

    private static int index(String step) {
        return Integer.parseInt(step.substring(1, step.length() - 1)) - 1;
    }

    /** As the language has it, one item may stand for a list, and a bare name for a choice with no settings. */
    private static Optional<Node.Mapping> keys(Node node) {
        if (node instanceof Node.Sequence list) {
            return list.items().size() == 1 ? keys(list.items().get(0)) : Optional.empty();
        }
        Node.Mapping empty = Node.Mapping.empty(node.place());
        if (node instanceof Node.Text name) {
            return Optional.of(empty.with(name.text(), empty));
        }
        return Optional.of(node instanceof Node.Mapping keys ? keys : empty);
    }

    private static Optional<String> key(Node.Mapping keys, String step) {
        if (!step.equals("*")) {
            return Optional.of(step);
        }
        return keys.entries().size() == 1 ? keys.entries().keySet().stream().findFirst() : Optional.empty();
    }
}
