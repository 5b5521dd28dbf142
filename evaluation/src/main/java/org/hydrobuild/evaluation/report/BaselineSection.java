package org.hydrobuild.evaluation.report;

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
import org.hydrobuild.evaluation.cut.Contest;
import org.hydrobuild.evaluation.cut.Figures;
import org.hydrobuild.evaluation.cut.Hindcast;
import org.hydrobuild.evaluation.cut.Steps;
import org.hydrobuild.evaluation.cut.Stretch;
import org.hydrobuild.evaluation.cut.Track;
import org.hydrobuild.evaluation.metric.Distribution;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.physics.Calibration;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/** The model beside its baselines. */
record BaselineSection(Hindcast hindcast) {
    /** The test NSE against each baseline at the longest lead; with several gauges, the median. For log and summary. */
    Optional<Table> brief() {

        Table table = new Table("");
        String nse = hindcast.hasSeveralGauges() ? "Median test NSE" : "Test NSE";
        hindcast.contests().stream()
                .filter(contest -> contest.model().leadSteps() == hindcast.longestLead())
                .collect(Collectors.groupingBy(Contest::name, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, contests) -> table.row()
                        .text("Baseline", name)
                        .text("Lead", contests.get(0).model().lead())
                        .count("Steps", sharedSteps(contests))
                        .add(nse, medianNse(contests, Contest::baseline))
                        .add("Model's", medianNse(contests, Contest::model))
                        .addIf(hindcast.hasSeveralGauges(), "Model ahead at", Cell.number(ahead(contests)))
                        .text("Reads", contests.get(0).reads()));
        return table.ifAny();
    }

    private static long sharedSteps(List<Contest> contests) {
        return contests.stream()
                .mapToLong(contest -> contest.model().whole(Split.TEST).size())
                .sum();
    }

    private static String ahead(List<Contest> contests) {
        long count = contests.stream()
                .filter(contest ->
                        nse(contest.model()).value() > nse(contest.baseline()).value())
                .count();
        return count + " of " + contests.size();
    }

    /** Over the gauges that have a score. The two sides have one at the same gauges, since they share their steps. */
    private static Cell medianNse(List<Contest> contests, Function<Contest, Track> side) {
        Distribution scores =
                Distribution.of(contests, contest -> nse(side.apply(contest)).value());
        return Cell.of(
                scores.size() == 0 ? nse(side.apply(contests.get(0))) : Score.of(scores.percentile(50)),
                value -> Figures.bare(Metric.NSE, value, 0));
    }

    private static Score nse(Track track) {
        return track.whole(Split.TEST).score(Metric.NSE);
    }

    List<Block> of(GaugeView view) {
        List<Contest> contests = at(view.longest());
        if (contests.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(scores(view));
        blocks.add(hydrograph(view, contests));
        if (view.longest().whole(Split.TEST).years().size() > 2) {
            blocks.add(new Block.Grid(List.of(byYear(view, contests))));
        }
        for (Contest contest : contests) {
            Calibration calibration = contest.calibration();
            if (calibration != null) {
                blocks.add(Block.Fold.closed("Parameters of " + contest.name(), parameters(contest, calibration)));
            }
        }
        return blocks;
    }

    private List<Contest> at(Track track) {
        return hindcast.contests().stream()
                .filter(contest -> contest.isAbout(track))
                .toList();
    }

    private Table scores(GaugeView view) {
        Table table = new Table("Test period. Each baseline is scored on the steps that it shares with the model, and"
                + " so is the model in the row below it. One that reads observations which the model does not has the"
                + " easier task.");
        for (Track track : view.shownLeads()) {
            for (Contest contest : at(track)) {
                row(table, view, contest.name(), contest.baseline()).text("Reads", contest.reads());
                row(table, view, "model, on those steps", contest.model()).text("Reads", "");
            }
        }
        return table;
    }

    private static Table row(Table table, GaugeView view, String name, Track track) {
        Stretch test = track.whole(Split.TEST);
        return table.row()
                .text("Prediction", name)
                .addIf(view.hasSeveralLeads(), "Lead", Cell.text(track.lead()))
                .count("Steps", test.size())
                .mainScores(test);
    }

    private static Chart hydrograph(GaugeView view, List<Contest> contests) {
        Steps test = view.gauge().steps(Split.TEST);
        List<Chart.Line> lines = new ArrayList<>();
        lines.add(new Chart.Line("Model", "0", test.stream().mapToDouble(view.longest()::predicted)));
        contests.forEach(contest -> lines.add(new Chart.Line(
                contest.name(),
                Integer.toString(lines.size()),
                test.stream().mapToDouble(contest.baseline()::predicted))));
        return Chart.of(
                "hydrograph",
                "baselines-" + view.number(),
                "",
                view.testAtLongest() + ". Select a name in the legend to hide or show its line.",
                TimeChart.ofModels(view.gauge(), test, lines));
    }

    private static Chart byYear(GaugeView view, List<Contest> contests) {
        IntPredicate shared =
                step -> contests.stream().allMatch(contest -> contest.baseline().isPredicted(step));
        Map<String, Stretch> all = new LinkedHashMap<>();
        all.put("The model", view.longest().only(shared).whole(Split.TEST));
        contests.forEach(contest ->
                all.put(contest.name(), contest.baseline().only(shared).whole(Split.TEST)));
        return SkillSection.byYear(all, view.testAtLongest() + ", on the steps that all of them predict.");
    }

    private Table parameters(Contest contest, Calibration calibration) {
        Conceptual model = (Conceptual) hindcast.spec().baselines().stream()
                .filter(one -> one.label().equals(contest.name())
                        && one.predicts(contest.gauge().variable()))
                .findFirst()
                .orElseThrow();
        Table table = new Table("SCE-UA reached " + model.objective() + " " + Decimals.fixed(calibration.score(), 3)
                + " on " + Phrases.count(calibration.steps(), "training step") + " in "
                + Phrases.count(calibration.runs(), "run") + " of at most " + model.runs() + ".");
        for (Conceptual.Parameter range : model.ranges(contest.gauge().axis().step())) {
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
