package org.hydrobuild.evaluation.hindcast;

import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.text.Decimals;

/** Numbers as people read them, the same in every locale. */
public final class ScoreFormat {
    private ScoreFormat() {}

    /** Three significant digits, with no exponent and no whole digit lost. */
    public static String of(double value) {
        return Decimals.significant(value, 3);
    }

    /** A metric's value with its unit. */
    public static String of(Metric metric, Score score, Unit unit) {
        return score.isDefined() ? withUnit(bare(metric, score.value(), 0), metric, unit) : "undefined";
    }

    public static String of(ScoredPart part, Metric metric) {
        return of(metric, part.score(metric), part.gauge().unit());
    }

    /** A metric's value without its unit, and with {@code extra} digits more than is usual for it. */
    public static String bare(Metric metric, double value, int extra) {
        String digits = switch (metric.measure()) {
            case NUMBER -> Decimals.fixed(value, (Math.abs(value) < 10 ? 3 : 1) + extra);
            case PERCENT -> Decimals.fixed(value, 1 + extra);
            case TARGET_UNIT -> Decimals.significant(value, 3 + extra);
            case HOURS, COUNT -> Decimals.exact(Double.parseDouble(Decimals.fixed(value, 2 + extra)));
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
    public static String level(double value, ObservedGauge gauge) {
        return bareLevel(value, gauge) + " " + gauge.unit();
    }

    public static String bareLevel(double value, ObservedGauge gauge) {
        return bareLevel(value, gauge.kind());
    }

    public static String bareLevel(double value, Kind kind) {
        return kind == Kind.STAGE ? Decimals.fixed(value, 2) : of(value);
    }
}
