package org.hydrobuild.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hydrobuild.cli.Shell;
import org.hydrobuild.model.archive.ModelArchive;
import org.hydrobuild.model.archive.PublishedModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every stored artifact opens whole, and predicts what it did when it was released. */
class ArtifactsTest {
    private static final String MODELS = "org.hydrobuild.compatibility.Released#models";

    /** Allows for another processor's rounding. */
    private static final double TOLERANCE = 2e-5;

    @ParameterizedTest
    @MethodSource(MODELS)
    void predictsWhatItDid(String model) throws IOException {
        String data = model.equals("para-lstm") ? "new-hours.csv" : "new-days.csv";
        List<String> command = new ArrayList<>(List.of(
                "predict",
                Released.jar(model).toString(),
                Released.FORMAT_1.resolve("data/" + data).toString(),
                "--series"));
        if (model.equals("regional")) {
            command.addAll(List.of("--basin", "upper"));
        }
        List<String> now = Shell.run(command).lines().toList();
        List<String> then = Files.readAllLines(Released.FORMAT_1.resolve("predictions/" + model + ".csv"));

        assertThat(now).hasSameSizeAs(then).hasSizeGreaterThan(10);
        for (int row = 0; row < then.size(); row++) {
            String[] expected = then.get(row).split(",", -1);
            String[] actual = now.get(row).split(",", -1);
            for (int column = 0; column < expected.length; column++) {
                if (expected[column].matches("-?\\d+\\.\\d+(E-?\\d+)?")) {
                    double value = Double.parseDouble(expected[column]);
                    assertThat(Double.parseDouble(actual[column]))
                            .as(then.get(row))
                            .isCloseTo(value, within(TOLERANCE * Math.max(1, Math.abs(value))));
                } else {
                    assertThat(actual[column]).as(then.get(row)).isEqualTo(expected[column]);
                }
            }
        }
    }

    /** What was read is written again, so a part that loading dropped or changed shows. */
    @ParameterizedTest
    @MethodSource(MODELS)
    void opensWhole(String model) throws IOException {
        Map<String, byte[]> again =
                ModelArchive.write(PublishedModel.in(Released.jar(model), model).model(), Map.of());
        List<String> files = Released.values(Released.stored(model, "manifest.json")).keySet().stream()
                .map(path -> path.substring(path.lastIndexOf('/') + 1))
                .filter(file -> file.endsWith(".json") || file.endsWith(".yaml"))
                .toList();

        assertThat(new String(again.get("manifest.json"), StandardCharsets.UTF_8))
                .contains("\"format\" : 1,");
        assertThat(new String(again.get("model.hydro.yaml"), StandardCharsets.UTF_8))
                .doesNotContain("components");
        assertThat(files).contains("model.hydro.yaml", "signature.json", "scalers.json", "provenance.json");
        for (String file : files) {
            assertThat(Released.values(new String(again.get(file), StandardCharsets.UTF_8)))
                    .as(file)
                    .containsAllEntriesOf(Released.values(Released.stored(model, file)));
        }
    }
}
