package org.hydrobuild.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import java.nio.DoubleBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the runtime refuses must not come out of the graph as a number. */
class BadInputTest {
    private static Specimen specimen;
    private static ExportedModel exported;

    @BeforeAll
    static void export() throws OrtException {
        specimen = Specimen.of("1d", """
                inputs: [window: {variables: [rain, air], length: 10d}, season: {}, attributes: {names: [slope]}]
                target: {variables: [flow]}
                scaling: {variables: {rain: log}}
                network: [dense: {units: 6, activation: relu}, lstm: {units: 4}]
                training: {restarts: 3, ship: ensemble}
                uncertainty: {method: ensemble, calibrate: true}
                """);
        exported = new ExportedModel(specimen.model());
    }

    @AfterAll
    static void close() throws OrtException {
        exported.close();
    }

    @ParameterizedTest
    @CsvSource({"rain, NaN", "rain, -999", "rain, -0.1", "rain, Infinity", "air, NaN", "air, -274", "air, -Infinity"})
    void aMissingOrImpossibleValueBlanksItsSampleAlone(String variable, double value) throws OrtException {
        for (int step = 0; step < 10; step++) {
            Map<String, Object> feed = exported.feed(specimen.basin(), 50, 60);
            ((double[][]) feed.get(variable))[0][step] = value;
            assertBlanksTheFirstAlone(feed);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void soDoesAMissingAttribute(double value) throws OrtException {
        Map<String, Object> feed = exported.feed(specimen.basin(), 50, 60);
        ((double[]) feed.get("attribute.slope"))[0] = value;
        assertBlanksTheFirstAlone(feed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2023 2 29 0 0",
                "2100 2 29 0 0",
                "2024 4 31 0 0",
                "2024 0 1 0 0",
                "2024 13 1 0 0",
                "2024 1 0 0 0",
                "2024 1 1 24 0",
                "2024 1 1 0 60",
                "1 1 2024 0 0",
                "0 0 0 0 0",
                "1700000000000 1 1 0 0"
            })
    void soDoesATimeThatDoesNotExist(String time) throws OrtException {
        Map<String, Object> feed = exported.feed(specimen.basin(), 50, 60);
        ((long[][]) feed.get("time"))[0] =
                Stream.of(time.split(" ")).mapToLong(Long::parseLong).toArray();
        assertBlanksTheFirstAlone(feed);
    }

    @ParameterizedTest
    @CsvSource({"1mo, 11", "1dekad, 10", "1dekad, 31"})
    void noStepOfTheCalendarStartsOnAnyOtherDay(String step, int day) throws OrtException {
        Specimen monthly = Specimen.of(step, """
                inputs: [window: {variables: [rain], length: 2mo}, season: {}]
                target: {variables: [flow]}
                network: [dense: {units: 2}]
                """);
        try (ExportedModel graph = new ExportedModel(monthly.model())) {
            Map<String, Object> feed = graph.feed(monthly.basin(), 50);
            feed.put("time", new long[][] {{2024, 1, day, 0, 0}});
            assertThat(((double[][]) graph.run(feed).get("flow.value"))[0][0]).isNaN();
        }
    }

    @Test
    void anOverflowIsNoForecast() throws OrtException {
        Specimen linear = Specimen.of("1d", """
                inputs: {window: {variables: [air], length: 8d}}
                target: {variables: [flow]}
                scaling: {target: log}
                network: [dense: {units: 2}]
                """).with("air", 50, 1e9);
        assertThatThrownBy(() -> HydroModel.of(linear.model()).predict(Forcing.of(linear.basin())))
                .hasMessageContaining("overflows");
        try (ExportedModel graph = new ExportedModel(linear.model())) {
            double[][] values = (double[][])
                    graph.run(graph.feed(linear.basin(), IntStream.range(50, 58).toArray()))
                            .get("flow.value");
            // Whether the exponential overflows or vanishes depends on the sign of the weight.
            assertThat(Stream.of(values).map(leads -> leads[0]).distinct()).containsOnly(Double.NaN, 0.0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"time", "rain", "attribute.slope"})
    void oneSampleIsNotTakenForAWholeBatch(String input) {
        Map<String, Object> feed = exported.feed(specimen.basin(), 50, 60);
        feed.put(input, exported.feed(specimen.basin(), 50).get(input));
        assertThatThrownBy(() -> exported.run(feed)).isInstanceOf(OrtException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 11})
    void aHistoryOfAnotherLengthIsAnError(int steps) {
        Map<String, Object> feed = exported.feed(specimen.basin(), 50);
        feed.put("rain", new double[1][steps]);
        assertThatThrownBy(() -> exported.run(feed)).hasMessageContainingAll("rain", "Expected: 10");
    }

    @Test
    void anEmptyBatchIsAnErrorThatTheCallerSurvives() throws OrtException {
        OrtEnvironment onnx = OrtEnvironment.getEnvironment();
        try (OnnxTensor series = OnnxTensor.createTensor(onnx, DoubleBuffer.allocate(0), new long[] {0, 10});
                OnnxTensor slope = OnnxTensor.createTensor(onnx, DoubleBuffer.allocate(0), new long[] {0});
                OnnxTensor time = OnnxTensor.createTensor(onnx, LongBuffer.allocate(0), new long[] {0, 5})) {
            Map<String, OnnxTensor> feed =
                    Map.of("rain", series, "air", series, "attribute.slope", slope, "time", time);
            assertThatThrownBy(() -> exported.session().run(feed)).isInstanceOf(OrtException.class);
        }
    }

    private static void assertBlanksTheFirstAlone(Map<String, Object> feed) throws OrtException {
        Map<String, Object> outputs = exported.run(feed);
        double[][] values = (double[][]) outputs.get("flow.value");
        assertThat(values[0][0]).isNaN();
        assertThat(((double[][]) outputs.get("flow.spread"))[0][0]).isNaN();
        assertThat(Arrays.stream(((double[][][]) outputs.get("flow.quantiles"))[0][0]))
                .allMatch(q -> q.isNaN());
        double[][] alone =
                (double[][]) exported.run(exported.feed(specimen.basin(), 60)).get("flow.value");
        assertThat(values[1][0]).isPositive().isCloseTo(alone[0][0], within(1e-5));
    }
}
