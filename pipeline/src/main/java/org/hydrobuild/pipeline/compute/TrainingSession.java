package org.hydrobuild.pipeline.compute;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.pipeline.project.Project;
import org.hydrobuild.pipeline.store.CodeVersion;
import org.hydrobuild.pipeline.store.TrainingFingerprint;
import org.hydrobuild.training.checkpoint.CheckpointFolder;
import org.hydrobuild.training.cluster.Cluster;
import org.hydrobuild.training.cluster.ClusterWorkers;
import org.hydrobuild.training.job.TrainingResources;
import org.hydrobuild.training.job.Workers;
import org.jspecify.annotations.Nullable;

/** The workers, checkpoints and time budget that all models of one step share. */
public final class TrainingSession implements AutoCloseable {
    private final Path checkpoints;
    private final Duration interval;
    private final Supplier<Duration> timeLeft;
    private final String hydro = CodeVersion.identity();
    private final @Nullable Cluster cluster;
    private final Workers workers;

    /** Starts the clock of the time budget. */
    public TrainingSession(TrainingSettings settings, Project project, BuildContext context) throws IOException {
        Duration budget = settings.budget();
        long start = System.nanoTime();
        timeLeft = budget == null ? TrainingResources.NO_BUDGET : () -> budget.minusNanos(System.nanoTime() - start);
        interval = settings.interval();
        Path cache = settings.cache();
        checkpoints = cache == null ? project.output().resolve(".checkpoints") : project.resolve(cache);
        String master = settings.sparkMaster();
        EngineSelector engine = settings.engine();
        cluster = master == null || master.isBlank() ? null : SparkLookup.open(master, engine.remote(), context);
        workers = cluster == null ? engine.workers(context) : new ClusterWorkers(cluster, engine.remote());
    }

    public TrainingFingerprint fingerprint(ModelSpec spec, Map<String, String> checksums) {
        return TrainingFingerprint.of(spec, checksums, workers.engine(), hydro);
    }

    /** The engine, and where it runs. */
    public String describe() {
        return workers.engine() + (cluster == null ? "" : " under Spark");
    }

    public TrainingResources place(Map<String, String> checksums) throws IOException {
        CheckpointFolder kept = new CheckpointFolder(
                checkpoints,
                interval,
                spec -> fingerprint(spec, checksums).ofAnyRestart().key());
        kept.sweep();
        return new TrainingResources(workers, kept, timeLeft);
    }

    @Override
    public void close() {
        if (cluster != null) {
            cluster.close();
        }
    }
}
