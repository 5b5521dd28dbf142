package org.hydrobuild.runtime;

import org.hydrobuild.dsl.Internal;
import org.hydrobuild.model.ValueRange;

/** The least and the greatest value of a variable in the training period. */
public record Range(double least, double greatest) {
    /** Whether a value lies outside. A missing one does not. */
    public boolean excludes(double value) {
        return new ValueRange(least, greatest).excludes(value);
    }

    @Internal
    public static Range of(ValueRange stored) {
        return new Range(stored.least(), stored.greatest());
    }
}
