package org.hydrobuild.pipeline.compute;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.pipeline.project.Project;
import org.hydrobuild.pipeline.store.BaselineCache;
import org.hydrobuild.pipeline.store.CodeVersion;
import org.hydrobuild.pipeline.store.TrainingFingerprint;
import org.hydrobuild.sources.WatershedData;
import org.hydrobuild.training.checkpoint.CheckpointFolder;
import org.hydrobuild.training.cluster.Cluster;
import org.hydrobuild.training.cluster.ClusterWorkers;
import org.hydrobuild.training.job.TrainingResources;
import org.hydrobuild.training.job.Workers;
import org.jspecify.annotations.Nullable;

/** The workers, checkpoints and time budget that all models of one step share. */
public final class TrainingSession implements AutoCloseable {
    private final Settings settings;
    private final Project project;
    private final BuildContext context;
    private final Supplier<Duration> timeLeft;
    private final String hydro = CodeVersion.identity();
    private final @Nullable Cluster cluster;
    private final Workers workers;

    /**
     * Where training runs and is kept, and for how long. Only the engine has a say in the weights.
     *
     * @param cache keeps checkpoints; null to keep them with the results
     * @param interval the least time between two checkpoints of a run
     */
    public record Settings(
            EngineSelector engine,
            @Nullable String sparkMaster,
            @Nullable Path cache,
            Duration interval,
            @Nullable Duration budget) {}

    /** Starts the clock of the time budget. */
    public TrainingSession(Settings settings, Project project, BuildContext context) throws IOException {
        this.settings = settings;
        this.project = project;
        this.context = context;
        Duration budget = settings.budget();
        long start = System.nanoTime();
        timeLeft = budget == null ? TrainingResources.NO_BUDGET : () -> budget.minusNanos(System.nanoTime() - start);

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

    /** Refuses a network that this JVM cannot hold. A cluster's machines cannot be surveyed from here. */
    public void requireMemory(ModelSpec spec) {
        if (cluster == null) {
            TrainingMemory.of(
                            spec,
                            workers.engine(),
                            workers.width(spec.training().restarts()))
                    .require(Heap.ofThisJvm());
        }
    }

    /** Warns of what is doubtful in a model's data, and refuses data that any of these specs cannot learn from. */
    public void check(String model, WatershedData read, List<ModelSpec> specs) {
        read.warnings().forEach(warning -> context.warn(model + ": " + warning));
        specs.stream()
                .flatMap(spec -> read.checkPeriods(spec).stream())
                .distinct()
                .forEach(context::warn);
        specs.forEach(read::checkInputs);
    }

    public TrainingResources resources(String model, Map<String, String> checksums) throws IOException {
        Path cache = settings.cache();
        CheckpointFolder kept = new CheckpointFolder(
                cache == null ? project.output().resolve(".checkpoints") : project.resolve(cache),
                settings.interval(),
                spec -> fingerprint(spec, checksums).ofAnyRestart().key());
        kept.sweep();
        return new TrainingResources(workers, kept, timeLeft, new BaselineCache(project, model, context)::calibrate);
    }

    @Override
    public void close() {
        if (cluster != null) {
            cluster.close();
        }
    }
}
