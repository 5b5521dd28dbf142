package org.hydrobuild.engine;

/** Samples that an engine reads on demand, from any thread and as often as it likes. */
public interface Inputs {
    int size();

    /** Writes every value of a sample, zeros too, to {@code into[offset + step * stepStride + feature * featureStride]}. */
    void read(int sample, float[] into, int offset, int stepStride, int featureStride);

    /** Whether dropout applies to these samples. */
    default boolean hasDropout() {
        return false;
    }

    /** What a sample's {@link DropoutMask}s derive from, where dropout applies. */
    default long dropoutKey(int sample) {
        return sample;
    }
}
