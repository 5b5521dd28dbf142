package org.hydrobuild.evaluation.report.section;

import java.util.List;
import java.util.function.Function;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Cell;
import org.hydrobuild.evaluation.report.page.Table;

/** Every metric over each whole period. */
public final class ScoreSection {
    private ScoreSection() {}

    /** One basin's gauges side by side, which the other sections show one at a time. */
    public static List<Block> ofGauges(Hindcast hindcast) {
        if (!hindcast.hasSeveralGauges() || hindcast.hasSeveralBasins()) {
            return List.of();
        }
        Table table =
                new Table("Over the whole test period" + (hindcast.hasSeveralLeads() ? ", at the longest lead." : "."));
        List<Metric> metrics = Table.suiting(hindcast, Metric.KGE, Metric.RMSE, Metric.RELATIVE_ERROR, Metric.COVERAGE);
        hindcast.byGauge().forEach((gauge, leads) -> {
            StepSubset test = leads.get(leads.size() - 1).whole(Split.TEST);
            table.row()
                    .text("Gauge", gauge.variable())
                    .count("Steps", test.size())
                    .add("NSE", Cell.nse(test));
            metrics.forEach(metric -> table.add(metric.title(), Cell.withUnit(test.score(metric), metric, gauge)));
        });
        return List.of(table);
    }

    public static List<Block> of(GaugeView view) {
        ObservedGauge gauge = view.gauge();
        List<StepSubset> columns = gauge.periods().stream()
                .flatMap(period -> (period == Split.TEST ? view.shownLeads() : List.of(view.longest()))
                        .stream().map(series -> series.whole(period)))
                .toList();
        Function<StepSubset, String> heading = whole -> whole.period()
                + (view.hasSeveralLeads() ? ", lead " + whole.series().lead() : "");
        Table table =
                new Table("Over whole periods, not averaged over years. Persistence repeats the last observed value,"
                        + " whether or not the model is given it."
                        + (gauge.spec().training().validationShare() == null
                                ? ""
                                : " The train period includes the share that was validated on."));
        table.row().text("Score", "Steps scored").number("Ideal", "");
        columns.forEach(whole -> table.count(heading.apply(whole), whole.size()));
        for (Metric metric : Metric.values()) {
            if (metric.scope() == Metric.Scope.SERIES && Table.suits(metric, gauge)) {
                boolean one = metric.best() == Metric.Best.HIGHEST || metric.best() == Metric.Best.NEAREST_ONE;
                table.row().text("Score", Table.heading(metric, gauge)).number("Ideal", one ? "1" : "0");
                columns.forEach(whole -> table.add(heading.apply(whole), Cell.of(whole, metric)));
            }
        }
        return List.of(table);
    }
}
