package org.hydrobuild.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.onnxruntime.NodeInfo;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.TensorInfo;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.archive.ModelArchive;
import org.hydrobuild.model.graph.ElementType;
import org.hydrobuild.model.graph.Value;
import org.junit.jupiter.api.Test;

class OnnxExportTest {
    private static final String DEFINITION = """
            description: Débit à l'aval
            inputs:
              - window: {variables: [rain], length: 10d, end: lead, forecast: true}
              - lags: {variables: [flow], at: [0d, 3d]}
              - season: {}
            target: {variables: [flow], lead: 1d..2d}
            network: [lstm: {units: 4, recurrentDropout: 0.2}]
            uncertainty: {method: dropout, samples: 3}
            """;

    @Test
    void declaresItsTensorsAndSignature() throws OrtException {
        TrainedModel model = Specimen.of("1d", DEFINITION).model();
        try (ExportedModel exported = new ExportedModel(model)) {
            assertThat(shapes(exported.session().getInputInfo()))
                    .containsExactly("rain DOUBLE [-1, 10]", "flow DOUBLE [-1, 4]", "time INT64 [-1, 5]");
            assertThat(shapes(exported.session().getOutputInfo()))
                    .containsExactly(
                            "flow.value DOUBLE [-1, 2]",
                            "flow.quantiles DOUBLE [-1, 2, 3]",
                            "flow.spread DOUBLE [-1, 2]",
                            "flow.inputsOutOfRange BOOL [-1, 2]",
                            "flow.outOfRange BOOL [-1, 2]");
            assertThat(exported.session().getMetadata().getDescription()).isEqualTo("Débit à l'aval");
            Map<String, String> metadata = exported.session().getMetadata().getCustomMetadata();
            assertThat(metadata)
                    .containsEntry("hydro.format", "1")
                    .containsEntry("hydro.model", "specimen")
                    .containsKeys("hydro.ranges", "hydro.provenance", "hydro.spec");
            assertThat(metadata.get("hydro.signature"))
                    .containsIgnoringWhitespaces("\"unit\": \"mm\", \"history\": \"8d\", \"ahead\": \"2d\"");
        }
    }

    @Test
    void givesTheSameBytesAgainAndFromTheArtifact() {
        byte[] first = OnnxExport.of(Specimen.of("1d", DEFINITION).model());
        Map<String, byte[]> files =
                ModelArchive.write(Specimen.of("1d", DEFINITION).model(), Map.of());
        assertThat(OnnxExport.of(ModelArchive.read(files::get, "artifact"))).isEqualTo(first);
    }

    @Test
    void drawsShareTheirWeights() {
        String definition = DEFINITION.replace("units: 4", "units: 64");
        int few = OnnxExport.of(Specimen.of("1d", definition).model()).length;
        int many = OnnxExport.of(Specimen.of("1d", definition.replace("samples: 3", "samples: 30"))
                        .model())
                .length;
        assertThat(many).isBetween(few + 1, 2 * few);
    }

    @Test
    void refusesAHybridOnAConceptualModel() {
        TrainedModel plain = Specimen.of("1d", DEFINITION).model();
        ModelSpec hybrid = Specimen.spec("1d", """
                inputs: {window: {variables: [rain], length: 10d}}
                target: {variables: [flow]}
                baselines: [gr4j: {}]
                hybrid: {baseline: gr4j}
                """);
        assertThatThrownBy(() -> OnnxExport.of(plain.withSpec(hybrid)))
                .isInstanceOf(HydroException.class)
                .hasMessageContainingAll(
                        "cannot export \"specimen\"", "hybrid on \"gr4j\"", "hydro:predict", "external");
    }

    @Test
    void noTwoTensorsShareAName() {
        OnnxGraph graph = new OnnxGraph();
        Value input = graph.input("Abs_2", "", ElementType.DOUBLE, 1);
        graph.input("flow.value", "", ElementType.DOUBLE, 1);
        assertThat(input.apply("Abs").name()).isNotEqualTo(input.name());
        assertThatThrownBy(() -> graph.output("flow.value", "", input, 1))
                .isInstanceOf(HydroException.class)
                .hasMessageContainingAll("\"flow.value\"", "rename");
    }

    private static List<String> shapes(Map<String, NodeInfo> tensors) {
        return tensors.values().stream()
                .map(tensor -> {
                    TensorInfo info = (TensorInfo) tensor.getInfo();
                    return tensor.getName() + " " + info.type + " " + Arrays.toString(info.getShape());
                })
                .toList();
    }
}
