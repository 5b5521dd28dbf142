package org.hydrobuild.model.head;

import java.util.Arrays;
import org.hydrobuild.dsl.Span;

/**
 * The paths from the ground to the gauge, fast to slow. Each spreads a step's runoff over that step and later ones as a
 * gamma density (Nash 1957), and loses none of it. Two weights for each path move its mean lag and its shape.
 */
final class UnitHydrographs {
    private static final Span FASTEST = Span.hours(1);

    /** The most by which one path's mean lag starts longer than that of the path before. */
    private static final double SPACING = 3;

    private static final double SHAPE = 3;

    /** How many of its first mean lags a path may take. Short fast paths make long routing cheap. */
    private static final double LENGTH = 6;

    /** A fit has few updates, each of which moves a weight by no more than the learning rate. */
    private static final double GAIN = 2;

    private final double[] meanLags;

    /** As {@code [path][lag]}, to the middle of the step. */
    private final double[][] logAges;

    /** @param routing in steps */
    UnitHydrographs(Span step, int routing) {
        double fastest = Math.max(0.5, FASTEST.meanMinutes() / step.meanMinutes());
        double range = Math.max(2, routing / SPACING / fastest);
        meanLags = new double[1 + (int) Math.ceil(StrictMath.log(range) / StrictMath.log(SPACING))];
        Arrays.setAll(meanLags, path -> fastest * StrictMath.pow(range, path / (paths() - 1.0)));
        logAges = new double[paths()][];
        for (int path = 0; path < paths(); path++) {
            logAges[path] = new double[(int) Math.min(routing, Math.ceil(LENGTH * meanLags[path]))];
            Arrays.setAll(logAges[path], lag -> StrictMath.log(lag + 0.5));
        }
    }

    int paths() {
        return meanLags.length;
    }

    /** The steps of the longest. */
    int length() {
        return logAges[paths() - 1].length;
    }

    int weights() {
        return 2 * paths();
    }

    /** As {@code [path][lag]}. */
    double[][] ordinates(Block weights) {
        double[][] ordinates = new double[paths()][];
        for (int path = 0; path < paths(); path++) {
            double shape = shape(weights, path);
            double rate = shape / meanLag(weights, path);
            double[] logAge = logAges[path];
            ordinates[path] = new double[logAge.length];
            Arrays.setAll(ordinates[path], lag -> (shape - 1) * logAge[lag] - rate * (lag + 0.5));
            Squash.shares(ordinates[path]);
        }
        return ordinates;
    }

    /** Takes the derivatives by the ordinates back to the weights. */
    void backward(Block weights, double[][] ordinates, double[][] slopes, Block gradient) {
        for (int path = 0; path < paths(); path++) {
            double shape = shape(weights, path);
            double rate = shape / meanLag(weights, path);
            double mean = 0;
            for (int lag = 0; lag < ordinates[path].length; lag++) {
                mean += ordinates[path][lag] * slopes[path][lag];
            }
            for (int lag = 0; lag < ordinates[path].length; lag++) {
                double slope = GAIN * ordinates[path][lag] * (slopes[path][lag] - mean);
                gradient.add(2 * path, slope * rate * (lag + 0.5));
                gradient.add(2 * path + 1, slope * (shape * logAges[path][lag] - rate * (lag + 0.5)));
            }
        }
    }

    private double meanLag(Block weights, int path) {
        return meanLags[path] * StrictMath.exp(GAIN * weights.get(2 * path));
    }

    private static double shape(Block weights, int path) {
        return SHAPE * StrictMath.exp(GAIN * weights.get(2 * path + 1));
    }
}
