package org.hydrobuild.engine;

import java.util.List;

/**
 * One learnt tensor of a network.
 *
 * @param fanIn sets the size of its initial values
 */
public record Parameter(String name, List<Integer> shape, Role role, int fanIn) {
    /** What a tensor does. L1 and L2 penalties fall on {@code WEIGHT} alone. */
    public enum Role {
        WEIGHT,
        BIAS,
        SLOPE
    }

    static Parameter weight(String name, int fanIn, Integer... shape) {
        return new Parameter(name, List.of(shape), Role.WEIGHT, fanIn);
    }

    static Parameter bias(String name, int fanIn, int size) {
        return new Parameter(name, List.of(size), Role.BIAS, fanIn);
    }
}
