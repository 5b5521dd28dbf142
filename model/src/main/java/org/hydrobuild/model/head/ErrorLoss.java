package org.hydrobuild.model.head;

import org.hydrobuild.dsl.Training;

/** The squared or absolute errors of a head's values, as {@code training.loss} asks. */
public record ErrorLoss(Training.Loss kind) {
    /** Keeps the slope of the root finite where a window is predicted exactly. */
    private static final double UNDER_ROOT = 0.02;

    /** As {@link Head#loss}. */
    public double of(Head head, Head.Input input, Observed observed, Head.Input gradient) {
        boolean absolute = kind == Training.Loss.MAE;
        float[] values = head.values(input);
        float[] slopes = new float[values.length];
        double loss = 0;
        int measured = 0;
        for (int i = 0; i < values.length; i++) {
            if (observed.has(i)) {
                double error = (double) values[i] - observed.values()[i];
                double weight = observed.weight(i);
                slopes[i] = (float) (weight * (absolute ? Math.signum(error) : 2 * error));
                loss += weight * (absolute ? Math.abs(error) : error * error);
                measured++;
            }
        }
        if (kind == Training.Loss.RSR && measured > 0) {
            double share = (double) measured / observed.count();
            double root = Math.sqrt(loss / share + UNDER_ROOT);
            for (int i = 0; i < slopes.length; i++) {
                slopes[i] *= (float) (0.5 / root);
            }
            loss = share * root;
        }
        head.backward(input, slopes, gradient);
        return loss;
    }
}
