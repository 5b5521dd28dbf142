package org.hydrobuild.evaluation.report;

import java.util.List;
import org.hydrobuild.evaluation.cut.Gauge;

/** Observed and predicted values through all periods. */
final class HydrographSection {
    private HydrographSection() {}

    static List<Block> of(GaugeView view) {
        Gauge gauge = view.gauge();
        int rainGauges = gauge.rain().gauges().size();
        String caption =
                "Each prediction stands at the time it is for. An amber strip along the bottom marks any predictions"
                        + " whose inputs or value lie outside the range seen in training."
                        + (rainGauges > 1 ? " Precipitation is the mean of " + rainGauges + " gauges." : "");
        return List.of(Chart.of(
                "hydrograph",
                view.hydrographId(),
                "",
                caption,
                TimeChart.ofLeads(view.shownLeads(), gauge.allPeriods(), view.hasSeveralLeads())));
    }
}
