package org.hydrobuild.evaluation.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.cut.BasinGroup;
import org.hydrobuild.evaluation.cut.Figures;
import org.hydrobuild.evaluation.cut.Flood;
import org.hydrobuild.evaluation.cut.Hindcast;
import org.hydrobuild.evaluation.cut.Rivals;
import org.hydrobuild.evaluation.cut.Steps;
import org.hydrobuild.evaluation.cut.Stretch;
import org.hydrobuild.evaluation.gate.Status;
import org.hydrobuild.evaluation.gate.Verdict;
import org.hydrobuild.text.Phrases;

/** The page that sets a project's models side by side. */
public record Comparison(List<Summary> models) {
    /** The top of the page. */
    record Verdicts(String title, Table table) implements Block {}

    public String html() {
        List<Page.Section> sections = new ArrayList<>();
        for (Rivals rivals : Rivals.among(models.stream().map(Summary::hindcast).toList())) {
            String id = "rivals-" + (sections.size() + 1);
            sections.add(new Page.Section(id, TimeChart.label(rivals.gauge()), blocks(rivals, id)));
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
                    .addIf(anyAdvantage, "Is also given", Cell.text(advantages(model.hindcast())))
                    .text("Test period", Opening.dates(spec.periods().test()))
                    .add(Metric.NSE.title(), nse(model.hindcast()))
                    .count("Weaknesses noted", verdict.concerns().size());
        }
        return table;
    }

    private static Cell nse(Hindcast hindcast) {
        return hindcast.hasSeveralBasins()
                ? Cell.of(
                        BasinGroup.tested(hindcast).get(0).median(Metric.NSE),
                        value -> Figures.bare(Metric.NSE, value, 0))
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

    private static List<Block> blocks(Rivals rivals, String id) {
        Map<String, Stretch> tests = new LinkedHashMap<>();
        rivals.onSharedSteps().forEach((name, track) -> tests.put(name, track.whole(Split.TEST)));
        Stretch first = tests.values().iterator().next();
        long leads = tests.values().stream()
                .map(test -> test.track().lead())
                .distinct()
                .count();
        Table table = new Table("On the " + Phrases.count(first.size(), "test step")
                + " that all of these models predict, the best NSE first."
                + (leads > 1 ? " Their leads differ, so their tasks are not equally hard." : ""));
        List<Map.Entry<String, Stretch>> ranked = new ArrayList<>(tests.entrySet());
        ranked.sort(Comparator.comparingDouble(
                entry -> Metric.NSE.badness(entry.getValue().value(Metric.NSE))));
        for (Map.Entry<String, Stretch> entry : ranked) {
            Stretch test = entry.getValue();
            List<Flood> floods = test.track().floods(Split.TEST).stream()
                    .filter(flood -> test.track().isScored(flood.peak().step()))
                    .toList();
            table.row()
                    .add("Model", link(entry.getKey()))
                    .text("Lead", test.track().lead())
                    .scores(test, Metric.NSE, Metric.LOG_NSE, Metric.KGE, Metric.RMSE)
                    .scores(test, Metric.MAE, Metric.RELATIVE_ERROR, Metric.FHV);
            Hindcast.worst(floods, Metric.NSE).ifPresent(flood -> table.add("NSE, worst flood", Cell.nse(flood)));
        }
        Steps span = first.span();
        List<Chart.Line> lines = new ArrayList<>();
        tests.forEach((name, test) -> lines.add(new Chart.Line(
                name, Integer.toString(lines.size()), span.stream().mapToDouble(test.track()::predicted))));
        List<Block> blocks = new ArrayList<>();
        blocks.add(table);
        blocks.add(Chart.of(
                "hydrograph",
                id + "-hydrograph",
                "",
                "Select a name in the legend to hide or show its line.",
                TimeChart.ofModels(rivals.gauge(), span, lines)));
        if (first.years().size() > 2) {
            blocks.add(new Block.Grid(List.of(SkillSection.byYear(tests, "On the same steps."))));
        }
        return blocks;
    }

    private static Cell link(String model) {
        return Cell.text(model).linkedTo("./" + model + "/report.html");
    }
}
