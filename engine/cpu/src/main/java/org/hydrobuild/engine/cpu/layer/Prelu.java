package org.hydrobuild.engine.cpu.layer;

import org.hydrobuild.engine.cpu.kernel.VectorGradients;
import org.hydrobuild.engine.cpu.memory.Matrix;

/** PReLU. It keeps its input, because under a negative slope the output does not tell the input's sign. */
record Prelu(Tile tile, int slopesAt, Buffer in, Buffer out) implements Operation {
    @Override
    public void forward() {
        Matrix x = tile.values(in);
        Matrix y = tile.values(out);
        Matrix weights = tile.kernels().weights();
        int at = weights.offset() + slopesAt;
        for (int row = 0; row < tile.rows(in); row++) {
            tile.kernels().prelu(x.data(), x.at(row), weights.data(), at, y.data(), y.at(row), y.stride());
        }
    }

    @Override
    public void backward(BackwardPass pass) {
        Matrix gradient = tile.gradient(in);
        gradient.copy(0, tile.gradient(out), 0, tile.rows(in));
        for (int row = 0; row < tile.rows(in); row++) {
            VectorGradients.prelu(tile.values(in), gradient, row, tile.kernels().weights(), pass.sums(), slopesAt);
        }
    }
}
