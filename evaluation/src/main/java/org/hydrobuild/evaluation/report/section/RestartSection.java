package org.hydrobuild.evaluation.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.evaluation.hindcast.RestartScores;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.evaluation.metric.Distribution;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Cell;
import org.hydrobuild.evaluation.report.page.Chart;
import org.hydrobuild.evaluation.report.page.Plot;
import org.hydrobuild.evaluation.report.page.Table;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.series.statistics.Moments;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/** How much the scores owe to the seed, and what the restarts cost. */
public record RestartSection(ModelSpec spec, List<Span> leads, List<RestartScores> all, List<RestartScores> scored) {
    private static final int DENSITY_POINTS = 100;

    public static List<Block> of(HydroModel model, List<RestartScores> all) {
        List<RestartScores> scored =
                all.stream().filter(restart -> !restart.skills().isEmpty()).toList();
        return scored.isEmpty()
                ? List.of()
                : new RestartSection(model.spec(), model.signature().leads(), all, scored).blocks();
    }

    private List<Block> blocks() {
        long diverged =
                all.stream().filter(restart -> !restart.divergence().isEmpty()).count();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Note(Phrases.count(all.size(), "restart") + " were trained"
                + (diverged > 0 ? ", of which " + diverged + " diverged" : "") + ". "
                + (isEnsemble()
                        ? "The model is their ensemble; the scores here are those of its members, each alone."
                        : "The one with the lowest validation loss is shipped; the test scores had no part in that.")
                + (distinct(RestartScores.Skill::basin).size() > 1
                        ? " Each score is the median over the basins."
                        : "")));
        for (String variable : spec.target().variables()) {
            List<Chart> charts = new ArrayList<>();
            density(variable).ifPresent(charts::add);
            if (leads.size() > 1) {
                charts.add(byLead(variable));
            }
            blocks.add(new Block.Grid(charts));
            Table table = spread(variable);
            blocks.add(leads.size() > 1 ? Block.Fold.closed("Restarts by lead: " + variable, table) : table);
        }
        blocks.add(cost());
        blocks.add(Block.Fold.closed("Each restart", each()));
        return blocks;
    }

    private boolean isEnsemble() {
        return spec.training().ship() == Training.Ship.ENSEMBLE;
    }

    /** The restart that is the model, unless that is their ensemble. */
    private Stream<RestartScores> shipped() {
        return scored.stream().filter(restart -> restart.shipped() && !isEnsemble());
    }

    private <T> List<T> distinct(Function<RestartScores.Skill, T> property) {
        return scored.get(0).skills().stream().map(property).distinct().toList();
    }

    private static double nse(RestartScores restart, Split period, String variable, Span lead) {
        return new Distribution(restart.skills().stream()
                        .filter(skill -> skill.period() == period
                                && skill.variable().equals(variable)
                                && skill.lead().equals(lead.toString()))
                        .mapToDouble(RestartScores.Skill::nse)
                        .toArray())
                .percentile(50);
    }

    private double meanOverLeads(RestartScores restart, Split period, String variable) {
        return mean(leads.stream().mapToDouble(lead -> nse(restart, period, variable, lead)));
    }

    private double[] values(ToDoubleFunction<RestartScores> figure) {
        return scored.stream().mapToDouble(figure).filter(Double::isFinite).toArray();
    }

    /** A Gaussian kernel estimate, with Silverman's rule of thumb for its width. */
    private Optional<Chart> density(String variable) {
        double[] values = values(restart -> meanOverLeads(restart, Split.TEST, variable));
        Distribution order = new Distribution(values);
        double quartiles = order.percentile(75) - order.percentile(25);
        if (values.length < 5 || quartiles == 0) {
            return Optional.empty();
        }
        double width = 0.9 * Math.min(Moments.deviation(values), quartiles / 1.34) * Math.pow(values.length, -0.2);
        double from = order.percentile(0) - 3 * width;
        double step = (Math.min(1, order.percentile(100) + 3 * width) - from) / (DENSITY_POINTS - 1);
        double[] positions = IntStream.range(0, DENSITY_POINTS)
                .mapToDouble(i -> from + i * step)
                .toArray();
        DoubleStream density = Arrays.stream(positions)
                .map(at -> mean(Arrays.stream(values).map(value -> Math.exp(-0.5 * Math.pow((at - value) / width, 2))))
                        / (width * Math.sqrt(2 * Math.PI)));
        Plot plot = Plot.of("lines", Plot.Axis.linear("NSE"), Arrays.stream(positions), Plot.Axis.linear("Density"))
                .line("Restarts", "predicted", density);
        shipped().forEach(restart -> plot.mark("shipped", meanOverLeads(restart, Split.TEST, variable)));
        String caption = "Test period" + (leads.size() > 1 ? ", as the mean over the leads." : ".");
        return Optional.of(plot.titled("NSE of the restarts: " + variable, caption));
    }

    private Chart byLead(String variable) {
        return Plot.overLeads(spec.watershed().step(), leads, new Plot.Axis("NSE", "skill"))
                .line("Greatest", "3", overLeads(variable, values -> percentile(values, 100)))
                .line("Mean", "predicted", overLeads(variable, values -> mean(Arrays.stream(values))))
                .line("Least", "2", overLeads(variable, values -> percentile(values, 0)))
                .titled("Restarts by lead: " + variable, "Test period.");
    }

    private DoubleStream overLeads(String variable, ToDoubleFunction<double[]> statistic) {
        return leads.stream()
                .map(lead -> values(restart -> nse(restart, Split.TEST, variable, lead)))
                .mapToDouble(statistic);
    }

    private Table spread(String variable) {
        Table table = new Table("The NSE of " + variable + " over the restarts.");
        for (Split period : distinct(RestartScores.Skill::period)) {
            for (Span lead : leads) {
                table.row().text("Period", period).textIf(leads.size() > 1, "Lead", lead);
                summarise(table, restart -> nse(restart, period, variable, lead), RestartSection::nse);
            }
        }
        return table;
    }

    private Table cost() {
        Table table = new Table("For one network. Restarts that ran side by side shared the machine.");
        cost(table, "Seconds an epoch", RestartScores::secondsPerEpoch);
        cost(table, "Epochs run", RestartScores::epochs);
        if (values(RestartScores::bestEpoch).length > 0) {
            cost(table, "Epochs to the best", RestartScores::bestEpoch);
        }
        return table;
    }

    private void cost(Table table, String name, ToDoubleFunction<RestartScores> figure) {
        summarise(table.row().text("Cost", name), figure, RestartSection::figure);
    }

    private void summarise(Table row, ToDoubleFunction<RestartScores> figure, Function<Double, Cell> cell) {
        double[] values = values(figure);
        row.add("Least", cell.apply(percentile(values, 0)))
                .add("Lower quartile", cell.apply(percentile(values, 25)))
                .add("Median", cell.apply(percentile(values, 50)))
                .add("Upper quartile", cell.apply(percentile(values, 75)))
                .add("Greatest", cell.apply(percentile(values, 100)))
                .add("Mean", cell.apply(mean(Arrays.stream(values))));
        shipped().forEach(restart -> row.add("Shipped", cell.apply(figure.applyAsDouble(restart))));
    }

    private Table each() {
        List<String> variables = spec.target().variables();
        Table table = new Table(
                leads.size() * variables.size() > 1
                        ? "NSE is the mean over leads and targets; restarts.csv has each."
                        : "In the order of their seeds.");
        for (RestartScores restart : all) {
            table.row().number("Seed", Long.toString(restart.seed()));
            for (Split period : distinct(RestartScores.Skill::period)) {
                DoubleStream means =
                        variables.stream().mapToDouble(variable -> meanOverLeads(restart, period, variable));
                table.add("NSE, " + period, nse(mean(means)));
            }
            table.add("Epochs", figure(restart.epochs()))
                    .add("Best epoch", figure(restart.bestEpoch()))
                    .add("Epoch (s)", figure(restart.secondsPerEpoch()))
                    .text("Remark", restart.shipped() ? "shipped" : restart.divergence());
        }
        return table;
    }

    private static Cell nse(double value) {
        return Cell.number(Double.isFinite(value) ? ScoreFormat.bare(Metric.NSE, value, 0) : "n/a");
    }

    private static Cell figure(double value) {
        if (!Double.isFinite(value)) {
            return Cell.number("n/a");
        }
        return Cell.number(value == Math.rint(value) ? Decimals.exact(value) : ScoreFormat.of(value));
    }

    private static double percentile(double[] values, double percent) {
        return new Distribution(values).percentile(percent);
    }

    private static double mean(DoubleStream values) {
        return values.average().orElse(Double.NaN);
    }
}
