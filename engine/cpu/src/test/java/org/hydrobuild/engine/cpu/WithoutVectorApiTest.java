package org.hydrobuild.engine.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.contract.TestNetwork;
import org.hydrobuild.engine.cpu.memory.Processor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs in a JVM of its own, which lacks the incubator module. */
@Tag("plain")
class WithoutVectorApiTest {
    private final TestNetwork network = TestNetwork.mixed();

    @Test
    void predicts() {
        assertThat(Processor.HAS_VECTOR_API).isFalse();
        float[] outputs =
                CpuEngine.predictor(network.architecture(), network.weights()).predict(network.batch());
        double[] exact = network.exactOutputs();
        assertThat(outputs).hasSize(exact.length);
        for (int i = 0; i < exact.length; i++) {
            assertThat((double) outputs[i]).isCloseTo(exact[i], within(1e-6));
        }
    }

    @Test
    void trainingNamesTheMissingFlag() {
        UpdateRule rule = UpdateRule.of(Training.Optimizer.ADAM);
        LearnerState start = LearnerState.start(network.weights());
        assertThatThrownBy(() -> new CpuEngine(1).learner(network.architecture(), rule, start))
                .isInstanceOf(HydroException.class)
                .hasMessageContaining("--add-modules jdk.incubator.vector");
    }
}
