package org.hydrobuild.engine.cpu;

/**
 * The operations of the forward pass, at one set of weights. Both implementations do the same operations in the same
 * order. Element-wise ones work on {@code count} values, a whole number of panels.
 */
interface Arithmetic {
    /** Where the weights are, laid out by a {@link Layout}. */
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

    void squash(Squash function, float[] from, int fromAt, float[] to, int toAt, int count);

    /** ReLU, in place. */
    void rectify(float[] values, int at, int count);

    /** PReLU. */
    void leak(float[] from, int fromAt, float[] slopes, int slopesAt, float[] to, int toAt, int count);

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
