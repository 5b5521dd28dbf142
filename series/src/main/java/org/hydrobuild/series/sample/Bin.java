package org.hydrobuild.series.sample;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A run of {@code width} steps whose last lies {@code newest} steps after the issue time. A sample holds its mean. */
public record Bin(int newest, int width) {
    public int oldest() {
        return newest - width + 1;
    }

    /** Bins of the given widths, newest first, laid end to end back from {@code newest}. The result is oldest first. */
    static List<Bin> endToEnd(int newest, List<Integer> widths) {
        List<Bin> bins = new ArrayList<>();
        int next = newest;
        for (int width : widths) {
            bins.add(new Bin(next, width));
            next -= width;
        }
        Collections.reverse(bins);
        return List.copyOf(bins);
    }
}
