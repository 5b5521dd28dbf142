package org.hydrobuild.dsl.compiler.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.hydrobuild.dsl.Baseline;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Scheme;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.builder.Baselines;
import org.hydrobuild.dsl.compiler.BpDefinition;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineChecksTest {
    private static ModelSpec read(String watershed, String target, String more) {
        return SpecYaml.read(
                """
                model: river
                watershed:
                  %s
                  sources: {record: {file: river.csv}}
                  variables:
                    rain: {kind: precipitation, source: record, unit: mm}
                    tmax: {kind: temperature, source: record, unit: degC}
                    tmin: {kind: temperature, source: record, unit: degC}
                    prms: {kind: discharge, source: record, unit: mm/d}
                    copy: {kind: discharge, source: record, unit: mm/d, column: flow}
                    flow: {kind: discharge, source: record, unit: mm/d}
                    upper: {kind: discharge, source: record, unit: m3/s}
                    level: {kind: stage, source: record, unit: m}
                periods: {train: 2000..2005, test: 2006}
                target: {%s}
                %s
                """.formatted(watershed.replace("; ", "\n  "), target, more.replace("; ", "\n")), "river.yaml");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flow          | baselines: [gr4j]                                       | list under `temperature`
            flow          | baselines: [gr4j: {temperature: rain}]                  | is precipitation, not temperature
            flow          | baselines: [mlr: {precipitation: rian}]                 | did you mean "rain"
            flow          | baselines: [mlr, mlr]                                   | are called "mlr"
            flow          | baselines: [mlr: {variable: upper}]                     | upper
            rain          | baselines: [bp]                                         | would read the target
            level         | baselines: [gr4j: {temperature: tmax}]                  | simulates discharge
            upper         | baselines: [gr4j: {temperature: tmax}]                  | needs an area
            flow          | baselines: [gr4j: {temperature: tmax, warmUp: 0d}]      | warmUp must be from 1
            flow          | baselines: [gr4j: {parameters: {x1: 1}}]                | must be from 10 to 5000
            flow          | baselines: [gr4j: {parameters: {melt: 1}}]              | no parameter "melt"
            flow          | baselines: [external: {simulation: copy}]               | holds values of the target
            flow          | baselines: [external: {simulation: upper}]              | is not in mm/d
            [flow, upper] | baselines: [external: {simulation: prms}]               | say with `variable`
            flow          | gates: [{metric: nse, beats: gr4j}]                     | declare it under `baselines`
            flow          | gates: [{metric: nse, atLeast: 0, margin: 1}]           | add `beats`
            flow          | baselines: mlr; gates: {metric: r, beats: mlr, atMost: 1} | write two gates
            [flow, upper] | baselines: [bp: {variable: flow}]; gates: {metric: r, beats: bp} | does not predict "upper"
            flow          | baselines: [mlr]; hybrid: {baseline: mlr}               | is no simulation
            flow          | baselines: [mlr]; hybrid: {baseline: mrl}               | did you mean "mlr"
            flow          | hybrid: {baseline: x, input: false}                     | neither input nor residual
            """)
    void refuses(String targets, String more, String message) {
        assertThatThrownBy(() -> read("step: 1d; latitude: 40", "variables: " + targets, more))
                .hasMessageContaining(message);
    }

    @Test
    void aConceptualModelNeedsEvaporationAndAStepWithinADay() {
        assertThatThrownBy(() -> read("step: 1mo", "variables: flow", "baselines: [gr4j: {temperature: tmax}]"))
                .hasMessageContainingAll("set `latitude`", "a day or a whole part of one, not 1mo");
    }

    @Test
    void aSimulationPastTheIssueTimeMustBeDeclaredAForecast() {
        String prms = "baselines: [external: {simulation: prms}]; ";
        String ahead = "inputs: {window: {variables: rain, length: 9d, end: lead, forecast: true}}; ";
        String target = "variables: flow, lead: 1d";
        for (String hybrid : List.of("hybrid: {baseline: prms, residual: true", ahead + "hybrid: {baseline: prms")) {
            assertThatThrownBy(() -> read("step: 1d", target, prms + hybrid + "}"))
                    .hasMessageContaining("rests on future weather");
            assertThat(read("step: 1d", target, prms + hybrid + ", forecast: true}")
                            .simulations())
                    .containsOnlyKeys("flow");
        }
    }

    @Test
    void theNetworkDoesNotReadItsRivalByDefault() {
        ModelSpec spec = read("step: 1d", "variables: flow, lead: 1d", "baselines: [external: {simulation: prms}]");
        assertThat(spec.variablesRead()).contains("rain").doesNotContain("prms");
    }

    @Test
    void theCanonicalFormAndJavaGiveTheSameBaselines() {
        ModelSpec spec = read(
                "step: 1d; latitude: 40",
                "variables: flow, lead: 1d",
                "baselines: [persistence, bp, xinanjiang: {temperature: [tmax, tmin], parameters: {k: 1}}]");
        assertThat(SpecYaml.read(SpecYaml.write(spec), "canonical")).isEqualTo(spec);
        assertThat(Baselines.xinanjiang().temperature("tmax").parameter("k", 1))
                .hasToString("{xinanjiang: {temperature: [tmax], parameters: {k: 1}}}");
    }

    @ParameterizedTest
    @CsvSource({"0d, 1", "1d..3d, 0"})
    void bpReadsNoFlowAtTheTimePredicted(String lead, int newest) {
        ModelSpec spec = read(
                "step: 1d",
                "variables: flow, lead: " + lead,
                "baselines: bp; inputs: {window: {variables: rain, length: 9d}}");
        ModelSpec bp = BpDefinition.of(spec, (Baseline.Bp) spec.baselines().get(0), "flow");
        assertThat(((Scheme.Lags) bp.inputs().get(0)).at()).containsExactly(Span.days(newest), Span.days(newest + 1));
        assertThat(bp.target().lead()).isEqualTo(spec.target().lead());
    }
}
