package org.hydrobuild.runtime;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.hydrobuild.model.ModelOrigin;
import org.jspecify.annotations.Nullable;

/**
 * Where a model came from. With its spec, this is enough to build it again.
 *
 * @param dataChecksums the SHA-256 of each source, by name
 * @param parent the model that it was fine-tuned from, if any
 */
public record Provenance(
        String hydroVersion,
        String engine,
        long seed,
        Map<String, String> dataChecksums,
        @Nullable Parent parent) {
    /**
     * A published model.
     *
     * @param artifact its coordinates; null if it was given as a file
     * @param sha256 the checksum of its manifest
     */
    public record Parent(String model, @Nullable String artifact, String sha256) {}

    public Provenance(String hydroVersion, String engine, long seed, Map<String, String> dataChecksums) {
        this(hydroVersion, engine, seed, dataChecksums, null);
    }

    public Provenance {
        dataChecksums = Collections.unmodifiableMap(new TreeMap<>(dataChecksums));
    }

    static Provenance of(ModelOrigin stored) {
        ModelOrigin.Parent parent = stored.parent();
        return new Provenance(
                stored.hydroVersion(),
                stored.engine(),
                stored.seed(),
                stored.dataChecksums(),
                parent == null ? null : new Parent(parent.model(), parent.artifact(), parent.sha256()));
    }
}
