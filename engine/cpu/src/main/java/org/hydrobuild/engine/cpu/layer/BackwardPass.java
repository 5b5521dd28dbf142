package org.hydrobuild.engine.cpu.layer;

import org.hydrobuild.engine.cpu.kernel.VectorProducts;
import org.hydrobuild.engine.cpu.memory.Arena;
import org.hydrobuild.engine.cpu.memory.Matrix;
import org.hydrobuild.engine.cpu.memory.Processor;
import org.hydrobuild.engine.cpu.memory.Projection;

/** The matrix products of one thread's backward pass. */
public final class BackwardPass {
    private static final int[] NO_BIASES = {};

    private final Matrix transposed;
    private final Matrix scratch;
    private final Matrix zeros;
    private Matrix sums;
    private boolean reachesSample;

    public BackwardPass(Network network, Matrix transposed, Arena arena) {
        this.transposed = transposed;
        int deepest = network.layout().projections().stream()
                .mapToInt(Projection::depth)
                .max()
                .orElse(0);
        scratch = VectorProducts.scratch(arena, deepest);
        Matrix row = arena.matrix(
                1, network.buffers().stream().mapToInt(Buffer::stride).max().orElseThrow());
        zeros = new Matrix(row.data(), row.offset(), 0);
        sums = zeros;
    }

    /** Names where the parameters' gradients add up, and whether those of the network's inputs are wanted. */
    public void begin(Matrix sums, boolean reachesSample) {
        this.sums = sums;
        this.reachesSample = reachesSample;
    }

    Matrix sums() {
        return sums;
    }

    boolean reaches(Buffer buffer) {
        return reachesSample || buffer.learnt();
    }

    /** Sets, or adds to, the gradient of one part of a projection's input. */
    void toInput(
            Projection projection,
            int part,
            Matrix gradient,
            int row,
            int rows,
            Matrix into,
            int intoRow,
            boolean adds) {
        int at = transposed.offset() + projection.parts().get(part).transposedAt();
        int units = projection.units();
        VectorProducts.multiply(
                gradient,
                gradient.at(row),
                transposed.data(),
                at,
                Projection.transposedDepth(units) * Processor.PANEL,
                units,
                adds ? into : zeros,
                intoRow,
                into,
                intoRow,
                rows);
    }

    /**
     * Adds to the gradient of the weights' rows from {@code first} on: whole blocks of them, or all that are left. The
     * biases go with row 0.
     */
    void toWeights(
            Projection projection, int first, int depth, Matrix in, int inAt, Matrix gradient, int row, int rows) {
        for (int done = 0; done < rows; done += VectorProducts.CHUNK) {
            int count = Math.min(VectorProducts.CHUNK, rows - done);
            VectorProducts.load(in, inAt + done * in.stride(), depth, count, scratch);
            toWeightsOfSameInput(projection, first, depth, gradient, row + done, count);
        }
    }

    /** As {@link #toWeights}, on the input of the last call, which must have been one chunk and at least as deep. */
    void toWeightsOfSameInput(Projection projection, int first, int depth, Matrix gradient, int row, int rows) {
        int at = sums.offset() + projection.at(first, 0);
        VectorProducts.addTransposed(
                scratch,
                depth,
                gradient,
                row,
                rows,
                sums.data(),
                at,
                projection.panelSize(),
                first == 0 ? projection.biases() : NO_BIASES,
                sums.offset());
    }
}
