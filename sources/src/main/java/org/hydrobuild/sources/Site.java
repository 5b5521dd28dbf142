package org.hydrobuild.sources;

import org.hydrobuild.dsl.Area;
import org.jspecify.annotations.Nullable;

/** What is known of a basin's size and place. */
record Site(@Nullable Area area, @Nullable Double latitude) {
    static final Site UNKNOWN = new Site(null, null);

    /** This, with what it lacks taken from another. */
    Site or(Site other) {
        return new Site(area != null ? area : other.area, latitude != null ? latitude : other.latitude);
    }
}
