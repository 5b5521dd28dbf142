package org.hydrobuild.runtime;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where a model came from. With its spec, this is enough to build it again.
 *
 * @param dataChecksums the SHA-256 of each source, by name
 */
public record Provenance(String hydroVersion, String engine, long seed, Map<String, String> dataChecksums) {
    public Provenance {
        dataChecksums = Collections.unmodifiableMap(new TreeMap<>(dataChecksums));
    }
}
