package org.hydrobuild.dsl.compiler.expand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Scaling;
import org.hydrobuild.dsl.Scheme;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.dsl.compiler.Compilation;
import org.hydrobuild.dsl.compiler.Definitions;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultsTest {
    private static ModelSpec spec(String train, String more) {
        return SpecYaml.read("""
                model: m
                watershed:
                  step: 1d
                  sources: {record: {file: record.csv}}
                  variables:
                    rain: {kind: precipitation, source: record, unit: mm}
                    flow: {kind: discharge, source: record, unit: m3/s}
                periods: {train: %s, test: 2020}
                target: {variables: [flow]}
                %s
                """.formatted(train, more), "m");
    }

    @Test
    void oneTrainingKeyLeavesTheRestOfTheRecipe() {
        Training plain = spec("2000..2008", "").training();
        assertThat(plain.restarts()).isGreaterThan(1);
        assertThat(spec("2000..2008", "training: {seed: 2}").training())
                .usingRecursiveComparison()
                .ignoringFields("seed")
                .isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [window: {variables: rain, length: 200d}, season] | 100
            [window: {variables: rain, length: 30d}] | 1
            [window: {variables: rain, length: 200d}, lags: {variables: rain, at: 0d}] | 1
            [window: {variables: rain, length: 200d}, window: {variables: rain, length: 300d}] | 1
            """)
    void ownInputsGetALossOnManyStepsOnlyWhereTheyAllowIt(String inputs, int lossSteps) {
        assertThat(spec("2000..2008", "inputs: " + inputs).target().lossSteps()).isEqualTo(lossSteps);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {ids: [a]} | 4000 | 0
            {ids: [a, b]} | 4000 | 1
            {ids: [a, b, c, d, e, f, g, h, i, j]} | 120000 | 1
            {} | 120000 | 1
            """)
    void aRegionTrainsLongerAndIsToldOfAttributes(String basins, int windows, int warnings, @TempDir Path root)
            throws IOException {
        Path file = Files.writeString(root.resolve("m.yaml"), """
                model: m
                watershed:
                  step: 1d
                  basins: %s
                  sources: {record: {file: "{basin}.csv"}}
                  variables:
                    rain: {kind: precipitation, source: record, unit: mm}
                    flow: {kind: discharge, source: record, unit: mm/d}
                periods: {train: 2000..2008, test: 2020}
                target: {variables: [flow]}
                """.formatted(basins));
        Compilation<ModelSpec> compiled = new Definitions(root, getClass().getClassLoader(), Map.of())
                .addFile(file)
                .compile();
        Training training = compiled.models().get(0).training();
        assertThat(training.epochs() * training.samplesPerEpoch()).isEqualTo(windows);
        assertThat(compiled.warnings()).hasSize(warnings).allMatch(line -> line.contains("attributes"));
    }

    @Test
    void aNullLeavesTheRecipeItsLossOnManySteps() {
        ModelSpec plain = spec("2000..2008", "");
        String cleared = SpecYaml.write(plain)
                .replaceFirst("lossSteps: \\d+", "lossSteps: null")
                .replace("carryState: true", "carryState: null")
                .replaceFirst("(?m)^network:\\n( .*\\n)+", "");
        assertThat(cleared).contains("lossSteps: null").doesNotContain("lstm");
        assertThat(SpecYaml.read(cleared, "m")).isEqualTo(plain);
    }

    @Test
    void theRecipeNeverReachesAnotherNetwork() {
        ModelSpec own = spec("2000..2008", "network: [gru: {units: 8}]");
        assertThat(own.training().restarts()).isEqualTo(1);
        assertThat(own.target().lossSteps()).isEqualTo(1);
        assertThat(own.scaling().inputs()).isEqualTo(Scaling.Method.ZSCORE);
    }

    @Test
    void aShortRecordKeepsTwoThirdsOfItsSamples() {
        assertThat(((Scheme.Window) spec("2001", "").inputs().get(0)).length()).isEqualTo(Span.days(122));
    }

    @Test
    void aShortRecordIsScaledByItsRangeUnlessTheDefinitionSaysOtherwise() {
        Scaling scaling = spec("2000..2001", "network: [lstm: {units: 20}]\nscaling: {target: log}")
                .scaling();
        assertThat(scaling).isEqualTo(new Scaling(Scaling.Method.MINMAX, Scaling.Method.LOG, Map.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            training: {optimizer: adam}
            training: {optimizer: nadam, l2: 1e-4}
            training: {optimizer: null}
            training: {restarts: 1}
            training: {loss: mae, schedule: constant, clip: null, samplesPerEpoch: null}
            training: {validationShare: 0.1, refit: true, earlyStopping: {patience: 2}}
            target: {variables: flow, lossSteps: 1}
            target: {variables: flow, carryState: false}
            target: {variables: flow, lead: 2d, change: true}
            scaling: {target: log}
            uncertainty: {method: quantile}
            uncertainty: {method: dropout}
            uncertainty: {method: ensemble}
            """)
    void noRecipeGetsInTheWayOfAKeyThatIsSoundByItself(String key) {
        for (String watershed : List.of("step: 1d", "step: 1h", "step: 1d, basins: {}")) {
            assertThatCode(() -> recipe(watershed, key)).as(watershed).doesNotThrowAnyException();
        }
    }

    @Test
    void theWeightDecayOfARegionGoesWithItsOptimizer() {
        String region = "step: 1d, basins: {}";
        assertThat(recipe(region, "").training().weightDecay()).isEqualTo(0.15);
        assertThat(recipe(region, "training: {optimizer: adamw}")).isEqualTo(recipe(region, ""));
        assertThat(recipe(region, "training: {optimizer: adam}").training().weightDecay())
                .isNull();
    }

    private static ModelSpec recipe(String watershed, String key) {
        return SpecYaml.read(
                """
                model: m
                watershed: {%s, sources: {record: {file: "%s.csv"}}, variables: {
                  rain: {kind: precipitation, source: record, unit: mm},
                  flow: {kind: discharge, source: record, unit: m3/s}}}
                periods: {train: 2000..2008, test: 2020}
                %s
                %s
                """.formatted(
                                watershed,
                                watershed.contains("basins") ? "{basin}" : "record",
                                key.startsWith("target") ? "" : "target: {variables: flow}",
                                key),
                "m");
    }
}
