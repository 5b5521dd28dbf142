package org.hydrobuild.dsl;

import tools.jackson.core.io.NumberOutput;

/** A number at one end of a range, as in {@code 0..4}. It has digits on both sides of any dot, to keep the two apart. */
final class RangeEnd {
    /** One group of a regular expression. */
    static final String GROUP = "([+-]?\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?)";

    /** What stands between two ends. */
    static final String DOTS = " ?\\.\\. ?";

    private RangeEnd() {}

    /** Double.toString picks other digits before Java 19, and a spec must read the same on every JDK. */
    static String write(double end) {
        return NumberOutput.toString(end, true);
    }
}
