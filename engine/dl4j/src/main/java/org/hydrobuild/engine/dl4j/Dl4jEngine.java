package org.hydrobuild.engine.dl4j;

import java.time.Duration;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.UpdateRule;
import org.nd4j.linalg.api.ops.executioner.OpExecutioner;
import org.nd4j.linalg.factory.Nd4j;

/**
 * Trains with Deeplearning4j, on whichever ND4J backend is on the class path. It is a {@link java.util.ServiceLoader}
 * provider of {@link Engine}, so that nothing has to depend on it.
 */
public final class Dl4jEngine implements Engine {
    private final String name;
    private final PeriodicCollector collector = new PeriodicCollector(Duration.ofSeconds(2));

    /** Loads the backend, which a process can do only once. */
    public Dl4jEngine() {
        CudaRuntime.startIfPresent();
        name = Nd4j.getExecutioner().type() == OpExecutioner.ExecutionerType.CUDA ? "cuda" : "nd4j";
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Learner learner(Architecture architecture, UpdateRule rule, LearnerState state) {
        return OutOfMemory.advise(1, () -> new Dl4jLearner(architecture, rule, state, collector));
    }
}
