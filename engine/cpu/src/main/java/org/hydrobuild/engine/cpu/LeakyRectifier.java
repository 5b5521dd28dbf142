package org.hydrobuild.engine.cpu;

/** PReLU. It keeps its input, because under a negative slope the output does not tell the input's sign. */
record LeakyRectifier(Tile tile, int slopesAt, Signal in, Signal out) implements Stage {
    @Override
    public void forward() {
        Matrix x = tile.values(in);
        Matrix y = tile.values(out);
        Matrix weights = tile.arithmetic().weights();
        int at = weights.offset() + slopesAt;
        for (int row = 0; row < tile.rows(in); row++) {
            tile.arithmetic().leak(x.data(), x.at(row), weights.data(), at, y.data(), y.at(row), y.stride());
        }
    }

    @Override
    public void backward(Backward pass) {
        Matrix gradient = tile.gradient(in);
        gradient.copy(0, tile.gradient(out), 0, tile.rows(in));
        for (int row = 0; row < tile.rows(in); row++) {
            VectorGradients.leak(
                    tile.values(in), gradient, row, tile.arithmetic().weights(), pass.sums(), slopesAt);
        }
    }
}
