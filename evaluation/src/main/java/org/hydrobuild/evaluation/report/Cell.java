package org.hydrobuild.evaluation.report;

import java.util.Locale;
import java.util.function.DoubleFunction;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.evaluation.cut.Cut;
import org.hydrobuild.evaluation.cut.Figures;
import org.hydrobuild.evaluation.cut.Gauge;
import org.hydrobuild.evaluation.gate.Concerns;
import org.hydrobuild.evaluation.metric.Score;

/**
 * One cell of a table.
 *
 * @param style its CSS classes
 * @param why the reason for an undefined score, or empty
 * @param link where it leads, or empty
 */
record Cell(String text, String style, String why, String link) {
    private static final String NUMBER = "number";

    static Cell text(Object text) {
        return new Cell(text.toString(), "", "", "");
    }

    static Cell number(String digits) {
        return new Cell(digits, NUMBER, "", "");
    }

    static Cell count(long count) {
        return number(String.format(Locale.ROOT, "%,d", count));
    }

    static Cell of(Score score, DoubleFunction<String> digits) {
        return score.isDefined() ? number(digits.apply(score.value())) : new Cell("n/a", NUMBER, score.reason(), "");
    }

    /** A score without its unit, which belongs in the heading. */
    static Cell of(Cut cut, Metric metric) {
        return of(cut.score(metric), value -> Figures.bare(metric, value, 0));
    }

    /** A score with its unit, where a column holds several units. */
    static Cell withUnit(Score score, Metric metric, Gauge gauge) {
        return of(score, value -> Figures.of(metric, score, gauge.unit()));
    }

    /** A cut's NSE, marked if it is poor. */
    static Cell nse(Cut cut) {
        return of(cut, Metric.NSE).markedIf(Concerns.isPoor(cut));
    }

    Cell markedIf(boolean weak) {
        return weak ? new Cell(text, style + " weak", why, link) : this;
    }

    Cell linkedTo(String address) {
        return new Cell(text, style, why, address);
    }

    boolean isNumber() {
        return style.startsWith(NUMBER);
    }
}
