package org.hydrobuild.series;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * All that was read for a watershed.
 *
 * @param checksums the SHA-256 of each source's bytes, by the source's name
 * @param heldOut the ids of the basins that are scored, but never learnt from
 */
public record Dataset(List<Basin> basins, Map<String, String> checksums, Set<String> heldOut) {
    public Dataset(List<Basin> basins, Map<String, String> checksums) {
        this(basins, checksums, Set.of());
    }

    public Dataset {
        heldOut = Collections.unmodifiableSet(new TreeSet<>(heldOut));
        basins = List.copyOf(basins);
        checksums = Collections.unmodifiableMap(new TreeMap<>(checksums));
    }

    /** All that may be learnt from. */
    public Dataset withoutHeldOut() {
        return new Dataset(
                basins.stream().filter(basin -> !heldOut.contains(basin.id())).toList(), checksums);
    }
}
