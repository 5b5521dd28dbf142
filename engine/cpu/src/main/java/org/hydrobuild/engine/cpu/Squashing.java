package org.hydrobuild.engine.cpu;

/** Sigmoid or tanh, in place. */
record Squashing(Tile tile, Signal signal, Squash function) implements Stage {
    @Override
    public void forward() {
        Matrix values = tile.values(signal);
        tile.arithmetic()
                .squash(function, values.data(), values.offset(), values.data(), values.offset(), tile.count(signal));
    }

    @Override
    public void backward(Backward pass) {
        Matrix values = tile.values(signal);
        Matrix gradient = tile.gradient(signal);
        VectorGradients.squash(
                function, values.data(), values.offset(), gradient.data(), gradient.offset(), tile.count(signal));
    }
}
