package org.hydrobuild.engine;

/** The dropout masks of one layer for one sample, the same on every engine. */
public record DropoutMask(long key, double rate) {
    /** The mask of the layer at an index of {@link Architecture#layers()}, from a sample's dropout key. */
    public static DropoutMask of(long sampleKey, int layer, double rate) {
        return new DropoutMask(Noise.key(sampleKey, layer), rate);
    }

    /** Zero, or {@code 1 / (1 - rate)}. Steps count from the start of the sequence; recurrent dropout uses step 0. */
    public float factor(int step, int unit) {
        // The sign bit says whether the draw is below the rate; a branch on it could not be predicted.
        long dropped = Double.doubleToRawLongBits(Noise.uniform(key, ((long) step << 32) + unit) - rate) >> 63;
        return Float.intBitsToFloat(Float.floatToRawIntBits((float) (1 / (1 - rate))) & ~(int) dropped);
    }
}
