package org.hydrobuild.engine;

/**
 * A batch's loss and its derivatives, without penalties or clipping.
 *
 * @param inputs the derivative by each input, as {@code [sample][step][feature]}
 */
public record Gradients(double loss, Weights weights, float[] inputs) {}
