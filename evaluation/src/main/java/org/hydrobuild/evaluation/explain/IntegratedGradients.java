package org.hydrobuild.evaluation.explain;

import java.util.stream.IntStream;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Batch;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.head.Head;
import org.hydrobuild.model.head.TargetScale;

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
    private final Head head;
    private final float[] headWeights;
    private final int issues;
    private final TargetScale target;

    IntegratedGradients(Engine engine, TrainedModel.Member member, TargetScale target) {
        issues = member.network().spec().target().runLength();
        architecture = member.network().body(issues);
        learner = engine.learner(
                architecture, UpdateRule.of(Training.Optimizer.ADAM), LearnerState.start(member.weights()));
        head = member.network().head();
        headWeights = NetworkSpec.ofHead(member.weights());
        this.target = target;
    }

    @Override
    public Shares share(float[] input, float[] reference, int output) {
        float atRest = new Line(input, reference, new double[] {0}, output).value();
        double base = target.scaler().restore(atRest);
        double change = target.scaler().restore(new Line(input, reference, new double[] {1}, output).value()) - base;
        double allowed = TOLERANCE * Math.max(Math.abs(change), SMALL_CHANGE * target.slope(atRest));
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
        Line line = new Line(input, reference, midpoints, output);
        float[] gradients = learner.gradients(line).inputs();
        int size = gradients.length / points;
        double[] mean = new double[input.length];
        for (int point = 0; point < points; point++) {
            for (int i = 0; i < mean.length; i++) {
                mean[i] +=
                        (double) (i < size ? gradients[point * size + i] : line.byUnscaled[point][i - size]) / points;
            }
        }
        return mean;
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
        private final int size = architecture.steps() * architecture.features();
        private final float[][] byUnscaled;

        Line(float[] input, float[] reference, double[] shares, int explained) {
            this.input = input;
            this.reference = reference;
            this.shares = shares;
            this.explained = explained;
            byUnscaled = new float[shares.length][];
        }

        private float at(int sample, int i) {
            return (float) (reference[i] + shares[sample] * (input[i] - reference[i]));
        }

        private Head.Input headInput(int sample, float[] body) {
            float[] unscaled = new float[input.length - size];
            for (int i = 0; i < unscaled.length; i++) {
                unscaled[i] = at(sample, size + i);
            }
            return new Head.Input(issues, body, unscaled, headWeights);
        }

        /** The scaled value at its only point. */
        float value() {
            return head.values(headInput(0, learner.predict(this)))[explained];
        }

        @Override
        public int size() {
            return shares.length;
        }

        @Override
        public void read(int sample, float[] into, int offset, int stepStride, int featureStride) {
            int features = architecture.features();
            for (int i = 0; i < size; i++) {
                into[offset + i / features * stepStride + i % features * featureStride] = at(sample, i);
            }
        }

        @Override
        public double loss(int sample, float[] output, float[] gradient) {
            Head.Input point = headInput(sample, output);
            float[] values = head.values(point);
            float[] slopes = new float[values.length];
            slopes[explained] = (float) target.slope(values[explained]);
            Head.Input back = point.gradientIn(gradient);
            head.backward(point, slopes, back);
            byUnscaled[sample] = back.unscaled();
            return target.scaler().restore(values[explained]);
        }
    }
}
