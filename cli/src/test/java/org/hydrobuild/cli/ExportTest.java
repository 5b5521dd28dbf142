package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hydrobuild.export.OnnxExport;
import org.hydrobuild.model.archive.PublishedModel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    @TempDir
    private Path root;

    private RiverProject project;

    @BeforeEach
    void create() throws IOException {
        project = RiverProject.createIn(root);
    }

    @Test
    void theProjectAndItsJarGiveTheSameFileAndPackagingKeepsIt() throws IOException {
        assertThat(project.log(0, "export")).contains("Exported river to " + project.result("river.onnx"));
        project.build();
        byte[] expected =
                OnnxExport.of(PublishedModel.in(project.jar(), "river").model());
        assertThat(project.result("river.onnx")).hasBinaryContent(expected);

        project.log(0, "export", "target/models.jar");
        project.log(0, "export", project.jar().toString(), "--to=out");
        Path release = Files.createDirectories(root.resolve("repository/org/example/river/1.0"));
        Files.copy(project.jar(), release.resolve("river-1.0.jar"));
        project.log(
                0, "export", "org.example:river:1.0", "--to=out/v1.onnx", "--repository=" + root.resolve("repository"));
        for (String file : List.of("river.onnx", "out/river.onnx", "out/v1.onnx")) {
            assertThat(root.resolve(file)).hasBinaryContent(expected);
        }
    }

    @Test
    void noExportOutlivesItsModel() throws IOException {
        project.log(0, "export");
        project.edit("epochs: 10", "epochs: 11");
        project.build();
        assertThat(project.result("river.onnx")).doesNotExist();

        project.log(0, "export");
        project.edit("atLeast: 0.5", "atLeast: 0.99999");
        assertThat(project.log(Hydro.GATE_MISSED, "export")).contains("missed a gate");
        assertThat(project.result("river.onnx")).doesNotExist();
    }

    @Test
    void aRefusedModelDoesNotKeepTheOthersBack() throws IOException {
        Files.writeString(
                project.definition().resolveSibling("hybrid.hydro.yaml"),
                Files.readString(project.definition())
                                .replace("model: river", "model: hybrid")
                                .replace("  variables:\n", """
                                  area: 100km2
                                  variables:
                                    pet: {kind: evaporation, source: record, column: rain, unit: mm}
                                """)
                                .replace("atLeast: 0.5", "atLeast: -99")
                        + "baselines: [gr4j: {runs: 200, warmUp: 30d}]\nhybrid: {baseline: gr4j}\n");
        assertThat(project.log(Hydro.MISTAKE, "export")).contains("cannot export \"hybrid\"", "hydro:predict");
        assertThat(project.result("river.onnx")).isNotEmptyFile();
        assertThat(project.log(Hydro.MISTAKE, "export", "--to=both.onnx")).contains("is one file", "--model");
        project.log(0, "export", "--to=one.onnx", "--model=river");
        assertThat(root.resolve("one.onnx")).hasSameBinaryContentAs(project.result("river.onnx"));
    }

    @Test
    void mistakesAreNamedAndOverwriteNothing() throws IOException {
        project.build();
        byte[] jar = Files.readAllBytes(project.jar());
        assertThat(project.log(Hydro.MISTAKE, "export", "none.jar")).contains("none.jar: there is no such file");
        assertThat(project.log(Hydro.USAGE, "export", "--jar", "target/models.jar"))
                .contains("Unknown option", "--jar");
        assertThat(project.log(Hydro.MISTAKE, "export", "data")).contains("holds no model");
        assertThat(project.log(Hydro.MISTAKE, "export", "target/models.jar", "--model=rivre"))
                .contains("\"river\"");
        assertThat(project.log(Hydro.MISTAKE, "export", "target/models.jar", "--to=target/models.jar"))
                .contains("models.jar is a file");
        assertThat(project.jar()).hasBinaryContent(jar);
    }
}
