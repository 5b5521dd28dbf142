package org.hydrobuild.dsl.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Layer;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Offset;
import org.hydrobuild.dsl.Preset;
import org.hydrobuild.dsl.Scheme;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.syntax.Shape;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each preset against the model of its paper, written out by hand. */
class PresetTest {
    private static ModelSpec read(String step, String rest) {
        return SpecYaml.read("""
                model: m
                watershed:
                  step: %s
                  sources: {s: {file: s.csv}}
                  variables:
                    r1: {kind: precipitation, source: s, unit: mm}
                    r2: {kind: precipitation, source: s, unit: mm}
                    up: {kind: stage, source: s, unit: m}
                    h: {kind: stage, source: s, unit: m}
                periods: {train: 2000..2005, validation: 2006, test: 2007}
                """.formatted(step) + rest, "m.yaml");
    }

    static Stream<List<String>> papers() {
        String ishida = """
                target: {variables: h}
                network: {lstm: {forgetBias: 0, units: 50}}
                training: {epochs: 500, batch: 256, earlyStopping: {patience: 50}}
                inputs:
                """;
        String wakatsuki = """
                network:
                  - dense: {units: 512, activation: prelu}
                  - dense: {units: 128, activation: prelu}
                  - dense: {units: 128, activation: prelu}
                training: {epochs: 25, batch: 100, optimizer: nadam, l1: 0.0000001}
                """;
        String change = wakatsuki + "target: {variables: h, lead: 1h, change: true, networkPerLead: true}\n";
        String lin = """
                inputs: {window: {variables: [r1, r2, up, h], length: 48h}}
                target: {variables: h, lead: 1h..24h}
                training: {epochs: 100}
                network:
                  - tcn: {filters: 256, dilations: [1, 2, 4, 8, 16], kernel: 2}
                """;
        String xu = """
                inputs: {window: {variables: [r1, r2, up], length: 180d}}
                target: {variables: h, lossSteps: 180}
                scaling: {target: mean}
                training: {}
                network:
                """;
        String head = "  - dense: {units: 50}\n  - lstm: {forgetBias: 0, units: 50}\n";
        return Stream.of(
                List.of("origLstm", "1h", ishida + "  window: {variables: [r1, r2, up], length: 365d}"),
                List.of("paraLstm", "1h", ishida + "  parallel: {variables: [r1, r2, up], fine: 120h, coarse: 365d}"),
                List.of(
                        "concLstm",
                        "1h",
                        ishida + "  concatenated: {variables: [r1, r2, up], fine: 120h, coarse: 365d}"),
                List.of("stageMlp", "1h", wakatsuki + """
                        inputs: {elastic: {variables: [r1, r2], length: 365d}}
                        target: {variables: h, networkPerLead: true}"""),
                List.of("ht", "1h", change + """
                        inputs:
                          - lags: {variables: h, at: [0h, 1h]}
                          - lags: {variables: [up, h], at: [0h, 1h, 2h], difference: 1h}
                          - lags: {variables: [r1, r2], at: [0h, 1h, 2h, 3h, 4h], end: lead-1h, forecast: true}"""),
                List.of(
                        "pcl",
                        "1h",
                        change
                                + "inputs: {elastic: {variables: [r1, r2], length: 365d, end: lead-1h, forecast: true}}"),
                List.of("tcn", "1h", lin + "  - tcn: {filters: 128, dilations: [1, 2, 4, 8, 16]}\n" + relu(64)),
                List.of(
                        "tcnEd",
                        "1h",
                        lin + "  - repeat\n  - tcn: {filters: 128, dilations: [1, 2, 4, 8]}\n" + relu(64)),
                List.of("a1", "1d", xu + head + relu(50, 30)),
                List.of("a2", "1d", xu + relu(50) + head + relu(50, 30)),
                List.of("a3", "1d", xu + head + "  - dense: {units: 50}\n  - dense: {units: 30}"),
                List.of("b1", "1d", xu + head + relu(50, 100, 30)),
                List.of("b2", "1d", xu + head + relu(50, 100, 50, 30)),
                List.of("bp", "1dekad", """
                        inputs:
                          - lags: {variables: h, at: [1dekad, 2dekad]}
                          - lags: {variables: [r1, r2], at: [0dekad, 1dekad, 2dekad]}
                        target: {variables: h}
                        network: [dense: {units: 50, activation: sigmoid}, dense: {units: 50, activation: sigmoid}]
                        training: {epochs: 900}"""),
                List.of("bLstm", "1d", """
                        inputs: {window: {variables: [r1, r2, up], length: 60d}}
                        target: {variables: h, lead: 1d}
                        scaling: {inputs: minmax, target: minmax}
                        network: {lstm: {forgetBias: 0, units: 20, recurrentDropout: 0.1}}
                        training: {epochs: 100, batch: 10, learningRate: 0.001}
                        uncertainty: {method: dropout, samples: 100}"""),
                List.of("sLstm", "1d", """
                        inputs: {window: {variables: [r1, r2, up], length: 60d}}
                        target: {variables: h, lead: 1d}
                        scaling: {inputs: minmax, target: minmax}
                        network: {lstm: {forgetBias: 0, units: 20}}
                        training: {epochs: 100, batch: 10, learningRate: 0.001}"""));
    }

