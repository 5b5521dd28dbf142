package org.hydrobuild.dsl.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Scaling;
import org.hydrobuild.dsl.Scheme;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.junit.jupiter.api.Test;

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
}
