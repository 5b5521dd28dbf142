package org.hydrobuild.evaluation.report.section;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Cell;
import org.hydrobuild.evaluation.report.page.Chart;
import org.hydrobuild.evaluation.report.page.Plot;
import org.hydrobuild.evaluation.report.page.Table;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/** How skill falls with the lead, and how it differs from year to year. */
public record SkillSection(GaugeView view) {

    public List<Block> blocks() {
        List<Chart> charts = new ArrayList<>();
        List<Block> tables = new ArrayList<>();
        if (view.hasSeveralLeads()) {
            charts.add(byLead(Metric.NSE));
            charts.add(byLead(Metric.RMSE));
            tables.add(Block.Fold.closed("Scores by lead", leadTable()));
        }
        List<StepSubset> testYears = view.longest().whole(Split.TEST).years();
        if (testYears.size() > 2) {
            Map<String, StepSubset> leads = new LinkedHashMap<>();
            view.shownLeads()
                    .forEach(series -> leads.put(
                            view.hasSeveralLeads() ? "Lead " + series.lead() : "Model", series.whole(Split.TEST)));
            charts.add(byYear(leads, view.testAtLongest() + ": " + meanOfYears()));
        }
        Table years = yearTable();
        if (!years.rows().isEmpty()) {
            tables.add(
                    charts.isEmpty() ? years : new Block.Fold("Scores by year", testYears.size() <= 2, List.of(years)));
        }
        return charts.isEmpty()
                ? tables
                : Stream.concat(Stream.of(new Block.Grid(charts)), tables.stream())
                        .toList();
    }

    private Chart byLead(Metric metric) {
        ObservedGauge gauge = view.gauge();
        List<PredictedSeries> leads = view.leads();
        Plot.Axis y = new Plot.Axis(Table.heading(metric, gauge), metric == Metric.NSE ? "skill" : "linear");
        String caption =
                "Test period. Persistence repeats the last observed value, whether or not the model is given it"
                        + (leads.get(0).leadSteps() == 0 ? "; at lead 0, that of the step before." : ".");
        ToDoubleFunction<PredictedSeries> tested =
                series -> series.whole(Split.TEST).value(metric);
        return Plot.overLeads(
                        gauge.axis().step(),
                        leads.stream().map(PredictedSeries::lead).toList(),
                        y)
                .line("Model", "predicted", leads.stream().mapToDouble(tested))
                .line(
                        "Persistence",
                        "guide",
                        leads.stream().map(PredictedSeries::persistence).mapToDouble(tested))
                .titled(metric.title() + " by lead", caption);
    }

    /** The NSE of each year of some subsets that cover the same years. */
    public static Chart byYear(Map<String, StepSubset> subsets, String caption) {
        StepSubset first = subsets.values().iterator().next();
        Plot.Axis x = new Plot.Axis(yearLabel(first.gauge()), "whole");
        DoubleStream years = first.years().stream().mapToDouble(year -> Integer.parseInt(year.name()));
        Plot plot = Plot.of("dots", x, years, new Plot.Axis(Metric.NSE.title(), "skill"));
        subsets.forEach((label, subset) -> {
            String style = subsets.size() == 1
                    ? "predicted"
                    : Integer.toString(plot.lines().size());
            plot.line(label, style, subset.years().stream().mapToDouble(year -> year.value(Metric.NSE)));
        });
        return plot.titled("NSE by year", caption);
    }

    private String meanOfYears() {
        StepSubset whole = view.longest().whole(Split.TEST);
        DoubleSummaryStatistics years = whole.years().stream()
                .mapToDouble(year -> year.value(Metric.NSE))
                .filter(Double::isFinite)
                .summaryStatistics();
        return years.getCount() == 0
                ? "no year has an NSE."
                : "the mean of " + Phrases.count(years.getCount(), "yearly value") + " is "
                        + Decimals.fixed(years.getAverage(), 3) + "; over the whole period NSE is "
                        + Cell.of(whole, Metric.NSE).text() + ".";
    }

    private Table leadTable() {
        Table table = new Table("Test period.");
        for (PredictedSeries series : view.leads()) {
            StepSubset test = series.whole(Split.TEST);
            table.row()
                    .text("Lead", series.lead())
                    .scores(test, Metric.NSE, Metric.KGE, Metric.VE, Metric.RMSE, Metric.MAE)
                    .scores(test, Metric.PERSISTENCE_SKILL, Metric.CLIMATOLOGY_SKILL)
                    .scores(test, Metric.COVERAGE, Metric.WIDTH, Metric.CRPS);
        }
        return table;
    }

    private Table yearTable() {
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
                        .scores(year, Metric.NSE, Metric.KGE, Metric.RSR, Metric.RMSE, Metric.RELATIVE_ERROR)
                        .scores(year, Metric.PEAK_ERROR, Metric.PEAK_TIMING, Metric.COVERAGE);
            }
        }
        return table;
    }

    private static String yearLabel(ObservedGauge gauge) {
        return gauge.spec().evaluation().yearStart() == 1 ? "Year" : "Water year";
    }
}
