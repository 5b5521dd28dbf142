package org.hydrobuild.sources.grid;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hydrobuild.dsl.HydroException;

/** Where one basin lies, among all those that share a grid. One pass through a grid serves them all. */
public record Footprint(String basin, Region region) {
    /** The outlines of the basins that share a source, and their shares of each grid that has been met. */
    public static final class Region {
        private final Collection<String> basins;
        private final Function<String, Outline> finder;
        private final Map<String, Outline> outlines = new HashMap<>();
        private final Map<Cells, Map<String, Cells.Shares>> shares = new HashMap<>();

        /** @param finder gives a basin's outline, or throws */
        public Region(Collection<String> basins, Function<String, Outline> finder) {
            this.basins = basins;
            this.finder = finder;
        }

        private Outline outline(String basin) {
            return outlines.computeIfAbsent(basin, finder);
        }
    }

    public static Footprint of(String basin, Outline outline) {
        return new Footprint(basin, new Region(List.of(basin), id -> outline));
    }

    public Outline outline() {
        return region.outline(basin);
    }

    /** The shares of all basins that have an outline in the same projection as this one's. */
    public Map<String, Cells.Shares> allShares(Cells cells) {
        int projection = outline().projection();
        return region.shares.computeIfAbsent(cells, key -> {
            Map<String, Cells.Shares> all = new LinkedHashMap<>();
            for (String id : region.basins) {
                try {
                    if (region.outline(id).projection() == projection) {
                        all.put(id, cells.sharesOf(region.outline(id).shape()));
                    }
                } catch (HydroException toldWhenThatBasinIsRead) {
                    all.remove(id);
                }
            }
            return all;
        });
    }
}
