package org.hydrobuild.engine;

/** A network with fixed weights. Safe across threads, and holds nothing that needs closing. */
public interface Predictor {
    /**
     * The outputs as {@code [sample][output]}, for any number of samples. A sample's outputs do not depend, to the
     * bit, on which samples come with it.
     */
    float[] predict(Inputs inputs);
}
