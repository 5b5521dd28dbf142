package org.hydrobuild.engine.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.Gradients;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.Parameter;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every {@link Engine} must do. An engine's tests extend this class. */
public abstract class EngineContract {
    private static final UpdateRule ADAM = UpdateRule.of(Training.Optimizer.ADAM);

    protected abstract Engine engine();

    protected static List<TestNetwork> networks() {
        return TestNetwork.all();
    }

    static Stream<UpdateRule> rules() {
        double none = Double.POSITIVE_INFINITY;
        return Stream.of(
                new UpdateRule(Training.Optimizer.ADAM, none, 0.01, 0, 0),
                new UpdateRule(Training.Optimizer.ADAM, none, 0, 0.05, 0),
                new UpdateRule(Training.Optimizer.ADAM, 0.01, 0, 0, 0),
                new UpdateRule(Training.Optimizer.ADAM, 1000, 0, 0, 0),
                new UpdateRule(Training.Optimizer.NADAM, 0.1, 0.001, 0.01, 0),
                new UpdateRule(Training.Optimizer.ADAMW, 0.1, 0, 0.01, 0.3),
                new UpdateRule(Training.Optimizer.ADAMW, 0.01, 0.001, 0.01, 0.3).freezing(List.of("lstm1", "tcn3")),
                new UpdateRule(Training.Optimizer.NADAM, none, 0, 0, 0).freezing(List.of("dense0", "gru5", "output")));
    }

    @ParameterizedTest
    @MethodSource("org.hydrobuild.engine.contract.PyTorchCase#all")
    void givesPyTorchsOutputsAndGradients(PyTorchCase reference) {
        Architecture architecture = reference.architecture();
        try (Learner learner = engine().learner(architecture, ADAM, LearnerState.start(reference.tensors("weights")))) {
            Gradients gradients = learner.gradients(reference.batch());
            assertClose(
                    "output", ExactNetwork.widen(learner.predict(reference.batch())), reference.values("output"), 1e-5);
            assertThat(gradients.loss()).isCloseTo(reference.values("mse")[0], within(1e-6));
            assertClose("inputs", ExactNetwork.widen(gradients.inputs()), reference.values("inputGradient"), 1e-5);
            assertClose(gradients.weights(), reference.tensors("gradients"), 1e-5);
        }
    }

    @ParameterizedTest
    @CsvSource({"ADAM, Adam", "ADAMW, AdamW"})
    void stepsAsPyTorchDoes(Training.Optimizer optimizer, String name) {
        PyTorchCase reference = PyTorchCase.MLP;
        LearnerState start = LearnerState.start(reference.tensors("weights"));
        try (Learner learner = engine().learner(reference.architecture(), UpdateRule.of(optimizer), start)) {
            assertThat(learner.step(reference.batch(), 0.01))
                    .isCloseTo(reference.values("mse")[0], within(1e-6));
            for (int step = 1; step < 5; step++) {
                learner.step(reference.batch(), 0.01);
            }
            assertClose(learner.weights(), reference.tensors("weightsAfter5StepsOf" + name), 1e-5);
        }
    }

    /**
     * The reference values of Nadam carry a fault that PyTorch has since mended. So the exact optimiser must give them
     * with that one fault, and the engine must give what the exact optimiser does without it.
     */
    @Test
    void stepsAsPyTorchsMendedNadamDoes() {
        PyTorchCase reference = PyTorchCase.MLP;
        Architecture architecture = reference.architecture();
        UpdateRule rule = UpdateRule.of(Training.Optimizer.NADAM);
        Weights start = reference.tensors("weights");
        ExactOptimiser faulty = new ExactOptimiser(architecture, rule, start).withPyTorch1Fault();
        ExactOptimiser mended = new ExactOptimiser(architecture, rule, start);
        try (Learner learner = engine().learner(architecture, rule, LearnerState.start(start))) {
            for (int step = 0; step < 5; step++) {
                learner.step(reference.batch(), 0.01);
                for (ExactOptimiser exact : List.of(faulty, mended)) {
                    try (Learner probe = engine().learner(architecture, rule, LearnerState.start(exact.tensors()))) {
                        exact.step(probe.gradients(reference.batch()).weights(), 0.01);
                    }
                }
            }
            assertClose(faulty.tensors(), reference.tensors("weightsAfter5StepsOfNAdam"), 1e-5);
            assertClose(learner.weights(), mended.tensors(), 1e-5);
        }
    }

