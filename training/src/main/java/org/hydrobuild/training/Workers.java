package org.hydrobuild.training;

import java.time.Duration;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.cpu.CpuEngine;

/** Who trains: this machine's threads, or a cluster. The weights do not depend on it. */
public abstract sealed class Workers permits LocalWorkers, ClusterWorkers {
    Workers() {}

    /** One run after another, on the calling thread. */
    public static Workers inTurn(Engine engine) {
        return new LocalWorkers(1, threads -> engine);
    }

    /** Runs side by side on the CPU engine, one to a thread; fewer runs than threads share them out. */
    public static Workers onCores(int threads) {
        return new LocalWorkers(threads, CpuEngine::new);
    }

    /** @param engine the name of the engine that the cluster trains on */
    public static Workers on(Cluster cluster, String engine) {
        return new ClusterWorkers(cluster, engine);
    }

    /** The name of the engine that they train on. */
    public abstract String engine();

    /** How many of so many runs are under way at once. */
    abstract int width(int runs);

    /**
     * Takes a run further: to its end, or to a checkpoint from which it is to be handed out again.
     *
     * @param width how many runs are under way
     * @param left what remains of the time budget
     */
    abstract Checkpoint advance(
            Run run,
            Checkpoint from,
            Material material,
            int width,
            Shift shift,
            Duration left,
            TrainingListener listener);
}
