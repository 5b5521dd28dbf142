package org.hydrobuild.training.job;

import java.time.Duration;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.training.checkpoint.Checkpoint;
import org.hydrobuild.training.checkpoint.TimeSlice;
import org.hydrobuild.training.fit.TrainingListener;

/** Who trains: this machine's threads, or a cluster. The weights do not depend on it. */
public interface Workers {
    /**
     * A job, and how far it may be taken.
     *
     * @param width how many jobs are under way
     * @param left what remains of the time budget
     */
    record Assignment(
            TrainingJob job, Checkpoint from, SharedInputs inputs, int width, TimeSlice slice, Duration left) {}

    /** One job after another, on the calling thread. */
    static Workers inTurn(Engine engine) {
        return new LocalWorkers(1, threads -> engine);
    }

    /** Runs side by side on the CPU engine, one to a thread; fewer jobs than threads share them out. */
    static Workers onCores(int threads) {
        return new LocalWorkers(threads, CpuEngine::new);
    }

    /** The name of the engine that they train on. */
    String engine();

    /** How many of so many jobs are under way at once. */
    int width(int jobs);

    /** Takes a job further: to its end, or to a checkpoint from which it is to be handed out again. */
    Checkpoint advance(Assignment work, TrainingListener listener);
}