    @ParameterizedTest
    @MethodSource("networks")
    void predictsAsTheDefinitionsSay(TestNetwork network) {
        ArrayBatch dropped = network.batch();
        ArrayBatch whole = new ArrayBatch(dropped.inputs(), dropped.targets(), new long[0]);
        try (Learner learner = learner(network, ADAM)) {
            for (ArrayBatch batch : List.of(dropped, whole, whole.slice(0, 1))) {
                double[] exact = new ExactNetwork(network.architecture(), network.weights(), batch).outputs();
                assertClose("output", ExactNetwork.widen(learner.predict(batch)), exact, 1e-5);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("networks")
    void gradientsMatchFiniteDifferences(TestNetwork network) {
        assertGradients(network);
    }

    /** Checks the gradients after an update, so that nothing an engine derives from the weights can be stale. */
    protected final void assertGradients(TestNetwork network) {
        ArrayBatch batch = network.batch();
        try (Learner learner = learner(network, ADAM)) {
            learner.step(batch.slice(0, (batch.size() + 1) / 2), 0.01);
            Gradients gradients = learner.gradients(batch);
            ExactNetwork exact = new ExactNetwork(network.architecture(), learner.weights(), batch);
            assertThat(gradients.loss()).isCloseTo(exact.loss(), within(1e-5));
            Random random = new Random(1);
            for (Parameter parameter : network.architecture().parameters()) {
                // An error in any one value shows in the slope along a random direction.
                float[] gradient = gradients.weights().get(parameter.name()).data();
                double[] direction = new double[gradient.length];
                Arrays.setAll(direction, i -> (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.5, 1));
                double norm = Math.sqrt(dot(gradient, ExactNetwork.widen(gradient)));
                assertThat(dot(gradient, direction))
                        .as(parameter.name())
                        .isCloseTo(exact.slope(parameter.name(), direction), within(1e-4 * norm + 2e-8));
            }
            assertInputGradients(network.architecture(), gradients.inputs(), exact, batch.size());
        }
    }

    private static double dot(float[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] * second[i])
                .sum();
    }

    private static void assertInputGradients(
            Architecture architecture, float[] gradients, ExactNetwork exact, int size) {
        int steps = architecture.steps();
        int features = architecture.features();
        assertThat(gradients).hasSize(size * steps * features);
        double tolerance = 1e-4 * largest(ExactNetwork.widen(gradients)) + 2e-8;
        Random random = new Random(2);
        for (int trial = 0; trial < 24; trial++) {
            int sample = random.nextInt(size);
            int step = trial < 12 ? steps - 1 - trial % steps : random.nextInt(steps);
            int feature = random.nextInt(features);
            assertThat((double) gradients[(sample * steps + step) * features + feature])
                    .as("sample %d, step %d, feature %d", sample, step, feature)
                    .isCloseTo(exact.slope(sample, step, feature), within(tolerance));
        }
    }

    @ParameterizedTest
    @MethodSource("rules")
    void penalisesClipsAndStepsAsTheRuleSays(UpdateRule rule) {
        TestNetwork network = TestNetwork.mixed();
        ExactOptimiser exact = new ExactOptimiser(network.architecture(), rule, network.weights());
        try (Learner learner = learner(network, rule)) {
            for (int step = 0; step < 3; step++) {
                ArrayBatch batch = network.batch().slice(9 * step, 37);
                double rate = 0.01 / (step + 1);
                Gradients gradients = learner.gradients(batch);
                exact.step(gradients.weights(), rate);
                assertThat(learner.step(batch, rate)).isCloseTo(gradients.loss(), within(1e-6));
            }
            LearnerState state = learner.state();
            assertThat(state.updates()).isEqualTo(3);
            assertClose("weights", exact.flatten(state.weights()), exact.weights, 2e-5);
            assertClose("first moment", exact.flatten(state.firstMoment()), exact.first, 1e-4);
            assertClose("second moment", exact.flatten(state.secondMoment()), exact.second, 1e-4);
        }
    }

    @ParameterizedTest
    @EnumSource
    void resumesExactlyWhereItWas(Training.Optimizer optimizer) {
        TestNetwork network = TestNetwork.mixed();
        UpdateRule rule = new UpdateRule(optimizer, 0.5, 1e-4, 1e-3, 0.01);
        try (Learner unbroken = learner(network, rule)) {
            train(unbroken, network, 2);
            LearnerState saved = unbroken.state();
            train(unbroken, network, 2);
            try (Learner resumed = engine().learner(network.architecture(), rule, saved)) {
                train(resumed, network, 2);
                assertSame(resumed.state(), unbroken.state());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dense0", "lstm1", "tcn3", "gru5", "output"})
    void aFrozenLayerDoesNotMoveUnderPenaltiesOrDecay(String layer) {
        TestNetwork network = TestNetwork.mixed();
        UpdateRule rule = new UpdateRule(Training.Optimizer.ADAMW, 0.5, 0.01, 0.01, 0.3).freezing(List.of(layer));
        try (Learner learner = learner(network, rule)) {
            train(learner, network, 2);
            Weights start = network.weights();
            learner.weights().tensors().forEach((name, tensor) -> {
                boolean same = Arrays.equals(tensor.data(), start.get(name).data());
                assertThat(same).as("%s is as it was", name).isEqualTo(name.startsWith(layer));
            });
        }
    }

    @Test
    void lookingChangesNothing() {
        TestNetwork network = TestNetwork.mixed();
        LearnerState start = LearnerState.start(network.weights());
        try (Learner watched = engine().learner(network.architecture(), ADAM, start);
                Learner alone = learner(network, ADAM)) {
            for (int step = 0; step < 2; step++) {
                watched.gradients(network.batch().slice(3, 8));
                watched.predict(network.batch().slice(1, 4));
                watched.prefetch(network.batch());
                watched.step(network.batch(), 0.01);
            }
            train(alone, network, 2);
            assertSame(watched.state(), alone.state());
            assertSame(start, LearnerState.start(network.weights()));
        }
    }

    @ParameterizedTest
    @MethodSource("networks")
    void neverHidesNaN(TestNetwork network) {
        ArrayBatch batch = ArrayBatch.random(network.architecture(), 3, 1);
        batch.inputs()[1][network.architecture().steps() - 1][0] = Float.NaN;
        int size = network.architecture().outputSize();
        try (Learner learner = learner(network, new UpdateRule(Training.Optimizer.ADAM, 1, 0, 0, 0))) {
            float[] outputs = learner.predict(batch);
            assertThat(outputs[2 * size - 1]).as("the sample with NaN").isNaN();
            assertThat(outputs[size - 1] + outputs[2 * size])
                    .as("its neighbours")
                    .isFinite();
            assertThat(learner.step(batch, 0.01)).isNaN();
        }
    }

    @Test
    void predictsNothingForNoSamples() {
        TestNetwork network = TestNetwork.mixed();
        try (Learner learner = learner(network, ADAM)) {
            assertThat(learner.predict(network.batch().slice(0, 0))).isEmpty();
        }
    }

    private Learner learner(TestNetwork network, UpdateRule rule) {
        return engine().learner(network.architecture(), rule, LearnerState.start(network.weights()));
    }

    protected static void train(Learner learner, TestNetwork network, int steps) {
        for (int step = 0; step < steps; step++) {
            learner.step(network.batch(), 0.01);
        }
    }

    /** Asserts that two states are equal to the bit. */
    protected static void assertSame(LearnerState actual, LearnerState expected) {
        assertThat(actual.updates()).isEqualTo(expected.updates());
        assertClose(actual.weights(), expected.weights(), 0);
        assertClose(actual.firstMoment(), expected.firstMoment(), 0);
        assertClose(actual.secondMoment(), expected.secondMoment(), 0);
    }

    private static void assertClose(Weights actual, Weights expected, double share) {
        assertThat(actual.tensors().keySet()).isEqualTo(expected.tensors().keySet());
        expected.tensors().forEach((name, tensor) -> {
            assertThat(actual.get(name).shape()).as(name).isEqualTo(tensor.shape());
            assertClose(name, ExactNetwork.widen(actual.get(name).data()), ExactNetwork.widen(tensor.data()), share);
        });
    }

    /** Each value may be off by a share of the largest one. */
    private static void assertClose(String what, double[] actual, double[] expected, double share) {
        assertThat(largest(expected)).as(what).isFinite();
        assertThat(actual).as(what).containsExactly(expected, within(share * largest(expected)));
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }
}
