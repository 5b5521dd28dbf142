package org.hydrobuild.evaluation.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.evaluation.explain.Explanation;
import org.hydrobuild.evaluation.explain.Influence;
import org.hydrobuild.evaluation.explain.Lags;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.Steps;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Cell;
import org.hydrobuild.evaluation.report.page.Chart;
import org.hydrobuild.evaluation.report.page.HydrographChart;
import org.hydrobuild.evaluation.report.page.Page;
import org.hydrobuild.evaluation.report.page.Table;
import org.hydrobuild.evaluation.report.page.TextFormat;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/** What the predictions of a flood rest on: a map of inputs and lags, and each gauge's travel time. */
public record ExplanationSection(List<Explanation> floods) {
    /** A remainder beyond this share of the inputs' relevance is pointed out. */
    private static final double LARGE_REMAINDER = 0.05;

    /** The section's content, which the report takes in as it is. */
    public String html() {
        List<Block> blocks = new ArrayList<>();
        for (Explanation flood : floods) {
            String target = flood.series().gauge().variable();
            blocks.addAll(
                    floods.size() == 1
                            ? blocks(flood)
                            : List.of(new Block.Fold(target, blocks.isEmpty(), blocks(flood))));
        }
        return new Page().fragment(blocks);
    }

    /** For each flood what was explained, and a table of the inputs, as lines for a log. */
    public List<String> log() {
        return floods.stream()
                .flatMap(flood -> Stream.concat(
                        Stream.of(subject(flood), balance(flood)),
                        TextFormat.plain(table(flood)).stream().map(line -> "  " + line)))
                .map(TextFormat::oneLine)
                .toList();
    }

    private static List<Block> blocks(Explanation flood) {
        List<RelevanceMap> maps = RelevanceMap.throughTime(flood);
        Steps window = Steps.around(flood.peak(), flood.series().gauge().floodReach())
                .within(Steps.all(flood.series().gauge().axis()));
        Block note = new Block.Note(
                subject(flood) + " An input's relevance is how far it moves the prediction from that of a"
                        + " dry spell: no rain, rivers at their lowest, other inputs as usual for the season. It shows"
                        + " what the network relies on; gauges that record the same storms can stand in for each other.");
        String caption =
                "The mean over the flood's " + Phrases.count(flood.moments().size(), "prediction")
                        + ". A ring marks a travel time, and grey what the model does not read.";
        List<Chart> each = IntStream.range(0, maps.size())
                .mapToObj(input -> Chart.of("map", "", flood.inputs().get(input), "", maps.get(input)))
                .toList();
        return List.of(
                note,
                Chart.of("map", "", "Relevance by input and lag", caption, RelevanceMap.ofInputs(flood)),
                table(flood),
                HydrographChart.ofLeads(List.of(flood.series()), window, false).flood("The flood", balance(flood)),
                Block.Fold.closed("Each input through the flood", new Block.Grid(each)));
    }

    private static String subject(Explanation flood) {
        ObservedGauge gauge = flood.series().gauge();
        boolean basinMatters = !gauge.basin().id().equals(gauge.spec().model());
        return "The flood of " + gauge.time(flood.peak()) + " in " + gauge.variable()
                + (basinMatters ? " of " + gauge.basin().id() : "") + ", at a lead of "
                + flood.series().lead() + ", by " + flood.method().title() + ".";
    }

    private static String balance(Explanation flood) {
        ObservedGauge gauge = flood.series().gauge();
        Explanation.Moment peak = flood.atPeak();
        return "At the peak " + ScoreFormat.level(gauge.observed(flood.peak()), gauge) + " was observed and "
                + ScoreFormat.level(peak.predicted(), gauge) + " predicted: a base of "
                + ScoreFormat.bareLevel(peak.base(), gauge) + " and " + ScoreFormat.bareLevel(peak.ofInputs(), gauge)
                + " from the inputs."
                + (Math.abs(peak.remainder()) > LARGE_REMAINDER * Math.abs(peak.ofInputs())
                        ? " A remainder of " + ScoreFormat.bareLevel(peak.remainder(), gauge)
                                + " comes from dropout, the floor at zero or the method's error."
                        : "");
    }

    private static Table table(Explanation flood) {
        ObservedGauge gauge = flood.series().gauge();
        Span step = gauge.axis().step();
        Table table =
                new Table("The travel time is the lag with the most relevance; its range has at least half as much.");
        List<Influence> influences = flood.influences();
        Explanation.Moment peak = flood.atPeak();
        double largest = IntStream.range(0, influences.size())
                .mapToDouble(input -> Math.abs(peak.of(input)))
                .max()
                .orElse(0);
        int decimals = largest > 0 ? Math.max(0, 2 - (int) Math.floor(Math.log10(largest))) : 0;
        boolean anyRemark = influences.stream().anyMatch(any -> !any.remark().isEmpty());
        for (int input = 0; input < influences.size(); input++) {
            Influence influence = influences.get(input);
            Influence.TravelTime time = influence.travelTime();
            table.row()
                    .text("Input", influence.input())
                    .number("Travel time", time == null ? "" : spans(time.strongest(), step))
                    .number("Range", time == null ? "" : spans(time.around(), step))
                    .number("Share (%)", Decimals.fixed(influence.percent(), 1))
                    .number("Mean (" + gauge.unit() + ")", Decimals.fixed(influence.relevance(), decimals))
                    .number("At the peak (" + gauge.unit() + ")", Decimals.fixed(peak.of(input), decimals))
                    .addIf(anyRemark, "Remark", new Cell(influence.remark(), "phrase", "", ""));
        }
        return table;
    }

    static String spans(Lags lags, Span step) {
        return step.times(lags.nearest()) + (lags.width() == 1 ? "" : " to " + step.times(lags.furthest()));
    }
}
