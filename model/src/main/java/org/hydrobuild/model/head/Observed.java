package org.hydrobuild.model.head;

/**
 * What a window should give.
 *
 * @param values scaled, as {@code [issue][output]}; NaN where nothing was measured
 * @param weights how much an error counts, for each output
 * @param count how many values the whole batch has, over which the loss is a mean
 */
public record Observed(float[] values, float[] weights, int count) {
    boolean has(int index) {
        return !Float.isNaN(values[index]);
    }

    double weight(int index) {
        return (double) weights[index % weights.length] / count;
    }
}
