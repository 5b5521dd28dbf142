package org.hydrobuild.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Where a model came from, as {@code provenance.json} holds it. */
public record ModelOrigin(
        String hydroVersion,
        String engine,
        long seed,
        Map<String, String> dataChecksums,
        @Nullable Parent parent) {
    public record Parent(String model, @Nullable String artifact, String sha256) {}

    public ModelOrigin {
        dataChecksums = Collections.unmodifiableMap(new TreeMap<>(dataChecksums));
    }
}
