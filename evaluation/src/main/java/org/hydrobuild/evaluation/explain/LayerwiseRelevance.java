package org.hydrobuild.evaluation.explain;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Layer;
import org.hydrobuild.engine.SizedLayer;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.head.Head;
import org.hydrobuild.series.sample.Scaler;

/**
 * The epsilon rule of Bach et al. (2015), as Wakatsuki, Nakane and Hashino (2022) use it: a unit hands its relevance to
 * each input in proportion to {@code input * weight / (sum + epsilon)}, and its bias keeps the rest.
 *
 * <p>What a layer receives at rest is counted as its bias, which leaves the network as it is. Otherwise a dry hour,
 * whose z-score is not zero, would be relevant, and a sigmoid's output of one half would be divided by a sum near zero.
 */
final class LayerwiseRelevance implements Attribution {
    private static final double EPSILON = 1e-6;

    private final List<SizedLayer.Dense> layers;
    private final Weights weights;
    private final Head head;
    private final Scaler target;

    LayerwiseRelevance(TrainedModel.Member member, Scaler target) {
        layers = member.network().body(1).layers().stream()
                .filter(layer -> switch (layer.type()) {
                    case DENSE -> true;
                    case REPEAT, DROPOUT -> false;
                    case LSTM, GRU, TEMPORAL_BLOCK ->
                        throw new IllegalArgumentException("lrp has no rule for " + layer);
                })
                .map(SizedLayer.Dense.class::cast)
                .toList();
        weights = member.weights();
        head = member.network().head();
        this.target = target;
    }

    /** Dropout is off, so it does not stand in the way. */
    static boolean appliesTo(NetworkSpec network) {
        return network.head().isLinear() && network.spec().network().stream().noneMatch(Layer::readsSequence);
    }

    @Override
    public Shares share(float[] input, float[] reference, int output) {
        double[][] sums = new double[layers.size()][];
        double[][] biases = new double[layers.size()][];
        double[] values = widened(input);
        double[] atRest = widened(reference);
        for (int index = 0; index < layers.size(); index++) {
            SizedLayer.Dense layer = layers.get(index);
            double[] own = affine(layer, values);
            sums[index] = own;
            biases[index] = affine(layer, atRest);
            values = each(layer.units(), unit -> activate(layer, unit, own[unit]));
            atRest = each(layer.units(), unit -> activate(layer, unit, 0));
        }
        // A unit's relevance is its slope times its value above rest. The output's is the output itself.
        int last = layers.size() - 1;
        double[] slopes = unitOf(output, layers.get(last).units());
        double kept = 0;
        for (int index = last; index >= 0; index--) {
            SizedLayer.Dense layer = layers.get(index);
            float[] weight = weights.get(layer.name() + ".weight").data();
            double[] below = new double[layer.inputs()];
            for (int unit = 0; unit < layer.units(); unit++) {
                double sum = sums[index][unit];
                double relevance = slopes[unit] * (activate(layer, unit, sum) - activate(layer, unit, 0));
                double ratio = index == last ? slopes[unit] : relevance / (sum + Math.copySign(EPSILON, sum));
                kept += ratio * biases[index][unit];
                for (int from = 0; from < below.length; from++) {
                    below[from] += ratio * weight[unit * below.length + from];
                }
            }
            slopes = below;
        }
        return restored(kept, slopes, input, reference);
    }

    /** One for the body's output that is the value, and zero for the others. */
    private double[] unitOf(int value, int units) {
        Head.Input any = new Head.Input(1, new float[units], new float[0], new float[0]);
        float[] chosen = new float[head.values(any).length];
        chosen[value] = 1;
        Head.Input gradient = any.gradientIn(new float[units]);
        head.backward(any, chosen, gradient);
        return widened(gradient.body());
    }

    /** Under a logarithm relevances do not add up in the target's unit, so their sum is shared out in proportion. */
    private Shares restored(double kept, double[] slopes, float[] input, float[] reference) {
        double sum = Arrays.stream(each(slopes.length, i -> slopes[i] * (input[i] - reference[i])))
                .sum();
        double rise = Math.abs(sum) < EPSILON ? EPSILON : sum;
        double factor = (target.restore(kept + rise) - target.restore(kept)) / rise;
        return new Shares(target.restore(kept), each(slopes.length, i -> factor * slopes[i]));
    }

    private double[] affine(SizedLayer.Dense layer, double[] values) {
        float[] weight = weights.get(layer.name() + ".weight").data();
        double[] sums = widened(weights.get(layer.name() + ".bias").data());
        for (int unit = 0; unit < sums.length; unit++) {
            for (int from = 0; from < values.length; from++) {
                sums[unit] += weight[unit * values.length + from] * values[from];
            }
        }
        return sums;
    }

    private double activate(SizedLayer.Dense layer, int unit, double sum) {
        return switch (layer.activation()) {
            case LINEAR -> sum;
            case RELU -> Math.max(0, sum);
            case PRELU ->
                sum > 0 ? sum : sum * weights.get(layer.name() + ".slope").data()[unit];
            case SIGMOID -> 1 / (1 + StrictMath.exp(-sum));
            case TANH -> StrictMath.tanh(sum);
        };
    }

    private static double[] widened(float[] values) {
        return each(values.length, i -> values[i]);
    }

    private static double[] each(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }
}
