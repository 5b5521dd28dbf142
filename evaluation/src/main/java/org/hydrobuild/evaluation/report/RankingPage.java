package org.hydrobuild.evaluation.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.search.Ranking;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.evaluation.cut.Figures;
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
    record Heading(String title, String tone, String headline, String detail, String method) implements Block {
        @Override
        public String template() {
            return "ranking";
        }
    }

    public String html() {
        String model = ranking.search().model().model();
        List<Ranking.Entry> entries = ranking.entries();
        List<Ranking.Entry> failed =
                entries.stream().filter(entry -> !entry.failure().isEmpty()).toList();
        List<Ranking.Entry> ranked = entries.subList(0, entries.size() - failed.size());
        List<Page.Section> sections = List.of(
                new Page.Section("ranking", "Ranking", ranks(ranked)),
                new Page.Section("learning", "Learning", ranked.isEmpty() ? List.of() : learning(ranked)),
                new Page.Section("settings", "By setting", ranked.isEmpty() ? List.of() : bySetting(ranked)),
                new Page.Section("failures", "Failures", failed.isEmpty() ? List.of() : List.of(failures(failed))),
                new Page.Section(
                        "winner",
                        "The winner's definition",
                        ranking.winner().stream()
                                .<Block>map(winner -> new Block.Listing(
                                        SpecYaml.write(winner.trial().spec())))
                                .toList()));
        return new Page().html(model + ": " + ranking.tally(), heading(model), sections);
    }

    private Heading heading(String model) {
        String method = ranking.tally() + ". The score is the RMSE over the deviation of what was observed (RSR), so"
                + " lower is better. It is taken on the " + Phrases.count(ranking.values(), "validation value")
                + " that every trial predicts, and averaged over a trial's last "
                + Phrases.count(ranking.search().tune().lastEpochs(), "epoch") + ", or the later half if that is fewer."
                + " No trial saw the test period. The best of many scores flatters the winner, so judge it by its test"
                + " scores once it is trained.";
        return ranking.winner()
                .map(winner -> new Heading(
                        model,
                        "passed",
                        "Trial " + winner.trial().number() + " wins with " + score(winner.score()),
                        winner.trial().describe(),
                        method))
                .orElse(new Heading(model, "failed", "No trial finished", "", method));
    }

    private List<Block> ranks(List<Ranking.Entry> ranked) {
        if (ranked.size() <= LEADERS) {
            return ranked.isEmpty() ? List.of() : List.of(table(ranked));
        }
        return List.of(
                table(ranked.subList(0, LEADERS)),
                new Block.Fold("All " + Phrases.count(ranked.size(), "trial"), false, List.of(table(ranked))));
    }

    private Table table(List<Ranking.Entry> entries) {
        Table table = new Table(
                ranking.rungs().size() > 1
                        ? "A trial that went further ranks above one that was dropped, whatever their scores."
                        : "The best first.");
        for (Ranking.Entry entry : entries) {
            table.row()
                    .add("Rank", Cell.count(table.rows().size()))
                    .add("Trial", Cell.count(entry.trial().number()))
                    .add("Score", Cell.number(score(entry.score())));
            entry.trial().settings().forEach((setting, value) -> table.add(setting, Cell.text(value)));
            table.add("Outcome", Cell.text(entry.outcome()))
                    .add("Epochs", Cell.count(entry.scores().size()))
                    .add("Parameters", Cell.count(entry.parameters()))
                    .add("Epoch (s)", Cell.number(Figures.of(entry.secondsPerEpoch())));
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
        List<Chart.Line> lines = new ArrayList<>();
        for (Ranking.Entry entry : leaders) {
            lines.add(new Chart.Line(
                    "Trial " + entry.trial().number(),
                    Integer.toString(lines.size()),
                    DoubleStream.concat(
                                    entry.scores().stream().mapToDouble(score -> score),
                                    DoubleStream.generate(() -> Double.NaN))
                            .limit(epochs)));
        }
        List<Ranking.Rung> rungs = ranking.rungs();
        Chart curves = new Chart.Plot(
                        epochs > 30 ? "lines" : "dots",
                        new Chart.Axis("Epoch", "whole"),
                        new Chart.Axis(SCORE, "linear"),
                        Chart.pack(IntStream.rangeClosed(1, epochs).asDoubleStream()),
                        lines,
                        IntStream.range(1, rungs.size())
                                .mapToObj(rung -> new Chart.Mark(
                                        Integer.toString(rungs.get(rung).trials()),
                                        rungs.get(rung - 1).epochs()))
                                .toList())
                .titled(
                        "The leading trials",
                        rungs.size() > 1 ? "A mark gives the trials that went on from there." : "");
        long wild = ranked.stream().filter(entry -> entry.score() > limit).count();
        Chart spread = new Chart.Plot(
                        ranked.size() > 30 ? "lines" : "dots",
                        new Chart.Axis("Rank", "whole"),
                        new Chart.Axis(SCORE, "log"),
                        Chart.pack(IntStream.rangeClosed(1, ranked.size()).asDoubleStream()),
                        List.of(new Chart.Line(
                                "Score",
                                "predicted",
                                ranked.stream()
                                        .mapToDouble(entry -> entry.score() > limit ? Double.NaN : entry.score()))),
                        List.of())
                .titled(
                        "All trials",
                        "Each as it stood when it ended."
                                + (wild == 0
                                        ? ""
                                        : " Not drawn: " + Phrases.count(wild, "trial") + " with over "
                                                + MOST_TIMES_THE_BEST + " times the best score."));
        return List.of(new Block.Grid(List.of(curves, spread)));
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
                double median = (own.get((own.size() - 1) / 2) + own.get(own.size() / 2)) / 2.0;
                table.row()
                        .add(setting, Cell.text(value.getKey()))
                        .add("Trials", Cell.count(own.size()))
                        .add("Best rank", Cell.count(own.get(0)))
                        .add("Median rank", Cell.number(Decimals.exact(median)));
            });
            tables.add(table);
        }
        return List.of(new Block.Grid(tables));
    }

    private static Table failures(List<Ranking.Entry> failed) {
        Table table = new Table("These trials have no rank.");
        failed.forEach(entry -> table.row()
                .add("Trial", Cell.count(entry.trial().number()))
                .add("Settings", Cell.text(entry.trial().describe()))
                .add("What happened", Cell.text(entry.failure())));
        return table;
    }

    private static String score(double score) {
        return Decimals.significant(score, 4);
    }
}
