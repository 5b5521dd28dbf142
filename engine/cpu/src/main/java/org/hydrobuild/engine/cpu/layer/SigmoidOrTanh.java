package org.hydrobuild.engine.cpu.layer;

import org.hydrobuild.engine.cpu.kernel.SCurve;
import org.hydrobuild.engine.cpu.kernel.VectorGradients;
import org.hydrobuild.engine.cpu.memory.Matrix;

/** Sigmoid or tanh, in place. */
record SigmoidOrTanh(Tile tile, Buffer buffer, SCurve function) implements Operation {
    @Override
    public void forward() {
        Matrix values = tile.values(buffer);
        tile.kernels()
                .activate(function, values.data(), values.offset(), values.data(), values.offset(), tile.count(buffer));
    }

    @Override
    public void backward(BackwardPass pass) {
        Matrix values = tile.values(buffer);
        Matrix gradient = tile.gradient(buffer);
        VectorGradients.activate(
                function, values.data(), values.offset(), gradient.data(), gradient.offset(), tile.count(buffer));
    }
}
