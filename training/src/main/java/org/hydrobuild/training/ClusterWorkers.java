package org.hydrobuild.training;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Hands runs to a {@link Cluster} in slices, so that a lost machine or a killed build costs one slice at most. */
final class ClusterWorkers extends Workers {
    /** A slice's checkpoint crosses the network twice, and its task starts anew, so it is longer than a local one. */
    private static final int INTERVALS_PER_SLICE = 10;
    /** How long past the end of its shift an errand is waited for. */
    private static final Duration GRACE = Duration.ofSeconds(30);

    private final Cluster cluster;
    private final String engine;
    private @Nullable Material known;

    ClusterWorkers(Cluster cluster, String engine) {
        this.cluster = cluster;
        this.engine = engine;
    }

    @Override
    public String engine() {
        return engine;
    }

    @Override
    int width(int runs) {
        return Math.min(runs, cluster.width());
    }

    @Override
    Checkpoint advance(
            Run run,
            Checkpoint from,
            Material material,
            int width,
            Shift shift,
            Duration left,
            TrainingListener listener) {
        share(material);
        Instant deadline = Instant.now().plus(left);
        Errand errand = new Errand(run, from, engine, shift.interval().multipliedBy(INTERVALS_PER_SLICE), deadline);
        return cluster.run(
                        run.spec().model() + ": " + run.name(),
                        Wire.write(errand::writeTo),
                        () -> shift.isOver()
                                && (Instant.now().isBefore(deadline.minusSeconds(1))
                                        || Instant.now().isAfter(deadline.plus(GRACE))))
                .map(bytes -> Wire.read(bytes, Checkpoint::readFrom))
                .orElse(from);
    }

    private synchronized void share(Material material) {
        if (!material.equals(known)) {
            cluster.broadcast(Wire.write(material::writeTo));
            known = material;
        }
    }
}
