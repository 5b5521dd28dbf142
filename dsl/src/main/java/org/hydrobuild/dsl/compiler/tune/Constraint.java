package org.hydrobuild.dsl.compiler.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Scalars;
import org.hydrobuild.dsl.syntax.Shape;
import org.hydrobuild.dsl.syntax.YamlWriter;

/** One item of {@code tune.require}: conditions with {@code or} between them, of which one must hold. */
final class Constraint {
    private static final String NEVER_WIDEN = "layers never widen";
    private static final Pattern COMPARISON = Pattern.compile("([^\\s<>=!]+) *(<=|>=|==|!=|<|>) *([^\\s<>=!]+)");

    private final List<Predicate<Function<SettingPath, Optional<Node>>>> conditions = new ArrayList<>();

    Constraint(String text) {
        for (String condition : text.strip().split("\\s+or\\s+")) {
            Matcher parts = COMPARISON.matcher(condition);
            if (condition.equals(NEVER_WIDEN)) {
                conditions.add(trial -> neverWidens(trial.apply(SettingPath.parse("network"))));
            } else if (parts.matches() && (isPath(parts.group(1)) || isPath(parts.group(3)))) {
                conditions.add(
                        trial -> holds(value(parts.group(1), trial), parts.group(2), value(parts.group(3), trial)));
            } else {
                throw new HydroException("\"" + condition + "\" is not a condition; write `" + NEVER_WIDEN
                        + "`, or compare a setting with a value or another setting, as in `training.batch <= 64`");
            }
        }
    }

    /** @param trial gives the values of a trial's settings */
    boolean allows(Function<SettingPath, Optional<Node>> trial) {
        return conditions.stream().anyMatch(condition -> condition.test(trial));
    }

    private static boolean neverWidens(Optional<Node> network) {
        List<Double> widths = network.stream()
                .flatMap(layers -> layers.items().stream())
                .flatMap(layer -> Stream.of("units", "filters")
                        .flatMap(key -> new SettingPath(key, List.of("*", key)).find(layer).stream()))
                .flatMap(width -> number(YamlWriter.inline(width)).stream())
                .toList();
        return IntStream.range(1, widths.size()).allMatch(layer -> widths.get(layer) <= widths.get(layer - 1));
    }

    private static boolean isPath(String operand) {
        String first = operand.split("[.\\[]", -1)[0];
        return first.equals("preset")
                || new Shape.Keys(ModelSpec.class).fields().containsKey(first);
    }

    private static String value(String operand, Function<SettingPath, Optional<Node>> trial) {
        if (!isPath(operand)) {
            return operand;
        }
        return trial.apply(SettingPath.parse(operand))
                .map(YamlWriter::inline)
                .orElseThrow(() -> new HydroException("a trial has no setting " + operand
                        + "; check its path, or put a condition and `or` before it"));
    }

    private static boolean holds(String left, String operator, String right) {
        Optional<Integer> order = order(left, right, Constraint::number).or(() -> order(left, right, Constraint::span));
        if (operator.equals("==") || operator.equals("!=")) {
            return order.map(sign -> sign == 0).orElse(left.equals(right)) == operator.equals("==");
        }
        int sign = order.orElseThrow(() -> new HydroException(
                left + " " + operator + " " + right + " cannot be decided; compare two numbers, or two durations"));
        return sign == 0 ? operator.endsWith("=") : (sign < 0) == operator.startsWith("<");
    }

    private static Optional<Integer> order(String left, String right, Function<String, Optional<Double>> size) {
        return size.apply(left).flatMap(first -> size.apply(right).map(first::compareTo));
    }

    private static Optional<Double> number(String text) {
        return read(Double.class, text);
    }

    private static Optional<Double> span(String text) {
        return read(Span.class, text).map(Span::meanMinutes);
    }

    private static <T> Optional<T> read(Class<T> type, String text) {
        try {
            return Optional.of(type.cast(Scalars.read(type, text)));
        } catch (HydroException ofAnotherType) {
            return Optional.empty();
        }
    }
}
