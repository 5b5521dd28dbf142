package org.hydrobuild.sources.basin;

import java.util.Collection;
import org.hydrobuild.dsl.Area;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.sources.fetch.SourceFile;
import org.jspecify.annotations.Nullable;

/** What is known of a basin's size and place. */
public record Site(@Nullable Area area, @Nullable Double latitude) {
    public static Site declaredIn(Watershed watershed) {
        return new Site(watershed.area(), watershed.latitude());
    }

    /** This, with what it lacks taken from elsewhere. */
    Site or(@Nullable Area otherArea, @Nullable Double otherLatitude) {
        return new Site(area != null ? area : otherArea, latitude != null ? latitude : otherLatitude);
    }

    /** This, with what it lacks taken from the first of some files to state it. */
    public Site or(Collection<SourceFile> files) {
        Site site = this;
        for (SourceFile file : files) {
            site = site.or(file.area, file.latitude);
        }
        return site;
    }
}
