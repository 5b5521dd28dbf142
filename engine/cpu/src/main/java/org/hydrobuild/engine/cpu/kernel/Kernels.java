package org.hydrobuild.engine.cpu.kernel;

import org.hydrobuild.engine.cpu.memory.Matrix;
import org.hydrobuild.engine.cpu.memory.Projection;

/**
 * The operations of the forward pass, at one set of weights. Both implementations do the same operations in the same
 * order. Element-wise ones work on {@code count} values, a whole number of panels.
 */
public interface Kernels {
    /** Where the weights are, laid out by a {@link org.hydrobuild.engine.cpu.memory.WeightLayout}. */
    Matrix weights();

    /**
     * {@code out = start + in W}, over the rows {@code [first, first + depth)} of the projection's weights. The input
     * begins at the index {@code inAt} of its array.
     */
    void project(
            Projection projection,
            int first,
            int depth,
            Matrix in,
            int inAt,
            Matrix start,
            int startRow,
            Matrix out,
            int outRow,
            int rows);

    void activate(SCurve function, float[] from, int fromAt, float[] to, int toAt, int count);

    /** ReLU, in place. */
    void relu(float[] values, int at, int count);

    /** PReLU. */
    void prelu(float[] from, int fromAt, float[] slopes, int slopesAt, float[] to, int toAt, int count);

    /** {@code to += from}. */
    void add(float[] from, int fromAt, float[] to, int toAt, int count);

    /** {@code to *= from}. */
    void multiply(float[] from, int fromAt, float[] to, int toAt, int count);

    /** {@code f c + i g} into the next block of an LSTM's {@link Tape}. */
    void lstmMemory(float[] tape, int at, int count);

    /** Adds {@code r} times the recurrent term to the candidate, on a GRU's {@link Tape}. */
    void gruCandidate(float[] tape, int at, int count);

    /** {@code n + z (h - n)} into the next block of a GRU's {@link Tape}. */
    void gruMemory(float[] tape, int at, int count);
}
