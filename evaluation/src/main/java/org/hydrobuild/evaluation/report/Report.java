package org.hydrobuild.evaluation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.gate.Verdict;
import org.hydrobuild.evaluation.hindcast.BasinGroup;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.hindcast.RestartScores;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Cell;
import org.hydrobuild.evaluation.report.page.Page;
import org.hydrobuild.evaluation.report.section.BandSection;
import org.hydrobuild.evaluation.report.section.BaselineSection;
import org.hydrobuild.evaluation.report.section.BasinSection;
import org.hydrobuild.evaluation.report.section.DataSection;
import org.hydrobuild.evaluation.report.section.FloodSection;
import org.hydrobuild.evaluation.report.section.GaugeView;
import org.hydrobuild.evaluation.report.section.LearningSection;
import org.hydrobuild.evaluation.report.section.Overview;
import org.hydrobuild.evaluation.report.section.ProvenanceSection;
import org.hydrobuild.evaluation.report.section.RestartSection;
import org.hydrobuild.evaluation.report.section.ScatterSection;
import org.hydrobuild.evaluation.report.section.ScoreSection;
import org.hydrobuild.evaluation.report.section.SkillSection;
import org.hydrobuild.evaluation.report.section.StormSection;
import org.hydrobuild.evaluation.report.section.WarningSection;
import org.hydrobuild.runtime.HydroModel;

/** The report on one model: which sections it has, in which order. */
public record Report(HydroModel model, Hindcast hindcast, Verdict verdict, List<RestartScores> restarts) {
    /** The page, with the content of an explanation's section unless that is empty. */
    public String html(String explanation) {
        List<Page.Section> sections = List.of(
                new Page.Section("gauges", "Gauges", ScoreSection.ofGauges(hindcast)),
                new Page.Section("basins", "Basins", BasinSection.of(hindcast)),
                new Page.Section("hydrograph", "Hydrograph", eachGauge(GaugeView::hydrograph)),
                new Page.Section("baselines", "Baselines", eachGauge(new BaselineSection(hindcast)::of)),
                new Page.Section(
                        "floods", "Floods", eachGauge(view -> new FloodSection(view, verdict.releases()).blocks())),
                new Page.Section("storms", "Storm check", eachGauge(view -> new StormSection(model, view).blocks())),
                new Page.Section(
                        "explanation",
                        "Explanation",
                        explanation.isEmpty() ? List.of() : List.of(new Block.Rendered(explanation))),
                new Page.Section("levels", "Warning levels", eachGauge(view -> new WarningSection(view).blocks())),
                new Page.Section("band", "Uncertainty", eachGauge(view -> new BandSection(view).blocks())),
                new Page.Section("fit", "Scatter and duration", eachGauge(view -> new ScatterSection(view).blocks())),
                new Page.Section(
                        "skill",
                        hindcast.hasSeveralLeads() ? "Skill by lead and year" : "Skill by year",
                        eachGauge(view -> new SkillSection(view).blocks())),
                new Page.Section("scores", "All scores", eachGauge(ScoreSection::of)),
                new Page.Section("learning", "Learning", LearningSection.of(model)),
                new Page.Section("restarts", "Restarts", RestartSection.of(model, restarts)),
                new Page.Section("data", "Data coverage", DataSection.of(model, BasinSection.drawn(hindcast))),
                new Page.Section("provenance", "Provenance", ProvenanceSection.of(model)));
        return new Page()
                .html(model.name() + ": " + verdict.headline(), Overview.of(model, hindcast, verdict), sections);
    }

    /** A section's blocks for each gauge; with several gauges, each under its name and only the first open. */
    private List<Block> eachGauge(Function<GaugeView, List<Block>> section) {
        List<Block> blocks = new ArrayList<>();
        int number = 0;
        for (List<PredictedSeries> leads :
                BasinSection.drawn(hindcast).byGauge().values()) {
            GaugeView view = new GaugeView(++number, leads);
            List<Block> own = section.apply(view);
            if (!hindcast.hasSeveralGauges()) {
                return own;
            }
            if (!own.isEmpty()) {
                blocks.add(new Block.Fold(title(view), blocks.isEmpty(), own));
            }
        }
        return blocks;
    }

    private String title(GaugeView view) {
        PredictedSeries series = view.longest();
        String name = hindcast.name(view.gauge());
        return hindcast.hasSeveralBasins()
                ? name + ": " + BasinGroup.label(hindcast.groupOf(series)) + ", test NSE "
                        + Cell.of(series.whole(Split.TEST), Metric.NSE).text()
                : name;
    }
}
