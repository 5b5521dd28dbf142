package org.hydrobuild.engine.cpu;

/** Multiplies by {@code factors}, which it draws anew in each forward pass. */
record Masking(Tile tile, int node, double rate, Signal in, Signal out, Matrix factors) implements Stage {
    Masking(Tile tile, int node, double rate, Signal in, Signal out) {
        this(tile, node, rate, in, out, tile.allocate(in.slots(), in.stride()));
    }

    @Override
    public void forward() {
        if (tile.hasDropout()) {
            for (int slot = 0; slot < in.slots(); slot++) {
                tile.drawMasks(node, rate, in.steps()[slot], in.width(), factors, slot * tile.samples());
            }
        }
        mask(tile.values(in), tile.values(out));
    }

    @Override
    public void backward(Backward pass) {
        if (pass.reaches(in)) {
            mask(tile.gradient(out), tile.gradient(in));
        }
    }

    private void mask(Matrix from, Matrix to) {
        to.copy(0, from, 0, tile.rows(in));
        if (tile.hasDropout()) {
            tile.arithmetic().multiply(factors.data(), factors.offset(), to.data(), to.offset(), tile.count(in));
        }
    }
}
