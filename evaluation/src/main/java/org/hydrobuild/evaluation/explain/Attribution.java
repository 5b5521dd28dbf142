package org.hydrobuild.evaluation.explain;

/** One trained network's way of sharing out one of its outputs among its inputs. */
interface Attribution extends AutoCloseable {
    /**
     * An output as {@code base + sum of slope * (input - reference)}, in the target's unit. The terms of that sum are
     * the inputs' relevances.
     */
    record Shares(double base, double[] slopes) {}

    /** Inputs are laid out as {@code [step][feature]}, and {@code output} counts through all of a sample's outputs. */
    Shares share(float[] input, float[] reference, int output);

    @Override
    default void close() {}
}
