package org.hydrobuild.dsl.syntax;

import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a tree as YAML: on one line what fits there, and the rest indented. The same tree gives the same text. */
public final class YamlWriter {
    private static final int WIDTH = 120;
    private static final Pattern PLAIN = Pattern.compile("-?\\w([\\w./+-]|:(?=[\\w/]))*+");

    private YamlWriter() {}

    public static String document(Node.Mapping mapping) {
        StringBuilder out = new StringBuilder();
        block(mapping, "", "", out);
        return out.toString();
    }

    /** A node, or a value of the spec, on one line. */
    public static String inline(Object value) {
        Node node = Unbinder.tree(value, Place.of(""));
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().map(YamlWriter::inline).collect(Collectors.joining(", ", "[", "]"));
        }
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().entrySet().stream()
                    .map(entry -> quoted(entry.getKey()) + ": "
                            + inline(entry.getValue().value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return node instanceof Node.Text text ? quoted(text.text()) : "null";
    }

    /** The text, in quotes if YAML could take it for anything else. */
    public static String quoted(String text) {
        if (text.length() < WIDTH && PLAIN.matcher(text).matches() && !text.equalsIgnoreCase("null")) {
            return text;
        }
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c == '\n') {
                out.append("\\n");
            } else if (Character.isISOControl(c)
                    || Character.isSurrogate(c)
                    || c >= 0xFEFF
                    || c == 0x2028
                    || c == 0x2029) {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }

    private static void block(Node.Mapping mapping, String firstIndent, String indent, StringBuilder out) {
        String lead = firstIndent;
        for (Map.Entry<String, Node.Entry> entry : mapping.entries().entrySet()) {
            String head = lead + quoted(entry.getKey()) + ":";
            Node value = entry.getValue().value();
            if (value instanceof Node.Mapping inner && !inner.entries().isEmpty() && !fits(head, inner, indent)) {
                block(inner, head + "\n" + indent + "  ", indent + "  ", out);
            } else if (value instanceof Node.Sequence list && !list.items().isEmpty() && !fits(head, list, indent)) {
                out.append(head).append('\n');
                list.items().forEach(item -> item(item, indent + "  ", out));
            } else {
                out.append(head).append(' ').append(inline(value)).append('\n');
            }
            lead = indent;
        }
    }

    private static void item(Node item, String indent, StringBuilder out) {
        if (item instanceof Node.Mapping mapping
                && (mapping.entries().size() == 1 || !fits(indent + "-", item, indent))) {
            block(mapping, indent + "- ", indent + "  ", out);
        } else {
            out.append(indent).append("- ").append(inline(item)).append('\n');
        }
    }

    /** The sections of a document are always spread out, and so is a map of maps. */
    private static boolean fits(String head, Node value, String indent) {
        boolean ofMaps = value instanceof Node.Mapping mapping
                && mapping.entries().values().stream().allMatch(entry -> entry.value() instanceof Node.Mapping);
        int used = head.length() - head.lastIndexOf('\n');
        return !indent.isEmpty() && !ofMaps && used + inline(value).length() <= WIDTH;
    }
}
