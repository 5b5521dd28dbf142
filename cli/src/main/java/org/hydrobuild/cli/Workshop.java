package org.hydrobuild.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.training.Checkpoints;
import org.hydrobuild.training.Cluster;
import org.hydrobuild.training.Workers;
import org.hydrobuild.training.Workplace;
import org.jspecify.annotations.Nullable;

/**
 * The workers, checkpoints and time budget that all models of one command share.
 *
 * @param hydro the {@link HydroCode#identity()}
 */
record Workshop(
        Workers workers,
        @Nullable Cluster cluster,
        Path checkpoints,
        Duration interval,
        Supplier<Duration> timeLeft,
        String hydro)
        implements AutoCloseable {
    Recipe recipe(ModelSpec spec, Map<String, String> checksums) {
        return Recipe.of(spec, checksums, workers.engine(), hydro);
    }

    /** The engine, and where it runs. */
    String describe() {
        return workers.engine() + (cluster == null ? "" : " under Spark");
    }

    Workplace place(Map<String, String> checksums) throws IOException {
        Checkpoints kept = new Checkpoints(
                checkpoints,
                interval,
                spec -> recipe(spec, checksums).ofAnyRestart().key());
        kept.sweep();
        return new Workplace(workers, kept, timeLeft);
    }

    @Override
    public void close() {
        if (cluster != null) {
            cluster.close();
        }
    }
}
