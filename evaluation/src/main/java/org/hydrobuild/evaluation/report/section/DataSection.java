package org.hydrobuild.evaluation.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.evaluation.metric.Distribution;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.Steps;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Cell;
import org.hydrobuild.evaluation.report.page.Table;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Range;
import org.hydrobuild.series.Series;
import org.hydrobuild.text.Decimals;

/** Where the record has gaps, and where it leaves the range seen in training. */
public final class DataSection {
    private static final int STRIP_CELLS = 240;

    private DataSection() {}

    /** A row for each series, in which time runs from left to right. */
    record Strips(List<Strip> rows, String first, String last) implements Block {}

    record Strip(String label, List<Piece> pieces) {}

    /** A stretch of a strip, as many steps wide as it says. */
    record Piece(String style, int steps, String text) {}

    public static List<Block> of(HydroModel model, Hindcast hindcast) {
        Map<String, List<PredictedSeries>> basins = hindcast.byBasin();
        List<Block> blocks = new ArrayList<>();
        basins.forEach((id, predictions) -> {
            PredictedSeries last = predictions.get(predictions.size() - 1);
            List<Block> own = List.of(strips(model, last), table(model, last.gauge()));
            blocks.addAll(basins.size() == 1 ? own : List.of(new Block.Fold(id, blocks.isEmpty(), own)));
        });
        return blocks;
    }

    private static List<String> used(HydroModel model, ObservedGauge gauge) {
        return gauge.basin().variables().keySet().stream()
                .filter(model.trainingRanges()::containsKey)
                .toList();
    }

    private static Strips strips(HydroModel model, PredictedSeries series) {
        ObservedGauge gauge = series.gauge();
        Steps all = gauge.allPeriods();
        List<Piece> periods = new ArrayList<>();
        int reached = all.from();
        for (Split period : gauge.periods().stream()
                .sorted(Comparator.comparingInt(split -> gauge.steps(split).from()))
                .toList()) {
            Steps steps = gauge.steps(period);
            if (steps.size() > 0) {
                periods.add(new Piece("between", steps.from() - reached, ""));
                periods.add(new Piece("period", steps.size(), period.toString()));
                reached = steps.to();
            }
        }
        List<Strip> rows = new ArrayList<>(List.of(new Strip("", periods)));
        for (String name : used(model, gauge)) {
            Series input = gauge.basin().series(name);
            rows.add(strip(name, all, step -> !Double.isNaN(input.observed(step))));
        }
        rows.add(strip("predictions", all, series::isPredicted));
        return new Strips(rows, gauge.time(all.from()), gauge.time(all.to() - 1));
    }

    private static Strip strip(String label, Steps all, IntPredicate present) {
        int width = Math.max(1, all.size() / STRIP_CELLS);
        List<Piece> pieces = new ArrayList<>();
        for (int from = all.from(); from < all.to(); from += width) {
            Steps cell = new Steps(from, from + width).within(all);
            long count = cell.count(present);
            String style = count == cell.size() ? "full" : count == 0 ? "gap" : "partial";
            int last = pieces.size() - 1;
            int before = last >= 0 && pieces.get(last).style().equals(style)
                    ? pieces.remove(last).steps()
                    : 0;
            pieces.add(new Piece(style, before + cell.size(), ""));
        }
        return new Strip(label, pieces);
    }

    private static Table table(HydroModel model, ObservedGauge gauge) {
        Table table = new Table("Filled gaps serve as inputs, but are never scored. A network cannot be trusted outside"
                + " the range it was trained on.");
        for (String name : used(model, gauge)) {
            Series series = gauge.basin().series(name);
            Range range = Objects.requireNonNull(model.trainingRanges().get(name));
            Steps test = gauge.steps(Split.TEST);
            Distribution tested = new Distribution(test.values(series::value));
            long outside = test.count(step -> range.excludes(series.value(step)));
            DoubleFunction<String> digits = value -> ScoreFormat.bareLevel(value, series.kind());
            table.row().text("Variable", name + " (" + series.unit() + ")");
            for (Split period : gauge.periods()) {
                long measured = gauge.steps(period).count(step -> !Double.isNaN(series.observed(step)));
                // Rounded down, so that only a record with no gap reads 100.
                double percent = Math.floor(1000.0 * measured / Math.max(1, gauge.declaredSteps(period))) / 10;
                table.number("Measured, " + period + " (%)", Decimals.fixed(percent, 1));
            }
            String inTest = tested.size() == 0
                    ? "none"
                    : digits.apply(tested.percentile(0)) + " to " + digits.apply(tested.percentile(100));
            table.count("Steps filled", gauge.allPeriods().count(series::isFilled))
                    .number("Range in training", digits.apply(range.least()) + " to " + digits.apply(range.greatest()))
                    .number("Range in test", inTest)
                    .add("Test steps outside", Cell.count(outside).markedIf(outside > 0));
        }
        return table;
    }
}
