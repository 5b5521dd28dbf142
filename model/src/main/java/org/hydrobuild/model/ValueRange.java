package org.hydrobuild.model;

import org.hydrobuild.series.Series;

/** The least and the greatest value of a variable in the training period. */
public record ValueRange(double least, double greatest) {
    /** Whether a value lies outside. A missing one does not. */
    public boolean excludes(double value) {
        return value < least || value > greatest;
    }

    public boolean holds(Series series) {
        return series.liesWithin(least, greatest);
    }
}
