package org.hydrobuild.dsl;

import java.util.Locale;

/** The steps whose observed value lies between two percentiles of its period (Lin et al. 2020). */
public enum FlowClass {
    LOW(0, 25),
    MEDIUM(25, 75),
    HIGH(75, 95),
    VERY_HIGH(95, 99),
    EXTREME(99, 100);

    private final int above;
    private final int upTo;

    FlowClass(int above, int upTo) {
        this.above = above;
        this.upTo = upTo;
    }

    /** The percentile that the class starts above. The lowest class includes the lowest value. */
    public int above() {
        return above;
    }

    /** The last percentile in the class. */
    public int upTo() {
        return upTo;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
