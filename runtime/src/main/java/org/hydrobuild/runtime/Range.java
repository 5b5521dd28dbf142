package org.hydrobuild.runtime;

import org.hydrobuild.series.Series;

/** The least and the greatest value of a variable in the training period. */
public record Range(double least, double greatest) {
    /** Whether a value lies outside. A missing one does not. */
    public boolean excludes(double value) {
        return value < least || value > greatest;
    }

    boolean holds(Series series) {
        return series.liesWithin(least, greatest);
    }
}
