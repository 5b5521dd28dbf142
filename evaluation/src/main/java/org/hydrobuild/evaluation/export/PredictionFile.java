package org.hydrobuild.evaluation.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Evaluation;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;

/** A file with a row for each prediction. These are the large ones, so a definition can narrow and compress them. */
record PredictionFile(Path file, Evaluation.Predictions wanted) {
    private static final Evaluation.Predictions ALL = new Evaluation.Predictions(false, List.of(), List.of());

    PredictionFile(Path file, Hindcast hindcast) {
        this(file, Objects.requireNonNullElse(hindcast.spec().evaluation().predictions(), ALL));
    }

    boolean holds(Split period, PredictedSeries series) {
        Span step = series.gauge().axis().step();
        return (wanted.periods().isEmpty() || wanted.periods().contains(period))
                && (wanted.leads().isEmpty()
                        || wanted.leads().stream().anyMatch(lead -> lead.inSteps(step) == series.leadSteps()));
    }

    /** The file's other form is removed, so that it cannot be taken for this run's. */
    void write(String header, Stream<List<String>> rows) {
        Csv.write(wanted.compress() ? compressed() : file, header, rows);
        ResultFile.delete(wanted.compress() ? file : compressed());
    }

    void delete() {
        ResultFile.delete(file);
        ResultFile.delete(compressed());
    }

    private Path compressed() {
        return file.resolveSibling(file.getFileName() + ResultFile.GZIP);
    }
}
