package org.hydrobuild.sources;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.sources.basin.AttributeTables;
import org.hydrobuild.sources.basin.BasinReader;
import org.hydrobuild.sources.basin.OpenedSource;
import org.hydrobuild.sources.basin.Outlines;
import org.hydrobuild.sources.basin.RegionReader;
import org.hydrobuild.sources.basin.Site;
import org.hydrobuild.sources.fetch.Fetcher;
import org.hydrobuild.sources.fetch.Limits;
import org.hydrobuild.sources.fetch.Locations;

/** Reads the sources of a watershed and joins its variables on one time axis. */
public record WatershedReader(Locations locations) {

    /** The checksums that {@link #read} would give, by source, without parsing a series or downloading anything. */
    public Map<String, String> checksums(Watershed watershed) {
        Map<String, String> checksums = new TreeMap<>();
        if (watershed.basins() != null) {
            new RegionReader(locations, watershed, watershed.basins(), checksums, new HashSet<>()).addChecksums();
        } else {
            BasinReader.sourcesOf(watershed, locations)
                    .forEach(source -> checksums.put(source.name(), source.checksum()));
            checksums.putAll(new Outlines(locations, watershed, List.of("")).checksums());
        }
        return checksums;
    }

    /**
     * Reads a checked watershed.
     *
     * @param model names the basin if the watershed has no name
     * @throws HydroException with the first fault of every source and variable that has one
     */
    public WatershedData read(String model, Watershed watershed) {
        Set<String> warnings = new LinkedHashSet<>();
        Map<String, String> checksums = new TreeMap<>();
        try {
            if (watershed.basins() != null) {
                RegionReader region = new RegionReader(locations, watershed, watershed.basins(), checksums, warnings);
                return new WatershedData(region.read(), region.heldOut, checksums, warnings, region.tables);
            }
            Function<Fetcher, OpenedSource> opener = source -> {
                OpenedSource open = OpenedSource.of(source, warnings);
                checksums.put(source.name(), open.checksum());
                return open;
            };
            String id = Objects.requireNonNullElse(watershed.name(), model);
            Outlines outlines = new Outlines(locations, watershed, List.of(id));
            checksums.putAll(outlines.checksums());
            BasinReader.Result result = new BasinReader(watershed, id, Site.declaredIn(watershed), outlines)
                    .read(BasinReader.sourcesOf(watershed, locations), opener, watershed.attributes());
            return new WatershedData(List.of(result), Set.of(), checksums, warnings, new AttributeTables());
        } catch (OutOfMemoryError e) {
            throw new HydroException(
                    "the data of \"" + model + "\" does not fit in a heap of "
                            + (Runtime.getRuntime().maxMemory() >> 20) + " MiB; " + Limits.MORE_MEMORY,
                    e);
        }
    }
}
