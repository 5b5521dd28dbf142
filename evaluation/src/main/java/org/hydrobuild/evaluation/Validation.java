package org.hydrobuild.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.evaluation.baseline.BaselineFitter;
import org.hydrobuild.evaluation.baseline.BaselineRunner;
import org.hydrobuild.evaluation.export.CsvFiles;
import org.hydrobuild.evaluation.export.JUnitXml;
import org.hydrobuild.evaluation.export.ResultFile;
import org.hydrobuild.evaluation.export.SearchFiles;
import org.hydrobuild.evaluation.gate.GateResult;
import org.hydrobuild.evaluation.gate.Release;
import org.hydrobuild.evaluation.gate.Status;
import org.hydrobuild.evaluation.gate.Verdict;
import org.hydrobuild.evaluation.gate.Weakness;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.RestartScores;
import org.hydrobuild.evaluation.report.ComparisonPage;
import org.hydrobuild.evaluation.report.ModelCard;
import org.hydrobuild.evaluation.report.Report;
import org.hydrobuild.evaluation.report.Summary;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.series.Dataset;

/** A model scored on a record and judged by the gates of its spec. Not safe across threads. */
public final class Validation {
    private final HydroModel model;
    private final Hindcast hindcast;
    private final Verdict verdict;

    private Validation(HydroModel model, Hindcast hindcast, Verdict verdict) {
        this.model = model;
        this.hindcast = hindcast;
        this.verdict = verdict;
    }

    /** Validates, on one thread, a model that has no gate on a release and no baseline to train. */
    public static Validation of(HydroModel model, Dataset data) {
        Function<String, Optional<Release>> none = artifact -> {
            throw new HydroException("a gate of model \"" + model.name() + "\" names the release " + artifact
                    + ", which cannot be looked up here; validate it with hydro:validate");
        };
        return of(model, data, none, BaselineFitter.WITHOUT_TRAINING, 1);
    }

    /**
     * Scores exactly what {@link HydroModel#predict} returns.
     *
     * @param releases finds the model that a gate's {@code noWorseThan} names. It is empty only if there is no such
     *     release, for then the gate passes; if it cannot find out, it must throw.
     * @param threads how many basins are predicted at a time; no result depends on it
     */
    public static Validation of(
            HydroModel model,
            Dataset data,
            Function<String, Optional<Release>> releases,
            BaselineFitter fitter,
            int threads) {
        Hindcast alone = Hindcast.of(model, data, threads);
        Hindcast hindcast =
                new Hindcast(alone.predictions(), alone.heldOut(), BaselineRunner.of(model, data, alone, fitter));
        return new Validation(model, hindcast, Verdict.of(model, hindcast, releases, threads));
    }

    /** This with faults of the data at the head of its weaknesses, since they put every score in doubt. */
    public Validation withFaults(List<String> sentences) {
        List<Weakness> weaknesses = new ArrayList<>(verdict.weaknesses());
        weaknesses.addAll(
                0,
                sentences.stream()
                        .map(sentence -> new Weakness(sentence, List.of()))
                        .toList());
        return new Validation(model, hindcast, new Verdict(verdict.gates(), weaknesses, verdict.releases()));
    }

    /** Writes predictions.csv, metrics.csv, the other scores, gates.xml, summary.md and report.html into a folder. */
    public void write(Path folder) {
        write(folder, List.of());
    }

    /** As {@link #write(Path)}, with the model's restarts in the report and in restarts.csv. */
    public void write(Path folder, List<RestartScores> restarts) {
        SearchFiles.restarts(restarts, folder.resolve("restarts.csv"));
        new CsvFiles(hindcast, folder).write();
        ResultFile.write(folder.resolve("gates.xml"), JUnitXml.of(model.name(), verdict));
        ResultFile.write(folder.resolve("summary.md"), markdown());
        ResultFile.write(
                folder.resolve("report.html"),
                new Report(model, hindcast, verdict, restarts).html(ExplainedFloods.sectionIn(folder)));
    }

    /** Writes a page that sets models side by side. It links to each one's {@code <name>/report.html} beside it. */
    public static void compare(List<Validation> validations, Path page) {
        ResultFile.write(
                page,
                new ComparisonPage(validations.stream().map(Validation::summary).toList()).html());
    }

    /** Whether the model may be packaged. A missed warning does not stop it. */
    public boolean passed() {
        return verdict.status() != Status.FAILED;
    }

    /** A short table of scores, each gate's result and the model's weaknesses, as lines for a log. */
    public List<String> log() {
        return summary().log();
    }

    /** For each failed gate its score and limit, then any remarks on indented lines. */
    public List<String> failures() {
        return verdict.gates(Status.FAILED).stream().map(GateResult::fullText).toList();
    }

    /** As {@link #failures()}, for the missed gates that only warn. */
    public List<String> warnings() {
        return verdict.gates(Status.WARNING).stream().map(GateResult::fullText).toList();
    }

    /** The text of summary.md. */
    public String markdown() {
        return summary().markdown();
    }

    /** The model card, in Markdown. The coordinates are the jar's group, artifact and version, or empty. */
    public String modelCard(List<String> coordinates) {
        return new ModelCard(model, summary(), coordinates).markdown();
    }

    private Summary summary() {
        return new Summary(hindcast, verdict);
    }
}
