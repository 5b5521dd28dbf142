package org.hydrobuild.series.sample;

import java.util.function.IntPredicate;

/** Tells in constant time whether any step of a run has some property. */
public final class StepCount {
    private final int[] before;

    public StepCount(int size, IntPredicate property) {
        before = new int[size + 1];
        for (int index = 0; index < size; index++) {
            before[index + 1] = before[index] + (property.test(index) ? 1 : 0);
        }
    }

    /** Both ends are included; steps off the axis do not have the property. */
    public boolean any(int first, int last) {
        return before[onAxis(last + 1)] > before[onAxis(first)];
    }

    private int onAxis(int index) {
        return Math.max(0, Math.min(before.length - 1, index));
    }
}
