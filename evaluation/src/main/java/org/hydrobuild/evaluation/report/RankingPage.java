package org.hydrobuild.evaluation.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.search.Ranking;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.evaluation.metric.Distribution;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Chart;
import org.hydrobuild.evaluation.report.page.Page;
import org.hydrobuild.evaluation.report.page.Plot;
import org.hydrobuild.evaluation.report.page.Table;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/** The page on a search. Nothing on it comes from the test period. */
public record RankingPage(Ranking ranking) {
    private static final int LEADERS = 10;
    private static final int CURVES = 6;
    private static final int MOST_VALUES_LISTED = 12;
    /** A score over this many times the winner's would push all others off the chart. */
    private static final int MOST_TIMES_THE_BEST = 100;

    private static final String SCORE = "Validation RSR";

    /** The top of the page. */
    record Winner(String title, String tone, String headline, String detail, String method) implements Block {}

    public String html() {
        String model = ranking.search().model().model();
        List<Ranking.Entry> entries = ranking.entries();
        List<Ranking.Entry> failed =
                entries.stream().filter(entry -> !entry.failure().isEmpty()).toList();
        List<Ranking.Entry> ranked = entries.subList(0, entries.size() - failed.size());
        List<Block> definition = ranking.winner().stream()
                .map(winner -> SpecYaml.write(winner.trial().spec()))
                .<Block>map(Block.Listing::new)
                .toList();
        List<Page.Section> sections = List.of(
                new Page.Section("ranking", "Ranking", ranks(ranked)),
                new Page.Section("learning", "Learning", ranked.isEmpty() ? List.of() : learning(ranked)),
                new Page.Section("settings", "By setting", ranked.isEmpty() ? List.of() : bySetting(ranked)),
                new Page.Section("failures", "Failures", failed.isEmpty() ? List.of() : List.of(failures(failed))),
                new Page.Section("winner", "The winner's definition", definition));
        return new Page().html(model + ": " + ranking.tally(), winner(model), sections);
    }

    private Winner winner(String model) {
        String method = ranking.tally() + ". The score is the RMSE over the deviation of what was observed (RSR), so"
                + " lower is better. It is taken on the " + Phrases.count(ranking.values(), "validation value")
                + " that every trial predicts, and averaged over a trial's last "
                + Phrases.count(ranking.search().tune().lastEpochs(), "epoch") + ", or the later half if that is fewer."
                + " No trial saw the test period. The best of many scores flatters the winner, so judge it by its test"
                + " scores once it is trained.";
        return ranking.winner()
                .map(winner -> new Winner(
                        model,
                        "passed",
                        "Trial " + winner.trial().number() + " wins with " + score(winner.score()),
                        winner.trial().describe(),
                        method))
                .orElse(new Winner(model, "failed", "No trial finished", "", method));
    }

    private List<Block> ranks(List<Ranking.Entry> ranked) {
        if (ranked.size() <= LEADERS) {
            return ranked.isEmpty() ? List.of() : List.of(table(ranked));
        }
        return List.of(
                table(ranked.subList(0, LEADERS)),
                Block.Fold.closed("All " + Phrases.count(ranked.size(), "trial"), table(ranked)));
    }

    private Table table(List<Ranking.Entry> entries) {
        Table table = new Table(
                ranking.rungs().size() > 1
                        ? "A trial that went further ranks above one that was dropped, whatever their scores."
                        : "The best first.");
        for (Ranking.Entry entry : entries) {
            table.row()
                    .count("Rank", table.rows().size())
                    .count("Trial", entry.trial().number())
                    .number("Score", score(entry.score()));
            entry.trial().settings().forEach((setting, value) -> table.text(setting, value));
            table.text("Outcome", entry.outcome())
                    .count("Epochs", entry.scores().size())
                    .count("Parameters", entry.parameters())
                    .number("Epoch (s)", ScoreFormat.of(entry.secondsPerEpoch()));
        }
        return table;
    }

    private List<Block> learning(List<Ranking.Entry> ranked) {
        double limit = MOST_TIMES_THE_BEST * ranked.get(0).score();
        List<Ranking.Entry> leaders = ranked.stream()
                .filter(entry -> entry.score() <= limit)
                .limit(CURVES)
                .toList();
        int epochs =
                leaders.stream().mapToInt(entry -> entry.scores().size()).max().orElseThrow();
        Plot curves = Plot.overCounts("Epoch", epochs, Plot.Axis.linear(SCORE));
        for (Ranking.Entry entry : leaders) {
            DoubleStream scores = IntStream.range(0, epochs)
                    .mapToDouble(epoch ->
                            epoch < entry.scores().size() ? entry.scores().get(epoch) : Double.NaN);
            curves.line("Trial " + entry.trial().number(), scores);
        }
        List<Ranking.Rung> rungs = ranking.rungs();
        for (int rung = 1; rung < rungs.size(); rung++) {
            curves.mark(
                    Integer.toString(rungs.get(rung).trials()),
                    rungs.get(rung - 1).epochs());
        }
        String marks = rungs.size() > 1 ? "A mark gives the trials that went on from there." : "";
        long wild = ranked.stream().filter(entry -> entry.score() > limit).count();
        String notDrawn = " Not drawn: " + Phrases.count(wild, "trial") + " with over " + MOST_TIMES_THE_BEST
                + " times the best score.";
        DoubleStream scores = ranked.stream().mapToDouble(entry -> entry.score() > limit ? Double.NaN : entry.score());
        Chart spread = Plot.overCounts("Rank", ranked.size(), new Plot.Axis(SCORE, "log"))
                .line("Score", "predicted", scores)
                .titled("All trials", "Each as it stood when it ended." + (wild == 0 ? "" : notDrawn));
        return List.of(new Block.Grid(List.of(curves.titled("The leading trials", marks), spread)));
    }

    private List<Block> bySetting(List<Ranking.Entry> ranked) {
        List<Block> tables = new ArrayList<>();
        for (String setting : ranking.settings()) {
            Map<String, List<Integer>> ranks = new LinkedHashMap<>();
            for (int rank = 1; rank <= ranked.size(); rank++) {
                ranks.computeIfAbsent(ranked.get(rank - 1).trial().settings().get(setting), key -> new ArrayList<>())
                        .add(rank);
            }
            Table table = new Table(
                    ranks.size() > MOST_VALUES_LISTED
                            ? "The " + MOST_VALUES_LISTED + " of " + ranks.size()
                                    + " values that reached the best ranks."
                            : "Each value, by the best rank that it reached.");
            ranks.entrySet().stream().limit(MOST_VALUES_LISTED).forEach(value -> {
                List<Integer> own = value.getValue();
                double median = Distribution.of(own, rank -> rank).percentile(50);
                table.row()
                        .text(setting, value.getKey())
                        .count("Trials", own.size())
                        .count("Best rank", own.get(0))
                        .number("Median rank", Decimals.exact(median));
            });
            tables.add(table);
        }
        return List.of(new Block.Grid(tables));
    }

    private static Table failures(List<Ranking.Entry> failed) {
        Table table = new Table("These trials have no rank.");
        failed.forEach(entry -> table.row()
                .count("Trial", entry.trial().number())
                .text("Settings", entry.trial().describe())
                .text("What happened", entry.failure()));
        return table;
    }

    private static String score(double score) {
        return Decimals.significant(score, 4);
    }
}
