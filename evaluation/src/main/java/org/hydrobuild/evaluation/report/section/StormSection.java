package org.hydrobuild.evaluation.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.gate.StormWeakness;
import org.hydrobuild.evaluation.hindcast.Flood;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.metric.Distribution;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Cell;
import org.hydrobuild.evaluation.report.page.Chart;
import org.hydrobuild.evaluation.report.page.HydrographChart;
import org.hydrobuild.evaluation.report.page.Plot;
import org.hydrobuild.evaluation.report.page.Table;
import org.hydrobuild.evaluation.storm.StormCheck;
import org.hydrobuild.evaluation.storm.StormResponse;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Signature;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/** The predicted peak of each test flood against the size of its storm. */
public record StormSection(HydroModel model, GaugeView view) {
    /** As many as have colours of their own. */
    private static final int MOST_LINES = 5;

    public List<Block> blocks() {
        ObservedGauge gauge = view.gauge();
        List<Flood> floods = StormWeakness.floods(new Hindcast(view.leads(), Set.of(), List.of()), Split.TEST);
        if (floods.isEmpty() || gauge.rain().gauges().isEmpty()) {
            return List.of();
        }
        List<Flood> drawn = floods.stream()
                .filter(flood -> flood.storm().peak(1).isDefined())
                .sorted(Comparator.comparingDouble(flood -> -flood.relativeHeight()))
                .limit(MOST_LINES)
                .toList();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Note(method())));
        if (!drawn.isEmpty()) {
            blocks.add(new Block.Grid(List.of(chart(drawn))));
        }
        blocks.add(table(floods));
        return blocks;
    }

    /** The check's outcome in a line, for the model card. */
    public static String brief(Hindcast hindcast) {
        if (hindcast.predictions().get(0).gauge().rain().gauges().isEmpty()) {
            return "No storm check was made, since the model reads no precipitation.";
        }
        List<Flood> floods = StormWeakness.floods(hindcast, Split.TEST);
        Distribution responses = Distribution.of(floods, flood -> flood.value(Metric.STORM_RESPONSE));
        long falling = floods.stream().filter(flood -> flood.storm().falls()).count();
        if (floods.isEmpty()) {
            return "No storm check was made, since the test period has no flood.";
        }
        return "Storm check: "
                + (responses.size() == 0
                        ? "no test flood has a response, since "
                                + floods.get(0).storm().response().reason()
                        : "twice the storm gives " + Decimals.fixed(responses.percentile(50), 2)
                                + " times the rise, as the median of " + Phrases.count(responses.size(), "test flood"))
                + ". As the storm grows to 3 times its size, the peak falls in " + (falling == 0 ? "none" : falling)
                + " of " + floods.size() + ".";
    }

    private String method() {
        ObservedGauge gauge = view.gauge();
        List<String> rivers = model.signature().inputs().stream()
                .filter(input -> input.kind() == Kind.DISCHARGE || input.kind() == Kind.STAGE)
                .map(Signature.Input::name)
                .toList();
        String multiplied = StormCheck.takesRainToCome(model)
                ? "The forecast issued " + view.longest().lead()
                        + " before each test flood's peak is made again, with the rain to come multiplied."
                : "Each test flood is predicted again, with the rain of the "
                        + gauge.axis().step().times(StormCheck.reach(gauge)) + " up to its peak multiplied."
                        + (rivers.isEmpty()
                                ? ""
                                : " Other inputs, such as " + Phrases.few(rivers)
                                        + ", stay as they are, so this shows only what rain adds to them.");
        return multiplied
                + " The response is the rise from twice the storm over the rise from the storm as it fell. A river's flow responds about 2 or more, and its stage less; at 1 the model has met its ceiling.";
    }

    private Chart chart(List<Flood> floods) {
        ObservedGauge gauge = view.gauge();
        Plot plot = Plot.of(
                "dots",
                Plot.Axis.linear("Size of the storm (1 is as it fell)"),
                StormResponse.SIZES.stream().mapToDouble(size -> size),
                Plot.Axis.linear("Peak " + HydrographChart.label(gauge)));
        floods.forEach(
                flood -> plot.line(flood.time(), flood.storm().peaks().stream().mapToDouble(Score::value)));
        if (!Double.isNaN(gauge.trainingHighest())) {
            plot.level("highest in training", gauge.trainingHighest());
        }
        return plot.titled(
                "Predicted peak against the size of the storm",
                "A line that bends flat or turns down marks a model that will understate a larger storm.");
    }

    private Table table(List<Flood> floods) {
        ObservedGauge gauge = view.gauge();
        Table table = new Table("");
        for (Flood flood : floods) {
            StormResponse storm = flood.storm();
            boolean falls = StormWeakness.falls(flood);
            boolean flattens = StormWeakness.flattens(flood);
            table.row()
                    .add("Peak", view.zoomTo(flood.peak().step(), flood.peak().window()))
                    .textIf(view.hasSeveralLeads(), "Lead", flood.series().lead())
                    .level("Observed", flood.peak().observedScore(), gauge)
                    .level("No storm", storm.peak(0), gauge)
                    .level("As it fell", storm.peak(1), gauge)
                    .level("Twice", storm.peak(2), gauge)
                    .level("Three times", storm.peak(3), gauge)
                    .add("Response", Cell.of(storm.response(), value -> Decimals.fixed(value, 2)))
                    .add(
                            "With more rain it",
                            Cell.text(
                                            storm.falls()
                                                    ? "falls"
                                                    : flattens
                                                            ? "levels off"
                                                            : storm.response().isDefined() ? "rises" : "")
                                    .markedIf(falls || flattens));
        }
        return table;
    }
}
