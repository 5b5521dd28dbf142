package org.hydrobuild.series.sample;

/** A run of steps, counted from the issue time and with both ends included, in which a variable must have no gap. */
public record Need(String variable, int oldest, int newest) {
    /** The stretch that covers this and another of the same variable. */
    public Need and(Need other) {
        return new Need(variable, Math.min(oldest, other.oldest), Math.max(newest, other.newest));
    }
}
