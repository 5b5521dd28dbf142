package org.hydrobuild.evaluation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.evaluation.cut.Figures;
import org.hydrobuild.evaluation.cut.Flood;
import org.hydrobuild.evaluation.cut.Gauge;
import org.hydrobuild.evaluation.cut.Stretch;
import org.hydrobuild.evaluation.cut.Track;
import org.hydrobuild.evaluation.gate.Concerns;
import org.hydrobuild.evaluation.metric.QuantileFit;
import org.hydrobuild.text.Decimals;

/** Where the band comes from, and whether it holds what it claims: overall, at high values and at the floods' peaks. */
final class BandSection {
    private BandSection() {}

    static List<Block> of(GaugeView view) {
        if (!view.longest().band().exists()) {
            return List.of();
        }
        Table table = new Table(
                "A sound band holds " + Decimals.exact(view.longest().band().claimedPercent())
                        + " % and is narrow. CRPS weighs both: lower is better, and without a band it would equal the MAE.");
        for (Track track : view.shownLeads()) {
            for (Split period : view.gauge().periods()) {
                row(table, view, period.toString(), track.whole(period));
            }
            String highest = "test, highest " + Stretch.HIGHEST_PERCENT + " % of predictions";
            row(table, view, highest, track.whole(Split.TEST).highestPredictions());
        }
        List<Block> blocks =
                new ArrayList<>(List.of(new Block.Note(origin(view.gauge().spec())), table));
        peaks(view).ifAny().ifPresent(blocks::add);
        return blocks;
    }

    /** How a model's quantiles are made, in two sentences. */
    static String origin(ModelSpec spec) {
        Uncertainty uncertainty = Objects.requireNonNull(spec.uncertainty());
        String source = switch (uncertainty.method()) {
            case DROPOUT -> "come from " + uncertainty.samples() + " draws with dropout left on";
            case QUANTILE -> "are outputs of the network, trained with the pinball loss";
            case ENSEMBLE -> "are those of the ensemble's " + spec.training().restarts() + " members";
            case ERRORS -> "come from the model's errors";
        };
        return "The quantiles "
                + uncertainty.quantiles().stream().map(Decimals::exact).collect(Collectors.joining(", ")) + " " + source
                + (uncertainty.isCalibrated()
                        ? ". They are calibrated on the validation data, so only the test period can judge them."
                        : ". They are not calibrated, and such a band is often too narrow.");
    }

    private static void row(Table table, GaugeView view, String label, Stretch steps) {
        QuantileFit fit = steps.quantiles();
        table.row()
                .text("Period", label)
                .addIf(view.hasSeveralLeads(), "Lead", Cell.text(steps.track().lead()))
                .count("Steps", steps.size())
                .add(
                        Table.heading(Metric.COVERAGE, view.gauge()),
                        Cell.of(steps, Metric.COVERAGE).markedIf(Concerns.isTooNarrow(steps)))
                .add("Below (%)", Cell.of(fit.below(), share -> Decimals.fixed(share, 1)))
                .add("Above (%)", Cell.of(fit.above(), share -> Decimals.fixed(share, 1)))
                .scores(steps, Metric.WIDTH, Metric.CRPS, Metric.MAE);
    }

    private static Table peaks(GaugeView view) {
        Gauge gauge = view.gauge();
        Track track = view.longest();
        Table table = new Table(view.testAtLongest()
                + ": the band at each flood's observed peak. Even a sound band misses the highest peaks more often.");
        for (Flood flood : track.floods(Split.TEST)) {
            int step = flood.peak().step();
            if (track.isScored(step)) {
                double observed = gauge.observed(step);
                double lower = track.band().lower(step);
                double upper = track.band().upper(step);
                String place = observed > upper ? "above" : observed < lower ? "below" : "inside";
                table.row()
                        .add("Peak", view.zoomTo(step, flood.peak().window()))
                        .number("Observed (" + gauge.unit() + ")", Figures.bareLevel(observed, gauge))
                        .number(
                                track.band().title() + " (" + gauge.unit() + ")",
                                Figures.bareLevel(lower, gauge) + " to " + Figures.bareLevel(upper, gauge))
                        .add("The peak is", Cell.text(place).markedIf(!place.equals("inside")));
            }
        }
        return table;
    }
}
