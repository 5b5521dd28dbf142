package org.hydrobuild.engine.cpu.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.hydrobuild.engine.cpu.memory.Arena;
import org.hydrobuild.engine.cpu.memory.Matrix;
import org.hydrobuild.engine.cpu.memory.Processor;

/** Matrix products, cut into {@link VectorBlocks} in an order that keeps their operands in cache. */
public final class VectorProducts {
    /** The rows that are summed into a gradient at once. */
    public static final int CHUNK = 128;

    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int PANEL = Processor.PANEL;
    private static final int HEIGHT = Processor.BLOCK_HEIGHT;
    private static final int LOW_HEIGHT = 4;

    private VectorProducts() {}

    /** {@code c = start + a b}, where {@code b} is in panels of {@code [k][PANEL]} and is as wide as {@code c}. */
    public static void multiply(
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
     * Copies at most {@link #CHUNK} rows into panels, for {@link #addTransposed}. With constant strides the JIT takes
     * the bounds checks out of the product's loop.
     */
    public static void load(Matrix a, int aAt, int columns, int rows, Matrix scratch) {
        for (int k = 0; k < columns; k += PANEL) {
            pack(a.data(), aAt + k, a.stride(), rows, scratch.data(), scratch.at(CHUNK) + k * rows);
        }
    }

    /**
     * {@code c += transpose(a) b}, where {@code a} has been loaded and {@code c} is in panels. {@code columns} of
     * {@code a} is rounded up to whole blocks, so the rows of {@code c} that follow must be spare. The sum of the
     * rows of {@code b}, which is at hand, is added to each of the biases.
     */
    public static void addTransposed(
            Matrix scratch,
            int columns,
            Matrix b,
            int bRow,
            int rows,
            float[] c,
            int cAt,
            int panelSize,
            int[] biases,
            int biasOffset) {
        float[] packed = scratch.data();
        for (int column = 0, panel = cAt; column < b.stride(); column += PANEL, panel += panelSize) {
            pack(b.data(), b.at(bRow) + column, b.stride(), rows, packed, scratch.offset());
            for (int bias : biases) {
                addRows(packed, scratch.offset(), rows, c, biasOffset + bias + column);
            }
            for (int k = 0; k < columns; k += HEIGHT) {
                int strip = scratch.at(CHUNK + k / PANEL * rows) + k % PANEL;
                VectorBlocks.transposed(packed, strip, packed, scratch.offset(), rows, c, panel + k * PANEL);
            }
        }
    }

    /** Room for a chunk of one panel of {@code b} and of every panel of {@code a}. */
    public static Matrix scratch(Arena arena, int columns) {
        return arena.matrix(CHUNK * (1 + Processor.ceilDiv(columns, PANEL)), PANEL);
    }

    private static void addRows(float[] from, int fromAt, int rows, float[] to, int toAt) {
        FloatVector left = FloatVector.fromArray(SPECIES, to, toAt);
        FloatVector right = FloatVector.fromArray(SPECIES, to, toAt + LANES);
        for (int row = 0; row < rows; row++) {
            left = left.add(FloatVector.fromArray(SPECIES, from, fromAt + row * PANEL));
            right = right.add(FloatVector.fromArray(SPECIES, from, fromAt + row * PANEL + LANES));
        }
        left.intoArray(to, toAt);
        right.intoArray(to, toAt + LANES);
    }

    private static void pack(float[] from, int fromAt, int stride, int rows, float[] to, int toAt) {
        for (int row = 0; row < rows; row++) {
            FloatVector.fromArray(SPECIES, from, fromAt + row * stride).intoArray(to, toAt + row * PANEL);
            FloatVector.fromArray(SPECIES, from, fromAt + row * stride + LANES)
                    .intoArray(to, toAt + row * PANEL + LANES);
        }
    }
}
