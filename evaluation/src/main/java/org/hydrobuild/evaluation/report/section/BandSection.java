package org.hydrobuild.evaluation.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.evaluation.gate.Weaknesses;
import org.hydrobuild.evaluation.hindcast.Flood;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.evaluation.metric.QuantileScores;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Cell;
import org.hydrobuild.evaluation.report.page.Table;
import org.hydrobuild.text.Decimals;

/** Where the band comes from, and whether it holds what it claims: overall, at high values and at the floods' peaks. */
public record BandSection(GaugeView view) {

    public List<Block> blocks() {
        if (!view.longest().band().exists()) {
            return List.of();
        }
        Table table = new Table(
                "A sound band holds " + Decimals.exact(view.longest().band().claimedPercent())
                        + " % and is narrow. CRPS weighs both: lower is better, and without a band it would equal the MAE.");
        for (PredictedSeries series : view.shownLeads()) {
            for (Split period : view.gauge().periods()) {
                row(table, period.toString(), series.whole(period));
            }
            String highest = "test, highest " + StepSubset.HIGHEST_PERCENT + " % of predictions";
            row(table, highest, series.whole(Split.TEST).highestPredictions());
        }
        List<Block> blocks =
                new ArrayList<>(List.of(new Block.Note(origin(view.gauge().spec())), table));
        peaks().ifAny().ifPresent(blocks::add);
        return blocks;
    }

    /** How a model's quantiles are made, in two sentences. */
    public static String origin(ModelSpec spec) {
        Uncertainty uncertainty = Objects.requireNonNull(spec.uncertainty());
        String source = switch (uncertainty.method()) {
            case DROPOUT -> "come from " + uncertainty.samples() + " draws with dropout left on";
            case QUANTILE -> "are outputs of the network, trained with the pinball loss";
            case MIXTURE ->
                "are those of the network's mixture of " + uncertainty.components() + " asymmetric Laplacians";
            case ENSEMBLE -> "are those of the ensemble's " + spec.training().restarts() + " members";
            case ERRORS -> "come from the model's errors";
        };
        return "The quantiles "
                + uncertainty.quantiles().stream().map(Decimals::exact).collect(Collectors.joining(", ")) + " " + source
                + (uncertainty.isCalibrated()
                        ? ". They are calibrated on the validation data, so only the test period can judge them."
                        : ". They are not calibrated, and such a band is often too narrow.");
    }

    private void row(Table table, String label, StepSubset steps) {
        QuantileScores fit = steps.quantiles();
        table.row()
                .text("Period", label)
                .textIf(view.hasSeveralLeads(), "Lead", steps.series().lead())
                .count("Steps", steps.size())
                .score(steps, Metric.COVERAGE, Weaknesses.isTooNarrow(steps))
                .add("Below (%)", Cell.of(fit.below(), share -> Decimals.fixed(share, 1)))
                .add("Above (%)", Cell.of(fit.above(), share -> Decimals.fixed(share, 1)))
                .scores(steps, Metric.WIDTH, Metric.CRPS, Metric.MAE);
    }

    private Table peaks() {
        ObservedGauge gauge = view.gauge();
        PredictedSeries series = view.longest();
        Table table = new Table(view.testAtLongest()
                + ": the band at each flood's observed peak. Even a sound band misses the highest peaks more often.");
        for (Flood flood : series.floods(Split.TEST)) {
            int step = flood.peak().step();
            if (series.isScored(step)) {
                double observed = gauge.observed(step);
                double lower = series.band().lower(step);
                double upper = series.band().upper(step);
                String place = observed > upper ? "above" : observed < lower ? "below" : "inside";
                table.row()
                        .add("Peak", view.zoomTo(step, flood.peak().window()))
                        .number("Observed (" + gauge.unit() + ")", ScoreFormat.bareLevel(observed, gauge))
                        .number(
                                series.band().title() + " (" + gauge.unit() + ")",
                                ScoreFormat.bareLevel(lower, gauge) + " to " + ScoreFormat.bareLevel(upper, gauge))
                        .add("The peak is", Cell.text(place).markedIf(!place.equals("inside")));
            }
        }
        return table;
    }
}
