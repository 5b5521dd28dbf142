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

    public double width() {
        return greatest - least;
    }

    public ValueRange widenedBy(double margin) {
        return new ValueRange(least - margin, greatest + margin);
    }

    /** The range that holds this one and another. */
    public ValueRange and(ValueRange other) {
        return new ValueRange(Math.min(least, other.least), Math.max(greatest, other.greatest));
    }
}
