package org.hydrobuild.training;

import java.time.Duration;
import java.util.function.IntFunction;
import org.hydrobuild.engine.Engine;

/** Threads of this JVM, which share the loaded record. */
final class LocalWorkers extends Workers {
    private final int threads;
    private final IntFunction<Engine> engineOn;

    /** @param engineOn gives an engine for a number of threads */
    LocalWorkers(int threads, IntFunction<Engine> engineOn) {
        this.threads = threads;
        this.engineOn = engineOn;
    }

    @Override
    public String engine() {
        return engineOn.apply(threads).name();
    }

    @Override
    int width(int runs) {
        return Math.min(runs, threads);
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
        return run.advance(from, material, engineOn.apply(threads / width), shift, listener);
    }
}
