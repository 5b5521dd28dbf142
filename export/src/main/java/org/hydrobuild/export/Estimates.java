package org.hydrobuild.export;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.model.BandCalibration;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.series.sample.Output;
import org.hydrobuild.series.sample.Scaler;

/**
 * Turns what the networks give into values, spreads and quantiles in the targets' units, as the runtime does. Each
 * tensor is {@code [batch, output, head, draw]}, with a size of one on an axis that has been summed up.
 */
final class Estimates {
    private static final int HEAD = 2;
    private static final int DRAW = 3;

    private final Graph graph;
    private final TrainedModel model;
    private final List<Output> outputs;
    private final int heads;
    private final int draws;
    private final Value levels;
    private final Value finite;

    Estimates(Graph graph, TrainedModel model, RawInputs inputs, List<Output> outputs, Value scaled, int draws) {
        this.graph = graph;
        this.model = model;
        this.outputs = outputs;
        this.draws = draws;
        heads = 1 + model.spec().learntQuantiles().size();
        Value restored = plusBases(restored(scaled.as(Element.DOUBLE)), inputs);
        finite = restored.isFinite()
                .not()
                .reshape(outputs.size(), heads * draws)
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
        Value deviations = levels.at(HEAD, 0).minus(mean());
        return Optional.of(deviations.times(deviations).mean(DRAW).apply("Sqrt").reshape(outputs.size()));
    }

    /** The quantiles, as {@code [batch, output, level]}. */
    Value quantiles(Uncertainty uncertainty) {
        int count = uncertainty.quantiles().size();
        Value raw = switch (uncertainty.method()) {
            case DROPOUT, ENSEMBLE -> betweenDraws(uncertainty.quantiles());
            case QUANTILE ->
                levels.slice(HEAD, 1, heads).mean(DRAW).transpose(0, 1, 3, 2).sorted(count);
            case ERRORS -> mean().tile(1, 1, 1, count);
        };
        return (model.calibrations().isEmpty() ? raw : calibrated(raw, count)).reshape(outputs.size(), count);
    }

    private Value mean() {
        return levels.at(HEAD, 0).mean(DRAW);
    }

    private Value betweenDraws(List<Double> shares) {
        double[] positions =
                shares.stream().mapToDouble(share -> share * (draws - 1)).toArray();
        Value sorted = levels.sorted(draws);
        Value below = sorted.gather(DRAW, Arrays.stream(positions).mapToInt(at -> (int) at));
        Value above = sorted.gather(DRAW, Arrays.stream(positions).mapToInt(at -> Math.min((int) at + 1, draws - 1)));
        double[] fractions = Arrays.stream(positions).map(at -> at % 1).toArray();
        return below.plus(above.minus(below).times(graph.constant(Element.DOUBLE, fractions, shares.size())));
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
        return floored(raw.plus(width.times(graph.constant(Element.DOUBLE, shifts, outputs.size(), 1, count))))
                .sorted(count);
    }

    private Value restored(Value scaled) {
        Value values = scaled.times(perOutput(output -> scaler(output).spread()))
                .plus(perOutput(output -> scaler(output).centre()));
        if (outputs.stream().noneMatch(output -> scaler(output).logShift() > 0)) {
            return values;
        }
        Value shifts = perOutput(output -> scaler(output).logShift());
        return values.apply("Exp").minus(shifts).where(shifts.scalar(0).below(shifts), values);
    }

    private Value plusBases(Value values, RawInputs inputs) {
        List<Optional<Value>> bases = outputs.stream()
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
        return values.apply("Max", perOutput(output -> kind(output).neverNegative() ? 0 : -Double.MAX_VALUE));
    }

    private Value perOutput(ToDoubleFunction<Output> property) {
        return graph.constant(
                Element.DOUBLE, outputs.stream().mapToDouble(property).toArray(), outputs.size(), 1, 1);
    }

    private Kind kind(Output output) {
        return model.spec().watershed().variable(output.channel().variable()).kind();
    }

    private Scaler scaler(Output output) {
        return model.scalers().target(output.channel());
    }

    private BandCalibration calibration(Output output) {
        return Objects.requireNonNull(model.calibration(output.channel().variable(), output.lead()));
    }
}
