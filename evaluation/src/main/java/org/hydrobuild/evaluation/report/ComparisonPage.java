package org.hydrobuild.evaluation.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.gate.Status;
import org.hydrobuild.evaluation.gate.Verdict;
import org.hydrobuild.evaluation.hindcast.BasinGroup;
import org.hydrobuild.evaluation.hindcast.ComparableModels;
import org.hydrobuild.evaluation.hindcast.Flood;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.evaluation.observed.Steps;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Cell;
import org.hydrobuild.evaluation.report.page.Chart;
import org.hydrobuild.evaluation.report.page.HydrographChart;
import org.hydrobuild.evaluation.report.page.Page;
import org.hydrobuild.evaluation.report.page.Table;
import org.hydrobuild.evaluation.report.section.BasinSection;
import org.hydrobuild.evaluation.report.section.Overview;
import org.hydrobuild.evaluation.report.section.SkillSection;
import org.hydrobuild.text.Phrases;

/** The page that sets a project's models side by side. */
public record ComparisonPage(List<Summary> models) {
    /** The top of the page. */
    record Verdicts(String title, Table table) implements Block {}

    public String html() {
        List<Page.Section> sections = new ArrayList<>();
        for (ComparableModels group :
                ComparableModels.among(models.stream().map(Summary::hindcast).toList())) {
            String id = "rivals-" + (sections.size() + 1);
            sections.add(new Page.Section(id, HydrographChart.label(group.gauge()), blocks(group, id)));
        }
        boolean nothingShared = sections.isEmpty();
        for (Summary model : models) {
            if (model.hindcast().hasSeveralBasins()) {
                sections.add(new Page.Section(
                        "basins-" + (sections.size() + 1),
                        model.hindcast().spec().model(),
                        List.of(BasinSection.medians(model.hindcast()))));
            }
        }
        String title = Phrases.count(models.size(), "model") + " compared";
        return new Page().html(title, new Verdicts(title, verdicts(nothingShared)), sections);
    }

    private Table verdicts(boolean nothingShared) {
        Table table =
                new Table("Each model on its own test period, at its worst gauge and lead; of many basins, the median."
                        + (nothingShared
                                ? " No two models are compared on the same record, so these scores do not rank them."
                                : ""));
        boolean anyAdvantage =
                models.stream().anyMatch(any -> !advantages(any.hindcast()).isEmpty());
        for (Summary model : models) {
            ModelSpec spec = model.hindcast().spec();
            Verdict verdict = model.verdict();
            table.row()
                    .add("Model", link(spec.model()))
                    .add("Verdict", Cell.text(verdict.headline()).markedIf(verdict.status() == Status.FAILED))
                    .text("Predicts", String.join(", ", spec.target().variables()))
                    .text("Lead", spec.target().lead())
                    .textIf(anyAdvantage, "Is also given", advantages(model.hindcast()))
                    .text("Test period", Overview.dates(spec.periods().test()))
                    .add(Metric.NSE.title(), nse(model.hindcast()))
                    .count("Weaknesses noted", verdict.weaknesses().size());
        }
        return table;
    }

    private static Cell nse(Hindcast hindcast) {
        return hindcast.hasSeveralBasins()
                ? Cell.of(
                        BasinGroup.tested(hindcast).get(0).median(Metric.NSE),
                        value -> ScoreFormat.bare(Metric.NSE, value, 0))
                : Cell.nse(
                        Hindcast.worst(hindcast.wholes(Split.TEST), Metric.NSE).orElseThrow());
    }

    /** What makes a model's task easier than that of one which has only past weather. */
    private static String advantages(Hindcast model) {
        List<String> given = new ArrayList<>();
        if (model.readsItsTarget()) {
            given.add("the target's past");
        }
        if (!model.forecastInputs().isEmpty()) {
            given.add("a perfect forecast");
        }
        return String.join(", ", given);
    }

    private static List<Block> blocks(ComparableModels group, String id) {
        Map<String, StepSubset> tests = new LinkedHashMap<>();
        group.onSharedSteps().forEach((name, series) -> tests.put(name, series.whole(Split.TEST)));
        StepSubset first = tests.values().iterator().next();
        long leads = tests.values().stream()
                .map(test -> test.series().lead())
                .distinct()
                .count();
        Table table = new Table("On the " + Phrases.count(first.size(), "test step")
                + " that all of these models predict, the best NSE first."
                + (leads > 1 ? " Their leads differ, so their tasks are not equally hard." : ""));
        List<Map.Entry<String, StepSubset>> ranked = new ArrayList<>(tests.entrySet());
        ranked.sort(Comparator.comparingDouble(
                entry -> Metric.NSE.badness(entry.getValue().value(Metric.NSE))));
        for (Map.Entry<String, StepSubset> entry : ranked) {
            StepSubset test = entry.getValue();
            List<Flood> floods = test.series().floods(Split.TEST).stream()
                    .filter(flood -> test.series().isScored(flood.peak().step()))
                    .toList();
            table.row()
                    .add("Model", link(entry.getKey()))
                    .text("Lead", test.series().lead())
                    .scores(test, Metric.NSE, Metric.LOG_NSE, Metric.KGE, Metric.RMSE)
                    .scores(test, Metric.MAE, Metric.RELATIVE_ERROR, Metric.FHV);
            Hindcast.worst(floods, Metric.NSE).ifPresent(flood -> table.add("NSE, worst flood", Cell.nse(flood)));
        }
        Steps span = first.span();
        List<Chart.Line> lines = new ArrayList<>();
        tests.forEach((name, test) -> lines.add(new Chart.Line(
                name, Integer.toString(lines.size()), span.stream().mapToDouble(test.series()::predicted))));
        List<Block> blocks = new ArrayList<>();
        blocks.add(table);
        blocks.add(HydrographChart.ofModels(group.gauge(), span, lines)
                .wide(id + "-hydrograph", "Select a name in the legend to hide or show its line."));
        if (first.years().size() > 2) {
            blocks.add(new Block.Grid(List.of(SkillSection.byYear(tests, "On the same steps."))));
        }
        return blocks;
    }

    private static Cell link(String model) {
        return Cell.text(model).linkedTo("./" + model + "/report.html");
    }
}
