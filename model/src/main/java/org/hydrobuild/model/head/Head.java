package org.hydrobuild.model.head;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hydrobuild.model.graph.Value;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.Feature;
import org.hydrobuild.series.sample.Scaler;

/**
 * Turns the outputs of a body, the layers that an engine computes, into predictions. It runs on the host, so no engine
 * knows it. Immutable.
 *
 * <p>A window serves one or more issue times in a row, and each of them has the outputs of the layout. A head gives
 * them all, as {@code [issue][output]}, on the scale of the target's scaler; {@link TargetScale} does the rest.
 */
public interface Head {
    /**
     * What a head reads of one window. A gradient has the same form.
     *
     * @param body the body's outputs, as {@code [step][width]}
     * @param unscaled the {@link #unscaledInputs()}, laid out as the body's own inputs are
     * @param weights the head's own
     */
    record Input(int issues, float[] body, float[] unscaled, float[] weights) {
        /** Zeros of the same sizes, with those for the body in a given array. */
        public Input gradientIn(float[] ofBody) {
            Arrays.fill(ofBody, 0);
            return new Input(issues, ofBody, new float[unscaled.length], new float[weights.length]);
        }
    }

    /**
     * The same in an exported graph, with a first axis for the batch.
     *
     * @param atIssue takes the one issue time that is asked for out of a {@code [batch, issue, ...]}
     */
    record GraphInput(int issues, Value body, Supplier<Value> unscaled, float[] weights, UnaryOperator<Value> atIssue) {
        GraphInput with(Value otherBody) {
            return new GraphInput(issues, otherBody, unscaled, weights, atIssue);
        }
    }

    /** How many outputs of the body it takes at each step. */
    int width();

    /** At how many of the body's last steps it takes them. More issue times never take fewer. */
    default int steps(int issues) {
        return issues;
    }

    /** The columns of the layout that it also reads as measured, without the scalers of the body. */
    default List<Feature> unscaledInputs() {
        return List.of();
    }

    /** Takes one of those from its declared unit to the one that the head reads it in. */
    default Scaler unitOf(Channel.Measured input) {
        return Scaler.IDENTITY;
    }

    /** Weights of its own, as training starts from them. */
    default float[] initialWeights() {
        return new float[0];
    }

    /** Whether each value is just one of the body's outputs. */
    default boolean isLinear() {
        return false;
    }

    /** Whether it gives the model's quantiles itself. */
    default boolean hasQuantiles() {
        return false;
    }

    float[] values(Input input);

    /** The quantiles, if it has any, as {@code [issue][output][level]}. */
    default float[] quantiles(Input input) {
        return new float[0];
    }

    /** Writes the gradient of the sum of the values, each times its slope, over zeros. */
    void backward(Input input, float[] slopes, Input gradient);

    /** Returns a window's part of the loss of its batch, and writes the gradient of that over zeros. */
    double loss(Input input, Observed observed, Input gradient);

    /** Each output's value followed by its quantiles, in single precision, for the issue time that is asked for. */
    Value graph(GraphInput input);
}
