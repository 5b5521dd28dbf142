package org.hydrobuild.engine.cpu.layer;

import org.hydrobuild.engine.cpu.memory.Matrix;

/** Adds a branch to a buffer, in place. */
record Residual(Tile tile, Buffer branch, Buffer sum) implements Operation {
    @Override
    public void forward() {
        Matrix from = tile.values(branch);
        Matrix to = tile.values(sum);
        tile.kernels().add(from.data(), from.offset(), to.data(), to.offset(), tile.count(sum));
    }

    @Override
    public void backward(BackwardPass pass) {
        tile.gradient(branch).copy(0, tile.gradient(sum), 0, tile.rows(sum));
    }
}
