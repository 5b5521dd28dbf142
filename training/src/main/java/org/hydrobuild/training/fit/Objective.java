package org.hydrobuild.training.fit;

import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Training;

/**
 * The loss of one window: the squared or absolute errors of its values, plus the mean pinball loss of their learnt
 * quantiles (Koenker and Bassett 1978), which follow each value among the outputs.
 */
final class Objective {
    /** Keeps the slope of the root finite where a window is predicted exactly. */
    private static final double UNDER_ROOT = 0.02;

    private final Training.Loss loss;
    private final double[] quantiles;

    Objective(ModelSpec spec) {
        loss = spec.training().loss();
        quantiles = spec.learntQuantiles().stream().mapToDouble(level -> level).toArray();
    }

    /** The outputs for each target. */
    int heads() {
        return 1 + quantiles.length;
    }

    /** Returns the weighted error of the value at {@code at}, and writes its gradient. */
    double error(float[] output, int at, float target, double weight, float[] gradient) {
        boolean absolute = loss == Training.Loss.MAE;
        double error = (double) output[at] - target;
        gradient[at] = (float) (weight * (absolute ? Math.signum(error) : 2 * error));
        return weight * (absolute ? Math.abs(error) : error * error);
    }

    /** Returns the weighted loss of the quantiles that follow {@code at}, and writes their gradient. */
    double pinball(float[] output, int at, float target, double weight, float[] gradient) {
        double sum = 0;
        for (int index = 0; index < quantiles.length; index++) {
            double excess = (double) output[at + 1 + index] - target;
            double slope = ((excess > 0 ? 1 : 0) - quantiles[index]) / quantiles.length;
            sum += slope * excess;
            gradient[at + 1 + index] = (float) (weight * slope);
        }
        return weight * sum;
    }

    /**
     * What the sum of a window's errors adds to the loss of its batch; their gradient is brought into line. Quantiles
     * stay outside the root, which would teach them to ignore the windows that they miss.
     *
     * @param share the window's part of the batch's targets
     */
    double ofWindow(double errors, double share, int targets, float[] gradient) {
        if (loss != Training.Loss.RSR || share == 0) {
            return errors;
        }
        double root = Math.sqrt(errors / share + UNDER_ROOT);
        for (int target = 0; target < targets; target++) {
            gradient[target * heads()] *= (float) (0.5 / root);
        }
        return share * root;
    }
}
