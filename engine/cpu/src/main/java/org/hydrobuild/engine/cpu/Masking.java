package org.hydrobuild.engine.cpu;

/** Dropout. */
final class Masking implements Stage {
    private final Tile tile;
    private final int node;
    private final double rate;
    private final Signal in;
    private final Signal out;
    private final Matrix factors;

    Masking(Tile tile, int node, double rate, Signal in, Signal out) {
        this.tile = tile;
        this.node = node;
        this.rate = rate;
        this.in = in;
        this.out = out;
        factors = tile.allocate(in.slots(), in.stride());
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
