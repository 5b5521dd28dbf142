package org.hydrobuild.series.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.hydrobuild.series.TimeAxis;

/** Steps in a row, both ends included. */
public record StepRange(int first, int last) {
    /** The longest runs from {@code from} up to, but without, {@code to} whose steps all have a property. */
    public static List<StepRange> where(int from, int to, IntPredicate property) {
        List<StepRange> runs = new ArrayList<>();
        int first = from;
        for (int index = from; index <= to; index++) {
            if (index == to || !property.test(index)) {
                if (index > first) {
                    runs.add(new StepRange(first, index - 1));
                }
                first = index + 1;
            }
        }
        return runs;
    }

    public String format(TimeAxis axis) {
        return first == last ? axis.format(first) : axis.format(first) + ".." + axis.format(last);
    }
}
