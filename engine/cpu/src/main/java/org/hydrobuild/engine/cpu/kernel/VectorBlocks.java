package org.hydrobuild.engine.cpu.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.hydrobuild.engine.cpu.memory.Processor;

/**
 * The innermost loops of the matrix products. Each keeps a block of the result in registers, a few rows by one panel
 * (a left and a right vector), and adds one broadcast value of {@code a} times one panel row of {@code b} at a time.
 * So each result is one chain of fused multiply-adds in the order of {@code k}, whatever the block or the vector width.
 *
 * <p>They are written out because a vector that is put in an array, or passed to a method that is not inlined, is
 * allocated. The JIT folds the tests of constants.
 */
final class VectorBlocks {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int PANEL = 2 * LANES;
    private static final int HEIGHT = Processor.BLOCK_HEIGHT;

    private VectorBlocks() {}

    /**
     * {@code c = start + a b}, for {@code HEIGHT} rows. Taking two steps of {@code k} at once halves the work on
     * addresses; so after an odd depth {@code b} must have a row of zeros.
     */
    static void tall(
            float[] a,
            int aAt,
            int aStride,
            float[] b,
            int bAt,
            int depth,
            float[] start,
            int startAt,
            int startStride,
            float[] c,
            int cAt,
            int cStride) {
        FloatVector l0 = FloatVector.fromArray(SPECIES, start, startAt);
        FloatVector r0 = FloatVector.fromArray(SPECIES, start, startAt + LANES);
        FloatVector l1 = FloatVector.fromArray(SPECIES, start, startAt + startStride);
        FloatVector r1 = FloatVector.fromArray(SPECIES, start, startAt + startStride + LANES);
        FloatVector l2 = FloatVector.fromArray(SPECIES, start, startAt + 2 * startStride);
        FloatVector r2 = FloatVector.fromArray(SPECIES, start, startAt + 2 * startStride + LANES);
        FloatVector l3 = FloatVector.fromArray(SPECIES, start, startAt + 3 * startStride);
        FloatVector r3 = FloatVector.fromArray(SPECIES, start, startAt + 3 * startStride + LANES);
        FloatVector l4 = HEIGHT > 4 ? FloatVector.fromArray(SPECIES, start, startAt + 4 * startStride) : l0;
        FloatVector r4 = HEIGHT > 4 ? FloatVector.fromArray(SPECIES, start, startAt + 4 * startStride + LANES) : l0;
        FloatVector l5 = HEIGHT > 4 ? FloatVector.fromArray(SPECIES, start, startAt + 5 * startStride) : l0;
        FloatVector r5 = HEIGHT > 4 ? FloatVector.fromArray(SPECIES, start, startAt + 5 * startStride + LANES) : l0;
        FloatVector l6 = HEIGHT > 4 ? FloatVector.fromArray(SPECIES, start, startAt + 6 * startStride) : l0;
        FloatVector r6 = HEIGHT > 4 ? FloatVector.fromArray(SPECIES, start, startAt + 6 * startStride + LANES) : l0;
        FloatVector l7 = HEIGHT > 4 ? FloatVector.fromArray(SPECIES, start, startAt + 7 * startStride) : l0;
        FloatVector r7 = HEIGHT > 4 ? FloatVector.fromArray(SPECIES, start, startAt + 7 * startStride + LANES) : l0;
        for (int k = 0; k < depth; k += 2) {
            FloatVector left = FloatVector.fromArray(SPECIES, b, bAt + k * PANEL);
            FloatVector right = FloatVector.fromArray(SPECIES, b, bAt + k * PANEL + LANES);
            FloatVector x = FloatVector.broadcast(SPECIES, a[aAt + k]);
            l0 = x.fma(left, l0);
            r0 = x.fma(right, r0);
            x = FloatVector.broadcast(SPECIES, a[aAt + aStride + k]);
            l1 = x.fma(left, l1);
            r1 = x.fma(right, r1);
            x = FloatVector.broadcast(SPECIES, a[aAt + 2 * aStride + k]);
            l2 = x.fma(left, l2);
            r2 = x.fma(right, r2);
            x = FloatVector.broadcast(SPECIES, a[aAt + 3 * aStride + k]);
            l3 = x.fma(left, l3);
            r3 = x.fma(right, r3);
            if (HEIGHT > 4) {
                x = FloatVector.broadcast(SPECIES, a[aAt + 4 * aStride + k]);
                l4 = x.fma(left, l4);
                r4 = x.fma(right, r4);
                x = FloatVector.broadcast(SPECIES, a[aAt + 5 * aStride + k]);
                l5 = x.fma(left, l5);
                r5 = x.fma(right, r5);
                x = FloatVector.broadcast(SPECIES, a[aAt + 6 * aStride + k]);
                l6 = x.fma(left, l6);
                r6 = x.fma(right, r6);
                x = FloatVector.broadcast(SPECIES, a[aAt + 7 * aStride + k]);
                l7 = x.fma(left, l7);
                r7 = x.fma(right, r7);
            }

            left = FloatVector.fromArray(SPECIES, b, bAt + k * PANEL + 2 * LANES);
            right = FloatVector.fromArray(SPECIES, b, bAt + k * PANEL + 3 * LANES);
            x = FloatVector.broadcast(SPECIES, a[aAt + k + 1]);
            l0 = x.fma(left, l0);
            r0 = x.fma(right, r0);
            x = FloatVector.broadcast(SPECIES, a[aAt + aStride + k + 1]);
            l1 = x.fma(left, l1);
            r1 = x.fma(right, r1);
            x = FloatVector.broadcast(SPECIES, a[aAt + 2 * aStride + k + 1]);
            l2 = x.fma(left, l2);
            r2 = x.fma(right, r2);
            x = FloatVector.broadcast(SPECIES, a[aAt + 3 * aStride + k + 1]);
            l3 = x.fma(left, l3);
            r3 = x.fma(right, r3);
            if (HEIGHT > 4) {
                x = FloatVector.broadcast(SPECIES, a[aAt + 4 * aStride + k + 1]);
                l4 = x.fma(left, l4);
                r4 = x.fma(right, r4);
                x = FloatVector.broadcast(SPECIES, a[aAt + 5 * aStride + k + 1]);
                l5 = x.fma(left, l5);
                r5 = x.fma(right, r5);
                x = FloatVector.broadcast(SPECIES, a[aAt + 6 * aStride + k + 1]);
                l6 = x.fma(left, l6);
                r6 = x.fma(right, r6);
                x = FloatVector.broadcast(SPECIES, a[aAt + 7 * aStride + k + 1]);
                l7 = x.fma(left, l7);
                r7 = x.fma(right, r7);
            }
        }
        l0.intoArray(c, cAt);
        r0.intoArray(c, cAt + LANES);
        l1.intoArray(c, cAt + cStride);
        r1.intoArray(c, cAt + cStride + LANES);
        l2.intoArray(c, cAt + 2 * cStride);
        r2.intoArray(c, cAt + 2 * cStride + LANES);
        l3.intoArray(c, cAt + 3 * cStride);
        r3.intoArray(c, cAt + 3 * cStride + LANES);
        if (HEIGHT > 4) {
            l4.intoArray(c, cAt + 4 * cStride);
            r4.intoArray(c, cAt + 4 * cStride + LANES);
            l5.intoArray(c, cAt + 5 * cStride);
            r5.intoArray(c, cAt + 5 * cStride + LANES);
            l6.intoArray(c, cAt + 6 * cStride);
            r6.intoArray(c, cAt + 6 * cStride + LANES);
            l7.intoArray(c, cAt + 7 * cStride);
            r7.intoArray(c, cAt + 7 * cStride + LANES);
        }
    }

