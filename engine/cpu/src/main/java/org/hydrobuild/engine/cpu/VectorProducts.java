package org.hydrobuild.engine.cpu;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Matrix products, cut into {@link VectorBlocks} in an order that keeps their operands in cache. */
final class VectorProducts {
    /** The rows that are taken through all panels before the next ones. */
    static final int CHUNK = 128;

    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int PANEL = Processor.PANEL;
    private static final int HEIGHT = Processor.BLOCK_HEIGHT;
    private static final int LOW_HEIGHT = 4;

    /** A chunk of rows that lie further apart than this would crowd into too few sets of the first-level cache. */
    private static final int WIDEST_UNPACKED = 64;

    private VectorProducts() {}

    /** {@code c = start + a b}, where {@code b} is in panels of {@code [k][PANEL]} and is as wide as {@code c}. */
    static void multiply(
            Matrix a,
            int aAt,
            float[] b,
            int bAt,
            int panelSize,
            int depth,
            Matrix start,
            int startRow,
            Matrix c,
            int cRow,
            int rows) {
        int chunk = HEIGHT * 8;
        for (int first = 0; first < rows; first += chunk) {
            int end = Math.min(rows, first + chunk);
            for (int column = 0, panel = bAt; column < c.stride(); column += PANEL, panel += panelSize) {
                int row = first;
                for (; row + HEIGHT <= end; row += HEIGHT) {
                    VectorBlocks.tall(
                            a.data(),
                            aAt + row * a.stride(),
                            a.stride(),
                            b,
                            panel,
                            depth,
                            start.data(),
                            start.at(startRow + row) + column,
                            start.stride(),
                            c.data(),
                            c.at(cRow + row) + column,
                            c.stride());
                }
                for (; row < end; row += LOW_HEIGHT) {
                    VectorBlocks.low(
                            a.data(),
                            aAt + row * a.stride(),
                            a.stride(),
                            b,
                            panel,
                            depth,
                            start.data(),
                            start.at(startRow + row) + column,
                            start.stride(),
                            c.data(),
                            c.at(cRow + row) + column,
                            c.stride(),
                            Math.min(LOW_HEIGHT, end - row));
                }
            }
        }
    }

    /**
     * {@code c += transpose(a) b}, where {@code c} is in panels. {@code columns} of {@code a} is rounded up to whole
     * blocks, so the rows of {@code c} that follow must be spare.
     */
    static void addTransposed(
            Matrix a,
            int aAt,
            int columns,
            Matrix b,
            int bRow,
            int rows,
            float[] c,
            int cAt,
            int panelSize,
            Matrix scratch) {
        boolean packs = b.stride() > WIDEST_UNPACKED && columns > 2 * HEIGHT;
        Matrix source = packs ? scratch : b;
        for (int first = 0; first < rows; first += CHUNK) {
            int depth = Math.min(CHUNK, rows - first);
            for (int column = 0, panel = cAt; column < b.stride(); column += PANEL, panel += panelSize) {
                int sourceAt = b.at(bRow + first) + column;
                if (packs) {
                    pack(b.data(), sourceAt, b.stride(), depth, scratch.data(), scratch.offset());
                    sourceAt = scratch.offset();
                }
                for (int k = 0; k < columns; k += HEIGHT) {
                    VectorBlocks.transposed(
                            a.data(),
                            aAt + first * a.stride() + k,
                            a.stride(),
                            source.data(),
                            sourceAt,
                            source.stride(),
                            depth,
                            c,
                            panel + k * PANEL);
                }
            }
        }
    }

    private static void pack(float[] from, int fromAt, int stride, int rows, float[] to, int toAt) {
        for (int row = 0; row < rows; row++) {
            FloatVector.fromArray(SPECIES, from, fromAt + row * stride).intoArray(to, toAt + row * PANEL);
            FloatVector.fromArray(SPECIES, from, fromAt + row * stride + LANES)
                    .intoArray(to, toAt + row * PANEL + LANES);
        }
    }
}
