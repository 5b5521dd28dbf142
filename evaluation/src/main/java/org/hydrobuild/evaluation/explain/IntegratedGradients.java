package org.hydrobuild.evaluation.explain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Batch;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.series.sample.Scaler;

/**
 * The mean gradient along the straight line from the reference to the input (Sundararajan, Taly and Yan 2017). The
 * line is cut finer until the relevances add up to the change in the output, as those of the exact integral do.
 */
final class IntegratedGradients implements Attribution {
    private static final int FEWEST_POINTS = 16;
    private static final int MOST_POINTS = 512;
    private static final double TOLERANCE = 0.005;

    /** A change smaller than this share of the target's deviation is held to the tolerance of one this large. */
    private static final double SMALL_CHANGE = 0.1;

    private final Architecture architecture;
    private final Learner learner;
    private final Scaler target;

    IntegratedGradients(Engine engine, Architecture architecture, Weights weights, Scaler target) {
        this.architecture = architecture;
        learner = engine.learner(architecture, UpdateRule.of(Training.Optimizer.ADAM), LearnerState.start(weights));
        this.target = target;
    }

    @Override
    public Shares share(float[] input, float[] reference, int output) {
        float[] ends = learner.predict(new Line(input, reference, new double[] {0, 1}, output));
        double base = target.restore(ends[output]);
        double change = target.restore(ends[architecture.outputSize() + output]) - base;
        double allowed = TOLERANCE * Math.max(Math.abs(change), SMALL_CHANGE * slope(ends[output]));
        for (int points = FEWEST_POINTS; ; points *= 2) {
            double[] slopes = meanGradient(input, reference, output, points);
            double sum = IntStream.range(0, slopes.length)
                    .mapToDouble(i -> slopes[i] * (input[i] - reference[i]))
                    .sum();
            if (Math.abs(sum - change) <= allowed || points == MOST_POINTS) {
                return new Shares(base, slopes);
            }
        }
    }

    private double[] meanGradient(float[] input, float[] reference, int output, int points) {
        double[] midpoints =
                IntStream.range(0, points).mapToDouble(i -> (i + 0.5) / points).toArray();
        float[] gradients =
                learner.gradients(new Line(input, reference, midpoints, output)).inputs();
        double[] mean = new double[input.length];
        for (int i = 0; i < gradients.length; i++) {
            mean[i % mean.length] += (double) gradients[i] / points;
        }
        return mean;
    }

    /** The derivative of the target by the network's output. */
    private double slope(double scaled) {
        return target.spread() * (target.logShift() > 0 ? target.restore(scaled) + target.logShift() : 1);
    }

    @Override
    public void close() {
        learner.close();
    }

    /** Points between reference and input, whose "loss" is the output to be explained. */
    private final class Line implements Batch {
        private final float[] input;
        private final float[] reference;
        private final double[] shares;
        private final int explained;

        Line(float[] input, float[] reference, double[] shares, int explained) {
            this.input = input;
            this.reference = reference;
            this.shares = shares;
            this.explained = explained;
        }

        @Override
        public int size() {
            return shares.length;
        }

        @Override
        public void read(int sample, float[] into, int offset, int stepStride, int featureStride) {
            int features = architecture.features();
            for (int i = 0; i < input.length; i++) {
                into[offset + i / features * stepStride + i % features * featureStride] =
                        (float) (reference[i] + shares[sample] * (input[i] - reference[i]));
            }
        }

        @Override
        public double loss(int sample, float[] output, float[] gradient) {
            Arrays.fill(gradient, 0);
            gradient[explained] = (float) slope(output[explained]);
            return target.restore(output[explained]);
        }
    }
}
