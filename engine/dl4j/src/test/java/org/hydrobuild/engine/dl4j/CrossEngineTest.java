package org.hydrobuild.engine.dl4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Activation;
import org.hydrobuild.dsl.Layer;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.Gradients;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.Predictor;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.contract.ArrayBatch;
import org.hydrobuild.engine.contract.TestNetwork;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The two engines share no arithmetic, so each is a check on the other. */
class CrossEngineTest {
    private static final double TOLERANCE = 1e-4;
    /** What is left of a sum of floats that nearly cancel. */
    private static final double ROUNDING = 1e-8;

    private static final int BATCH = 16;

    private final Engine cpu = new CpuEngine(1);
    private final Engine dl4j = new Dl4jEngine();

    /** Native code takes other paths, and has other limits, on arrays of a realistic size. */
    static Stream<TestNetwork> networks() {
        return Stream.concat(
                TestNetwork.all().stream(),
                Stream.of(
                        TestNetwork.of("large prelu", 1, 897, 1, 1, 100, new Layer.Dense(128, Activation.PRELU)),
                        TestNetwork.of(
                                "large recurrent", 30, 22, 1, 1, 256, new Layer.Lstm(50, 1, 0), new Layer.Gru(32, 0.1)),
                        TestNetwork.of(
                                "large tcn",
                                48,
                                3,
                                1,
                                24,
                                70,
                                new Layer.Tcn(16, List.of(1, 8), 2),
                                new Layer.Repeat())));
    }

    /** Layers in any order, and often with sizes of one, where ND4J takes an array for a vector or a scalar. */
    static Stream<TestNetwork> randomNetworks() {
        Random random = new Random(1);
        List<Activation> activations = List.of(Activation.values());
        IntSupplier size = () -> 1 + random.nextInt(2) * random.nextInt(1, 5);
        Supplier<Layer> layer = () -> switch (random.nextInt(6)) {
            case 0 -> new Layer.Dense(size.getAsInt(), activations.get(random.nextInt(activations.size())));
            case 1 -> new Layer.Lstm(size.getAsInt(), 1, 0.3 * random.nextInt(2));
            case 2 -> new Layer.Gru(size.getAsInt(), 0.3 * random.nextInt(2));
            case 3 -> new Layer.Tcn(size.getAsInt(), List.of(size.getAsInt()), size.getAsInt());
            case 4 -> new Layer.Dropout(0.2);
            default -> new Layer.Repeat();
        };
        return Stream.generate(() -> {
                    List<Layer> layers =
                            Stream.generate(layer).limit(random.nextInt(1, 4)).toList();
                    int steps = size.getAsInt();
                    Architecture architecture = Architecture.of(
                            layers,
                            steps,
                            size.getAsInt(),
                            1 + random.nextInt(steps),
                            size.getAsInt(),
                            size.getAsInt());
                    ArrayBatch batch = ArrayBatch.random(architecture, size.getAsInt(), random.nextLong())
                            .withDropout(1);
                    return new TestNetwork(batch.size() + " samples, " + architecture, architecture, batch);
                })
                .limit(100);
    }

    @ParameterizedTest
    @MethodSource({"networks", "randomNetworks"})
    void agreeOnOutputsAndOnEveryGradient(TestNetwork network) {
        UpdateRule rule = UpdateRule.of(Training.Optimizer.ADAM);
        LearnerState start = LearnerState.start(network.weights());
        try (Learner first = cpu.learner(network.architecture(), rule, start);
                Learner second = dl4j.learner(network.architecture(), rule, start)) {
            assertClose("outputs", second.predict(network.batch()), first.predict(network.batch()));
            Gradients expected = first.gradients(network.batch());
            Gradients found = second.gradients(network.batch());
            assertClose("inputs", found.inputs(), expected.inputs());
            expected.weights()
                    .tensors()
                    .forEach((name, tensor) ->
                            assertClose(name, found.weights().get(name).data(), tensor.data()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void followOnePathOfLossesEvenWhenTheyChangePlaces(Training.Optimizer optimizer) {
        TestNetwork network = TestNetwork.mixed();
        UpdateRule rule = new UpdateRule(optimizer, 0.2, 1e-4, 1e-3, 0.05);
        double[] expected = losses(network, rule, cpu, cpu, cpu, cpu);
        UpdateRule unpenalised = new UpdateRule(optimizer, 0.2, 0, 0, 0.05);
        assertThat(losses(network, unpenalised, cpu, cpu, cpu, cpu)[expected.length - 1])
                .as("the path is sensitive enough to show a slightly different rule")
                .isNotCloseTo(expected[expected.length - 1], within(2 * TOLERANCE));
        assertThat(losses(network, rule, dl4j, dl4j, dl4j, dl4j)).containsExactly(expected, within(TOLERANCE));
        assertThat(losses(network, rule, cpu, dl4j, cpu, dl4j)).containsExactly(expected, within(TOLERANCE));
    }

    @Test
    void weightsFromDeeplearning4jPredictWithoutIt() {
        TestNetwork network = TestNetwork.mixed();
        LearnerState start = LearnerState.start(network.weights());
        try (Learner learner = dl4j.learner(network.architecture(), UpdateRule.of(Training.Optimizer.ADAM), start)) {
            learner.step(network.batch(), 0.05);
            Predictor plain = CpuEngine.predictor(network.architecture(), learner.weights());
            assertClose("outputs", plain.predict(network.batch()), learner.predict(network.batch()));
        }
    }

    /** The loss of every batch, with one epoch on each engine, new masks in each epoch, and a last batch that is short. */
    private static double[] losses(TestNetwork network, UpdateRule rule, Engine... engines) {
        DoubleStream.Builder losses = DoubleStream.builder();
        LearnerState state = LearnerState.start(network.weights());
        for (int epoch = 0; epoch < engines.length; epoch++) {
            ArrayBatch samples = network.batch().withDropout(epoch);
            try (Learner learner = engines[epoch].learner(network.architecture(), rule, state)) {
                for (int first = 0; first < samples.size(); first += BATCH) {
                    losses.add(learner.step(samples.slice(first, Math.min(first + BATCH, samples.size())), 0.01));
                }
                state = learner.state();
            }
        }
        return losses.build().toArray();
    }

    /** Within a share of the largest value, so that faint gradients do not pass for being faint. */
    private static void assertClose(String what, float[] found, float[] expected) {
        double largest = IntStream.range(0, expected.length)
                .mapToDouble(i -> Math.abs(expected[i]))
                .max()
                .orElseThrow();
        assertThat(largest).as(what).isFinite();
        assertThat(found).as(what).hasSameSizeAs(expected);
        double gap = IntStream.range(0, expected.length)
                .mapToDouble(i -> Math.abs(found[i] - expected[i]))
                .max()
                .orElseThrow();
        assertThat(gap).as(what).isCloseTo(0, within(TOLERANCE * largest + ROUNDING));
    }
}
