package org.hydrobuild.evaluation.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hydrobuild.dsl.search.Ranking;
import org.hydrobuild.evaluation.hindcast.RestartScores;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.series.Spreadsheet;

/** The trials of a search, and the restarts of a model, as CSV. */
public final class SearchFiles {
    private static final String RESTART_COLUMNS =
            "seed,outcome,epochs,best_epoch,seconds_per_epoch,period,basin,variable,lead,nse,rmse,ve";

    private SearchFiles() {}

    /** It holds no clock time, so one search always gives the same bytes. */
    public static void trials(Ranking ranking, Path file) {
        List<List<String>> rows = new ArrayList<>();
        List<String> header = Csv.row(
                List.of("rank", "trial", "outcome", "epochs", "score"),
                ranking.settings(),
                List.of("parameters", "weights", "failure"));
        for (Ranking.Entry entry : ranking.entries()) {
            List<String> standing = Csv.row(
                    Double.isNaN(entry.score()) ? "" : rows.size() + 1,
                    entry.trial().number(),
                    entry.outcome(),
                    entry.scores().size(),
                    entry.score());
            List<String> settings = entry.trial().settings().values().stream()
                    .map(value -> value.matches("-[\\d.]+") ? value : Spreadsheet.text(value))
                    .toList();
            rows.add(Csv.row(
                    standing, settings, entry.parameters(), entry.weights(), Spreadsheet.text(entry.failure())));
        }
        Csv.write(file, header, rows.stream());
    }

    /** Deletes the file if there are no restarts. */
    public static void restarts(List<RestartScores> restarts, Path file) {
        List<List<String>> rows = new ArrayList<>();

        for (RestartScores restart : restarts) {
            List<String> run = Csv.row(
                    restart.seed(),
                    restart.shipped() ? "shipped" : restart.divergence().isEmpty() ? "finished" : "diverged",
                    restart.epochs(),
                    restart.bestEpoch(),
                    Double.isNaN(restart.secondsPerEpoch()) ? "" : ScoreFormat.of(restart.secondsPerEpoch()));
            if (restart.skills().isEmpty()) {
                rows.add(Csv.row(run, Collections.nCopies(RESTART_COLUMNS.split(",").length - run.size(), "")));
            }
            for (RestartScores.Skill skill : restart.skills()) {
                List<String> gauge = List.of(Spreadsheet.text(skill.basin()), Spreadsheet.text(skill.variable()));
                rows.add(Csv.row(run, skill.period(), gauge, skill.lead(), skill.nse(), skill.rmse(), skill.ve()));
            }
        }
        Csv.writeIfAny(file, RESTART_COLUMNS, rows);
    }
}
