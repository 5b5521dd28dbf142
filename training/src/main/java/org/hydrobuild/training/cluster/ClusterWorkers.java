package org.hydrobuild.training.cluster;

import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import org.hydrobuild.training.checkpoint.Checkpoint;
import org.hydrobuild.training.checkpoint.Wire;
import org.hydrobuild.training.fit.TrainingListener;
import org.hydrobuild.training.job.SharedInputs;
import org.hydrobuild.training.job.Workers;
import org.jspecify.annotations.Nullable;

/** Hands jobs to a {@link Cluster} in slices, so that a lost machine or a killed build costs one slice at most. */
public final class ClusterWorkers implements Workers {
    /** A slice's checkpoint crosses the network twice, and its task starts anew, so it is longer than a local one. */
    private static final int INTERVALS_PER_SLICE = 10;
    /** How long past the end of its slice a task is waited for. */
    private static final Duration GRACE = Duration.ofSeconds(30);

    private final Cluster cluster;
    private final String engine;
    private @Nullable SharedInputs known;

    /** @param engine the name of the engine that the cluster trains on */
    public ClusterWorkers(Cluster cluster, String engine) {
        this.cluster = cluster;
        this.engine = engine;
    }

    @Override
    public String engine() {
        return engine;
    }

    @Override
    public int width(int jobs) {
        return Math.min(jobs, cluster.width());
    }

    @Override
    public Checkpoint advance(Assignment work, TrainingListener listener) {
        share(work.inputs());
        Instant deadline = Instant.now().plus(work.left());
        Duration length = work.slice().interval().multipliedBy(INTERVALS_PER_SLICE);
        byte[] task = Wire.write(new RemoteTask(work.job(), work.from(), engine, length, deadline)::writeTo);
        BooleanSupplier abandon = () -> work.slice().isOver()
                && (Instant.now().isBefore(deadline.minusSeconds(1))
                        || Instant.now().isAfter(deadline.plus(GRACE)));
        return cluster.run(work.job().spec().model() + ": " + work.job().name(), task, abandon)
                .map(bytes -> Wire.read(bytes, Checkpoint::readFrom))
                .orElse(work.from());
    }

    private synchronized void share(SharedInputs inputs) {
        if (!inputs.equals(known)) {
            cluster.broadcast(new SerializedInputs(inputs));
            known = inputs;
        }
    }
}
