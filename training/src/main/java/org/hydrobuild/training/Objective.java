package org.hydrobuild.training;

import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Training;

/**
 * The loss of one target: the squared or absolute error of its value, plus the mean pinball loss of its learnt
 * quantiles (Koenker and Bassett 1978), which follow the value among the outputs.
 */
final class Objective {
    private final boolean absolute;
    private final double[] quantiles;

    Objective(ModelSpec spec) {
        absolute = spec.training().loss() == Training.Loss.MAE;
        quantiles = spec.learntQuantiles().stream().mapToDouble(level -> level).toArray();
    }

    /** The outputs for each target. */
    int heads() {
        return 1 + quantiles.length;
    }

    /** Returns the weighted loss of the outputs from {@code at} on, and writes their gradient. */
    double loss(float[] output, int at, float target, double weight, float[] gradient) {
        double error = (double) output[at] - target;
        double loss = absolute ? Math.abs(error) : error * error;
        gradient[at] = (float) (weight * (absolute ? Math.signum(error) : 2 * error));
        for (int index = 0; index < quantiles.length; index++) {
            double excess = (double) output[at + 1 + index] - target;
            double slope = ((excess > 0 ? 1 : 0) - quantiles[index]) / quantiles.length;
            loss += slope * excess;
            gradient[at + 1 + index] = (float) (weight * slope);
        }
        return weight * loss;
    }
}
