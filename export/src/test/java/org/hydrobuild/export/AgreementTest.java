package org.hydrobuild.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.onnxruntime.OrtException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.ValueRange;
import org.hydrobuild.runtime.Estimate;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Hydrograph;
import org.hydrobuild.runtime.Prediction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every output in ONNX Runtime against {@link HydroModel#predict}, at every step of a record, gaps included. */
class AgreementTest {
    private static final double TOLERANCE = 1e-4;

    static Stream<Arguments> models() {
        return Stream.of(
                Arguments.of("LSTM", "1d", """
                        inputs: {window: {variables: [rain, air], length: 30d}}
                        target: {variables: [flow], lead: 1d}
                        network: [lstm: {units: 8}]
                        """),
                Arguments.of("stacked LSTM on logarithms, with the season", "1d", """
                        inputs: [window: {variables: [rain, air], length: 30d}, season: {}]
                        target: {variables: [flow], lossSteps: 5}
                        scaling: {inputs: minmax, target: log, variables: {rain: log}}
                        network: [lstm: {units: 8}, dropout: {rate: 0.5}, lstm: {units: 5}]
                        """),
                Arguments.of("parallel LSTM", "1h", """
                        inputs: [parallel: {variables: [rain, air], fine: 6h, coarse: 2d, coarseStep: 4h}, season: {}]
                        target: {variables: [flow]}
                        network: [lstm: {units: 8}]
                        """),
                Arguments.of("concatenated LSTM", "1h", """
                        inputs: {concatenated: {variables: [rain, air], fine: 24h, coarse: 3d}}
                        target: {variables: [flow]}
                        scaling: {inputs: mean}
                        network: [lstm: {units: 8}]
                        """),
                Arguments.of("GRU with lags and a forecast", "1h", """
                        inputs:
                          - window: {variables: [air], length: 12h, end: -2h}
                          - window: {variables: [rain], length: 2h, end: lead, forecast: true}
                          - lags: {variables: [flow], at: [0h, 9h]}
                        target: {variables: [flow], lead: 1h..4h}
                        network: [gru: {units: 7}, gru: {units: 4}, dense: {units: 5, activation: sigmoid}]
                        """),
                Arguments.of("stage MLP, with a network for each lead", "1h", """
                        inputs:
                          - elastic: {variables: [rain], length: 3d, end: lead-1h, forecast: true}
                          - lags: {variables: [stage], at: [0h, 1h, 5h], difference: 2h}
                          - season: {}
                        target: {variables: [stage], lead: 1h..3h, change: true, networkPerLead: true}
                        network: [dense: {units: 12, activation: prelu}, dense: {units: 6, activation: prelu}]
                        training: {restarts: 2, ship: ensemble}
                        """),
                Arguments.of("TCN", "1h", """
                        inputs: {window: {variables: [rain, air], length: 20h}}
                        target: {variables: [flow], lead: 2h}
                        network: [tcn: {filters: 6, kernel: 3, dilations: [1, 2, 16]}]
                        """),
                Arguments.of("TCN encoder-decoder for two gauges", "1h", """
                        inputs: {window: {variables: [rain, flow], length: 12h}}
                        target: {variables: [flow, upstream], lead: 1h..5h}
                        network:
                          - tcn: {filters: 6, dilations: [1, 2, 4]}
                          - repeat: {}
                          - tcn: {filters: 5, dilations: [1, 2]}
                          - dense: {units: 8, activation: relu}
                        """),
                Arguments.of("gauges of several kinds and scalings, with calibrated learnt quantiles", "1d", """
                        inputs: {window: {variables: [rain, upstream], length: 9d}}
                        target: {variables: [flow, air, stage], lead: 1d..2d}
                        scaling: {variables: {flow: log}}
                        network: [lstm: {units: 8}, dense: {units: 6, activation: tanh}]
                        training: {restarts: 2, ship: ensemble}
                        uncertainty: {method: quantile, quantiles: [0.1, 0.3, 0.5, 0.9], calibrate: true}
                        """),
                Arguments.of("learnt quantiles of changes, from a decoder", "1d", """
                        inputs: {window: {variables: [rain], length: 9d}}
                        target: {variables: [flow, upstream], lead: 1d..3d, change: true}
                        network: [gru: {units: 6}, repeat: {}, lstm: {units: 5}]
                        uncertainty: {method: quantile}
                        """),
                Arguments.of(
                        "calibrated mixtures of an ensemble, on several scalings and with a carried state", "1d", """
                        inputs: {window: {variables: [rain, upstream], length: 9d}}
                        target: {variables: [flow, air, stage], lead: 1d..2d, lossSteps: 4, carryState: true}
                        scaling: {variables: {flow: log}}
                        network: [lstm: {units: 8}]
                        training: {restarts: 2, ship: ensemble}
                        uncertainty: {method: mixture, quantiles: [0.001, 0.3, 0.5, 0.99], calibrate: true}
                        """),
                Arguments.of("a mixture of changes, from a decoder", "1d", """
                        inputs: {window: {variables: [rain], length: 9d}}
                        target: {variables: [flow, upstream], lead: 1d..3d, change: true}
                        network: [gru: {units: 6}, repeat: {}, lstm: {units: 5}]
                        uncertainty: {method: mixture, components: 1}
                        """),
                Arguments.of("a band from the errors", "1d", """
                        inputs: {window: {variables: [rain], length: 9d}}
                        target: {variables: [flow], lead: 1d..2d, networkPerLead: true}
                        network: [dense: {units: 6, activation: relu}]
                        uncertainty: {method: errors}
                        """),
                Arguments.of("attributes, and a carried state in an ensemble", "1d", """
                        inputs:
                          - window: {variables: [rain, air], length: 30d}
                          - season: {}
                          - attributes: {names: [slope, forest]}
                        target: {variables: [flow], lead: 1d..2d, lossSteps: 13, carryState: true}
                        network: [lstm: {units: 8, recurrentDropout: 0.3}, dropout: {rate: 0.4}]
                        training: {restarts: 6, ship: ensemble}
                        uncertainty: {method: ensemble}
                        """),
                Arguments.of("dropout draws of an ensemble with a carried state", "1d", """
                        inputs: {window: {variables: [rain, air], length: 12d}}
                        target: {variables: [flow], lossSteps: 5, carryState: true}
                        network:
                          - lstm: {units: 8, recurrentDropout: 0.3}
                          - dropout: {rate: 0.2}
                          - gru: {units: 6, recurrentDropout: 0.2}
                          - dropout: {rate: 0.4}
                        training: {restarts: 2, ship: ensemble}
                        uncertainty: {method: dropout, samples: 5, calibrate: true}
                        """),
                Arguments.of("dropout draws around a repeat, for each lead", "1d", """
                        inputs: {window: {variables: [rain], length: 6d}}
                        target: {variables: [flow], lead: 1d..3d}
                        network:
                          - tcn: {filters: 6, dilations: [1, 2]}
                          - dropout: {rate: 0.2}
                          - repeat: {}
                          - dropout: {rate: 0.2}
                          - lstm: {units: 5}
                          - dropout: {rate: 0.2}
                        uncertainty: {method: dropout, samples: 4}
                        """),
                Arguments.of("runoff of flow and stage, in an ensemble with a carried state", "1d", """
                        inputs: [window: {variables: [rain, air], length: 37d}, season]
                        target: {variables: [flow, stage], lossSteps: 11, carryState: true}
                        network: [lstm: {units: 6}]
                        head: {runoff: {routing: 9d}}
                        training: {restarts: 2, ship: ensemble}
                        uncertainty: {method: quantile, calibrate: true}
                        """),
                Arguments.of("runoff past the last rain, from a reading, on logarithms", "1d", """
                        inputs: {window: {variables: [rain, flow], length: 12d}}
                        target: {variables: [flow, upstream], lead: 1d..3d, lossSteps: 9, carryState: true}
                        scaling: {variables: {upstream: log}}
                        network: [gru: {units: 6}]
                        head: runoff
                        uncertainty: {method: mixture}
                        """),
                Arguments.of("runoff of forecast rain, as changes", "1h", """
                        inputs:
                          - parallel: {variables: [rain, air], fine: 5h, coarse: 2d, coarseStep: 4h, end: lead, forecast: true}
                          - lags: {variables: [stage], at: [0h, 2h]}
                        target: {variables: [stage, flow], lead: 1h..7h, change: true}
                        network: [tcn: {filters: 6, dilations: [1, 2, 4]}, dropout: {rate: 0.2}]
                        head: runoff
                        uncertainty: {method: dropout, samples: 3}
                        """),
                Arguments.of("runoff in many basins without an area, with a network for each lead", "1d", """
                        inputs: [window: {variables: [rain], length: 16d, end: -1d}, attributes: {names: [slope]}]
                        target: {variables: [flow], lead: 0d..1d, networkPerLead: true}
                        network: [lstm: {units: 6}]
                        head: runoff
                        """),
                Arguments.of("runoff of measured and forecast rain in two windows", "1h", """
                        inputs:
                          - window: {variables: [rain, stage], length: 20h}
                          - window: {variables: [rain], length: 4h, end: lead, forecast: true}
                        target: {variables: [stage], lead: 1h..4h}
                        network: [lstm: {units: 6}]
                        head: runoff
                        """),
                Arguments.of("a residual hybrid on an external simulation", "1d", """
                        inputs: {window: {variables: [rain], length: 9d}}
                        target: {variables: [flow], lead: 1d..2d, networkPerLead: true}
                        network: [lstm: {units: 6}]
                        baselines: [external: {name: other, simulation: upstream}]
                        hybrid: {baseline: other, residual: true, forecast: true}
                        """));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("models")
    void agreesWithHydro(String name, String step, String definition) throws OrtException {
        assertAgrees(Specimen.of(step, definition));
    }

    @Test
    void theDefaultRecipeAgrees() throws OrtException {
        Specimen specimen = Specimen.of("1mo", "target: {variables: [flow]}");
        assertThat(specimen.model().spec().target().carryState()).isTrue();
        assertAgrees(specimen);
    }

    /** Across 1900 and 2100, which have no leap day, 2000, which has, and 1970, from which runs are counted. */
    @ParameterizedTest
    @CsvSource({
        "1d, 1899-12-01T09:00", "1d, 1999-12-01T00:00", "1d, 2099-12-01T00:00", "7d, 1965-03-03T00:00",
        "15min, 1969-12-30T00:05", "6h, 2096-12-01T03:00", "1dekad, 1964-02-11T08:30", "1mo, 1955-05-01T00:00",
        "3mo, 1890-02-01T00:00"
    })
    void keepsTheCalendar(String step, LocalDateTime start) throws OrtException {
        assertAgrees(Specimen.of(step, start, """
                inputs: [window: {variables: [rain], length: %s}, season: {}]
                target: {variables: [flow], lossSteps: 7, carryState: true}
                network: [tcn: {filters: 6, dilations: [1, 2, 4]}]
                """.formatted(Span.parse(step).times(12))));
    }

    @Test
    void aModelOfOneBasinBringsItsAttributes() throws OrtException {
        Specimen regional = Specimen.of("1d", """
                inputs: [window: {variables: [rain], length: 5d}, attributes: {names: [slope]}]
                target: {variables: [flow]}
                network: [dense: {units: 4, activation: tanh}]
                """);
        assertAgrees(regional.withAttribute("slope", 3));

        Map<String, ValueRange> ranges = new HashMap<>(regional.model().ranges());
        ranges.put(TrainedModel.attributeKey("slope"), new ValueRange(1, 1));
        Specimen local = regional.with(ranges, List.of());
        assertAgrees(local);
        try (ExportedModel exported = new ExportedModel(local.model())) {
            assertThat(exported.session().getInputNames()).containsExactly("rain");
        }
    }

    @Test
    void flagsAgreeAsAStormLapsesAndInAModelStoredWithoutDurations() throws OrtException {
        Specimen specimen = Specimen.of("1d", """
                inputs: {window: {variables: [rain], length: 40d}}
                target: {variables: [flow]}
                network: [lstm: {units: 4}]
                """).with("rain", 50, 30);
        Hydrograph flow = HydroModel.of(specimen.model())
                .predict(Forcing.of(specimen.basin()))
                .hydrograph();
        assertThat(IntStream.range(50, 90).mapToObj(flow::inputsOutOfRange))
                .startsWith(true)
                .contains(false);
        assertAgrees(specimen);
        assertAgrees(new Specimen(specimen.model().withDurations(List.of()), specimen.basin()));
    }

    @Test
    void anAbsurdValueIsBoundedAsInHydro() throws OrtException {
        assertAgrees(Specimen.of("1d", """
                        inputs: {concatenated: {variables: [rain], fine: 4d, coarse: 20d, coarseStep: 4d}}
                        target: {variables: [flow]}
                        network: [lstm: {units: 4}]
                        """).with("rain", 50, 1e300));
    }

    static void assertAgrees(Specimen specimen) throws OrtException {
        HydroModel hydro = HydroModel.of(specimen.model());
        Prediction prediction = hydro.predict(Forcing.of(specimen.basin()));
        int steps = specimen.basin().axis().size();
        try (ExportedModel exported = new ExportedModel(specimen.model())) {
            // One batch has the issue times out of order, and so every place of a run beside every other.
            int[] all = IntStream.range(0, steps).map(i -> i * 11 % steps).toArray();
            for (int[] issues : List.of(new int[] {100}, new int[] {149, 150, 151}, all)) {
                Map<String, Object> outputs = exported.run(exported.feed(specimen.basin(), issues));
                for (Hydrograph hydrograph : prediction.hydrographs()) {
                    int lead = hydro.signature().leads().indexOf(hydrograph.lead());
                    for (int row = 0; row < issues.length; row++) {
                        assertAgrees(hydrograph, issues[row], outputs, row, lead);
                    }
                }
            }
        }
        for (Hydrograph hydrograph : prediction.hydrographs()) {
            DoubleSummaryStatistics values =
                    Arrays.stream(hydrograph.values()).filter(Double::isFinite).summaryStatistics();
            assertThat(values.getCount()).isBetween(100L, steps - 1L);
            assertThat(values.getMax() - values.getMin()).isGreaterThan(100 * TOLERANCE);
        }
    }

    private static void assertAgrees(Hydrograph hydro, int issue, Map<String, Object> outputs, int row, int lead) {
        String name = hydro.variable();
        Estimate estimate = hydro.estimate(issue);
        String place = name + " at " + hydro.lead() + " from step " + issue;
        assertClose(place, ((double[][]) outputs.get(name + ".value"))[row][lead], estimate.value());
        double[][] spreads = (double[][]) outputs.get(name + ".spread");
        assertClose(place, spreads == null ? Double.NaN : spreads[row][lead], estimate.spread());
        for (int level = 0; level < estimate.quantiles().size(); level++) {
            double quantile = ((double[][][]) outputs.get(name + ".quantiles"))[row][lead][level];
            assertClose(place, quantile, estimate.quantiles().get(level));
        }
        assertThat(((boolean[][]) outputs.get(name + ".inputsOutOfRange"))[row][lead])
                .as(place)
                .isEqualTo(hydro.inputsOutOfRange(issue));
        assertThat(((boolean[][]) outputs.get(name + ".outOfRange"))[row][lead])
                .as(place)
                .isEqualTo(hydro.outOfRange(issue));
    }

    private static void assertClose(String place, double actual, double expected) {
        if (Double.isNaN(expected)) {
            assertThat(actual).as(place).isNaN();
        } else {
            assertThat(actual).as(place).isCloseTo(expected, within(TOLERANCE));
        }
    }
}
