package org.hydrobuild.engine.cpu.memory;

import jdk.incubator.vector.FloatVector;

/** Keeps the incubator module out of {@link Processor}, which must load without it. */
final class VectorWidth {
    private VectorWidth() {}

    static int lanes() {
        return FloatVector.SPECIES_PREFERRED.length();
    }
}
