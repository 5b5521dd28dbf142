package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.model.archive.PublishedModel;
import org.hydrobuild.runtime.HydroModel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildTest {
    private static final String SKIPPED = "river: up to date, so training is skipped";

    @TempDir
    Path folder;

    private RiverProject project;

    @BeforeEach
    void buildOnce() throws IOException {
        project = RiverProject.createIn(folder.resolve("my river"));
        assertThat(project.build()).contains("because it has not been trained yet", "epoch 10/10");
    }

    @Test
    void givesTheSameJarInAnotherFolderOnOtherThreads() throws IOException {
        RiverProject other = RiverProject.createIn(folder.resolve("other"));
        other.build("--threads=3");
        assertThat(other.jar()).hasSameBinaryContentAs(project.jar());
        assertThat(Files.readString(project.jar(), StandardCharsets.ISO_8859_1)).doesNotContain(folder.toString());
    }

    @Test
    void packagesAnEditedGateAndDescriptionWithoutTraining() throws IOException {
        project.edit("atLeast: 0.5", "atLeast: 0.4");
        project.edit("A first try.", "Second thoughts.");
        assertThat(project.build()).contains(SKIPPED);
        ModelSpec packaged = HydroModel.fromJar(project.jar()).spec();
        assertThat(packaged.description()).isEqualTo("Second thoughts.");
        assertThat(packaged.gates().get(0).atLeast()).isEqualTo(0.4);
    }

    @Test
    void aMissedGateDeletesNoFolderThatWasNamedAsTheJar() throws IOException {
        project.edit("atLeast: 0.5", "atLeast: 0.99999");
        project.log(Hydro.GATE_MISSED, "package", "--jar=data");
        assertThat(project.data()).isNotEmptyFile();
    }

    @Test
    void doesNotTrainWhenTheDataMoves() throws IOException {
        Path moved = Files.move(project.data().getParent(), folder.resolve("elsewhere"));
        project.edit("data/river.csv", "\"${records}/river.csv\"");
        assertThat(project.build("-Drecords=" + moved)).contains(SKIPPED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            epochs: 10  | epochs: 11          | training.epochs changed from 10 to 11
            epochs: 10  | epochs: 10, clip: 2 | training.clip is now 2
            units: 4    | units: 5            | network[1].dense.units changed from 4 to 5
            unit: m3/s  | unit: ft3/s         | watershed.variables.flow.unit changed from m3/s to ft3/s
            river.csv}  | river.csv, missing: ["29"]} | watershed.sources.record.missing changed from [] to [29]
            """)
    void saysWhichSettingMakesItTrainAgain(String from, String to, String reason) throws IOException {
        project.edit(from, to);
        assertThat(project.log(0, "train")).contains("because " + reason, "epoch 1");
    }

    @Test
    void trainsAgainWhenTheDataChanges() throws IOException {
        Files.writeString(project.data(), "2013-01-01,0,1.5\n", StandardOpenOption.APPEND);
        assertThat(project.build()).contains("because the data of source record changed");
    }

    @Test
    void aMissedGateRemovesTheOlderJarAndKeepsTheLastGoodWeights() throws IOException {
        byte[] good = Files.readAllBytes(project.jar());
        project.edit("learningRate: 0.02", "learningRate: 0.000001");
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThat(project.log(Hydro.GATE_MISSED, "package"))
                    .containsPattern("nse on test is \\S+; it must be at least 0.5");
            assertThat(project.jar()).doesNotExist();
            assertThat(project.result("artifact")).doesNotExist();
        }
        project.edit("learningRate: 0.000001", "learningRate: 0.02");
        assertThat(project.build()).contains(SKIPPED);
        assertThat(project.jar()).hasBinaryContent(good);
    }

    @Test
    void aRunThatDivergesLeavesTheLastGoodModel() throws IOException {
        byte[] good = Files.readAllBytes(project.jar());
        project.edit("learningRate: 0.02", "learningRate: 1e30");
        assertThat(project.log(Hydro.MISTAKE, "package")).contains("epoch").doesNotContain("\tat ");
        assertThat(project.jar()).hasBinaryContent(good);
        project.edit("learningRate: 1e30", "learningRate: 0.02");
        assertThat(project.build()).contains(SKIPPED);
    }

    @Test
    void recoversFromDamagedWeightsAndHalfWrittenState() throws IOException {
        byte[] good = Files.readAllBytes(project.jar());
        String key = Files.readString(project.result("trained/current")).strip();
        Files.writeString(project.result("trained/" + key + "/weights.safetensors"), "cut short");
        Files.writeString(
                Files.createDirectory(project.result("trained/." + key + ".new"))
                        .resolve("litter"),
                "");
        Files.writeString(project.jar().resolveSibling(".models.jar.new"), "litter");
        assertThat(project.build()).contains("because its last result is damaged");
        assertThat(project.jar()).hasBinaryContent(good);
    }

    @Test
    void packagesOnlyModelsThatAreStillDefinedAndChosen() throws IOException {
        Files.writeString(
                project.definition().resolveSibling("brook.hydro.yaml"), "extends: river.hydro.yaml\nmodel: brook\n");
        project.edit("model: river", "model: stream");
        project.build();
        assertThat(PublishedModel.namesIn(project.jar())).containsExactly("brook", "stream");
        assertThat(project.root().resolve("target/hydro/comparison.html")).exists();
        project.build("--model=brook");
        assertThat(PublishedModel.namesIn(project.jar())).containsExactly("brook");
        assertThat(project.log(Hydro.MISTAKE, "train", "--model=brock")).contains("did you mean \"brook\"?");
    }

    @Test
    void addsModelsToAnotherJarAndWithdrawsThemFromItsClasses() throws IOException {
        Path jar = folder.resolve("service.jar");
        try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
            Files.writeString(zip.getPath("Service.class"), "code");
        }
        project.build("--into=classes", "--jar=" + jar, "--packing=EARLIER");
        assertThat(HydroModel.fromJar(jar).name()).isEqualTo("river");
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            assertThat(Files.readString(zip.getPath("Service.class"))).isEqualTo("code");
        }
        Path packaged = project.root().resolve("classes/META-INF/hydro/river");
        assertThat(packaged.resolve("weights.safetensors")).exists();

        project.edit("atLeast: 0.5", "atLeast: 0.99999");
        project.log(Hydro.GATE_MISSED, "validate", "--into=classes", "--jar=" + jar);
        assertThat(packaged).doesNotExist();
        assertThat(jar).doesNotExist();
    }

    @Test
    void theModelCardStatesPurposeDataPeriodsScoresRangesAndLoading() throws IOException {
        project.edit("A first try.", "Flow <b>today</b>");
        project.build();
        assertThat(project.result("artifact/model-card.md"))
                .content()
                .contains("Flow \\<b\\>today", "2010", "NSE", "SHA-256")
                .containsPattern("\\| rain \\| precipitation \\| mm \\| 0 \\| 29[.0]* \\| 10d")
                .contains(HydroModel.fromJar(project.jar())
                        .provenance()
                        .dataChecksums()
                        .get("record"))
                .contains("HydroModel.fromClasspath(\"river\")");
    }

    @Test
    void aRecordThatCannotBeTrueIsTheFirstWeakness() throws IOException {
        project.edit("step: 1d", "step: 1d\n  area: 1km2");
        assertThat(project.log(0, "validate")).contains("The record of \"flow\" cannot be true: more runoff than rain");
        assertThat(project.result("report.html")).content().contains("more runoff than rain");
    }
}
