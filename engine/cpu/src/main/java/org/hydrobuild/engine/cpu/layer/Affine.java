package org.hydrobuild.engine.cpu.layer;

import org.hydrobuild.engine.cpu.memory.Matrix;
import org.hydrobuild.engine.cpu.memory.Projection;

/** {@code out = bias + in W} on every row. */
record Affine(Tile tile, Projection projection, Buffer in, Buffer out, Matrix bias) implements Operation {
    static Affine of(Tile tile, Projection projection, Buffer in, Buffer out) {
        Matrix weights = tile.kernels().weights();
        Matrix bias = new Matrix(weights.data(), weights.offset() + projection.biases()[0], 0);
        return new Affine(tile, projection, in, out, bias);
    }

    @Override
    public void forward() {
        Matrix x = tile.values(in);
        tile.kernels().project(projection, 0, in.width(), x, x.offset(), bias, 0, tile.values(out), 0, tile.rows(out));
    }

    @Override
    public void backward(BackwardPass pass) {
        Matrix x = tile.values(in);
        Matrix gradient = tile.gradient(out);
        int rows = tile.rows(out);

        pass.toWeights(projection, 0, in.width(), x, x.offset(), gradient, 0, rows);
        if (pass.reaches(in)) {
            pass.toInput(projection, 0, gradient, 0, rows, tile.gradient(in), 0, false);
        }
    }
}
