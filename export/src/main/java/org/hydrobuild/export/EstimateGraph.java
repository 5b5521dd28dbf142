package org.hydrobuild.export;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.model.BandCalibration;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.graph.ElementType;
import org.hydrobuild.model.graph.Graph;
import org.hydrobuild.model.graph.Value;
import org.hydrobuild.model.head.TargetScale;
import org.hydrobuild.series.sample.Output;

/**
 * Turns what the networks give into values, spreads and quantiles in the targets' units, as the runtime does. Each
 * tensor is {@code [batch, output, value and quantiles, draw]}, with a size of one on an axis that has been summed up.
 */
final class EstimateGraph {
    private static final int COLUMN = 2;
    private static final int DRAW = 3;

    private final Graph graph;
    private final TrainedModel model;
    private final List<TargetScale> outputs;
    private final int columns;
    private final int draws;
    private final Value levels;
    private final Value finite;

    EstimateGraph(
            Graph graph,
            TrainedModel model,
            RawInputs inputs,
            List<TargetScale> outputs,
            Value scaled,
            int columns,
            int draws) {
        this.graph = graph;
        this.model = model;
        this.outputs = outputs;
        this.draws = draws;
        this.columns = columns;
        Value restored = plusBases(restored(scaled.as(ElementType.DOUBLE)), inputs);
        finite = restored.isFinite()
                .not()
                .reshape(outputs.size(), columns * draws)
                .any(2)
                .not()
                .reshape(outputs.size());
        levels = floored(restored.where(restored.isFinite(), 0));
    }

    /** Whether no draw has overflowed, as {@code [batch, output]}. */
    Value finite() {
        return finite;
    }

    /** The mean over the draws, as {@code [batch, output]}. */
    Value value() {
        return mean().reshape(outputs.size());
    }

    /** The standard deviation over the draws, as {@code [batch, output]}, if there are several. */
    Optional<Value> spread() {
        if (draws == 1) {
            return Optional.empty();
        }
        Value deviations = levels.at(COLUMN, 0).minus(mean());
        return Optional.of(deviations.times(deviations).mean(DRAW).apply("Sqrt").reshape(outputs.size()));
    }

    /** The quantiles, as {@code [batch, output, level]}. */
    Value quantiles(Uncertainty uncertainty) {
        int count = uncertainty.quantiles().size();
        Value raw = columns > 1
                ? levels.slice(COLUMN, 1, columns)
                        .mean(DRAW)
                        .transpose(0, 1, 3, 2)
                        .sorted(count)
                : uncertainty.method() == Uncertainty.Method.ERRORS
                        ? mean().tile(1, 1, 1, count)
                        : betweenDraws(uncertainty.quantiles());
        return (model.calibrations().isEmpty() ? raw : calibrated(raw, count)).reshape(outputs.size(), count);
    }

    private Value mean() {
        return levels.at(COLUMN, 0).mean(DRAW);
    }

    private Value betweenDraws(List<Double> shares) {
        double[] positions =
                shares.stream().mapToDouble(share -> share * (draws - 1)).toArray();
        Value sorted = levels.sorted(draws);
        Value below = sorted.gather(DRAW, Arrays.stream(positions).mapToInt(at -> (int) at));
        Value above = sorted.gather(DRAW, Arrays.stream(positions).mapToInt(at -> Math.min((int) at + 1, draws - 1)));
        double[] fractions = Arrays.stream(positions).map(at -> at % 1).toArray();
        return below.plus(above.minus(below).times(graph.constant(ElementType.DOUBLE, fractions, shares.size())));
    }

    private Value calibrated(Value raw, int count) {
        Value width = raw.at(DRAW, count - 1)
                .minus(raw.at(DRAW, 0))
                .plus(mean().apply("Abs")
                        .times(perOutput(output -> calibration(output).perValue())))
                .plus(perOutput(output -> calibration(output).leastWidth()));
        double[] shifts = outputs.stream()
                .flatMap(output -> calibration(output).shifts().stream())
                .mapToDouble(shift -> shift)
                .toArray();
        return floored(raw.plus(width.times(graph.constant(ElementType.DOUBLE, shifts, outputs.size(), 1, count))))
                .sorted(count);
    }

    private Value restored(Value scaled) {
        Value values = scaled.times(perOutput(output -> output.scaler().spread()))
                .plus(perOutput(output -> output.scaler().centre()));
        if (outputs.stream().noneMatch(output -> output.scaler().logShift() > 0)) {
            return values;
        }
        Value shifts = perOutput(output -> output.scaler().logShift());
        return values.apply("Exp").minus(shifts).where(shifts.scalar(0).below(shifts), values);
    }

    private Value plusBases(Value values, RawInputs inputs) {
        List<Optional<Value>> bases = outputs.stream()
                .map(TargetScale::output)
                .map(output -> inputs.base(output.channel(), output.lead(), output.lead()))
                .toList();
        if (bases.stream().allMatch(Optional::isEmpty)) {
            return values;
        }
        List<Value> columns = bases.stream()
                .map(base -> base.orElseGet(() -> inputs.inEachSample(0)))
                .toList();
        return values.plus(Value.concat(1, columns).reshape(outputs.size(), 1, 1));
    }

    private Value floored(Value values) {
        return values.apply("Max", perOutput(TargetScale::floor));
    }

    private Value perOutput(ToDoubleFunction<TargetScale> property) {
        return graph.constant(
                ElementType.DOUBLE, outputs.stream().mapToDouble(property).toArray(), outputs.size(), 1, 1);
    }

    private BandCalibration calibration(TargetScale scale) {
        Output output = scale.output();
        return Objects.requireNonNull(model.calibration(output.channel().variable(), output.lead()));
    }
}
