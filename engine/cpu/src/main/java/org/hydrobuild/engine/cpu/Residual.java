package org.hydrobuild.engine.cpu;

/** Adds a branch to a signal, in place. */
record Residual(Tile tile, Signal branch, Signal sum) implements Stage {
    @Override
    public void forward() {
        Matrix from = tile.values(branch);
        Matrix to = tile.values(sum);
        tile.arithmetic().add(from.data(), from.offset(), to.data(), to.offset(), tile.count(sum));
    }

    @Override
    public void backward(Backward pass) {
        tile.gradient(branch).copy(0, tile.gradient(sum), 0, tile.rows(sum));
    }
}
