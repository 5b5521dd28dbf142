package org.hydrobuild.evaluation.report;

import java.util.List;
import java.util.function.Function;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.cut.Gauge;
import org.hydrobuild.evaluation.cut.Stretch;

/** Every metric over each whole period. */
final class ScoreSection {
    private ScoreSection() {}

    static List<Block> of(GaugeView view) {
        Gauge gauge = view.gauge();
        List<Stretch> columns = gauge.periods().stream()
                .flatMap(period -> (period == Split.TEST ? view.shownLeads() : List.of(view.longest()))
                        .stream().map(track -> track.whole(period)))
                .toList();
        Function<Stretch, String> heading = whole -> whole.period()
                + (view.hasSeveralLeads() ? ", lead " + whole.track().lead() : "");
        Table table =
                new Table("Over whole periods, not averaged over years. Persistence repeats the last observed value,"
                        + " whether or not the model is given it."
                        + (gauge.spec().training().validationShare() == null
                                ? ""
                                : " The train period includes the share that was validated on."));
        table.row().add("Score", Cell.text("Steps scored")).add("Ideal", Cell.number(""));
        columns.forEach(whole -> table.add(heading.apply(whole), Cell.count(whole.size())));
        for (Metric metric : Metric.values()) {
            if (metric.scope() == Metric.Scope.SERIES && Table.suits(metric, gauge)) {
                boolean one = metric.best() == Metric.Best.HIGHEST || metric.best() == Metric.Best.NEAREST_ONE;
                table.row()
                        .add("Score", Cell.text(Table.heading(metric, gauge)))
                        .add("Ideal", Cell.number(one ? "1" : "0"));
                columns.forEach(whole -> table.add(heading.apply(whole), Cell.of(whole, metric)));
            }
        }
        return List.of(table);
    }
}
