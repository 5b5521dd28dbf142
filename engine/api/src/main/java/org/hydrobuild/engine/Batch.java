package org.hydrobuild.engine;

/** The samples of one update, and their loss. The loss lives here so that every engine minimises the same one. */
public interface Batch extends Inputs {
    /**
     * A sample's part of the batch's loss; the parts add up to it. Safe to call from any thread.
     *
     * @param output the sample's {@link Architecture#outputSize()} outputs
     * @param gradient receives the derivative of the batch's loss by each of them
     */
    double loss(int sample, float[] output, float[] gradient);
}
