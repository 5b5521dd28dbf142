package org.hydrobuild.evaluation.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.evaluation.gate.Weaknesses;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.evaluation.hindcast.ScoredPart;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;

/** A table, built row by row. Each cell names its column, so that a heading cannot drift from its values. */
public final class Table implements Block {
    private final String caption;
    private final List<Cell> headings = new ArrayList<>();
    private final List<List<Cell>> rows = new ArrayList<>();

    private boolean sortable;

    public Table(String caption) {
        this.caption = caption;
    }

    /** Lets the reader sort the rows, and scroll them under the headings. */
    public Table sortable() {
        sortable = true;
        return this;
    }

    boolean isSortable() {
        return sortable;
    }

    /** Starts a row. */
    public Table row() {
        rows.add(new ArrayList<>());
        return this;
    }

    public Table add(String heading, Cell cell) {
        if (rows.size() == 1) {
            headings.add(cell.isNumber() ? Cell.number(heading) : Cell.text(heading));
        }
        rows.get(rows.size() - 1).add(cell);
        return this;
    }

    public Table text(String heading, Object text) {
        return add(heading, Cell.text(text));
    }

    public Table number(String heading, String digits) {
        return add(heading, Cell.number(digits));
    }

    public Table count(String heading, long count) {
        return add(heading, Cell.count(count));
    }

    /** A value of a gauge, with the unit in the heading. */
    public Table level(String heading, Score level, ObservedGauge gauge) {
        return add(heading + " (" + gauge.unit() + ")", Cell.of(level, value -> ScoreFormat.bareLevel(value, gauge)));
    }

    /** A score that stands out if it is weak. */
    public Table score(ScoredPart part, Metric metric, boolean weak) {
        return add(heading(metric, part.gauge()), Cell.of(part, metric).markedIf(weak));
    }

    public Table textIf(boolean applies, String heading, Object text) {
        return addIf(applies, heading, Cell.text(text));
    }

    public Table addIf(boolean applies, String heading, Cell cell) {
        return applies ? add(heading, cell) : this;
    }

    public Table mainScores(ScoredPart part) {
        return scores(part, Metric.NSE, Metric.LOG_NSE, Metric.KGE, Metric.RMSE, Metric.RELATIVE_ERROR, Metric.FHV);
    }

    /** Adds those of the scores that mean something for the part's gauge. */
    public Table scores(ScoredPart part, Metric... metrics) {
        ObservedGauge gauge = part.gauge();
        for (Metric metric : metrics) {
            if (metric == Metric.PEAK_TIMING
                    && gauge.axis().step().meanMinutes() >= Span.days(1).meanMinutes()) {
                add(
                        metric.title() + " (d)",
                        Cell.of(part.score(metric), hours -> ScoreFormat.bare(metric, hours / 24, 0)));
            } else if (suits(metric, gauge)) {
                score(part, metric, metric == Metric.NSE && Weaknesses.isPoor(part));
            }
        }
        return this;
    }

    /**
     * Ratios and logarithms of a stage or a temperature depend on where its zero was put, and so say nothing.
     * Without a band there is none to score.
     */
    public static boolean suits(Metric metric, ObservedGauge gauge) {
        return switch (metric) {
            case LOG_NSE, KGE, BETA_KGE, VE, RELATIVE_ERROR, FHV, FMS, FLV, PEAK_RELATIVE_ERROR ->
                gauge.kind() != Kind.STAGE && gauge.kind() != Kind.TEMPERATURE;
            case COVERAGE, WIDTH, CRPS -> gauge.spec().uncertainty() != null;
            default -> true;
        };
    }

    /** Those of the metrics that suit every gauge. */
    public static List<Metric> suiting(Hindcast hindcast, Metric... metrics) {
        return Stream.of(metrics)
                .filter(metric -> hindcast.predictions().stream().allMatch(series -> suits(metric, series.gauge())))
                .toList();
    }

    public static String heading(Metric metric, ObservedGauge gauge) {
        String unit = ScoreFormat.unitOf(metric, gauge.unit());
        return metric.title() + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    /** A constant's name as words. */
    public static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    String caption() {
        return caption;
    }

    List<Cell> headings() {
        return headings;
    }

    public List<List<Cell>> rows() {
        return rows;
    }

    /** Nothing, if it has no rows. */
    public Optional<Table> ifAny() {
        return rows.isEmpty() ? Optional.empty() : Optional.of(this);
    }

    /** Why scores in it are undefined. */
    List<String> reasons() {
        return rows.stream()
                .flatMap(List::stream)
                .map(Cell::why)
                .filter(why -> !why.isEmpty())
                .distinct()
                .toList();
    }
}
