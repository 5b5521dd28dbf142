package org.hydrobuild.model.head;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every head's derivatives against finite differences. A new head adds its keys here. */
class GradientTest {
    private static final float STEP = 0x1p-9f;

    static Stream<String> heads() {
        return Stream.of(
                "training: {loss: mse}",
                "training: {loss: mae}",
                "training: {loss: rsr}",
                "training: {loss: rsr}\nuncertainty: {method: quantile}",
                "uncertainty: {method: mixture, components: 1}",
                "uncertainty: {method: mixture}",
                "training: {lowFlows: 1}\ntarget: {variables: [flow, stage], lead: 1d..2d, lossSteps: 2}",
                "head: runoff",
                """
                inputs: {window: {variables: [rain, hills, air, depth, stage], length: 14d}}
                target: {variables: [depth, stage], lead: 1d..2d, lossSteps: 2}
                head: {runoff: {routing: 5d}}
                training: {loss: rsr, lowFlows: 0.5}
                """,
                """
                inputs:
                  - window: {variables: [rain, air], length: 2d, end: lead, forecast: true}
                  - window: {variables: [flow], length: 2d}
                target: {variables: [flow, stage], lead: 1d..2d, lossSteps: 2, change: true}
                head: runoff
                """);
    }

    /** A band around a runoff head takes the values as given, so only its values have a gradient to check whole. */
    static Stream<String> headsAndBands() {
        return Stream.concat(heads(), Stream.of("head: runoff\nuncertainty: {method: quantile}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"quantile", "mixture"})
    void ofTheLossByTheOutputsForABand(String method) {
        Example example = Example.of("head: runoff\nuncertainty: {method: " + method + "}", 1);
        Head.Input gradient = example.gradient();
        example.head().loss(example.input(), example.observed(), gradient);
        float[] body = example.input().body();
        int band = example.head().width() - Example.of("head: runoff", 1).head().width();
        for (int i = body.length - band; i < body.length; i++) {
            assertMatches(
                    gradient.body(),
                    body,
                    i,
                    () -> example.head().loss(example.input(), example.observed(), example.gradient()));
        }
    }

    @ParameterizedTest
    @MethodSource("heads")
    void ofTheLoss(String keys) {
        Example example = Example.of(keys, 1);
        Head.Input gradient = example.gradient();
        example.head().loss(example.input(), example.observed(), gradient);
        assertMatches(
                gradient,
                example.input(),
                () -> example.head().loss(example.input(), example.observed(), example.gradient()));
    }

    @ParameterizedTest
    @MethodSource("headsAndBands")
    void ofTheValues(String keys) {
        Example example = Example.of(keys, 2);
        float[] slopes = Example.noise(Example.VALUES, new Random(3));
        Head.Input gradient = example.gradient();
        example.head().backward(example.input(), slopes, gradient);
        assertMatches(gradient, example.input(), () -> {
            float[] values = example.head().values(example.input());
            return IntStream.range(0, values.length)
                    .mapToDouble(i -> (double) slopes[i] * values[i])
                    .sum();
        });
    }

    private static void assertMatches(Head.Input gradient, Head.Input input, DoubleSupplier function) {
        assertThat(gradient.body()).isNotEqualTo(new float[gradient.body().length]);
        for (Function<Head.Input, float[]> part :
                List.<Function<Head.Input, float[]>>of(Head.Input::body, Head.Input::unscaled, Head.Input::weights)) {
            float[] values = part.apply(input);
            for (int i = 0; i < values.length; i++) {
                assertMatches(part.apply(gradient), values, i, function);
            }
        }
    }

    private static void assertMatches(float[] gradient, float[] values, int i, DoubleSupplier function) {
        float at = values[i];
        values[i] = at + STEP;
        double above = function.getAsDouble();
        values[i] = at - STEP;
        double below = function.getAsDouble();
        values[i] = at;
        assertThat((double) gradient[i]).as("entry %d", i).isCloseTo((above - below) / (2 * STEP), within(2e-4));
    }
}
