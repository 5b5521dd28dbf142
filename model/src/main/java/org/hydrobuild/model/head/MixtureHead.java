package org.hydrobuild.model.head;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.model.graph.ElementType;
import org.hydrobuild.model.graph.Value;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scalers;

/**
 * A mixture of asymmetric Laplacians (Klotz et al. 2022), trained on its likelihood. Its mean is the value.
 *
 * <p>A component has the density {@code exp(-distance) / (left + right)}, where the distance from its mode is counted
 * in the scale of that side. In the paper's terms, {@code left = b / (1 - tau)} and {@code right = b / tau}. For each
 * output the body gives the components' shares, then their modes, left scales and right scales.
 *
 * <p>The first mode is given outright and the others as offsets from it, so that all components learn the hydrograph
 * together. Each starts narrower than the one before, so that they take different parts of its errors.
 */
final class MixtureHead implements Head {
    /** In the target's deviations. Without it, the likelihood of a dry river's zeros would have no bound. */
    private static final double LEAST_SCALE = 1e-3;

    private static final int NEWTON_STEPS = 16;
    private static final int BISECTIONS = 40;
    private static final double TOLERANCE = 1e-9;

    private final int components;
    private final double[] levels;

    /** What is taken off the outputs for each component's scales. */
    private final double[] narrowing;

    /** For each output, zero; or {@code g} where the target is scaled by its logarithm and so goes as exp(g x). */
    private final double[] growths;

    MixtureHead(Uncertainty uncertainty, SampleLayout layout, Scalers scalers) {
        components = Objects.requireNonNull(uncertainty.components());
        levels = uncertainty.quantiles().stream().mapToDouble(level -> level).toArray();
        narrowing = IntStream.range(0, components)
                .mapToDouble(k -> 2 * StrictMath.log(1 + k))
                .toArray();
        growths = layout.outputs().stream()
                .map(output -> scalers.target(output.channel()))
                .mapToDouble(scaler -> scaler.logShift() > 0 ? scaler.spread() : 0)
                .toArray();
    }

    @Override
    public int width() {
        return growths.length * units();
    }

    private int units() {
        return 4 * components;
    }

    @Override
    public boolean hasQuantiles() {
        return true;
    }

