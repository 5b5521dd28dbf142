package org.hydrobuild.evaluation.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.hydrobuild.evaluation.cut.Figures;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.search.Ranking;
import org.hydrobuild.evaluation.search.RestartScores;

/** The trials of a search, and the restarts of a model, as CSV. */
public final class SearchFiles {
    private static final String RESTART_COLUMNS =
            "seed,outcome,epochs,best_epoch,seconds_per_epoch,period,basin,variable,lead,nse,rmse,ve";

    private SearchFiles() {}

    /** It holds no clock time, so one search always gives the same bytes. */
    public static void trials(Ranking ranking, Path file) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(join(
                List.of("rank", "trial", "outcome", "epochs", "score"),
                ranking.settings(),
                List.of("parameters", "weights", "failure")));
        for (Ranking.Entry entry : ranking.entries()) {
            rows.add(join(
                    List.of(
                            Double.isNaN(entry.score()) ? "" : Integer.toString(rows.size()),
                            Integer.toString(entry.trial().number()),
                            entry.outcome().toString(),
                            Integer.toString(entry.scores().size()),
                            number(entry.score())),
                    entry.trial().settings().values().stream()
                            .map(value -> value.matches("-[\\d.]+") ? value : CsvFiles.text(value))
                            .toList(),
                    List.of(Long.toString(entry.parameters()), entry.weights(), CsvFiles.text(entry.failure()))));
        }
        write(file, rows);
    }

    /** Deletes the file if there are no restarts. */
    public static void restarts(List<RestartScores> restarts, Path file) {
        if (restarts.isEmpty()) {
            ResultFile.delete(file);
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(RESTART_COLUMNS.split(",")));
        for (RestartScores restart : restarts) {
            List<String> run = List.of(
                    Long.toString(restart.seed()),
                    restart.shipped() ? "shipped" : restart.divergence().isEmpty() ? "finished" : "diverged",
                    number(restart.epochs()),
                    number(restart.bestEpoch()),
                    Double.isNaN(restart.secondsPerEpoch()) ? "" : Figures.of(restart.secondsPerEpoch()));
            if (restart.skills().isEmpty()) {
                rows.add(join(run, Collections.nCopies(rows.get(0).size() - run.size(), ""), List.of()));
            }
            for (RestartScores.Skill skill : restart.skills()) {
                rows.add(join(
                        run,
                        List.of(
                                skill.period().toString(),
                                CsvFiles.text(skill.basin()),
                                CsvFiles.text(skill.variable()),
                                skill.lead()),
                        List.of(number(skill.nse()), number(skill.rmse()), number(skill.ve()))));
            }
        }
        write(file, rows);
    }

    private static String number(double value) {
        return Double.isFinite(value) ? CsvFiles.number(Score.of(value)) : "";
    }

    private static List<String> join(List<String> first, List<String> second, List<String> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }

    private static void write(Path file, List<List<String>> rows) {
        ResultFile.write(file, out -> {
            try (CsvWriter csv =
                    CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
                rows.forEach(csv::writeRecord);
            }
        });
    }
}
