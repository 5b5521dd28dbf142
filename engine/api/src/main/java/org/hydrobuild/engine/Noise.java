package org.hydrobuild.engine;

/** Random numbers as a pure function of a key and a counter, so that no result depends on the order of calls. */
public final class Noise {
    private Noise() {}

    /** A new key from a key and a counter, by the SplitMix64 finaliser (Steele, Lea and Flood 2014). */
    public static long key(long key, long counter) {
        return mix(mix(key) + (counter + 1) * 0x9E3779B97F4A7C15L);
    }

    /** Uniform on [0, 1). */
    public static double uniform(long key, long counter) {
        return (key(key, counter) >>> 11) * 0x1p-53;
    }

    private static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
