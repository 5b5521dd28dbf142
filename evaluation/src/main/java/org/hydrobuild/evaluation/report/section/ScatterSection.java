package org.hydrobuild.evaluation.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.FlowClass;
import org.hydrobuild.dsl.FlowSignature;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.evaluation.hindcast.SignaturePair;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.evaluation.metric.Distribution;
import org.hydrobuild.evaluation.metric.DurationCurves;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Cell;
import org.hydrobuild.evaluation.report.page.Chart;
import org.hydrobuild.evaluation.report.page.HydrographChart;
import org.hydrobuild.evaluation.report.page.Plot;
import org.hydrobuild.evaluation.report.page.Table;

/** The fit from the lowest values to the highest: scatter, duration curves, flow classes and signatures. */
public record ScatterSection(GaugeView view) {
    private static final int SCATTER_CELLS = 250;
    private static final int CURVE_POINTS = 300;

    public List<Block> blocks() {
        StepSubset test = view.longest().whole(Split.TEST);
        if (test.size() < 2) {
            return List.of();
        }
        List<Table> tables = new ArrayList<>(List.of(classes(test)));
        signatures(test).ifPresent(tables::add);
        return List.of(new Block.Grid(List.of(scatter(test), durationCurves(test))), new Block.Grid(tables));
    }

    /** Keeps one point in each cell of a fine grid: the cloud looks the same, and no outlier is lost. */
    private Chart scatter(StepSubset test) {
        double[] observed = test.observed();
        double[] predicted = test.predicted();
        DoubleSummaryStatistics all = DoubleStream.concat(Arrays.stream(observed), Arrays.stream(predicted))
                .summaryStatistics();
        ToIntFunction<Double> cell =
                value -> (int) ((value - all.getMin()) / (all.getMax() - all.getMin()) * SCATTER_CELLS);
        Set<Integer> taken = new HashSet<>();
        List<Integer> kept = new ArrayList<>();
        for (int i = 0; i < observed.length; i++) {
            if (taken.add(cell.applyAsInt(observed[i]) * (SCATTER_CELLS + 1) + cell.applyAsInt(predicted[i]))) {
                kept.add(i);
            }
        }
        kept.sort(Comparator.comparingDouble(i -> observed[i]));
        String label = HydrographChart.label(view.gauge());
        DoubleStream positions = kept.stream().mapToDouble(i -> observed[i]);
        return Plot.of(
                        "scatter",
                        Plot.Axis.linear("Observed " + label),
                        positions,
                        Plot.Axis.linear("Predicted " + label))
                .line("Predicted", "predicted", kept.stream().mapToDouble(i -> predicted[i]))
                .titled(
                        "Predicted against observed",
                        view.testAtLongest() + ". Points below the diagonal are predicted"
                                + " too low. Points that would hide one another are drawn once.");
    }

    private Chart durationCurves(StepSubset test) {
        // Points crowd towards both ends, where the curve bends most.
        double[] exceeded = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> 50 - 50 * StrictMath.cos(Math.PI * i / CURVE_POINTS))
                .toArray();
        Function<Distribution, DoubleStream> curve =
                all -> Arrays.stream(exceeded).map(percent -> all.percentile(100 - percent));
        DurationCurves curves = test.curves();
        boolean flow = view.gauge().kind() == Kind.DISCHARGE;
        boolean log = flow && curves.observed().percentile(50) > 0;
        boolean zeros =
                Math.min(curves.observed().percentile(0), curves.predicted().percentile(0)) <= 0;
        Plot.Axis y = new Plot.Axis(HydrographChart.label(view.gauge()), log ? "log" : "linear");
        return Plot.of("lines", Plot.Axis.linear("Time exceeded (%)"), Arrays.stream(exceeded), y)
                .line("Observed", "observed", curve.apply(curves.observed()))
                .line("Predicted", "predicted", curve.apply(curves.predicted()))
                .titled(
                        flow ? "Flow-duration curves" : "Duration curves",
                        view.testAtLongest() + "." + (log && zeros ? " A curve ends where it reaches zero." : ""));
    }

    private Table classes(StepSubset test) {
        ObservedGauge gauge = view.gauge();
        Distribution all = gauge.distribution(Split.TEST);
        Table table = new Table("Classes of observed values. " + view.testAtLongest() + ".");
        for (FlowClass flowClass : FlowClass.values()) {
            StepSubset part = test.in(flowClass);
            table.row()
                    .text("Class", Table.words(flowClass))
                    .number("Percentiles", flowClass.above() + " to " + flowClass.upTo())
                    .level("Up to", Score.of(all.percentile(flowClass.upTo())), gauge)
                    .count("Steps", part.size())
                    .scores(part, Metric.R2, Metric.RMSE, Metric.MAE, Metric.RELATIVE_ERROR);
        }
        return table;
    }

    private Optional<Table> signatures(StepSubset test) {
        Table table = new Table("Flow signatures. " + view.testAtLongest() + ".");
        for (SignaturePair pair : SignaturePair.of(test)) {
            if (pair.observed().isDefined()) {
                table.row()
                        .text("Signature", title(pair.signature(), view.gauge().unit()))
                        .add("Observed", Cell.of(pair.observed(), ScoreFormat::of))
                        .add("Predicted", Cell.of(pair.predicted(), ScoreFormat::of))
                        .add("Error (%)", Cell.of(pair, Metric.SIGNATURE_ERROR));
            }
        }
        return table.ifAny();
    }

    private static String title(FlowSignature signature, Unit unit) {
        return switch (signature) {
            case MEAN_FLOW -> "Mean flow (" + unit + ")";
            case HIGH_FLOW -> "Flow exceeded 5 % of the time (" + unit + ")";
            case LOW_FLOW -> "Flow exceeded 95 % of the time (" + unit + ")";
            case RUNOFF_RATIO -> "Runoff ratio";
            case BASEFLOW_INDEX -> "Baseflow index";
            case FLASHINESS -> "Flashiness index";
            case DURATION_CURVE_SLOPE -> "Slope of the duration curve";
            case HIGH_FLOW_DAYS -> "Above 9 times the median (days a year)";
            case LOW_FLOW_DAYS -> "Below a fifth of the mean (days a year)";
            case ZERO_FLOW_DAYS -> "No flow (days a year)";
            case HALF_FLOW_DAY -> "Half the year's flow has passed (day)";
        };
    }
}
