package org.hydrobuild.engine.dl4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.ServiceLoader;
import org.hydrobuild.dsl.Activation;
import org.hydrobuild.dsl.Layer;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.contract.ArrayBatch;
import org.hydrobuild.engine.contract.EngineContract;
import org.hydrobuild.engine.contract.TestNetwork;
import org.junit.jupiter.api.Test;

class Dl4jEngineTest extends EngineContract {
    @Override
    protected Engine engine() {
        return new Dl4jEngine();
    }

    /** So that the suite cannot pass for CUDA while it runs on the CPU. */
    @Test
    void isFoundAsAServiceOnTheExpectedBackend() {
        assertThat(ServiceLoader.load(Engine.class).stream()
                        .map(provider -> provider.get().name()))
                .containsExactly(System.getProperty("expected.engine", "nd4j"));
    }

    @Test
    void predictsMoreSamplesThanFitInOnePart() {
        TestNetwork wide =
                TestNetwork.of("wide", 1500, 1, 1, 1, 7, new Layer.Dropout(0.3), new Layer.Dense(200, Activation.TANH));
        ArrayBatch batch = wide.batch();
        try (Learner learner = start(wide)) {
            float[] together = learner.predict(batch);
            for (int sample = 0; sample < batch.size(); sample++) {
                assertThat(Arrays.copyOfRange(together, 2 * sample, 2 * sample + 2))
                        .containsExactly(learner.predict(batch.slice(sample, sample + 1)), within(1e-6f));
            }
        }
    }

    @Test
    void goesOnWhileAnotherLearnerIsClosedAndOnAnotherThread() throws InterruptedException {
        TestNetwork network = TestNetwork.mixed();
        try (Learner disturbed = start(network);
                Learner alone = start(network)) {
            train(alone, network, 3);
            train(disturbed, network, 1);
            start(network).close();
            train(disturbed, network, 1);
            Thread other = new Thread(() -> train(disturbed, network, 1));
            other.start();
            other.join();
            assertSame(disturbed.state(), alone.state());
        }
    }

    private Learner start(TestNetwork network) {
        return engine().learner(
                        network.architecture(),
                        UpdateRule.of(Training.Optimizer.ADAM),
                        LearnerState.start(network.weights()));
    }
}
