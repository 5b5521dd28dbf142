package org.hydrobuild.pipeline.compute;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Where training runs and is kept, and for how long. Only the engine has a say in the weights.
 *
 * @param cache keeps checkpoints; null to keep them with the results
 * @param interval the least time between two checkpoints of a run
 */
public record TrainingSettings(
        EngineSelector engine,
        @Nullable String sparkMaster,
        @Nullable Path cache,
        Duration interval,
        @Nullable Duration budget) {}