    private static String relu(int... units) {
        return Arrays.stream(units)
                .mapToObj(count -> "  - dense: {units: " + count + ", activation: relu}\n")
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @MethodSource("papers")
    void expandsToThePapersModel(List<String> paper) {
        ModelSpec preset = read(paper.get(1), "target: {variables: h}\npreset: " + paper.get(0));
        assertThat(SpecYaml.write(preset)).isEqualTo(SpecYaml.write(read(paper.get(1), paper.get(2))));
    }

    @Test
    void everyPresetIsCompared() {
        assertThat(papers().map(paper -> paper.get(0)))
                .containsExactlyInAnyOrderElementsOf(
                        new Shape.Choice(Preset.class).options().keySet());
    }

    @Test
    void parametersAndTheDefinitionsOwnKeysOverrideIt() {
        ModelSpec spec = read("1h", """
                preset: {paraLstm: {variables: r1, units: 8}}
                target: {variables: h, lead: 3h}
                inputs: {parallel: {fine: 24h}}
                training: {epochs: 3, earlyStopping: null}""");
        assertThat(spec.inputs())
                .containsExactly(new Scheme.Parallel(
                        List.of("r1"), Span.hours(24), Span.days(365), Span.days(1), Offset.ISSUE_TIME, false));
        assertThat(spec.network()).containsExactly(new Layer.Lstm(8, 0, 0));
        assertThat(spec.training().epochs()).isEqualTo(3);
        assertThat(spec.training().batch()).isEqualTo(256);
        assertThat(spec.training().earlyStopping()).isNull();
    }

    @Test
    void itsMistakesAreReportedWhereItIsNamed() {
        assertThatThrownBy(() -> read("1h", "preset: ParaLSTM\ntarget: {variables: h}"))
                .hasMessage("m.yaml:11:9: no preset \"ParaLSTM\"; did you mean \"paraLstm\"?");
        assertThatThrownBy(() -> read("1h", "preset: {pcl: {rain: r3}}\ntarget: {variables: h}"))
                .hasMessage("m.yaml:11:9: no variable \"r3\"; choose from r1, r2, up, h");
    }

    @Test
    void noPresetReadsTheSimulationThatItIsComparedWith() {
        for (String preset : List.of("tcn", "tcnEd", "ht", "sLstm")) {
            ModelSpec spec = read("1h", """
                    target: {variables: h}
                    baselines: [external: {simulation: up}]
                    preset:\s""" + preset);
            assertThat(spec.variablesRead()).as(preset).contains("r1", "r2").doesNotContain("up");
        }
    }

    @Test
    void bpWithALeadReadsTheFlowAtTheIssueTime() {
        Scheme flows = read("1d", "preset: bp\ntarget: {variables: h, lead: 1d}")
                .inputs()
                .get(0);
        assertThat(((Scheme.Lags) flows).at()).containsExactly(Span.days(0), Span.days(1));
    }
}
