package org.hydrobuild.engine.cpu.layer;

import org.hydrobuild.engine.cpu.memory.Matrix;

/** Multiplies by {@code factors}, which it draws anew in each forward pass. */
record Dropout(Tile tile, int layer, double rate, Buffer in, Buffer out, Matrix factors) implements Operation {
    Dropout(Tile tile, int layer, double rate, Buffer in, Buffer out) {
        this(tile, layer, rate, in, out, tile.allocate(in.slots(), in.stride()));
    }

    @Override
    public void forward() {
        if (tile.hasDropout()) {
            for (int slot = 0; slot < in.slots(); slot++) {
                tile.drawMasks(layer, rate, in.steps()[slot], in.width(), factors, slot * tile.samples());
            }
        }
        mask(tile.values(in), tile.values(out));
    }

    @Override
    public void backward(BackwardPass pass) {
        if (pass.reaches(in)) {
            mask(tile.gradient(out), tile.gradient(in));
        }
    }

    private void mask(Matrix from, Matrix to) {
        to.copy(0, from, 0, tile.rows(in));
        if (tile.hasDropout()) {
            tile.kernels().multiply(factors.data(), factors.offset(), to.data(), to.offset(), tile.count(in));
        }
    }
}
