package org.hydrobuild.evaluation.report.section;

import java.util.List;
import java.util.stream.Stream;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.Steps;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Cell;
import org.hydrobuild.evaluation.report.page.HydrographChart;
import org.hydrobuild.series.TimeAxis;

/**
 * One gauge as the report shows it.
 *
 * @param number its place among the model's gauges
 * @param leads its series, from the shortest lead to the longest
 */
public record GaugeView(int number, List<PredictedSeries> leads) {
    public ObservedGauge gauge() {
        return leads.get(0).gauge();
    }

    boolean hasSeveralLeads() {
        return leads.size() > 1;
    }

    /** The shortest, the middle and the longest lead. More would bloat the page; the CSV files have all. */
    List<PredictedSeries> shownLeads() {
        return Stream.of(leads.get(0), leads.get((leads.size() - 1) / 2), longest())
                .distinct()
                .toList();
    }

    /** The longest lead, which is the hardest, and is shown where there is room for one. */
    public PredictedSeries longest() {
        return leads.get(leads.size() - 1);
    }

    /** Says which values a chart of the longest lead's test period shows. */
    String testAtLongest() {
        return "Test period" + (hasSeveralLeads() ? ", lead " + longest().lead() : "");
    }

    /** Observed and predicted values through all periods. */
    public List<Block> hydrograph() {
        int rainGauges = gauge().rain().gauges().size();
        String caption =
                "Each prediction stands at the time it is for. An amber strip along the bottom marks any predictions"
                        + " whose inputs or value lie outside the range seen in training."
                        + (rainGauges > 1 ? " Precipitation is the mean of " + rainGauges + " gauges." : "");
        return List.of(HydrographChart.ofLeads(shownLeads(), gauge().allPeriods(), hasSeveralLeads())
                .wide(hydrographId(), caption));
    }

    private String hydrographId() {
        return "hydrograph-" + number;
    }

    /** A time that zooms the gauge's hydrograph to some steps around it. */
    Cell zoomTo(int step, Steps around) {
        TimeAxis axis = gauge().axis();
        Steps shown = around.widened(gauge().floodReach());
        return Cell.text(gauge().time(step))
                .linkedTo("#" + hydrographId() + "/" + HydrographChart.seconds(axis, shown.from()) + "/"
                        + HydrographChart.seconds(axis, shown.to()));
    }
}
