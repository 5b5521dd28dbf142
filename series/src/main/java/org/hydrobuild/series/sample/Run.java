package org.hydrobuild.series.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.hydrobuild.series.TimeAxis;

/** Steps in a row, both ends included. */
public record Run(int first, int last) {
    /** The longest runs from {@code from} up to, but without, {@code to} whose steps all have a property. */
    public static List<Run> where(int from, int to, IntPredicate property) {
        List<Run> runs = new ArrayList<>();
        int first = from;
        for (int index = from; index <= to; index++) {
            if (index == to || !property.test(index)) {
                if (index > first) {
                    runs.add(new Run(first, index - 1));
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
