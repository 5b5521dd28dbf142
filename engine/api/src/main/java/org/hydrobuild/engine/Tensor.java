package org.hydrobuild.engine;

import java.util.List;

/** A row-major array of floats. It does not copy its data: whoever is given one must not change it. */
public record Tensor(List<Integer> shape, float[] data) {
    public Tensor {
        shape = List.copyOf(shape);
        if (sizeOf(shape) != data.length) {
            throw new IllegalArgumentException(data.length + " values do not fill the shape " + shape);
        }
    }

    public static int sizeOf(List<Integer> shape) {
        return shape.stream().reduce(1, Math::multiplyExact);
    }
}
