package org.hydrobuild.benchmarks.speed;

import java.util.List;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Batch;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.cpu.CpuEngine;

/** A network at some point of its training, and batches of one size to go on with. */
record Workload(String name, Architecture architecture, UpdateRule rule, LearnerState state, List<Batch> batches) {
    static final double LEARNING_RATE = 0.001;

    int batchSize() {
        return batches.get(0).size();
    }

    Trainee on(Engine engine) {
        Learner learner = engine.learner(architecture, rule, state);
        return new Trainee() {
            private int next;

            @Override
            public double step() {
                Batch batch = batches.get(next);
                next = (next + 1) % batches.size();
                learner.prefetch(batches.get(next));
                return learner.step(batch, LEARNING_RATE);
            }

            @Override
            public void close() {
                learner.close();
            }
        };
    }

    static Engine cpu() {
        return new CpuEngine(Runtime.getRuntime().availableProcessors());
    }
}
