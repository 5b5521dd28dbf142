package org.hydrobuild.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.protobuf.UnknownFieldSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hydrobuild.checksum.Sha256;
import org.hydrobuild.cli.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Small models of every family train, predict and export to the bits that they did, so a change that should alter no
 * result shows if it does. After one that should, copy the list from {@code target/pinned} over the one here.
 */
class PinnedResultsTest {
    private static final Path PINNED = Path.of("src/test/resources/pinned");
    private static final List<String> NOT_EXPORTED = List.of("gr4j-hybrid", "xinanjiang-hybrid");

    /** The field of an ONNX file that holds the graph. The others name Hydro's version. */
    private static final int GRAPH = 7;

    @Test
    void everyBitIsAsItWas(@TempDir Path definitions, @TempDir Path output)
            throws IOException, ReflectiveOperationException {
        for (Path file : List.of(
                Released.FORMAT_1.resolve("definitions/daily.yaml"),
                Released.FORMAT_1.resolve("definitions/families.hydro.yaml"),
                PINNED.resolve("combinations.hydro.yaml"))) {
            Files.copy(file, definitions.resolve(file.getFileName()));
        }
        List<String> project =
                List.of("--project=" + Released.FORMAT_1, "--definitions=" + definitions, "--output=" + output);
        run(project, "validate");
        List<String> models = modelsIn(output);
        List<String> exported =
                models.stream().filter(model -> !NOT_EXPORTED.contains(model)).toList();
        run(project, "export", "--model=" + String.join(",", exported));

        List<String> checksums = new ArrayList<>();
        for (String model : models) {
            for (String file : List.of(
                    "artifact/weights.safetensors",
                    "artifact/learning-curves.json",
                    "artifact/calibrations.json",
                    "predictions.csv")) {
                checksums.add(line(model, file, Files.readAllBytes(output.resolve(model + "/" + file))));
            }
        }
        for (String model : exported) {
            checksums.add(line(model, "ONNX graph", graph(output.resolve(model + "/" + model + ".onnx"))));
        }

        String list = vectorBits() + "-bit-vectors.txt";
        Files.writeString(
                Files.createDirectories(Path.of("target/pinned")).resolve(list), String.join("\n", checksums) + "\n");
        assertThat(models).containsAll(Released.models());
        assumeTrue(Files.exists(PINNED.resolve(list)), "nothing is pinned for this processor, in " + list);
        assertThat(checksums).containsExactlyElementsOf(Files.readAllLines(PINNED.resolve(list)));
    }

    private static void run(List<String> project, String... command) {
        Shell.run(Stream.concat(Stream.of(command), project.stream()).toList());
    }

    private static List<String> modelsIn(Path output) throws IOException {
        try (Stream<Path> folders = Files.list(output)) {
            return folders.filter(folder -> Files.isDirectory(folder.resolve("artifact")))
                    .map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    private static byte[] graph(Path onnx) throws IOException {
        return UnknownFieldSet.parseFrom(Files.readAllBytes(onnx))
                .getField(GRAPH)
                .getLengthDelimitedList()
                .get(0)
                .toByteArray();
    }

    private static String line(String model, String what, byte[] bytes) {
        return Sha256.of(bytes).substring(0, 16) + " " + model + " " + what;
    }

    /** Training groups its sums by the vector width. Reflection spares this module the incubator's compiler warning. */
    private static int vectorBits() throws ReflectiveOperationException {
        Object species = Class.forName("jdk.incubator.vector.FloatVector")
                .getField("SPECIES_PREFERRED")
                .get(null);
        return (int) Class.forName("jdk.incubator.vector.VectorSpecies")
                .getMethod("vectorBitSize")
                .invoke(species);
    }
}
