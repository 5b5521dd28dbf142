package org.hydrobuild.dsl.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FineTuneInheritanceTest {
    private static final String RIVER = """
            model: m
            watershed:
              step: 1d
              sources: {record: {file: record.csv}}
              variables:
                rain: {kind: precipitation, source: record, unit: mm}
                flow: {kind: discharge, source: record, unit: mm/d}
            """;

    private static final String PERIODS = "periods: {train: 2000..2008, validation: 2010, test: 2020}\n";

    @TempDir
    Path root;

    private Compilation<ModelSpec> compile(String parentsTarget, String own) throws IOException {
        ModelSpec parent =
                SpecYaml.read(RIVER + PERIODS + "target: {variables: flow, " + parentsTarget + "}", "parent");
        Path file = Files.writeString(root.resolve("m.yaml"), RIVER + "fineTune: {file: parent.jar}\n" + own);
        return new Definitions(root, getClass().getClassLoader(), Map.of())
                .withParents(fineTune -> new ParentModel(parent, "0".repeat(64)))
                .addFile(file)
                .compile();
    }

    private ModelSpec child(String parentsTarget, String own) throws IOException {
        return compile(parentsTarget, PERIODS + own).models().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lossSteps: 150, carryState: true | ''                        | 150 | true  | 256
            lossSteps: 150, carryState: true | target: null              | 150 | true  | 256
            lossSteps: 150, carryState: true | target: {lossSteps: 30}   | 30  | true  |
            lossSteps: 150, carryState: true | target: {lossSteps: 1}    | 1   | false |
            lossSteps: 150, carryState: true | target: {lossSteps: null} | 1   | false |
            lossSteps: 1                     | ''                        | 1   | false |
            lossSteps: 1                     | target: {lossSteps: 150}  | 150 | false | 256
            """)
    void fewWindowsGoWithManyLossStepsOfTheChild(
            String parent, String own, int lossSteps, boolean carryState, Integer windows) throws IOException {
        ModelSpec child = child(parent, own);
        assertThat(child.target().lossSteps()).isEqualTo(lossSteps);
        assertThat(child.target().carryState()).isEqualTo(carryState);
        assertThat(child.training().samplesPerEpoch()).isEqualTo(windows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mixture, components: 2 | ''                               | 2 |
            mixture, components: 2 | {quantiles: [0.2, 0.8]}          | 2 |
            mixture, components: 2 | {components: 3}                  |   | outputs for a mixture of 2
            mixture, components: 1 | {method: quantile}               |   | outputs for a mixture of 1
            mixture                | {method: errors}                 |   | outputs for a mixture of 3
            quantile               | {method: mixture, components: 1} |   | outputs for the quantiles
            errors                 | {method: mixture}                |   | outputs for no quantiles
            """)
    void aChildKeepsTheMixtureOfItsParent(String parents, String own, Integer components, String refusal)
            throws IOException {
        String band = "lead: 1d}\nuncertainty: {method: " + parents;
        String keys = own.isEmpty() ? "" : "uncertainty: " + own;
        if (refusal == null) {
            assertThat(child(band, keys).uncertainty().components()).isEqualTo(components);
        } else {
            assertThatThrownBy(() -> child(band, keys)).hasMessageContaining(refusal);
        }
    }

    @Test
    void aNullForAWholePartInheritsIt() throws IOException {
        assertThat(child("lead: 1d", "inputs: null\nnetwork: null\nscaling: null\ntraining: null"))
                .isEqualTo(child("lead: 1d", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            train: 2008, validation: 2010, test: 2020 | ''
            train: 2015, test: 2008                   | trained on 2000
            train: 2015, test: 2010                   | validated on 2010
            train: 2015, validation: 2008, test: 2020 | trained on 2000
            """)
    void warnsOfScoresOnYearsThatTheParentHasSeen(String periods, String warning) throws IOException {
        assertThat(compile("lead: 0d", "periods: {" + periods + "}").warnings())
                .hasSize(warning.isEmpty() ? 0 : 1)
                .allMatch(line -> line.contains(warning));
    }
}
