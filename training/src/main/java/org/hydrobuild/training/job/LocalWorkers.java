package org.hydrobuild.training.job;

import java.time.Duration;
import java.util.function.IntFunction;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.training.checkpoint.Checkpoint;
import org.hydrobuild.training.checkpoint.TimeSlice;
import org.hydrobuild.training.fit.TrainingListener;

/** Threads of this JVM, which share the loaded record. */
public final class LocalWorkers implements Workers {
    private final int threads;
    private final IntFunction<Engine> engineOn;

    /** @param engineOn gives an engine for a number of threads */
    public LocalWorkers(int threads, IntFunction<Engine> engineOn) {
        this.threads = threads;
        this.engineOn = engineOn;
    }

    @Override
    public String engine() {
        return engineOn.apply(threads).name();
    }

    @Override
    public int width(int jobs) {
        return Math.min(jobs, threads);
    }

    @Override
    public Checkpoint advance(
            TrainingJob job,
            Checkpoint from,
            SharedInputs inputs,
            int width,
            TimeSlice slice,
            Duration left,
            TrainingListener listener) {
        return job.advance(from, inputs, engineOn.apply(threads / width), slice, listener);
    }
}
