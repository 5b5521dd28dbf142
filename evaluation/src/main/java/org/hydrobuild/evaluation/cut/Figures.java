package org.hydrobuild.evaluation.cut;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.evaluation.metric.Score;

/** Numbers as people read them, the same in every locale. */
public final class Figures {
    private Figures() {}

    /** Three significant digits, with no exponent and no whole digit lost. */
    public static String of(double value) {
        return significant(value, 3);
    }

    /** A metric's value with its unit. */
    public static String of(Metric metric, Score score, Unit unit) {
        return score.isDefined() ? withUnit(bare(metric, score.value(), 0), metric, unit) : "undefined";
    }

    /** A metric's value without its unit, and with {@code extra} digits more than is usual for it. */
    public static String bare(Metric metric, double value, int extra) {
        String digits = switch (metric.measure()) {
            case NUMBER -> decimals(value, (Math.abs(value) < 10 ? 3 : 1) + extra);
            case PERCENT -> decimals(value, 1 + extra);
            case TARGET_UNIT -> significant(value, 3 + extra);
            case HOURS, COUNT -> exact(Double.parseDouble(decimals(value, 2 + extra)));
        };
        return metric.best() == Metric.Best.NEAREST_ZERO && Double.parseDouble(digits) > 0 ? "+" + digits : digits;
    }

    public static String withUnit(String digits, Metric metric, Unit unit) {
        return (digits + " " + unitOf(metric, unit)).strip();
    }

    /** The symbol of a metric's unit; empty for a plain number. */
    public static String unitOf(Metric metric, Unit unit) {
        return switch (metric.measure()) {
            case NUMBER, COUNT -> "";
            case PERCENT -> "%";
            case HOURS -> "h";
            case TARGET_UNIT -> unit.toString();
        };
    }

    /** A value of a gauge with its unit. A stage far above its datum keeps the digits that vary. */
    public static String level(double value, Gauge gauge) {
        return bareLevel(value, gauge) + " " + gauge.unit();
    }

    public static String bareLevel(double value, Gauge gauge) {
        return bareLevel(value, gauge.kind());
    }

    public static String bareLevel(double value, Kind kind) {
        return kind == Kind.STAGE ? decimals(value, 2) : of(value);
    }

    /** All the digits that a value needs, and no exponent. */
    public static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    public static String decimals(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    public static String significant(double value, int digits) {
        return value == 0
                ? "0"
                : decimals(value, Math.max(0, digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)))));
    }

    /** Names in a row, cut short if there are many. */
    public static String few(List<String> names) {
        return names.size() <= 6
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, 4)) + " and " + (names.size() - 4) + " more";
    }

    /** A count and its noun: {@code 1 flood}, {@code 2 floods}. */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
