package org.hydrobuild.series;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that was read for a watershed.
 *
 * @param checksums the SHA-256 of each source's bytes, by the source's name
 */
public record Dataset(List<Basin> basins, Map<String, String> checksums) {
    public Dataset {
        basins = List.copyOf(basins);
        checksums = Collections.unmodifiableMap(new TreeMap<>(checksums));
    }
}
