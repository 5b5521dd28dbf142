package org.hydrobuild.evaluation.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.gate.ReleasedSeries;
import org.hydrobuild.evaluation.gate.Weaknesses;
import org.hydrobuild.evaluation.hindcast.Flood;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.Peak;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.RainShares;
import org.hydrobuild.evaluation.observed.Steps;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Cell;
import org.hydrobuild.evaluation.report.page.Chart;
import org.hydrobuild.evaluation.report.page.HydrographChart;
import org.hydrobuild.evaluation.report.page.Table;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/** The floods: their scores, their hydrographs, and where their rain fell. */
public record FloodSection(GaugeView view, List<ReleasedSeries> releases) {
    private static final int MOST_CHARTS = 12;

    public List<Block> blocks() {
        ObservedGauge gauge = view.gauge();
        Hindcast own = new Hindcast(view.leads(), Set.of(), List.of());
        List<Flood> test = own.floodsAtWorstLead(Split.TEST);
        List<Flood> others = gauge.periods().stream()
                .filter(period -> period != Split.TEST)
                .flatMap(period -> own.floodsAtWorstLead(period).stream())
                .toList();
        List<Block> blocks = new ArrayList<>();
        if (!test.isEmpty()) {
            blocks.add(new Block.Note("The test period's floods, each scored within "
                    + gauge.axis().step().times(gauge.floodReach()) + " of its observed peak"
                    + (view.hasSeveralLeads() ? ", at the lead that fits it worst" : "")
                    + ". An NSE below " + Weaknesses.POOR_NSE + " is marked; it is r² less the two biases."
                    + (view.longest().leadSteps() > 0
                            ? " The error at the peak is what a forecaster would have met; the highest forecast may only echo a peak that was measured already."
                            : "")));
            blocks.add(table(test, false));
            blocks.add(new Block.Grid(test.stream()
                    .sorted(Comparator.comparingDouble(flood -> -flood.relativeHeight()))
                    .limit(MOST_CHARTS)
                    .sorted(Comparator.comparingInt(flood -> flood.peak().step()))
                    .map(this::chart)
                    .toList()));
            if (view.hasSeveralLeads()) {
                blocks.add(byLead());
            }
            rainShares(gauge, test).ifPresent(blocks::add);
        }
        if (!others.isEmpty()) {
            blocks.add(Block.Fold.closed("Floods of the other periods", table(others, true)));
        }
        return blocks;
    }

    private Table table(List<Flood> floods, boolean namesPeriod) {
        ObservedGauge gauge = view.gauge();
        Metric size = Table.suits(Metric.PEAK_RELATIVE_ERROR, gauge) ? Metric.PEAK_RELATIVE_ERROR : Metric.PEAK_ERROR;
        Table table = new Table("");
        for (Flood flood : floods) {
            Peak peak = flood.peak();
            table.row()
                    .add("Peak", view.zoomTo(peak.step(), peak.window()))
                    .textIf(namesPeriod, "Period", flood.period())
                    .textIf(view.hasSeveralLeads(), "Lead", flood.series().lead())
                    .scores(flood, Metric.NSE)
                    .level("Observed peak", peak.observedScore(), gauge)
                    .score(flood, Metric.ERROR_AT_PEAK, Weaknesses.missesThePeak(flood))
                    .level(
                            view.longest().leadSteps() > 0 ? "Highest forecast" : "Predicted peak",
                            peak.predicted(),
                            gauge)
                    .score(flood, size, Weaknesses.hasPoorPeak(flood))
                    .scores(flood, Metric.PEAK_TIMING, Metric.RMSE, Metric.MAE)
                    .scores(flood, Metric.R2, Metric.CONDITIONAL_BIAS, Metric.UNCONDITIONAL_BIAS);
        }
        return table;
    }

    /** The worst lead alone would hide how far ahead a flood was still well predicted. */
    private Table byLead() {
        Table table = new Table("NSE of each flood at each lead.");
        for (PredictedSeries series : view.leads()) {
            table.row().text("Lead", series.lead());
            series.floods(Split.TEST).forEach(flood -> table.add(flood.time(), Cell.nse(flood)));
        }
        return table;
    }

    private Chart chart(Flood flood) {
        Score nse = flood.score(Metric.NSE);
        Score flagged = flood.score(Metric.OUT_OF_RANGE);
        String caption = (nse.isDefined() ? "NSE " + Decimals.fixed(nse.value(), 2) : "No NSE") + "."
                + (flood.exceedsTraining() ? " Higher than any flood in training." : "")
                + (flagged.value() > 0
                        ? " " + Decimals.fixed(flagged.value(), 0)
                                + " % of its predictions are flagged as out of range."
                        : "");
        Steps window = flood.peak().window();
        List<Chart.Line> released = new ArrayList<>();
        for (ReleasedSeries release : releases) {
            PredictedSeries series = release.counterparts().get(flood.series());
            if (series != null) {
                // The first style has the colour of the model, and the second its dashes.
                released.add(new Chart.Line(
                        release.coordinates(),
                        Integer.toString(released.size() + 2),
                        window.stream().mapToDouble(series::predicted)));
            }
        }
        return HydrographChart.beside(flood.series(), window, view.hasSeveralLeads(), released)
                .flood(flood.time(), caption);
    }

    private static Optional<Table> rainShares(ObservedGauge gauge, List<Flood> floods) {
        List<RainShares.Share> any = floods.stream()
                .map(Flood::rainShares)
                .filter(shares -> !shares.isEmpty())
                .findFirst()
                .orElse(List.of());
        RainShares all = gauge.rainShares();
        Table table = new Table("Each gauge's share (%) of the precipitation within "
                + gauge.axis().step().times(all.reach())
                + " of the peak. A share outside the range of the "
                + Phrases.count(all.trainingFloods(), "training flood")
                + " is marked.");
        for (int index = 0; index < any.size(); index++) {
            RainShares.Share range = any.get(index);
            String seen = percent(range.trainingLowest()) + " to " + percent(range.trainingHighest());
            table.row().text("Gauge", range.gauge()).number("Training floods", seen);
            for (Flood flood : floods) {
                List<RainShares.Share> shares = flood.rainShares();
                table.add(
                        flood.time(),
                        shares.isEmpty()
                                ? Cell.of(flood, Metric.RAIN_SHARE_DEPARTURE)
                                : Cell.number(percent(shares.get(index).percent()))
                                        .markedIf(shares.get(index).departure() > 0));
            }
        }
        return table.ifAny();
    }

    private static String percent(double share) {
        return Decimals.fixed(share, 1);
    }
}
