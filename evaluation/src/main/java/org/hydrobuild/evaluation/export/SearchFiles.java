package org.hydrobuild.evaluation.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.hydrobuild.dsl.search.Ranking;
import org.hydrobuild.evaluation.cut.Figures;
import org.hydrobuild.evaluation.search.RestartScores;
import org.hydrobuild.series.Spreadsheet;

/** The trials of a search, and the restarts of a model, as CSV. */
public final class SearchFiles {
    private static final String RESTART_COLUMNS =
            "seed,outcome,epochs,best_epoch,seconds_per_epoch,period,basin,variable,lead,nse,rmse,ve";

    private SearchFiles() {}

    /** It holds no clock time, so one search always gives the same bytes. */
    public static void trials(Ranking ranking, Path file) {
        List<List<String>> rows = new ArrayList<>();
        List<String> header = join(
                List.of("rank", "trial", "outcome", "epochs", "score"),
                ranking.settings(),
                List.of("parameters", "weights", "failure"));
        for (Ranking.Entry entry : ranking.entries()) {
            rows.add(join(
                    List.of(
                            Double.isNaN(entry.score()) ? "" : Integer.toString(rows.size() + 1),
                            Integer.toString(entry.trial().number()),
                            entry.outcome().toString(),
                            Integer.toString(entry.scores().size()),
                            Csv.number(entry.score())),
                    entry.trial().settings().values().stream()
                            .map(value -> value.matches("-[\\d.]+") ? value : Spreadsheet.text(value))
                            .toList(),
                    List.of(Long.toString(entry.parameters()), entry.weights(), Spreadsheet.text(entry.failure()))));
        }
        Csv.write(file, header, rows.stream());
    }

    /** Deletes the file if there are no restarts. */
    public static void restarts(List<RestartScores> restarts, Path file) {
        List<List<String>> rows = new ArrayList<>();

        for (RestartScores restart : restarts) {
            List<String> run = List.of(
                    Long.toString(restart.seed()),
                    restart.shipped() ? "shipped" : restart.divergence().isEmpty() ? "finished" : "diverged",
                    Csv.number(restart.epochs()),
                    Csv.number(restart.bestEpoch()),
                    Double.isNaN(restart.secondsPerEpoch()) ? "" : Figures.of(restart.secondsPerEpoch()));
            if (restart.skills().isEmpty()) {
                rows.add(join(run, Collections.nCopies(RESTART_COLUMNS.split(",").length - run.size(), ""), List.of()));
            }
            for (RestartScores.Skill skill : restart.skills()) {
                rows.add(join(
                        run,
                        List.of(
                                skill.period().toString(),
                                Spreadsheet.text(skill.basin()),
                                Spreadsheet.text(skill.variable()),
                                skill.lead()),
                        List.of(Csv.number(skill.nse()), Csv.number(skill.rmse()), Csv.number(skill.ve()))));
            }
        }
        Csv.writeIfAny(file, RESTART_COLUMNS, rows);
    }

    private static List<String> join(List<String> first, List<String> second, List<String> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }
}
