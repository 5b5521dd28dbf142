package org.hydrobuild.engine;

/** A network in training. Used from one thread at a time. */
public interface Learner extends AutoCloseable {
    /** Makes one update, and returns the batch's loss before it, without penalties. NaN is never hidden. */
    double step(Batch batch, double learningRate);

    /** Names the batch that follows the next {@link #step}, so that it can be prepared meanwhile. */
    default void prefetch(Batch batch) {}

    /** The gradients at the current weights; changes nothing. */
    Gradients gradients(Batch batch);

    /** The outputs at the current weights, as {@code [sample][output]}, for any number of samples. */
    float[] predict(Inputs inputs);

    /** A copy of the current weights. */
    Weights weights();

    /** A copy of the whole state. */
    LearnerState state();

    @Override
    void close();
}
