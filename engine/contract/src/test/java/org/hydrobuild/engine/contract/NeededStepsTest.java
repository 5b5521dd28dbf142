package org.hydrobuild.engine.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Layer;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.NeededSteps;
import org.hydrobuild.engine.NeededSteps.Convolution;
import org.hydrobuild.engine.SizedLayer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds {@link NeededSteps} to the exact network, which computes every step and knows nothing of it. */
class NeededStepsTest {
    static List<TestNetwork> networks() {
        return TestNetwork.all();
    }

    @ParameterizedTest
    @MethodSource("networks")
    void aStepIsNeededExactlyIfSpoilingItSpoilsTheOutput(TestNetwork network) {
        NeededSteps needed = new NeededSteps(network.architecture(), Convolution.TAPS);
        for (int index = 0; index <= network.architecture().layers().size(); index++) {
            assertThat(needed.steps(index))
                    .as("into layer %d", index)
                    .containsExactly(spoiling(network, index, needed.length(index)));
        }
    }

    /** The steps from which a NaN reaches the output. Unlike a nudge, it passes a ReLU that is off. */
    private static int[] spoiling(TestNetwork network, int index, int length) {
        Architecture whole = network.architecture();
        List<SizedLayer> layers = whole.layers();
        int features = index == 0 ? whole.features() : layers.get(index - 1).units();
        Architecture rest =
                new Architecture(length, features, layers.subList(index, layers.size()), whole.outputSteps());
        return IntStream.range(0, length)
                .filter(step -> {
                    float[][][] inputs = new float[1][length][features];
                    Arrays.fill(inputs[0][step], Float.NaN);
                    ArrayBatch batch = new ArrayBatch(inputs, new float[1][0], new long[0]);
                    return Arrays.stream(new ExactNetwork(rest, network.weights(), batch).outputs())
                            .anyMatch(Double::isNaN);
                })
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("networks")
    void windowsAndWholeSequencesHoldEveryNeededStepAndHaveNoGaps(TestNetwork network) {
        for (Convolution convolution : List.of(Convolution.WINDOW, Convolution.WHOLE)) {
            NeededSteps needed = new NeededSteps(network.architecture(), convolution);
            for (int index = 0; index <= network.architecture().layers().size(); index++) {
                int[] steps = needed.steps(index);
                assertThat(steps)
                        .containsExactly(
                                IntStream.range(steps[0], needed.length(index)).toArray())
                        .contains(spoiling(network, index, needed.length(index)));
            }
        }
    }

    @Test
    void aConvolutionIsGivenItsTapsTheirWindowOrEverything() {
        Architecture architecture =
                Architecture.of(List.of(new Layer.Tcn(2, List.of(2), 2), new Layer.Repeat()), 7, 1, 1, 3, 1);
        NeededSteps taps = new NeededSteps(architecture, Convolution.TAPS);
        assertThat(IntStream.rangeClosed(0, 4).map(taps::length)).containsExactly(7, 7, 7, 3, 3);
        assertThat(taps.steps(0)).containsExactly(2, 4, 6);
        assertThat(new NeededSteps(architecture, Convolution.WINDOW).steps(0)).containsExactly(2, 3, 4, 5, 6);
        assertThat(new NeededSteps(architecture, Convolution.WHOLE).steps(0)).containsExactly(0, 1, 2, 3, 4, 5, 6);
    }

    @Test
    void refusesMoreOutputStepsThanThereAre() {
        Architecture architecture = Architecture.of(List.of(), 3, 1, 4, 1, 1);
        assertThatThrownBy(() -> new NeededSteps(architecture, Convolution.TAPS))
                .hasMessage("cannot give 4 output steps from a sequence of 3");
    }
}
