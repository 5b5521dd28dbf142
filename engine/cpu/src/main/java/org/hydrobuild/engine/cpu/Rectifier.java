package org.hydrobuild.engine.cpu;

/** ReLU, in place. */
record Rectifier(Tile tile, Signal signal) implements Stage {
    @Override
    public void forward() {
        Matrix values = tile.values(signal);
        tile.arithmetic().rectify(values.data(), values.offset(), tile.count(signal));
    }

    @Override
    public void backward(Backward pass) {
        Matrix values = tile.values(signal);
        Matrix gradient = tile.gradient(signal);
        VectorGradients.rectify(values.data(), values.offset(), gradient.data(), gradient.offset(), tile.count(signal));
    }
}