    /** {@code c = start + a b}, for one to four rows. The last row stands in for any that are missing. */
    static void low(
            float[] a,
            int aAt,
            int aStride,
            float[] b,
            int bAt,
            int depth,
            float[] start,
            int startAt,
            int startStride,
            float[] c,
            int cAt,
            int cStride,
            int rows) {
        int second = Math.min(1, rows - 1);
        int third = Math.min(2, rows - 1);
        int fourth = rows - 1;
        FloatVector l0 = FloatVector.fromArray(SPECIES, start, startAt);
        FloatVector r0 = FloatVector.fromArray(SPECIES, start, startAt + LANES);
        FloatVector l1 = FloatVector.fromArray(SPECIES, start, startAt + second * startStride);
        FloatVector r1 = FloatVector.fromArray(SPECIES, start, startAt + second * startStride + LANES);
        FloatVector l2 = FloatVector.fromArray(SPECIES, start, startAt + third * startStride);
        FloatVector r2 = FloatVector.fromArray(SPECIES, start, startAt + third * startStride + LANES);
        FloatVector l3 = FloatVector.fromArray(SPECIES, start, startAt + fourth * startStride);
        FloatVector r3 = FloatVector.fromArray(SPECIES, start, startAt + fourth * startStride + LANES);
        for (int k = 0; k < depth; k++) {
            FloatVector left = FloatVector.fromArray(SPECIES, b, bAt + k * PANEL);
            FloatVector right = FloatVector.fromArray(SPECIES, b, bAt + k * PANEL + LANES);
            FloatVector x = FloatVector.broadcast(SPECIES, a[aAt + k]);
            l0 = x.fma(left, l0);
            r0 = x.fma(right, r0);
            x = FloatVector.broadcast(SPECIES, a[aAt + second * aStride + k]);
            l1 = x.fma(left, l1);
            r1 = x.fma(right, r1);
            x = FloatVector.broadcast(SPECIES, a[aAt + third * aStride + k]);
            l2 = x.fma(left, l2);
            r2 = x.fma(right, r2);
            x = FloatVector.broadcast(SPECIES, a[aAt + fourth * aStride + k]);
            l3 = x.fma(left, l3);
            r3 = x.fma(right, r3);
        }
        l0.intoArray(c, cAt);
        r0.intoArray(c, cAt + LANES);
        l1.intoArray(c, cAt + second * cStride);
        r1.intoArray(c, cAt + second * cStride + LANES);
        l2.intoArray(c, cAt + third * cStride);
        r2.intoArray(c, cAt + third * cStride + LANES);
        l3.intoArray(c, cAt + fourth * cStride);
        r3.intoArray(c, cAt + fourth * cStride + LANES);
    }

