package org.hydrobuild.dsl.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hydrobuild.dsl.builder.HydroDsl.choices;
import static org.hydrobuild.dsl.builder.HydroDsl.model;
import static org.hydrobuild.dsl.builder.HydroDsl.tune;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.Layer;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Tune;
import org.hydrobuild.dsl.search.Search;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuneTest {
    private static final String RIVER = """
            model: river
            watershed:
              step: 1h
              sources: {record: {file: river.csv}}
              variables:
                rain: {kind: precipitation, source: record, unit: mm}
                level: {kind: stage, source: record, unit: m}
            periods: {train: 2007..2012, validation: 2013, test: 2014}
            target: {variables: [level]}
            """;

    @TempDir
    private Path root;

    private Definitions definitions() {
        return new Definitions(root, getClass().getClassLoader(), Map.of());
    }

    private Compilation<Search> compile(String more) throws IOException {
        return definitions()
                .addFile(Files.writeString(root.resolve("river.hydro.yaml"), RIVER + more))
                .searches();
    }

    private List<ModelSpec> specs(String more) throws IOException {
        return compile(more).models().get(0).trials().stream()
                .map(Search.Trial::spec)
                .toList();
    }

    private static List<Integer> widths(ModelSpec spec) {
        return spec.network().stream()
                .map(layer -> ((Layer.Dense) layer).units())
                .toList();
    }

    @Test
    void theStageMlpsGridHas480Trials() throws IOException {
        List<ModelSpec> specs = specs("""
                preset: stageMlp
                tune:
                  vary:
                    preset.stageMlp.layers: {values: [64, 128, 256, 512, 1024], lengths: [2, 3, 4]}
                    training.l1: [0, 1e-8, 1e-7, 1e-6]
                  require: layers never widen
                """);
        assertThat(specs).hasSize(480).doesNotHaveDuplicates();
        assertThat(specs).allSatisfy(spec -> assertThat(widths(spec)).isSortedAccordingTo(Comparator.reverseOrder()));
        assertThat(specs.stream().filter(spec -> widths(spec).equals(List.of(512, 128, 128))))
                .extracting(spec -> spec.training().l1())
                .containsExactly(0.0, 1e-8, 1e-7, 1e-6);
    }

    @Test
    void aTrialIsTheDefinitionWithItsChoicesWrittenIn() throws IOException {
        assertThat(specs("""
                        network: [gru: {units: 3}]
                        tune:
                          vary:
                            preset.*.length: [2d, 7d]
                            preset: [stageMlp, {a1: {units: 5}}]
                            training.clip: [null, 1]
                        """))
                .hasSize(8)
                .contains(
                        SpecYaml.read(RIVER + "preset: {stageMlp: {length: 7d}}", ""),
                        SpecYaml.read(RIVER + "preset: {a1: {length: 2d, units: 5}}\ntraining: {clip: 1}", ""));
    }

    @Test
    void pathsReachDefaultsAndConditionsCompareDurations() throws IOException {
        assertThat(compile("""
                                tune:
                                  vary:
                                    inputs.parallel.fine: [24h, 96h, 240h]
                                    inputs.*.coarse: [4d, 30d]
                                    network[1].lstm.units: [8]
                                  require:
                                    - inputs.parallel.fine < inputs.parallel.coarse
                                    - training.optimizer != adam or inputs.parallel.fine <= 4d
                                """).models().get(0).trials())
                .extracting(trial -> String.join(" ", trial.settings().values()))
                .containsExactly("24h 4d 8", "24h 30d 8", "96h 30d 8");
    }

    @Test
    void moreDrawsKeepTheEarlierOnes() throws IOException {
        String tune = """
                tune:
                  vary:
                    training.learningRate: {from: 1e-5, to: 1e-1, log: true}
                    training.batch: {from: 1, to: 3, whole: true}
                """;
        List<ModelSpec> specs = specs(tune + "  random: 100");
        assertThat(specs).hasSize(100).startsWith(specs(tune + "  random: 5").toArray(ModelSpec[]::new));
        assertThat(specs(tune + "  random: 1\n  seed: 2")).doesNotContain(specs.get(0));
        assertThat(specs).extracting(spec -> spec.training().batch()).containsOnly(1, 2, 3);
        assertThat(specs.stream()
                        .filter(spec -> spec.training().learningRate() < 1e-3)
                        .count())
                .isBetween(35L, 65L);
    }

    @Test
    void aSettingWithoutEffectIsPointedOut() throws IOException {
        assertThat(compile(
                                "preset: stageMlp\nnetwork: [dense: {units: 3}]\ntune: {vary: {preset.*.layers: [[4], [8]]}}")
                        .warnings())
                .singleElement()
                .asString()
                .contains("the same model");
    }

    @Test
    void theBlockLeavesTheSpecAloneAndJavaSaysTheSame() throws IOException {
        String yaml = "tune: {vary: {training.batch: [8, 16], training.l2: {from: 0, to: 1}}, random: 3,"
                + " halving: {after: 2, keep: 0.25}}";
        assertThat(SpecYaml.read(RIVER + yaml, "")).isEqualTo(SpecYaml.read(RIVER, ""));
        Files.writeString(root.resolve("base.yaml"), RIVER);
        assertThat(definitions()
                        .add(model().model("river")
                                .extend("base.yaml")
                                .tune(tune().vary("training.batch", 8, 16)
                                        .vary("training.l2", choices().from(0).to(1))
                                        .random(3)
                                        .halving(new Tune.Halving(List.of(2), 0.25))))
                        .searches())
                .isEqualTo(compile(yaml));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vary: {training.bacth: [1, 2]}                                 | did you mean "batch"
            vary: {training.batch: [0, 2]}                                 | the trial with training.batch: 0
            vary: {training.batch: []}                                     | either a list of values
            vary: {training.l1: {from: 0, to: 1}}                          | a grid cannot cover a range
            vary: {training.l1: {from: 0, to: 1, log: true}}, random: 2    | above zero
            vary: {"network[3].lstm.units": [1]}                           | network has no item 3
            vary: {"network[0]": [1]}                                      | counted from 1
            vary: {target.lead: [1h, 2h]}                                  | target.lead differs between trials
            vary: {periods.validation: [2013, 2015]}                       | periods differs between trials
            vary: {training.batch: [1]}, require: small batches            | is not a condition
            vary: {training.batch: [1]}, require: training.bacth == 1      | no setting training.bacth
            vary: {training.batch: [1]}, require: training.batch < 3d      | cannot be decided
            vary: {training.batch: [1]}, require: training.batch > 1       | no combination
            vary: {training.batch: [1]}, halving: {after: [3, 2]}          | ascending
            vary: {network: {values: [a, b, c], lengths: 20}}              | 3486784401 combinations
            vary: {}                                                       | nothing is varied
            """)
    void compilingFindsMistakes(String tune, String message) {
        assertThatThrownBy(() -> SpecYaml.read(RIVER + "tune: {" + tune + "}", "river"))
                .hasMessageStartingWith("river:10:")
                .hasMessageContaining(message);
    }

    @Test
    void aSearchNeedsValidationData() {
        assertThatThrownBy(() -> SpecYaml.read(
                        RIVER.replace("validation: 2013, ", "") + "tune: {vary: {training.batch: 1}}", ""))
                .hasMessageContaining("ranked on validation data");
    }
}
