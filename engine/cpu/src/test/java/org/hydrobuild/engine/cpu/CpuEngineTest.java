package org.hydrobuild.engine.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Activation;
import org.hydrobuild.dsl.Layer;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.Predictor;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.contract.ArrayBatch;
import org.hydrobuild.engine.contract.EngineContract;
import org.hydrobuild.engine.contract.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CpuEngineTest extends EngineContract {
    private static final UpdateRule RULE = new UpdateRule(Training.Optimizer.NADAM, 0.1, 1e-5, 1e-4, 0);

    @Override
    protected Engine engine() {
        return new CpuEngine(2);
    }

    private static Learner learner(TestNetwork network, int threads) {
        return new CpuEngine(threads).learner(network.architecture(), RULE, LearnerState.start(network.weights()));
    }

    static Stream<TestNetwork> largeBatches() {
        return Stream.of(
                TestNetwork.mixed(),
                TestNetwork.of("more tiles than shards", 3, 3, 1, 1, 555, new Layer.Lstm(5, 0, 0.1)),
                TestNetwork.of("several optimiser tasks", 1, 150, 1, 1, 131, new Layer.Dense(250, Activation.PRELU)));
    }

    @ParameterizedTest
    @MethodSource("largeBatches")
    void theNumberOfThreadsChangesNoBit(TestNetwork network) {
        try (Learner single = learner(network, 1)) {
            train(single, network, 3);
            for (int threads : new int[] {2, 7}) {
                try (Learner several = learner(network, threads)) {
                    train(several, network, 3);
                    assertSame(several.state(), single.state());
                    assertThat(several.predict(network.batch())).isEqualTo(single.predict(network.batch()));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("largeBatches")
    void everySampleOfALargeBatchCounts(TestNetwork network) {
        assertGradients(network);
    }

    @ParameterizedTest
    @MethodSource("networks")
    void everyWayToPredictGivesTheSameBits(TestNetwork network) {
        ArrayBatch batch = network.batch();
        int size = network.architecture().outputSize();
        try (Learner learner = learner(network, 2)) {
            float[] expected = learner.predict(batch);
            for (boolean vectorised : new boolean[] {true, false}) {
                Predictor predictor = CpuPredictor.of(network.architecture(), network.weights(), vectorised);
                assertThat(predictor.predict(batch.slice(0, 1))).isEqualTo(Arrays.copyOf(expected, size));
                assertThat(predictor.predict(batch)).isEqualTo(expected);
                assertThat(predictor.predict(batch.slice(1, batch.size())))
                        .isEqualTo(Arrays.copyOfRange(expected, size, expected.length));
            }
        }
    }

    @Test
    void aSequenceTooLongForTheTapeIsReplayedFromCheckpoints() {
        // Wide inputs overfill the tape at any vector width; with a loss on most steps, every segment counts.
        assertGradients(TestNetwork.of("lstm", 2101, 500, 2050, 1, 1, new Layer.Lstm(2, 3, 0.2)));
        assertGradients(TestNetwork.of("gru", 2101, 500, 2050, 1, 2, new Layer.Gru(1, 0)));
    }

    @Test
    void aVanishingGradientEndsInZerosAndNotInDenormals() {
        for (Layer layer : List.of(new Layer.Lstm(5, 0, 0), new Layer.Gru(5, 0))) {
            TestNetwork network = TestNetwork.of("long", 400, 2, 1, 1, 2, layer);
            assertGradients(network);
            try (Learner learner = learner(network, 1)) {
                float[] inputs = learner.gradients(network.batch()).inputs();
                assertThat(Arrays.copyOf(inputs, 100)).containsOnly(0f);
                assertThat(IntStream.range(0, inputs.length).mapToDouble(i -> Math.abs(inputs[i])))
                        .noneMatch(size -> size > 0 && size < Float.MIN_NORMAL)
                        .anyMatch(size -> size > 0 && size < 1e-18);
            }
        }
    }

    @Test
    void momentsWithoutAGradientDecayToZero() {
        TestNetwork network = TestNetwork.of("idle", 1, 1, 1, 1, 1);
        UpdateRule adam = UpdateRule.of(Training.Optimizer.ADAM);
        try (Learner learner = engine().learner(network.architecture(), adam, LearnerState.start(network.weights()))) {
            learner.step(network.batch(), 0.01);
            network.batch().inputs()[0][0][0] = 0;
            train(learner, network, 850);
            assertThat(learner.state().firstMoment().get("output.weight").data())
                    .containsOnly(0f);
        }
    }

    @Test
    void aBatchThatFailsLeavesTheLearnerAsItWas() {
        TestNetwork network = TestNetwork.mixed();
        float[][] targets = network.batch().targets().clone();
        targets[30] = new float[99];
        ArrayBatch broken = new ArrayBatch(network.batch().inputs(), targets, new long[0]);
        try (Learner hurt = learner(network, 3);
                Learner sound = learner(network, 3)) {
            assertThatThrownBy(() -> hurt.step(broken, 0.01)).isInstanceOf(ArrayIndexOutOfBoundsException.class);
            train(hurt, network, 1);
            train(sound, network, 1);
            assertSame(hurt.state(), sound.state());
        }
    }

    @Test
    void aPredictorIsSafeAcrossThreadsAndKeepsNothingOfEarlierSamples() {
        TestNetwork network = TestNetwork.mixed();
        Predictor predictor = CpuEngine.predictor(network.architecture(), network.weights());
        float[] expected = predictor.predict(network.batch());
        ArrayBatch gaps = ArrayBatch.random(network.architecture(), 16, 1);
        Arrays.stream(gaps.inputs()).forEach(sample -> Arrays.fill(sample[0], Float.NaN));
        IntStream.range(0, 8).parallel().forEach(caller -> {
            assertThat(predictor.predict(gaps)[0]).isNaN();
            assertThat(predictor.predict(network.batch())).isEqualTo(expected);
        });
    }

    @Test
    void refusesWeightsOfAnotherNetwork() {
        Architecture narrow = TestNetwork.of("narrow", 1, 3, 1, 1, 1).architecture();
        assertThatThrownBy(() -> CpuEngine.predictor(
                        narrow, TestNetwork.of("wide", 1, 4, 1, 1, 1).weights()))
                .hasMessageContaining("output.weight has the shape [2, 4], but the network needs [2, 3]");
    }
}
