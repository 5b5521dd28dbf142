package org.hydrobuild.engine.cpu.layer;

import org.hydrobuild.engine.cpu.kernel.VectorGradients;
import org.hydrobuild.engine.cpu.memory.Matrix;

/** ReLU, in place. */
record Relu(Tile tile, Buffer buffer) implements Operation {
    @Override
    public void forward() {
        Matrix values = tile.values(buffer);
        tile.kernels().relu(values.data(), values.offset(), tile.count(buffer));
    }

    @Override
    public void backward(BackwardPass pass) {
        Matrix values = tile.values(buffer);
        Matrix gradient = tile.gradient(buffer);
        VectorGradients.relu(values.data(), values.offset(), gradient.data(), gradient.offset(), tile.count(buffer));
    }
}
