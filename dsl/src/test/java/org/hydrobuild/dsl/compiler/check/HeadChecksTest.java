package org.hydrobuild.dsl.compiler.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.Head;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.compiler.Definitions;
import org.hydrobuild.dsl.syntax.OldestFormat;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeadChecksTest {
    private static ModelSpec spec(String step, String keys) {
        return SpecYaml.read(yaml(step, keys), "m");
    }

    /** The keys are parted by semicolons. */
    private static String yaml(String step, String keys) {
        String target = keys.contains("target:") ? "" : "target: {variables: flow}\n";
        return """
                model: m
                watershed:
                  step: %s
                  sources: {record: {file: record.csv}}
                  variables:
                    north: {kind: precipitation, source: record, unit: mm}
                    south: {kind: precipitation, source: record, unit: mm}
                    air: {kind: temperature, source: record, unit: degC}
                    flow: {kind: discharge, source: record, unit: m3/s}
                    tidal: {kind: discharge, source: record, unit: m3/s, negative: keep}
                periods: {train: 2000..2008, validation: 2009, test: 2020}
                """.formatted(step) + target + keys.replace("; ", "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inputs: {window: {variables: air, length: 9d}} | no input reads precipitation step by step
            inputs: {lags: {variables: north, at: [0d, 1d]}} | no input reads precipitation step by step
            target: {variables: air} | "air" is of the kind temperature; predict a discharge or a stage
            network: [dense: {units: 4}] | add lstm, gru or tcn
            network: [lstm: {units: 4}, repeat, lstm: {units: 4}] | repeat keeps only the last step
            baselines: [external: {name: e, simulation: tidal}]; hybrid: {baseline: e, residual: true} | a residual
            """)
    void whatItCannotServeIsRefusedIfAskedAndLinearIfNot(String keys, String reason) {
        assertThatThrownBy(() -> spec("1d", keys + "; head: runoff"))
                .hasMessageContainingAll("runoff cannot serve this model", reason, "head: linear");
        assertThat(spec("1d", keys).head()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            head: {runoff: {rain: nrth}} | did you mean "north"
            head: {runoff: {rain: air}} | name only precipitation as rain
            head: {runoff: {rain: [north, north]}} | listed twice
            head: {runoff: {routing: 0d}} | it must be above zero
            head: runof | did you mean "runoff"
            head: {runoff: {rain: south}}; inputs: {window: {variables: north, length: 9d}} | no input reads "south"
            head: {runoff: {rain: [north, south]}}; inputs: [window: {variables: north, length: 9d}, window: {variables: south, length: 9d, end: -1d}] | up to another time
            """)
    void namesAMistakeInItsKeys(String keys, String message) {
        assertThatThrownBy(() -> spec("1d", keys)).hasMessageContaining(message);
    }

    @Test
    void theCanonicalSpecSpellsOutGaugesAndRouting() {
        ModelSpec daily = spec("1d", "");
        assertThat(daily.head()).isEqualTo(new Head.Runoff(List.of("north", "south"), Span.days(30)));
        assertThat(SpecYaml.read(SpecYaml.write(daily), "m")).isEqualTo(daily);
        assertThat(OldestFormat.of(daily)).isEqualTo(2);
        assertThat(spec("15min", "").head()).isEqualTo(new Head.Runoff(List.of("north", "south"), Span.days(5)));
        assertThat(spec("1h", "head: {runoff: {rain: south, routing: 10d}}").head())
                .isEqualTo(new Head.Runoff(List.of("south"), Span.days(10)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "training: {batch: 256}",
                "training: {samplesPerEpoch: null}",
                "target: {variables: flow, lossSteps: 1}"
            })
    void anHourlyDefinitionThatSizesItsSamplesKeepsShortOnes(String keys) {
        ModelSpec spec = spec("1h", keys);
        assertThat(spec.inputs()).isEqualTo(spec("1h", "head: linear").inputs());
        assertThat(spec.head()).isInstanceOf(Head.Runoff.class);
    }

    @Test
    void aSearchThatCostsTheHeadSaysSo(@TempDir Path root) throws IOException {
        Path file = Files.writeString(
                root.resolve("m.yaml"), yaml("1h", "tune: {vary: {inputs.parallel.fine: [48h, 96h]}}"));
        assertThat(new Definitions(root, getClass().getClassLoader(), Map.of())
                        .addFile(file)
                        .compile()
                        .warnings())
                .singleElement()
                .asString()
                .contains("gets the linear head");
    }

    @Test
    void aForecastTakesTheGaugesThatItReadsAhead() {
        ModelSpec spec = spec(
                "1h",
                "inputs: [window: {variables: [north, flow], length: 48h}, window: {variables: south, length: 48h, "
                        + "end: lead, forecast: true}]; target: {variables: flow, lead: 1h..6h}");
        assertThat(spec.head()).isEqualTo(new Head.Runoff(List.of("south"), Span.days(5)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1d  | head: linear
            1d  | network: [lstm: {units: 4}]
            1d  | preset: sLstm
            1d  | target: {variables: tidal}
            1mo | description: A month holds its whole flood.
            1h  | tune: {vary: {inputs.parallel.fine: [48h, 96h]}}
            """)
    void allElseStaysLinearAndInTheFirstFormat(String step, String keys) {
        ModelSpec spec = spec(step, keys);
        assertThat(spec.head()).isNull();
        assertThat(OldestFormat.of(spec)).isEqualTo(1);
    }
}
