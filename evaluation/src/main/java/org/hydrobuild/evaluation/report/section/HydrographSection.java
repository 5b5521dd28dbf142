package org.hydrobuild.evaluation.report.section;

import java.util.List;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.HydrographChart;

/** Observed and predicted values through all periods. */
public final class HydrographSection {
    private HydrographSection() {}

    public static List<Block> of(GaugeView view) {
        ObservedGauge gauge = view.gauge();
        int rainGauges = gauge.rain().gauges().size();
        String caption =
                "Each prediction stands at the time it is for. An amber strip along the bottom marks any predictions"
                        + " whose inputs or value lie outside the range seen in training."
                        + (rainGauges > 1 ? " Precipitation is the mean of " + rainGauges + " gauges." : "");
        return List.of(HydrographChart.ofLeads(view.shownLeads(), gauge.allPeriods(), view.hasSeveralLeads())
                .wide(view.hydrographId(), caption));
    }
}
