package org.hydrobuild.evaluation.report.section;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.hindcast.WarningEpisodes;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.Steps;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Cell;
import org.hydrobuild.evaluation.report.page.Table;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/** Hits, misses and false alarms at each warning level, and the episodes behind them. */
public record WarningSection(GaugeView view) {
    private static final int MOST_EPISODES = 200;

    public List<Block> blocks() {
        ObservedGauge gauge = view.gauge();
        if (gauge.warningLevels().isEmpty()) {
            return List.of();
        }
        Table counts = new Table("");
        for (PredictedSeries series : view.shownLeads()) {
            for (WarningEpisodes level : series.warnings(Split.TEST)) {
                counts.row()
                        .text("Level", level.name())
                        .number(
                                "At (" + gauge.unit() + ")",
                                Decimals.exact(level.level().at()))
                        .textIf(view.hasSeveralLeads(), "Lead", series.lead())
                        .scores(level, Metric.HITS)
                        .score(level, Metric.MISSES, level.value(Metric.MISSES) > 0)
                        .scores(level, Metric.FALSE_ALARMS, Metric.HIT_RATE, Metric.FALSE_ALARM_RATIO, Metric.CSI);
            }
        }
        Block note =
                new Block.Note("Episodes of the test period. One is a hit if the prediction reaches the level while"
                        + " the river is at or above it; a hit can still come late, so look at its delay."
                        + " An alarm that stands far longer than its flood also counts as false.");
        Table episodes = episodes();
        int count = episodes.rows().size();
        String title = (count == MOST_EPISODES ? "The first " : "")
                + Phrases.count(count, "episode")
                + (view.hasSeveralLeads() ? " at lead " + view.longest().lead() : "");
        return count == 0
                ? List.of(note, counts)
                : List.of(note, counts, new Block.Fold(title, count <= 12, List.of(episodes)));
    }

    private Table episodes() {
        ObservedGauge gauge = view.gauge();
        PredictedSeries series = view.longest();
        Table table = new Table("");
        series.warnings(Split.TEST).stream()
                .flatMap(level -> level.episodes().stream().map(episode -> Map.entry(level.name(), episode)))
                .sorted(Comparator.comparingInt(
                        entry -> entry.getValue().steps().from()))
                .limit(MOST_EPISODES)
                .forEach(entry -> {
                    WarningEpisodes.Episode episode = entry.getValue();
                    Steps steps = episode.steps();
                    boolean hit = episode.outcome() == WarningEpisodes.Outcome.HIT;
                    Span step = gauge.axis().step();
                    table.row()
                            .add("From", view.zoomTo(steps.from(), steps))
                            .text("Level", entry.getKey())
                            .add(
                                    "Outcome",
                                    Cell.text(Table.words(episode.outcome())).markedIf(!hit))
                            .number("Lasted", step.times(steps.size()).toString())
                            .number("Delay", hit ? (episode.delay() > 0 ? "+" : "") + step.times(episode.delay()) : "")
                            .level("Highest observed", highest(steps, gauge::observed), gauge)
                            .level("Highest predicted", highest(steps, series::predicted), gauge);
                });
        return table;
    }

    private static Score highest(Steps steps, IntToDoubleFunction values) {
        OptionalInt step = steps.highest(values);
        return step.isPresent()
                ? Score.of(values.applyAsDouble(step.getAsInt()))
                : Score.undefined("there is no prediction, as inputs are missing");
    }
}
