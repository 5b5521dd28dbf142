package org.hydrobuild.engine.cpu.layer;

import java.util.Arrays;
import org.hydrobuild.engine.cpu.memory.Processor;

/**
 * A sequence between two operations, at the steps that reach an output. Its matrices have the rows
 * {@code [slot][sample]}, where a slot is an index into {@code steps}.
 *
 * @param learnt whether any parameter comes before it
 */
public record Buffer(int index, int[] steps, int width, boolean learnt) {
    public int slots() {
        return steps.length;
    }

    int stride() {
        return Processor.padded(width);
    }

    /** Negative for a step that is not kept. */
    int slotOf(int step) {
        return Arrays.binarySearch(steps, step);
    }
}
