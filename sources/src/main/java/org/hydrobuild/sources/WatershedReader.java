package org.hydrobuild.sources;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Watershed;

/** Reads the sources of a watershed and joins its variables on one time axis. */
public final class WatershedReader {
    private final Locations locations;

    public WatershedReader(Locations locations) {
        this.locations = locations;
    }

    /** The checksums that {@link #read} would give, by source, without parsing a series or downloading anything. */
    public Map<String, String> checksums(Watershed watershed) {
        if (watershed.basins() != null) {
            return new Region(locations, watershed, watershed.basins()).checksums();
        }
        Map<String, String> checksums = new TreeMap<>();
        BasinReading.sourcesOf(watershed)
                .forEach((name, source) -> checksums.put(name, SourceFiles.checksum(locations, name, source)));
        return checksums;
    }

    /**
     * Reads a checked watershed.
     *
     * @param model names the basin if the watershed has no name
     * @throws HydroException with the first fault of every source and variable that has one
     */
    public WatershedData read(String model, Watershed watershed) {
        try {
            return watershed.basins() != null
                    ? new Region(locations, watershed, watershed.basins()).read()
                    : readOne(Objects.requireNonNullElse(watershed.name(), model), watershed);
        } catch (OutOfMemoryError e) {
            throw new HydroException(
                    "the data of \"" + model + "\" does not fit in a heap of "
                            + (Runtime.getRuntime().maxMemory() >> 20) + " MiB; " + Limits.MORE_MEMORY,
                    e);
        }
    }

    private WatershedData readOne(String id, Watershed watershed) {
        Set<String> warnings = new LinkedHashSet<>();
        Map<String, String> checksums = new TreeMap<>();
        Function<String, OpenSource> opener = name -> {
            Source source = Objects.requireNonNull(watershed.sources().get(name));
            OpenSource open = OpenSource.of(
                    name, source, warnings, receiver -> SourceFiles.read(locations, name, source, receiver));
            checksums.put(name, open.checksum());
            return open;
        };
        BasinReading.Result result = new BasinReading(watershed, id, new Site(watershed.area(), watershed.latitude()))
                .read(opener, watershed.attributes());
        return new WatershedData(List.of(result), Set.of(), checksums, List.copyOf(warnings), new AttributeTables());
    }
}
