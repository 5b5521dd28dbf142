package org.hydrobuild.dsl;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A range of numbers with both ends included, written as {@code 0..500}, {@code 0..} or {@code ..500}. */
public record Bounds(double lowest, double highest) {
    private static final Pattern TEXT = Pattern.compile(RangeEnd.GROUP + "?" + RangeEnd.DOTS + RangeEnd.GROUP + "?");

    public Bounds {
        if (!(lowest <= highest)) {
            throw new HydroException("the range ends before it starts; put the lower number first");
        }
    }

    /** Reads the written form, or throws a {@link HydroException} that says how to write it. */
    public static Bounds parse(String text) {
        Matcher ends = TEXT.matcher(text.strip());
        if (!ends.matches()) {
            throw new HydroException("\"" + text + "\" is not a range; write it as in 0..500, 0.. or ..500");
        }
        return new Bounds(
                ends.group(1) == null ? Double.NEGATIVE_INFINITY : Double.parseDouble(ends.group(1)),
                ends.group(2) == null ? Double.POSITIVE_INFINITY : Double.parseDouble(ends.group(2)));
    }

    public boolean contains(double value) {
        return value >= lowest && value <= highest;
    }

    @Override
    public String toString() {
        return written(lowest) + ".." + written(highest);
    }

    private static String written(double end) {
        return Double.isInfinite(end) ? "" : RangeEnd.write(end);
    }
}
