package org.hydrobuild.dsl.compiler.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateChecksTest {
    private static final String MODEL = """
            model: river
            watershed:
              step: 1h
              sources: {record: {file: river.csv}}
              variables:
                rain: {kind: precipitation, source: record, unit: mm}
                flow: {kind: discharge, source: record, unit: m3/s}
                stage: {kind: stage, source: record, unit: m}
            periods: {train: 2000, test: 2001}
            target: {variables: [flow, stage], lead: 1h..6h}
            """;
    private static final String LEVELS = "evaluation: {warningLevels: [{name: alert, at: 2, variable: stage}]}\n";

    @Test
    void aGateOnABandMustBeAbleToFail() {
        String band = "uncertainty: {method: quantile}\ngates: [{metric: coverage, %s}]";
        assertOneMistake(band.formatted("atLeast: 0.85"), 12, "in percent; write 85");
        assertOneMistake(band.formatted("noWorseThan: 'a:b'"), 12, "compare crps");
        assertThat(SpecYaml.read(MODEL + band.formatted("flowClass: low, atLeast: 85"), "river.yaml")
                        .gates())
                .hasSize(1);
    }

    private static void assertOneMistake(String yaml, int line, String message) {
        assertThatThrownBy(() -> SpecYaml.read(MODEL + yaml, "river.yaml"))
                .isInstanceOf(HydroException.class)
                .hasMessageStartingWith("river.yaml:" + line + ":")
                .hasMessageContaining(message)
                .hasMessageNotContaining("\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "metric: nse | has no limit",
                "metric: coverage, atLeast: 85 | add `uncertainty`",
                "metric: nse, atleast: 0.5 | atLeast",
                "metric: nse, atLeast: 0.9, atMost: 0.1 | swap them",
                "metric: nse, atLeast: 0.5, noWorseThan: 'a:b' | write two gates",
                "metric: nse, noWorseThan: river | names no artifact",
                "metric: nse, atLeast: 0.5, tolerance: 0.1 | add noWorseThan",
                "metric: nse, noWorseThan: 'a:b', tolerance: -0.1 | 0 or more",
                "metric: nse, atLeast: 0.5, variable: rain | is not a target",
                "metric: nse, atLeast: 0.5, lead: 7h | choose from 1h..6h",
                "metric: nse, atLeast: 0.5, lead: 90min | whole number of steps",
                "metric: nse, atLeast: 0.5, during: 2000 | is not in the test period",
                "metric: nse, atLeast: 0.5, level: alert | remove `level`",
                "metric: nse, atLeast: 0.5, signature: low_flow | remove `signature`",
                "metric: nse, atLeast: 0.5, each: flood, flowClass: low | remove `flowClass`",
                "metric: rain_share_departure, atMost: 5, each: year | floods only",
                "metric: misses, atMost: 0, each: flood | single floods",
                "metric: misses, atMost: 0, level: alret | did you mean \"alert\"",
                "metric: misses, atMost: 0, variable: flow | needs a warning level",
                "metric: signature_error, atMost: 5 | baseflow_index",
                "metric: signature_error, signature: low_flow, atMost: 5, variable: stage | describe discharge",
                "metric: rmse, atMost: 5 | different units"
            })
    void refusesAGateThatCannotMeanWhatItSays(String gate, String message) {
        assertOneMistake(LEVELS + "gates: [{" + gate + "}]", 12, message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "yearStart: 13 | from 1 to 12",
                "floods: {largest: -1} | 0 or more",
                "floods: {window: 0h} | from 1 to",
                "floods: {listed: [2020-08-03]} | lies in no period",
                "warningLevels: [{name: a, at: 2}] | several targets",
                "warningLevels: [{name: a, at: 2, variable: flow, tolerance: -1h}] | from 0 to",
                "warningLevels: [{name: a, at: 2, variable: flow}, {name: a, at: 3, variable: flow}] | name of its own"
            })
    void refusesAnEvaluationThatCannotBeCarriedOut(String evaluation, String message) {
        assertOneMistake("evaluation: {" + evaluation + "}", 11, message);
    }

    @Test
    void soundGatesSurviveTheCanonicalForm() {
        ModelSpec spec = SpecYaml.read(MODEL + LEVELS + """
                gates:
                  - {metric: log_nse, variable: flow, lead: 2h..3h, each: year, flowClass: very_high, atLeast: 0}
                  - {metric: peak_error, variable: stage, during: 2001-08-03, atLeast: -0.5, grade: warn}
                  - {metric: misses, level: alert, across: mean, noWorseThan: 'a:b:1', tolerance: 1}
                """, "river.yaml");
        assertThat(spec.gates()).hasSize(3);
        assertThat(SpecYaml.read(SpecYaml.write(spec), "canonical")).isEqualTo(spec);
    }
}
