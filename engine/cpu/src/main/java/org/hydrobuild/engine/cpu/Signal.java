package org.hydrobuild.engine.cpu;

import java.util.Arrays;

/**
 * A sequence between two stages, at the steps that reach an output. Its matrices have the rows {@code [slot][sample]},
 * where a slot is an index into {@code steps}.
 *
 * @param learnt whether any parameter comes before it
 */
record Signal(int index, int[] steps, int width, boolean learnt) {
    int slots() {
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
