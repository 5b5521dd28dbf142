package org.hydrobuild.cli.draft;

import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.Bounds;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Leads;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.YamlWriter;

/** Writes a draft as a Kotlin script. */
final class KotlinDraft {
    private static final String INDENT = "    ";

    private KotlinDraft() {}

    /** @param located gives the place of a source's file in the project */
    static String of(Draft draft, UnaryOperator<String> located) {
        CommentedText out = new CommentedText("//");
        Draft.HEADING.forEach(line -> out.comment("", line));
        out.line("model(" + string(draft.model()) + ") {");
        out.line(INDENT + "description = " + string(draft.description()));
        out.line(INDENT + "step = " + span(draft.watershed().step()), draft.stepRemark());
        out.line("");
        draft.watershed().sources().forEach((name, source) -> {
            Node.Mapping keys = Draft.keys(source, located);
            out.line(INDENT + "val " + name + " = table(" + value(keys, "file") + ", name = " + string(name) + ")"
                    + block(keys.without("file")));
        });
        draft.watershed().variables().forEach((name, variable) -> {
            out.comment(INDENT, Objects.requireNonNull(draft.remarks().get(name)));
            out.line(INDENT + "val " + name + " by " + declaration(variable));
        });
        draft.leftOut().forEach(line -> out.comment(INDENT, "Left out: " + line));
        out.line("");
        out.line(INDENT + "periods {");
        draft.periods()
                .bySplit()
                .forEach((split, period) ->
                        out.line(INDENT + INDENT + split + " = " + period(period), Draft.remark(split)));
        out.line(INDENT + "}");
        out.line("");
        model(draft, out);
        out.line("");
        out.comment(INDENT, draft.gateRemark());
        out.line(INDENT + "gates {");
        if (draft.lead() == null) {
            out.line(INDENT + INDENT + "nse on test atLeast " + Draft.LEAST_NSE);
            out.line(INDENT + INDENT + "nse on test atLeast " + Draft.GOOD_NSE + " where { grade = Grade.WARN }");
        } else {
            out.line(INDENT + INDENT + "persistenceSkill on test atLeast " + Draft.LEAST_SKILL);
            out.line(INDENT + INDENT + "persistenceSkill on test atLeast 0 where { grade = Grade.WARN }");
        }
        draft.leastStormResponse().ifPresent(least -> {
            out.comment(INDENT + INDENT, Draft.STORM_REMARK);
            out.line(INDENT + INDENT + "stormResponse on test atLeast " + least + " where { grade = Grade.WARN }");
        });
        out.line(INDENT + "}");
        out.line("}");
        return out.toString();
    }

    private static void model(Draft draft, CommentedText out) {
        Draft.LookBack lookBack = draft.lookBack();
        if (lookBack != null) {
            String inputs = String.join(", ", draft.inputs());
            out.comment(INDENT, draft.lookBackRemark());
            out.line(INDENT + "inputs = "
                    + (lookBack.coarse() == null
                            ? "window(" + inputs + ", length = " + span(lookBack.fine()) + ")"
                            : "parallel(" + inputs + ", fine = " + span(lookBack.fine()) + ", coarse = "
                                    + span(lookBack.coarse()) + ")"));
        }
        Leads lead = draft.lead();
        out.line(INDENT + "target = "
                + (lead == null
                        ? "simulate(" + draft.target() + ")"
                        : "forecast(" + draft.target() + ", lead = " + span(lead.first())
                                + (lead.last().equals(lead.first()) ? "" : ".." + span(lead.last()))
                                + ", change = true)"));
        out.comment(INDENT, Draft.DEFAULTS);
    }

    private static String declaration(Variable variable) {
        Node.Mapping keys = Draft.keys(variable);
        return variable.kind() + "(" + variable.source()
                + (variable.column() == null ? "" : "[" + value(keys, "column") + "]") + ", "
                + (variable.kind() == Kind.OTHER ? value(keys, "unit") : unit(variable.unit())) + ")"
                + block(keys.without("kind", "source", "column", "unit"));
    }

    private static String block(Node.Mapping keys) {
        return keys.entries().isEmpty()
                ? ""
                : keys.entries().keySet().stream()
                        .map(key -> keys.get(key) instanceof Node.Mapping fill && key.equals("fill")
                                ? fill.entries().keySet().stream()
                                        .map(way -> way + " = " + value(fill, way))
                                        .collect(Collectors.joining(", ", "fill(", ")"))
                                : key + " = " + value(keys, key))
                        .collect(Collectors.joining("; ", " { ", " }"));
    }

    private static String value(Node.Mapping keys, String key) {
        Node node = Objects.requireNonNull(keys.get(key));
        if (node instanceof Node.Sequence list) {
            return list.items().stream()
                    .map(item -> string(text(item)))
                    .collect(Collectors.joining(", ", "listOf(", ")"));
        }
        if (node instanceof Node.Mapping map) {
            return map.entries().entrySet().stream()
                    .map(label -> string(label.getKey()) + " to "
                            + string(text(label.getValue().value())))
                    .collect(Collectors.joining(", ", "mapOf(", ")"));
        }
        String text = text(node);
        return switch (key) {
            case "skip", "factor", "coverage", "spread", "zero" -> text;
            case "step", "linear" -> span(Span.parse(text));
            case "valid" -> bounds(Bounds.parse(text));
            case "format", "decimal", "stamp", "negative", "aggregate" ->
                Character.toUpperCase(key.charAt(0)) + key.substring(1) + "." + text.toUpperCase(Locale.ROOT);
            default -> string(text);
        };
    }

    private static String text(Node node) {
        return ((Node.Text) node).text();
    }

    private static String bounds(Bounds bounds) {
        return (Double.isInfinite(bounds.lowest()) ? "Double.NEGATIVE_INFINITY" : bounds.lowest()) + ".."
                + (Double.isInfinite(bounds.highest()) ? "Double.POSITIVE_INFINITY" : bounds.highest());
    }

    private static String period(Period period) {
        String written = Draft.written(period);
        return written.matches("\\d{4}\\.\\.\\d{4}") ? written : string(written).replace("..", "\"..\"");
    }

    private static String span(Span span) {
        return span.amount() + "." + span.scale().name().toLowerCase(Locale.ROOT) + "s";
    }

    private static String unit(Unit unit) {
        return switch (unit.toString()) {
            case "m" -> "metres";
            case "in" -> "inches";
            case "ft" -> "feet";
            case "mm/d" -> "mmPerDay";
            case "mm/h" -> "mmPerHour";
            case "in/d" -> "inchesPerDay";
            case "in/h" -> "inchesPerHour";
            case "m3/s" -> "m3PerSecond";
            case "ft3/s" -> "ft3PerSecond";
            case "l/s" -> "litresPerSecond";
            case "ML/d" -> "megalitresPerDay";
            case "K" -> "kelvin";
            default -> unit.toString();
        };
    }

    /** YAML's escapes are Kotlin's too, but for the dollar sign. */
    private static String string(String text) {
        String quoted = YamlWriter.quoted(text);
        return (quoted.startsWith("\"") ? quoted : "\"" + quoted + "\"").replace("$", "\\$");
    }
}