    @Override
    public float[] values(Input input) {
        float[] values = new float[input.body().length / units()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) new Mixture(input.body(), i).mean();
        }
        return values;
    }

    @Override
    public float[] quantiles(Input input) {
        float[] quantiles = new float[input.body().length / units() * levels.length];
        for (int i = 0; i < quantiles.length / levels.length; i++) {
            Mixture mixture = new Mixture(input.body(), i);
            for (int level = 0; level < levels.length; level++) {
                quantiles[i * levels.length + level] = (float) mixture.quantile(levels[level]);
            }
        }
        return quantiles;
    }

    @Override
    public void backward(Input input, float[] slopes, Input gradient) {
        for (int i = 0; i < slopes.length; i++) {
            if (slopes[i] != 0) {
                new Mixture(input.body(), i).meanGradient(slopes[i], gradient.body());
            }
        }
    }

    /** The mean negative log-likelihood. It weighs each error by the band there, and so needs no other weights. */
    @Override
    public double loss(Input input, Observed observed, Input gradient) {
        double loss = 0;
        for (int i = 0; i < observed.values().length; i++) {
            if (observed.has(i)) {
                loss += new Mixture(input.body(), i)
                        .loss(observed.values()[i], 1.0 / observed.count(), gradient.body());
            }
        }
        return loss;
    }

    private static double scale(double output) {
        return LEAST_SCALE + Squash.positive(output);
    }

    private static Value scale(Value output) {
        return Squash.positive(output).plus(LEAST_SCALE);
    }

    /** The distribution of one output at one issue time. */
    private final class Mixture {
        private final int at;
        private final double growth;
        private final double[] share = new double[components];
        private final double[] mode = new double[components];
        private final double[] left = new double[components];
        private final double[] right = new double[components];

        Mixture(float[] body, int index) {
            at = index * units();
            growth = growths[index % growths.length];
            for (int k = 0; k < components; k++) {
                share[k] = body[at + k];
                mode[k] = body[at + components + k] + (k == 0 ? 0 : mode[0]);
                left[k] = scale(body[at + 2 * components + k] - narrowing[k]);
                // Under a logarithm, a longer tail than 1 / 2g would have no variance, and soon no mean.
                double free = scale(body[at + 3 * components + k] - narrowing[k]);
                right[k] = free / (1 + 2 * growth * free);
            }
            Squash.shares(share);
        }

        /** Of the target itself, which under a logarithm is more than what the mean logarithm stands for. */
        double mean() {
            return growth == 0 ? meanOfAll() : StrictMath.log(meanOfAll()) / growth;
        }

        private double meanOfAll() {
            double sum = 0;
            for (int k = 0; k < components; k++) {
                sum += share[k] * meanOf(k);
            }
            return sum;
        }

        private double meanOf(int k) {
            return growth == 0
                    ? mode[k] + right[k] - left[k]
                    : StrictMath.exp(growth * mode[k]) / ((1 + growth * left[k]) * (1 - growth * right[k]));
        }

        void meanGradient(double slope, float[] gradient) {
            double all = meanOfAll();
            for (int k = 0; k < components; k++) {
                double byShare = slope * share[k] * (meanOf(k) - all) / (growth == 0 ? 1 : growth * all);
                double byMode = slope * share[k] * (growth == 0 ? 1 : meanOf(k) / all);
                write(k, byShare, byMode, -byMode / (1 + growth * left[k]), byMode / (1 - growth * right[k]), gradient);
            }
        }

        double loss(double target, double weight, float[] gradient) {
            double[] posterior = new double[components];
            Arrays.setAll(posterior, k -> StrictMath.log(share[k] / (left[k] + right[k])) - distance(k, target));
            double logLikelihood = Squash.softmax(posterior);
            for (int k = 0; k < components; k++) {
                double part = weight * posterior[k];
                double byWidth = part / (left[k] + right[k]);
                double byLeft = target < mode[k] ? part / left[k] : 0;
                double byRight = target < mode[k] ? 0 : part / right[k];
                double distance = distance(k, target);
                write(
                        k,
                        weight * share[k] - part,
                        byLeft - byRight,
                        byWidth - byLeft * distance,
                        byWidth - byRight * distance,
                        gradient);
            }
            return -weight * logLikelihood;
        }

        /** Takes a component's derivatives back to the body's outputs. */
        private void write(int k, double byShare, double byMode, double byLeft, double byRight, float[] gradient) {
            double shrink = 1 - 2 * growth * right[k];
            gradient[at + k] = (float) byShare;
            gradient[at + components + k] = (float) byMode;
            gradient[at + components] += k == 0 ? 0 : (float) byMode;
            gradient[at + 2 * components + k] = (float) (byLeft * Math.min(1, left[k] - LEAST_SCALE));
            gradient[at + 3 * components + k] =
                    (float) (byRight * shrink * shrink * Math.min(1, right[k] / shrink - LEAST_SCALE));
        }

        private double distance(int k, double x) {
            return x < mode[k] ? (mode[k] - x) / left[k] : (x - mode[k]) / right[k];
        }

        /** Newton's method, which bisects wherever it would leave the bounds that the tails give. */
        double quantile(double level) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int k = 0; k < components; k++) {
                // Since ln p is at least 1 - 1 / p.
                low = Math.min(low, mode[k] - left[k] * (1 - level) / level);
                high = Math.max(high, mode[k] + right[k] * level / (1 - level));
            }
            double x = (low + high) / 2;
            for (int step = 0; step < NEWTON_STEPS + BISECTIONS; step++) {
                double excess = -level;
                double density = 0;
                for (int k = 0; k < components; k++) {
                    double own = share[k] * StrictMath.exp(-distance(k, x)) / (left[k] + right[k]);
                    excess += x < mode[k] ? own * left[k] : share[k] - own * right[k];
                    density += own;
                }
                if (Math.abs(excess) < TOLERANCE) {
                    break;
                }
                low = excess < 0 ? x : low;
                high = excess < 0 ? high : x;
                double next = x - excess / density;
                x = step < NEWTON_STEPS && next > low && next < high ? next : (low + high) / 2;
            }
            return x;
        }
    }

    /** Each tensor is {@code [batch, output, level, component]}, or has a size of one on some of these. */
    @Override
    public Value graph(GraphInput input) {
        Value body = input.atIssue().apply(input.body()).as(ElementType.DOUBLE).reshape(growths.length, 4, components);
        Value growth = body.graph().constant(ElementType.DOUBLE, growths, growths.length, 1, 1);
        Value share = body.at(2, 0).apply("Softmax");
        Value narrower = body.graph().constant(ElementType.DOUBLE, narrowing, components);
        Value offset = body.at(2, 1);
        Value afterFirst = body.scalar(0).below(narrower);
        Value mode = offset.plus(offset.at(3, 0)).where(afterFirst, offset);
        Value left = scale(body.at(2, 2).minus(narrower));
        Value free = scale(body.at(2, 3).minus(narrower));
        Value right = free.over(free.times(growth).times(2).plus(1));

        Value one = body.scalar(1);
        Value grown = mode.times(growth)
                .apply("Exp")
                .over(one.plus(growth.times(left)).times(one.minus(growth.times(right))));
        Value mean = grown.times(share)
                .sum(3)
                .apply("Log")
                .over(growth)
                .where(
                        body.scalar(0).below(growth),
                        mode.plus(right).minus(left).times(share).sum(3));

        Value level = body.graph().constant(ElementType.DOUBLE, levels, levels.length, 1);
        Value odds = level.over(one.minus(level));
        Value low = mode.minus(left.over(odds)).reduce("ReduceMin", 3);
        Value width = mode.plus(right.times(odds)).reduce("ReduceMax", 3).minus(low);
        for (int step = 0; step < BISECTIONS; step++) {
            width = width.times(0.5);
            Value x = low.plus(width);
            Value side = left.where(x.below(mode), right.times(-1));
            Value tail = x.minus(mode).over(side).apply("Exp").times(side).over(left.plus(right));
            low = x.where(
                    tail.where(x.below(mode), tail.plus(1)).times(share).sum(3).below(level), low);
        }
        return Value.concat(2, List.of(mean, low)).as(ElementType.FLOAT);
    }
}