    /** {@code c += transpose(a) b}, for {@code HEIGHT} columns of {@code a}; all rows are a panel apart. */
    static void transposed(float[] a, int aAt, float[] b, int bAt, int depth, float[] c, int cAt) {
        FloatVector l0 = FloatVector.fromArray(SPECIES, c, cAt);
        FloatVector r0 = FloatVector.fromArray(SPECIES, c, cAt + LANES);
        FloatVector l1 = FloatVector.fromArray(SPECIES, c, cAt + PANEL);
        FloatVector r1 = FloatVector.fromArray(SPECIES, c, cAt + PANEL + LANES);
        FloatVector l2 = FloatVector.fromArray(SPECIES, c, cAt + 2 * PANEL);
        FloatVector r2 = FloatVector.fromArray(SPECIES, c, cAt + 2 * PANEL + LANES);
        FloatVector l3 = FloatVector.fromArray(SPECIES, c, cAt + 3 * PANEL);
        FloatVector r3 = FloatVector.fromArray(SPECIES, c, cAt + 3 * PANEL + LANES);
        FloatVector l4 = HEIGHT > 4 ? FloatVector.fromArray(SPECIES, c, cAt + 4 * PANEL) : l0;
        FloatVector r4 = HEIGHT > 4 ? FloatVector.fromArray(SPECIES, c, cAt + 4 * PANEL + LANES) : l0;
        FloatVector l5 = HEIGHT > 4 ? FloatVector.fromArray(SPECIES, c, cAt + 5 * PANEL) : l0;
        FloatVector r5 = HEIGHT > 4 ? FloatVector.fromArray(SPECIES, c, cAt + 5 * PANEL + LANES) : l0;
        FloatVector l6 = HEIGHT > 4 ? FloatVector.fromArray(SPECIES, c, cAt + 6 * PANEL) : l0;
        FloatVector r6 = HEIGHT > 4 ? FloatVector.fromArray(SPECIES, c, cAt + 6 * PANEL + LANES) : l0;
        FloatVector l7 = HEIGHT > 4 ? FloatVector.fromArray(SPECIES, c, cAt + 7 * PANEL) : l0;
        FloatVector r7 = HEIGHT > 4 ? FloatVector.fromArray(SPECIES, c, cAt + 7 * PANEL + LANES) : l0;
        for (int k = 0; k < depth; k++) {
            FloatVector left = FloatVector.fromArray(SPECIES, b, bAt + k * PANEL);
            FloatVector right = FloatVector.fromArray(SPECIES, b, bAt + k * PANEL + LANES);
            FloatVector x = FloatVector.broadcast(SPECIES, a[aAt + k * PANEL]);
            l0 = x.fma(left, l0);
            r0 = x.fma(right, r0);
            x = FloatVector.broadcast(SPECIES, a[aAt + k * PANEL + 1]);
            l1 = x.fma(left, l1);
            r1 = x.fma(right, r1);
            x = FloatVector.broadcast(SPECIES, a[aAt + k * PANEL + 2]);
            l2 = x.fma(left, l2);
            r2 = x.fma(right, r2);
            x = FloatVector.broadcast(SPECIES, a[aAt + k * PANEL + 3]);
            l3 = x.fma(left, l3);
            r3 = x.fma(right, r3);
            if (HEIGHT > 4) {
                x = FloatVector.broadcast(SPECIES, a[aAt + k * PANEL + 4]);
                l4 = x.fma(left, l4);
                r4 = x.fma(right, r4);
                x = FloatVector.broadcast(SPECIES, a[aAt + k * PANEL + 5]);
                l5 = x.fma(left, l5);
                r5 = x.fma(right, r5);
                x = FloatVector.broadcast(SPECIES, a[aAt + k * PANEL + 6]);
                l6 = x.fma(left, l6);
                r6 = x.fma(right, r6);
                x = FloatVector.broadcast(SPECIES, a[aAt + k * PANEL + 7]);
                l7 = x.fma(left, l7);
                r7 = x.fma(right, r7);
            }
        }
        l0.intoArray(c, cAt);
        r0.intoArray(c, cAt + LANES);
        l1.intoArray(c, cAt + PANEL);
        r1.intoArray(c, cAt + PANEL + LANES);
        l2.intoArray(c, cAt + 2 * PANEL);
        r2.intoArray(c, cAt + 2 * PANEL + LANES);
        l3.intoArray(c, cAt + 3 * PANEL);
        r3.intoArray(c, cAt + 3 * PANEL + LANES);
        if (HEIGHT > 4) {
            l4.intoArray(c, cAt + 4 * PANEL);
            r4.intoArray(c, cAt + 4 * PANEL + LANES);
            l5.intoArray(c, cAt + 5 * PANEL);
            r5.intoArray(c, cAt + 5 * PANEL + LANES);
            l6.intoArray(c, cAt + 6 * PANEL);
            r6.intoArray(c, cAt + 6 * PANEL + LANES);
            l7.intoArray(c, cAt + 7 * PANEL);
            r7.intoArray(c, cAt + 7 * PANEL + LANES);
        }
    }
}
