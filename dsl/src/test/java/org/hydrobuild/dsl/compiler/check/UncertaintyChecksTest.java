package org.hydrobuild.dsl.compiler.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UncertaintyChecksTest {
    private static final String MODEL = """
            model: river
            watershed:
              step: 1d
              sources: {record: {file: river.csv}}
              variables:
                rain: {kind: precipitation, source: record, unit: mm}
                flow: {kind: discharge, source: record, unit: m3/s}
            periods: {train: 2000..2004, test: 2005}
            target: {variables: [flow]}
            network: [{lstm: {units: 8}}]
            uncertainty: {%s}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            method: quantile, components: 2        | only a mixture has components
            method: mixture, components: 0         | at least 1
            method: mixture, components: 21        | at most 20
            method: mixture, quantiles: [0.9, 0.1] | list two or more, ascending
            method: mixture, calibrate: true       | add a validation period
            method: dropout                        | no layer has dropout
            method: ensemble                       | there is no ensemble
            """)
    void aBandThatCannotBeMadeIsRefusedAtItsLine(String keys, String message) {
        assertThatThrownBy(() -> SpecYaml.read(MODEL.formatted(keys), "river.yaml"))
                .isInstanceOf(HydroException.class)
                .hasMessageStartingWith("river.yaml:11:")
                .hasMessageContaining(message)
                .hasMessageNotContaining("\n");
    }

    /** A released runtime refuses a key that it does not know. */
    @Test
    void onlyAMixtureWritesItsComponents() {
        assertThat(SpecYaml.write(SpecYaml.read(MODEL.formatted("method: mixture"), "river.yaml")))
                .contains("components: 3");
        assertThat(SpecYaml.write(SpecYaml.read(MODEL.formatted("method: quantile"), "river.yaml")))
                .doesNotContain("components");
    }
}
