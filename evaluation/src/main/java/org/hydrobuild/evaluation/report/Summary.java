package org.hydrobuild.evaluation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.cut.Figures;
import org.hydrobuild.evaluation.cut.Hindcast;
import org.hydrobuild.evaluation.cut.Stretch;
import org.hydrobuild.evaluation.cut.Track;
import org.hydrobuild.evaluation.gate.Concern;
import org.hydrobuild.evaluation.gate.GateResult;
import org.hydrobuild.evaluation.gate.Status;
import org.hydrobuild.evaluation.gate.Verdict;
import org.hydrobuild.evaluation.metric.Score;

/** The verdict and the main scores in brief, for a log and for a pull request. */
public record Summary(Hindcast hindcast, Verdict verdict) {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|~&$#@!]");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029]+");

    /** The scores as a table in plain text, then each gate and the headline. */
    public List<String> log() {
        List<String> lines = new ArrayList<>(plain(scores()));
        new BaselineSection(hindcast).brief().ifPresent(baselines -> lines.addAll(plain(baselines)));
        for (GateResult gate : verdict.gates()) {
            lines.add("Gate " + gate.status() + ": " + gate.sentence());
            if (gate.status() == Status.PASSED) {
                gate.remarks().forEach(remark -> lines.add("  " + remark));
            }
        }
        for (Concern concern : verdict.concerns()) {
            lines.add("Note: " + concern.sentence());
            concern.cases().forEach(line -> lines.add("  " + line));
        }
        lines.add(verdict.headline() + ".");
        return lines.stream().map(Summary::oneLine).toList();
    }

    static List<String> plain(Table table) {
        List<List<Cell>> rows = Stream.concat(Stream.of(table.headings()), table.rows().stream())
                .toList();
        int[] widths = IntStream.range(0, table.headings().size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).text().length())
                        .max()
                        .orElseThrow())
                .toArray();
        List<String> lines = new ArrayList<>();
        for (List<Cell> row : rows) {
            lines.add(IntStream.range(0, widths.length)
                    .mapToObj(column -> padded(row.get(column), widths[column]))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
        table.reasons().forEach(reason -> lines.add("n/a: " + reason));
        return lines;
    }

    private static String padded(Cell cell, int width) {
        String spaces = " ".repeat(width - cell.text().length());
        return cell.isNumber() ? spaces + cell.text() : cell.text() + spaces;
    }

    public String markdown() {
        List<String> parts = new ArrayList<>();
        parts.add("## " + escaped(hindcast.spec().model()) + ": "
                + verdict.headline().toLowerCase(Locale.ROOT));
        if (!verdict.gates().isEmpty()) {
            Table gates = new Table("");
            verdict.gates()
                    .forEach(gate -> gates.row()
                            .add("Result", Cell.text(gate.status() == Status.FAILED ? "FAILED" : gate.status()))
                            .add("Gate", Cell.text(gate.subject()))
                            .add("Score", Cell.number(gate.score()))
                            .add("Must be", Cell.text(gate.limit()))
                            .add("Remarks", Cell.text(String.join(" ", gate.remarks()))));
            parts.add(markdown(gates));
        }
        parts.addAll(concernsAndScores());
        return String.join("\n\n", parts) + "\n";
    }

    /** Paragraphs of Markdown. */
    List<String> concernsAndScores() {
        List<String> parts = new ArrayList<>();
        if (!verdict.concerns().isEmpty()) {
            parts.add("**Where to take care**");
            parts.add(verdict.concerns().stream()
                    .flatMap(concern -> Stream.concat(
                            Stream.of("- " + escaped(concern.sentence())),
                            concern.cases().stream().map(line -> "  - " + escaped(line))))
                    .collect(Collectors.joining("\n")));
        }
        parts.add("**Scores over whole periods**");
        parts.add(markdown(scores()));
        new BaselineSection(hindcast).brief().ifPresent(baselines -> {
            parts.add("**Beside the baselines, on the steps that both predict**");
            parts.add(markdown(baselines));
        });
        return parts;
    }

    static String markdown(Table table) {
        Function<List<Cell>, String> line =
                row -> row.stream().map(cell -> escaped(cell.text())).collect(Collectors.joining(" | ", "| ", " |"));
        List<String> lines = new ArrayList<>();
        lines.add(line.apply(table.headings()));
        lines.add(table.headings().stream()
                .map(heading -> heading.isNumber() ? "--:" : "---")
                .collect(Collectors.joining("|", "|", "|")));
        table.rows().stream().map(line).forEach(lines::add);
        table.reasons().forEach(reason -> lines.add("\nn/a: " + reason + "."));
        return String.join("\n", lines);
    }

    static String escaped(String text) {
        return MARKUP.matcher(oneLine(text)).replaceAll("\\\\$0");
    }

    static String oneLine(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /** Every period of every gauge, at the shortest and the longest lead. */
    private Table scores() {
        if (hindcast.hasSeveralBasins()) {
            return BasinSection.medians(hindcast);
        }
        Table table = new Table("");
        List<Metric> metrics = Stream.of(
                        Metric.NSE,
                        Metric.KGE,
                        Metric.RMSE,
                        Metric.MAE,
                        Metric.RELATIVE_ERROR,
                        Metric.COVERAGE,
                        Metric.WIDTH,
                        Metric.CRPS)
                .filter(metric -> hindcast.tracks().stream().allMatch(track -> Table.suits(metric, track.gauge())))
                .toList();
        hindcast.byGauge().forEach((gauge, leads) -> {
            for (Track track : Stream.of(leads.get(0), leads.get(leads.size() - 1))
                    .distinct()
                    .toList()) {
                for (Split period : hindcast.periods()) {
                    Stretch whole = track.whole(period);
                    table.row()
                            .add("Variable", Cell.text(hindcast.name(gauge)))
                            .add("Lead", Cell.text(track.lead()))
                            .add("Period", Cell.text(period))
                            .add("Steps", Cell.count(whole.size()));
                    metrics.forEach(metric -> table.add(
                            metric.title(),
                            Cell.of(whole.score(metric), value -> Figures.of(metric, Score.of(value), gauge.unit()))));
                }
            }
        });
        return table;
    }
}
