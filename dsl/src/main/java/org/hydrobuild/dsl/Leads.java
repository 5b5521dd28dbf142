package org.hydrobuild.dsl;

import java.util.List;
import java.util.stream.IntStream;

/** How far ahead a model predicts: one lead such as {@code 1d}, or every step of a range such as {@code 1h..24h}. */
public record Leads(Span first, Span last) {
    /** A single lead. */
    public static Leads of(Span lead) {
        return new Leads(lead, lead);
    }

    /** Reads the written form, or throws a {@link HydroException} that says how to write it. */
    public static Leads parse(String text) {
        String[] ends = text.split("\\.\\.", 2);
        try {
            return new Leads(Span.parse(ends[0]), Span.parse(ends[ends.length - 1]));
        } catch (HydroException e) {
            throw new HydroException(
                    "\"" + text + "\" is not a lead; write a whole number with min, h, d, dekad or mo, as in 6h, or a "
                            + "range, as in 1h..6h",
                    e);
        }
    }

    /** Every lead as a number of steps, ascending. */
    public List<Integer> inSteps(Span step) {
        return IntStream.rangeClosed(first.inSteps(step), last.inSteps(step))
                .boxed()
                .toList();
    }

    @Override
    public String toString() {
        return first.equals(last) ? first.toString() : first + ".." + last;
    }
}
