package org.hydrobuild.evaluation.report.section;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Cell;
import org.hydrobuild.evaluation.report.page.Chart;
import org.hydrobuild.evaluation.report.page.Table;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/** How skill falls with the lead, and how it differs from year to year. */
public final class SkillSection {
    private SkillSection() {}

    public static List<Block> of(GaugeView view) {
        List<Chart> charts = new ArrayList<>();
        List<Block> tables = new ArrayList<>();
        if (view.hasSeveralLeads()) {
            charts.add(byLead(view, Metric.NSE));
            charts.add(byLead(view, Metric.RMSE));
            tables.add(Block.Fold.closed("Scores by lead", leadTable(view)));
        }
        List<StepSubset> testYears = view.longest().whole(Split.TEST).years();
        if (testYears.size() > 2) {
            Map<String, StepSubset> leads = new LinkedHashMap<>();
            view.shownLeads()
                    .forEach(series -> leads.put(
                            view.hasSeveralLeads() ? "Lead " + series.lead() : "Model", series.whole(Split.TEST)));
            charts.add(byYear(leads, view.testAtLongest() + ": " + meanOfYears(view)));
        }
        Table years = yearTable(view);
        if (!years.rows().isEmpty()) {
            tables.add(
                    charts.isEmpty() ? years : new Block.Fold("Scores by year", testYears.size() <= 2, List.of(years)));
        }
        return charts.isEmpty()
                ? tables
                : Stream.concat(Stream.of(new Block.Grid(charts)), tables.stream())
                        .toList();
    }

    private static Chart byLead(GaugeView view, Metric metric) {
        ObservedGauge gauge = view.gauge();
        List<Chart.Line> lines = new ArrayList<>();
        lines.add(line("Model", "predicted", view.leads().stream().map(series -> series.whole(Split.TEST)), metric));
        lines.add(line(
                "Persistence",
                "guide",
                view.leads().stream().map(series -> series.persistence().whole(Split.TEST)),
                metric));

        return new Chart.Plot(
                        "dots",
                        Chart.Axis.ofLeads(gauge.axis().step()),
                        new Chart.Axis(Table.heading(metric, gauge), metric == Metric.NSE ? "skill" : "linear"),
                        Chart.pack(view.leads().stream()
                                .mapToDouble(series -> series.lead().amount())),
                        lines,
                        List.of())
                .titled(
                        metric.title() + " by lead",
                        "Test period. Persistence repeats the last observed value, whether or not the model is given it"
                                + (view.leads().get(0).leadSteps() == 0
                                        ? "; at lead 0, that of the step before."
                                        : "."));
    }

    /** The NSE of each year of some subsets that cover the same years. */
    public static Chart byYear(Map<String, StepSubset> subsets, String caption) {
        StepSubset first = subsets.values().iterator().next();
        List<Chart.Line> lines = new ArrayList<>();
        subsets.forEach((label, subset) -> lines.add(line(
                label,
                subsets.size() == 1 ? "predicted" : Integer.toString(lines.size()),
                subset.years().stream(),
                Metric.NSE)));
        return new Chart.Plot(
                        "dots",
                        new Chart.Axis(yearLabel(first.gauge()), "whole"),
                        new Chart.Axis(Metric.NSE.title(), "skill"),
                        Chart.pack(first.years().stream().mapToDouble(year -> Integer.parseInt(year.name()))),
                        lines,
                        List.of())
                .titled("NSE by year", caption);
    }

    private static String meanOfYears(GaugeView view) {
        StepSubset whole = view.longest().whole(Split.TEST);
        DoubleSummaryStatistics years = whole.years().stream()
                .map(year -> year.score(Metric.NSE))
                .filter(Score::isDefined)
                .mapToDouble(Score::value)
                .summaryStatistics();
        return years.getCount() == 0
                ? "no year has an NSE."
                : "the mean of " + Phrases.count(years.getCount(), "yearly value") + " is "
                        + Decimals.fixed(years.getAverage(), 3) + "; over the whole period NSE is "
                        + Cell.of(whole, Metric.NSE).text() + ".";
    }

    private static Chart.Line line(String label, String style, Stream<StepSubset> parts, Metric metric) {
        return new Chart.Line(label, style, parts.mapToDouble(part -> part.value(metric)));
    }

    private static Table leadTable(GaugeView view) {
        Table table = new Table("Test period.");
        view.leads()
                .forEach(series -> table.row()
                        .text("Lead", series.lead())
                        .scores(
                                series.whole(Split.TEST),
                                Metric.NSE,
                                Metric.KGE,
                                Metric.VE,
                                Metric.RMSE,
                                Metric.MAE,
                                Metric.PERSISTENCE_SKILL,
                                Metric.CLIMATOLOGY_SKILL,
                                Metric.COVERAGE,
                                Metric.WIDTH,
                                Metric.CRPS));
        return table;
    }

    private static Table yearTable(GaugeView view) {
        ObservedGauge gauge = view.gauge();
        Table table = new Table(
                (view.hasSeveralLeads() ? "Lead " + view.longest().lead() + ". " : "")
                        + "The peaks are the year's highest observed and predicted values, which may be of different floods.");
        for (Split period : gauge.periods()) {
            for (StepSubset year : view.longest().whole(period).years()) {
                table.row()
                        .text(yearLabel(gauge), year.name())
                        .text("Period", period)
                        .count("Steps", year.size())
                        .scores(
                                year,
                                Metric.NSE,
                                Metric.KGE,
                                Metric.RSR,
                                Metric.RMSE,
                                Metric.RELATIVE_ERROR,
                                Metric.PEAK_ERROR,
                                Metric.PEAK_TIMING,
                                Metric.COVERAGE);
            }
        }
        return table;
    }

    private static String yearLabel(ObservedGauge gauge) {
        return gauge.spec().evaluation().yearStart() == 1 ? "Year" : "Water year";
    }
}
