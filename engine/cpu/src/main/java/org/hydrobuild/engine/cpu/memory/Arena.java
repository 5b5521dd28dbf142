package org.hydrobuild.engine.cpu.memory;

/**
 * Hands out zeroed matrices that start on cache lines where it can. Java cannot align an array, but G1 puts a large
 * one at the start of a region, so matrices are cut from large slabs. Under another collector only speed differs.
 */
public final class Arena {
    private static final int LINE = 16;

    /** The floats between the end of an array's 16-byte header and the next cache line. */
    private static final int LEAD = 12;

    private final int slabSize;
    private float[] slab = new float[0];
    private int used;

    private Arena(int slabSize) {
        this.slabSize = slabSize;
    }

    public static Arena aligned() {
        // G1 makes about 2,048 regions, of 1 to 32 MB, and an array of half a region is large.
        long halfRegion =
                Math.min(16 << 20, Math.max(1 << 20, Runtime.getRuntime().maxMemory() / 2048));
        return new Arena((int) halfRegion / Float.BYTES);
    }

    /** Takes no more memory than it is asked for. */
    public static Arena compact() {
        return new Arena(0);
    }

    public Matrix matrix(int rows, int stride) {
        // A product may copy a whole panel where only a few values of the last row are left.
        int size = Processor.roundUp(Math.multiplyExact(rows, stride), LINE) + Math.max(LINE, Processor.PANEL);
        if (size > slabSize / 2) {
            return new Matrix(new float[LEAD + Math.max(size, slabSize)], LEAD, stride);
        }
        if (size > slab.length - used) {
            slab = new float[LEAD + slabSize];
            used = LEAD;
        }
        used += size;
        return new Matrix(slab, used - size, stride);
    }
}
