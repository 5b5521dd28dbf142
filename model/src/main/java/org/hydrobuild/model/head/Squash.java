package org.hydrobuild.model.head;

import org.hydrobuild.model.graph.Value;

/** Takes the free outputs of a body to shares and to amounts above zero. */
final class Squash {
    private Squash() {}

    static double sigmoid(double output) {
        return 1 / (1 + StrictMath.exp(-output));
    }

    static Value sigmoid(Value output) {
        return output.scalar(1).over(output.times(-1).apply("Exp").plus(1));
    }

    /** The derivative of the sigmoid where it gives a share. */
    static double slope(double share) {
        return share * (1 - share);
    }

    /** Small amounts are soon reached, while large ones grow no faster than the output. Its slope is at most one. */
    static double positive(double output) {
        return output < 0 ? StrictMath.exp(output) : 1 + output;
    }

    static Value positive(Value output) {
        return output.apply("Exp").where(output.below(output.scalar(0)), output.plus(1));
    }

    /** Turns logarithms into shares of their sum, and returns the logarithm of that. */
    static double softmax(double[] values) {
        double most = most(values);
        return most + StrictMath.log(exponentiate(values, most));
    }

    /** The same, where the sum is of no interest. */
    static double[] shares(double[] values) {
        exponentiate(values, most(values));
        return values;
    }

    private static double most(double[] values) {
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            most = Math.max(most, value);
        }
        return most;
    }

    private static double exponentiate(double[] values, double most) {
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            values[k] = StrictMath.exp(values[k] - most);
            sum += values[k];
        }
        for (int k = 0; k < values.length; k++) {
            values[k] /= sum;
        }
        return sum;
    }
}
