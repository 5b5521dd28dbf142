package org.hydrobuild.evaluation.report.page;

import java.util.Locale;
import java.util.function.DoubleFunction;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.evaluation.gate.Weaknesses;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.evaluation.hindcast.ScoredPart;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;

/**
 * One cell of a table.
 *
 * @param style its CSS classes
 * @param why the reason for an undefined score, or empty
 * @param link where it leads, or empty
 */
public record Cell(String text, String style, String why, String link) {
    private static final String NUMBER = "number";

    public static Cell text(Object text) {
        return new Cell(text.toString(), "", "", "");
    }

    public static Cell number(String digits) {
        return new Cell(digits, NUMBER, "", "");
    }

    public static Cell count(long count) {
        return number(String.format(Locale.ROOT, "%,d", count));
    }

    public static Cell of(Score score, DoubleFunction<String> digits) {
        return score.isDefined() ? number(digits.apply(score.value())) : new Cell("n/a", NUMBER, score.reason(), "");
    }

    /** A score without its unit, which belongs in the heading. */
    public static Cell of(ScoredPart part, Metric metric) {
        return of(part.score(metric), value -> ScoreFormat.bare(metric, value, 0));
    }

    /** A score with its unit, where a column holds several units. */
    public static Cell withUnit(Score score, Metric metric, ObservedGauge gauge) {
        return of(score, value -> ScoreFormat.of(metric, score, gauge.unit()));
    }

    /** A part's NSE, marked if it is poor. */
    public static Cell nse(ScoredPart part) {
        return of(part, Metric.NSE).markedIf(Weaknesses.isPoor(part));
    }

    public Cell markedIf(boolean weak) {
        return weak ? new Cell(text, style + " weak", why, link) : this;
    }

    public Cell linkedTo(String address) {
        return new Cell(text, style, why, address);
    }

    boolean isNumber() {
        return style.startsWith(NUMBER);
    }
}
