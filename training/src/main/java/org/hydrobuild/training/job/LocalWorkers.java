package org.hydrobuild.training.job;

import java.util.function.IntFunction;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.training.checkpoint.Checkpoint;
import org.hydrobuild.training.fit.TrainingListener;

/** Threads of this JVM, which share the loaded record, with a source of engines for any number of them. */
public record LocalWorkers(int threads, IntFunction<Engine> engineOn) implements Workers {

    @Override
    public String engine() {
        return engineOn.apply(threads).name();
    }

    @Override
    public int width(int jobs) {
        return Math.min(jobs, threads);
    }

    @Override
    public Checkpoint advance(Assignment work, TrainingListener listener) {
        Engine engine = engineOn.apply(threads / work.width());
        return work.job().advance(work.from(), work.inputs(), engine, work.slice(), listener);
    }
}
