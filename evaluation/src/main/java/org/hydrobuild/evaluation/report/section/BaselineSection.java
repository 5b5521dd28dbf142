package org.hydrobuild.evaluation.report.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.Conceptual;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.hindcast.BaselinePair;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.evaluation.metric.Distribution;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.Steps;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Cell;
import org.hydrobuild.evaluation.report.page.Chart;
import org.hydrobuild.evaluation.report.page.HydrographChart;
import org.hydrobuild.evaluation.report.page.Table;
import org.hydrobuild.physics.Calibration;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/** The model beside its baselines. */
public record BaselineSection(Hindcast hindcast) {
    /** The test NSE against each baseline at the longest lead; with several gauges, the median. For log and summary. */
    public Optional<Table> brief() {

        Table table = new Table("");
        String nse = hindcast.hasSeveralGauges() ? "Median test NSE" : "Test NSE";
        hindcast.pairs().stream()
                .filter(pair -> pair.model().leadSteps() == hindcast.longestLead())
                .collect(Collectors.groupingBy(BaselinePair::name, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, pairs) -> table.row()
                        .text("Baseline", name)
                        .text("Lead", pairs.get(0).model().lead())
                        .count("Steps", sharedSteps(pairs))
                        .add(nse, medianNse(pairs, BaselinePair::baseline))
                        .add("Model's", medianNse(pairs, BaselinePair::model))
                        .addIf(hindcast.hasSeveralGauges(), "Model ahead at", Cell.number(ahead(pairs)))
                        .text("Reads", pairs.get(0).reads()));
        return table.ifAny();
    }

    private static long sharedSteps(List<BaselinePair> pairs) {
        return pairs.stream()
                .mapToLong(pair -> pair.model().whole(Split.TEST).size())
                .sum();
    }

    private static String ahead(List<BaselinePair> pairs) {
        long count = pairs.stream()
                .filter(pair -> nse(pair.model()).value() > nse(pair.baseline()).value())
                .count();
        return count + " of " + pairs.size();
    }

    /** Over the gauges that have a score. The two sides have one at the same gauges, since they share their steps. */
    private static Cell medianNse(List<BaselinePair> pairs, Function<BaselinePair, PredictedSeries> side) {
        Distribution scores =
                Distribution.of(pairs, pair -> nse(side.apply(pair)).value());
        return Cell.of(
                scores.size() == 0 ? nse(side.apply(pairs.get(0))) : Score.of(scores.percentile(50)),
                value -> ScoreFormat.bare(Metric.NSE, value, 0));
    }

    private static Score nse(PredictedSeries series) {
        return series.whole(Split.TEST).score(Metric.NSE);
    }

    public List<Block> of(GaugeView view) {
        List<BaselinePair> pairs = at(view.longest());
        if (pairs.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(scores(view));
        blocks.add(hydrograph(view, pairs));
        if (view.longest().whole(Split.TEST).years().size() > 2) {
            blocks.add(new Block.Grid(List.of(byYear(view, pairs))));
        }
        for (BaselinePair pair : pairs) {
            Calibration calibration = pair.calibration();
            if (calibration != null) {
                blocks.add(Block.Fold.closed("Parameters of " + pair.name(), parameters(pair, calibration)));
            }
        }
        return blocks;
    }

    private List<BaselinePair> at(PredictedSeries series) {
        return hindcast.pairs().stream().filter(pair -> pair.isAbout(series)).toList();
    }

    private Table scores(GaugeView view) {
        Table table = new Table("Test period. Each baseline is scored on the steps that it shares with the model, and"
                + " so is the model in the row below it. One that reads observations which the model does not has the"
                + " easier task.");
        for (PredictedSeries series : view.shownLeads()) {
            for (BaselinePair pair : at(series)) {
                row(table, view, pair.name(), pair.baseline()).text("Reads", pair.reads());
                row(table, view, "model, on those steps", pair.model()).text("Reads", "");
            }
        }
        return table;
    }

    private static Table row(Table table, GaugeView view, String name, PredictedSeries series) {
        StepSubset test = series.whole(Split.TEST);
        return table.row()
                .text("Prediction", name)
                .textIf(view.hasSeveralLeads(), "Lead", series.lead())
                .count("Steps", test.size())
                .mainScores(test);
    }

    private static Chart hydrograph(GaugeView view, List<BaselinePair> pairs) {
        Steps test = view.gauge().steps(Split.TEST);
        List<Chart.Line> lines = new ArrayList<>();
        lines.add(new Chart.Line("Model", "0", test.stream().mapToDouble(view.longest()::predicted)));
        pairs.forEach(pair -> lines.add(new Chart.Line(
                pair.name(), Integer.toString(lines.size()), test.stream().mapToDouble(pair.baseline()::predicted))));
        return HydrographChart.ofModels(view.gauge(), test, lines)
                .wide(
                        "baselines-" + view.number(),
                        view.testAtLongest() + ". Select a name in the legend to hide or show its line.");
    }

    private static Chart byYear(GaugeView view, List<BaselinePair> pairs) {
        IntPredicate shared =
                step -> pairs.stream().allMatch(pair -> pair.baseline().isPredicted(step));
        Map<String, StepSubset> all = new LinkedHashMap<>();
        all.put("The model", view.longest().only(shared).whole(Split.TEST));
        pairs.forEach(pair -> all.put(pair.name(), pair.baseline().only(shared).whole(Split.TEST)));
        return SkillSection.byYear(all, view.testAtLongest() + ", on the steps that all of them predict.");
    }

    private Table parameters(BaselinePair pair, Calibration calibration) {
        Conceptual model = (Conceptual) hindcast.spec().baselines().stream()
                .filter(one -> one.label().equals(pair.name())
                        && one.predicts(pair.gauge().variable()))
                .findFirst()
                .orElseThrow();
        Table table = new Table("SCE-UA reached " + model.objective() + " " + Decimals.fixed(calibration.score(), 3)
                + " on " + Phrases.count(calibration.steps(), "training step") + " in "
                + Phrases.count(calibration.runs(), "run") + " of at most " + model.runs() + ".");
        for (Conceptual.Parameter range : model.ranges(pair.gauge().axis().step())) {
            double value = Objects.requireNonNull(calibration.parameters().get(range.name()));
            String searched = Decimals.exact(range.lowest()) + " to " + Decimals.exact(range.highest());
            table.row()
                    .text("Parameter", range.name())
                    .number("Value", Decimals.significant(value, 6))
                    .text("Searched", model.parameters().containsKey(range.name()) ? "fixed" : searched);
        }
        return table;
    }
}
