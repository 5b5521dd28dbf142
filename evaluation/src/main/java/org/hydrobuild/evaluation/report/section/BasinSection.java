package org.hydrobuild.evaluation.report.section;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.gate.Weaknesses;
import org.hydrobuild.evaluation.hindcast.BasinGroup;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.evaluation.metric.Distribution;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Cell;
import org.hydrobuild.evaluation.report.page.Chart;
import org.hydrobuild.evaluation.report.page.Plot;
import org.hydrobuild.evaluation.report.page.Table;
import org.hydrobuild.text.Phrases;

/** Many basins at a glance: their medians, how their scores are spread, and a row for each. */
public final class BasinSection {
    /** So many basins are all drawn; of more, a few. */
    private static final int MOST_DRAWN = 4;

    /** The few disastrous basins would flatten all others. */
    private static final double LOWEST_DRAWN = -1;

    private BasinSection() {}

    public static List<Block> of(Hindcast hindcast) {
        if (!hindcast.hasSeveralBasins()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(medians(hindcast)));
        Map<String, List<BasinGroup>> targets = BasinGroup.tested(hindcast).stream()
                .collect(Collectors.groupingBy(
                        group -> group.series().gauge().variable(), LinkedHashMap::new, Collectors.toList()));
        targets.forEach((variable, groups) -> {
            PredictedSeries series = groups.get(0).series();
            String subject = "Test period, " + variable + (hindcast.hasSeveralLeads() ? ", lead " + series.lead() : "");
            blocks.add(new Block.Grid(Stream.of(Metric.NSE, Metric.KGE)
                    .filter(metric -> Table.suits(metric, series.gauge()))
                    .map(metric -> spread(groups, metric, subject))
                    .toList()));
            blocks.add(rows(groups, subject, !hindcast.heldOut().isEmpty()));
        });
        if (drawn(hindcast).predictions().size() < hindcast.predictions().size()) {
            blocks.add(new Block.Note("The sections below draw the worst, the middle and the best basin by test NSE,"
                    + " the middle one of those held out, and any that a gate names. The CSV files have all."));
        }
        return blocks;
    }

    /** The basins whose hydrographs and floods the report draws. */
    public static Hindcast drawn(Hindcast hindcast) {
        if (hindcast.byBasin().size() <= MOST_DRAWN) {
            return hindcast;
        }
        List<BasinGroup> groups = BasinGroup.tested(hindcast);
        String first = groups.get(0).series().gauge().variable();
        Set<String> ids = new HashSet<>();
        hindcast.spec().gates().stream()
                .map(Gate::basin)
                .filter(Objects::nonNull)
                .forEach(ids::add);
        for (BasinGroup group : groups) {
            List<StepSubset> ranked = group.ranked().isEmpty() ? group.wholes() : group.ranked();
            if (group.series().gauge().variable().equals(first)) {
                int middle = (ranked.size() - 1) / 2;
                List<Integer> ranks =
                        group.group() == Gate.Group.TRAINED ? List.of(0, middle, ranked.size() - 1) : List.of(middle);
                ranks.forEach(rank -> ids.add(BasinGroup.id(ranked.get(rank))));
            }
        }
        return hindcast.only(series -> ids.contains(series.gauge().basin().id()));
    }

    /** Every group in every period, at the shortest and the longest lead. */
    public static Table medians(Hindcast hindcast) {
        String heldOut = hindcast.spec().fineTune() == null
                ? " Nothing of a basin that is held out was learnt from."
                : " Fine-tuning learnt nothing from a basin that is held out; the parent's training may have.";
        Table table = new Table("Medians over basins, each scored over the whole period."
                + (hindcast.heldOut().isEmpty() ? "" : heldOut));
        IntSummaryStatistics leads = hindcast.predictions().stream()
                .mapToInt(PredictedSeries::leadSteps)
                .summaryStatistics();
        List<Metric> metrics = Table.suiting(hindcast, Metric.NSE, Metric.KGE, Metric.RMSE, Metric.RELATIVE_ERROR);
        for (Split period : hindcast.periods()) {
            for (BasinGroup group : BasinGroup.of(hindcast, period)) {
                PredictedSeries series = group.series();
                if (series.leadSteps() == leads.getMin() || series.leadSteps() == leads.getMax()) {
                    int basins = group.wholes().size();
                    table.row()
                            .text("Variable", series.gauge().variable())
                            .text("Lead", series.lead())
                            .text("Period", period)
                            .text("Basins", group.label())
                            .number("Scored", group.scored() + " of " + basins);
                    metrics.forEach(metric -> table.add(
                            "Median " + metric.title(), Cell.withUnit(group.median(metric), metric, series.gauge())));
                }
            }
        }
        return table;
    }

    /** The figures of the report's first screen. */
    static List<Overview.Figure> figures(Hindcast hindcast) {
        List<Overview.Figure> figures = new ArrayList<>();
        for (BasinGroup group : BasinGroup.tested(hindcast)) {
            ObservedGauge gauge = group.series().gauge();
            for (Metric metric : List.of(Metric.NSE, Table.suits(Metric.KGE, gauge) ? Metric.KGE : Metric.RMSE)) {
                Score median = group.median(metric);
                figures.add(new Overview.Figure(
                        "Median " + metric.title(),
                        ScoreFormat.of(metric, median, gauge.unit()),
                        gauge.variable() + ", test period; "
                                + Phrases.count(group.distribution(metric).size(), "basin") + ", " + group.label(),
                        metric == Metric.NSE && !(median.value() >= Weaknesses.POOR_NSE)));
            }
        }
        return figures;
    }

    private static Chart spread(List<BasinGroup> groups, Metric metric, String subject) {
        Plot.Axis y = new Plot.Axis(metric.title(), "skill");
        Plot plot = Plot.of("lines", Plot.Axis.linear("Basins that score lower (%)"), percents(), y);
        for (BasinGroup group : groups) {
            Distribution scores = group.distribution(metric);
            plot.line(group.label(), percents().map(percent -> Math.max(LOWEST_DRAWN, scores.percentile(percent))));
        }
        return plot.mark("median", 50)
                .titled(metric.title() + " over basins", subject + ". Scores below -1 are drawn at -1.");
    }

    private static DoubleStream percents() {
        return IntStream.rangeClosed(0, 200).mapToDouble(half -> half / 2.0);
    }

    private static Table rows(List<BasinGroup> groups, String subject, boolean anyHeldOut) {
        Table table = new Table(subject + ". Select a heading to sort by it.").sortable();
        for (BasinGroup group : groups) {
            for (StepSubset whole : group.wholes()) {
                table.row()
                        .text("Basin", BasinGroup.id(whole))
                        .textIf(anyHeldOut, "Group", group.label())
                        .count("Steps", whole.size())
                        .mainScores(whole)
                        .add("NSE, train", Cell.of(whole.series().whole(Split.TRAIN), Metric.NSE));
            }
        }
        return table;
    }
}
