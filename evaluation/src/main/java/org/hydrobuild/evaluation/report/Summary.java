package org.hydrobuild.evaluation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.gate.GateResult;
import org.hydrobuild.evaluation.gate.Status;
import org.hydrobuild.evaluation.gate.Verdict;
import org.hydrobuild.evaluation.gate.Weakness;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.evaluation.report.page.Cell;
import org.hydrobuild.evaluation.report.page.Table;
import org.hydrobuild.evaluation.report.page.TextFormat;
import org.hydrobuild.evaluation.report.section.BaselineSection;
import org.hydrobuild.evaluation.report.section.BasinSection;

/** The verdict and the main scores in brief, for a log and for a pull request. */
public record Summary(Hindcast hindcast, Verdict verdict) {
    /** The scores as a table in plain text, then each gate and the headline. */
    public List<String> log() {
        List<String> lines = new ArrayList<>(TextFormat.plain(scores()));
        new BaselineSection(hindcast).brief().ifPresent(baselines -> lines.addAll(TextFormat.plain(baselines)));
        for (GateResult gate : verdict.gates()) {
            lines.add("Gate " + gate.status() + ": " + gate.sentence());
            lines.add("  " + gate.basis());
            if (gate.status() == Status.PASSED) {
                gate.remarks().forEach(remark -> lines.add("  " + remark));
            }
        }
        for (Weakness weakness : verdict.weaknesses()) {
            lines.add("Note: " + weakness.sentence());
            weakness.cases().forEach(line -> lines.add("  " + line));
        }
        lines.add(verdict.headline() + ".");
        return lines.stream().map(TextFormat::oneLine).toList();
    }

    public String markdown() {
        List<String> parts = new ArrayList<>();
        parts.add("## " + TextFormat.escaped(hindcast.spec().model()) + ": "
                + verdict.headline().toLowerCase(Locale.ROOT));
        if (!verdict.gates().isEmpty()) {
            parts.add(TextFormat.markdown(gates()));
        }
        parts.addAll(weaknessesAndScores());
        return String.join("\n\n", parts) + "\n";
    }

    Table gates() {
        Table gates = new Table("");
        verdict.gates()
                .forEach(gate -> gates.row()
                        .text("Result", gate.status() == Status.FAILED ? "FAILED" : gate.status())
                        .text("Gate", gate.subject())
                        .number("Score", gate.score())
                        .text("Must be", gate.limit())
                        .text("Remarks", (String.join(" ", gate.remarks()) + " " + gate.basis()).strip()));
        return gates;
    }

    /** Paragraphs of Markdown. */
    List<String> weaknessesAndScores() {
        List<String> parts = new ArrayList<>();
        if (!verdict.weaknesses().isEmpty()) {
            parts.add("**Where to take care**");
            parts.add(verdict.weaknesses().stream()
                    .flatMap(weakness -> Stream.concat(
                            Stream.of("- " + TextFormat.escaped(weakness.sentence())),
                            weakness.cases().stream().map(line -> "  - " + TextFormat.escaped(line))))
                    .collect(Collectors.joining("\n")));
        }
        parts.add("**Scores over whole periods**");
        parts.add(TextFormat.markdown(scores()));
        new BaselineSection(hindcast).brief().ifPresent(baselines -> {
            parts.add("**Beside the baselines, on the steps that both predict**");
            parts.add(TextFormat.markdown(baselines));
        });
        return parts;
    }

    /** Every period of every gauge, at the shortest and the longest lead. */
    private Table scores() {
        if (hindcast.hasSeveralBasins()) {
            return BasinSection.medians(hindcast);
        }
        Table table = new Table("");
        List<Metric> metrics = Table.suiting(
                hindcast,
                Metric.NSE,
                Metric.KGE,
                Metric.RMSE,
                Metric.MAE,
                Metric.RELATIVE_ERROR,
                Metric.COVERAGE,
                Metric.WIDTH,
                Metric.CRPS);
        hindcast.byGauge().forEach((gauge, leads) -> {
            for (PredictedSeries series : Stream.of(leads.get(0), leads.get(leads.size() - 1))
                    .distinct()
                    .toList()) {
                for (Split period : hindcast.periods()) {
                    StepSubset whole = series.whole(period);
                    table.row()
                            .text("Variable", hindcast.name(gauge))
                            .text("Lead", series.lead())
                            .text("Period", period)
                            .count("Steps", whole.size());
                    metrics.forEach(
                            metric -> table.add(metric.title(), Cell.withUnit(whole.score(metric), metric, gauge)));
                }
            }
        });
        return table;
    }
}
