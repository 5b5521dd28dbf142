package org.hydrobuild.evaluation.explain;

/**
 * One trained network's way of sharing out one of its values among its inputs. These are the body's, as
 * {@code [step][feature]}, followed by those that the head reads unscaled.
 */
interface Attribution extends AutoCloseable {
    /**
     * An output as {@code base + sum of slope * (input - reference)}, in the target's unit. The terms of that sum are
     * the inputs' relevances.
     */
    record Shares(double base, double[] slopes) {}

    /** Shares out the value at an index of all that the head gives for a window. */
    Shares share(float[] input, float[] reference, int output);

    @Override
    default void close() {}
}
