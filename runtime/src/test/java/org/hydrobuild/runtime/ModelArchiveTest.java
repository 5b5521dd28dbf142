package org.hydrobuild.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.archive.ModelArchive;
import org.hydrobuild.model.archive.Safetensors;
import org.hydrobuild.series.Conventions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelArchiveTest {
    @TempDir
    Path folder;

    private final TrainedModel trained = LinearModel.of("data/record.csv")
            .withConventions(new Conventions(
                    Map.of(
                            "rain",
                            new Conventions.Column(Source.Format.FEWS, "P.obs", null, Span.hours(1), Source.Stamp.END)),
                    Map.of(
                            "linear",
                            new Conventions.Place(
                                    ZoneOffset.ofHours(-7),
                                    LocalDateTime.of(2000, 1, 1, 0, 0),
                                    748.5,
                                    null,
                                    Map.of("unread", 1.0)))));
    private final Map<String, byte[]> files = ModelArchive.write(trained, Map.of("model-card.md", new byte[] {'#'}));

    private Path jar(String name, Map<String, byte[]> content) throws IOException {
        Path jar = folder.resolve(name);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> file : content.entrySet()) {
                zip.putNextEntry(new ZipEntry("META-INF/hydro/linear/" + file.getKey()));
                zip.write(file.getValue());
            }
        }
        return jar;
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    @Test
    void aModelComesBackWhole() throws IOException {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar("a b.jar", files).toUri().toURL()})) {
            HydroModel model = HydroModel.fromClasspath("linear", loader);
            assertThat(model.predict(LinearModel.rain(4, 6)).hydrograph().value(1))
                    .isEqualTo(14);
            assertThat(model.spec()).isEqualTo(trained.spec());
            assertThat(model.provenance()).isEqualTo(new Provenance("0.1.0", "cpu", 1, Map.of("record", "00")));
            assertThat(model.trainingRanges()).isEqualTo(Map.of("rain", new Range(0, 20), "flow", new Range(1, 50)));
            assertThat(model.learningCurves())
                    .containsExactly(new LearningCurve(
                            List.of(new LearningCurve.Epoch(0.5, null), new LearningCurve.Epoch(0.25, 0.3)), 2));
        }
    }

    @Test
    void theClockAndWhatElseTheFilesSettledAreKept() {
        TrainedModel read = ModelArchive.read(files::get, "m");
        assertThat(read.conventions()).isEqualTo(trained.conventions());
        assertThat(HydroModel.of(read).signature().zone()).isEqualTo(ZoneOffset.ofHours(-7));
        assertThat(text(files.get("signature.json"))).contains("\"zone\" : \"-07:00\"");
        assertThat(text(files.get("conventions.json")).replaceAll("\\s", "")).isEqualTo("""
                        {"columns":{"rain":{"format":"fews","name":"P.obs","unit":null,"step":"1h","stamp":"end"}},\
                        "basins":{"linear":{"zone":"-07:00","start":"2000-01-01T00:00:00","area":748.5,\
                        "latitude":null,"attributes":{}}}}""");
    }

    @Test
    void anyChangedOrMissingFileIsNamed() throws IOException {
        for (String name : files.keySet()) {
            Map<String, byte[]> changed = new TreeMap<>(files);
            changed.put(name, Arrays.copyOf(files.get(name), files.get(name).length / 2));
            Path cut = jar("cut.jar", changed);
            assertThatThrownBy(() -> HydroModel.fromJar(cut))
                    .isInstanceOf(HydroException.class)
                    .hasMessageContainingAll("cut.jar", "damaged");
            changed.remove(name);
            Path lacking = jar("lacking.jar", changed);
            assertThatThrownBy(() -> HydroModel.fromJar(lacking))
                    .hasMessageContaining(name.equals("manifest.json") ? "holds no model" : name + " is missing");
        }
    }

    private static Map<String, byte[]> withManifestEdited(Map<String, byte[]> archive, String regex, String by) {
        String manifest = text(archive.get("manifest.json"));
        assertThat(manifest).containsPattern(regex);
        Map<String, byte[]> edited = new TreeMap<>(archive);
        edited.put("manifest.json", manifest.replaceFirst(regex, by).getBytes(StandardCharsets.UTF_8));
        return edited;
    }

    private static Map<String, byte[]> unlisting(String name, Map<String, byte[]> archive) {
        String entry = "\"" + name + "\" : \"\\w+\"";
        return withManifestEdited(archive, entry + ",|,\\s*" + entry + "(?!,)", "");
    }

    private void assertDamaged(Map<String, byte[]> archive, String cause) throws IOException {
        Path jar = jar("edited.jar", archive);
        assertThatThrownBy(() -> HydroModel.fromJar(jar)).hasMessageContainingAll("edited.jar", "damaged", cause);
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
            assertThatThrownBy(() -> HydroModel.fromClasspath("linear", loader))
                    .hasMessageContainingAll("edited.jar", "damaged", cause);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "1.5", "\"1\"", "null"})
    void aFormatThatNeverWasIsDamage(String format) throws IOException {
        assertDamaged(withManifestEdited(files, "(?<=\"format\" : )1", format), "the format " + format);
    }

    @Test
    void aFormatTooOldForItsSpecIsDamage() throws IOException {
        String yaml = text(files.get("model.hydro.yaml"))
                + "uncertainty: {method: mixture, components: 2, quantiles: [0.1, 0.9], calibrate: false}\n";
        Map<String, byte[]> mixture = ModelArchive.write(trained.withSpec(SpecYaml.restore(yaml, "m")), Map.of());
        assertDamaged(withManifestEdited(mixture, "(?<=\"format\" : )2", "1"), "its spec needs format 2");
    }

    @Test
    void manifestSpecAndFolderMustNameOneModel() throws IOException {
        assertDamaged(withManifestEdited(files, "\"linear\"", "\"other\""), "that of \"other\", not of \"linear\"");
        assertDamaged(withManifestEdited(files, "\"linear\"", "null"), "lacks the model's name");

        String yaml = text(files.get("model.hydro.yaml")).replaceFirst("(?m)^model: .*", "model: other");
        Map<String, byte[]> other = ModelArchive.write(trained.withSpec(SpecYaml.restore(yaml, "other")), Map.of());
        assertDamaged(other, "that of \"other\", not of \"linear\"");
        assertDamaged(withManifestEdited(other, "\"other\"", "\"linear\""), "that of \"linear\", not of \"other\"");
    }

    @Test
    void anyFileThatTheManifestLeavesOutIsNamed() throws IOException {
        for (String name : files.keySet()) {
            if (!name.equals("manifest.json")) {
                assertDamaged(unlisting(name, files), "manifest lacks " + name);
            }
        }
    }

    @Test
    void aBuiltModelThatHasLostItsConventionsAltogetherIsDamaged() throws IOException {
        Map<String, byte[]> archive = unlisting("conventions.json", files);
        archive.remove("conventions.json");
        assertDamaged(archive, "manifest lacks conventions.json");
    }

    @Test
    void aDataFileIsNotCalledADamagedModel() throws IOException {
        Path data = Files.writeString(folder.resolve("today.csv"), "date,rain\n");
        assertThatThrownBy(() -> HydroModel.fromJar(data))
                .hasMessage(data + ": this is not a readable jar; give the path of a model's jar");
        Path cut = Files.writeString(folder.resolve("cut.jar"), "PK");
        assertThatThrownBy(() -> HydroModel.fromJar(cut)).hasMessageContainingAll("cut.jar", "damaged");
    }

    @Test
    void aFlippedBitIsRefusedOrHarmless() throws IOException {
        byte[] whole = Files.readAllBytes(jar("whole.jar", files));
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            Path flipped = Files.write(folder.resolve("flipped" + trial + ".jar"), bytes);
            try {
                assertThat(HydroModel.fromJar(flipped)
                                .predict(LinearModel.rain(4, 6))
                                .hydrograph()
                                .value(1))
                        .isEqualTo(14);
            } catch (HydroException refusal) {
                assertThat(refusal).hasMessageContaining(flipped.toString());
            }
        }
    }

    @Test
    void aNewerFormatAsksForANewerRuntime() throws IOException {
        Path jar = jar(
                "new.jar", Map.of("manifest.json", "{\"format\": 99, \"other\": []}".getBytes(StandardCharsets.UTF_8)));
        assertThatThrownBy(() -> HydroModel.fromJar(jar)).hasMessageContainingAll("format 99", "newer hydro-runtime");
    }

    @Test
    void twoJarsWithOneNameAreBothNamed() throws IOException {
        try (URLClassLoader loader = new URLClassLoader(new URL[] {
            jar("one.jar", files).toUri().toURL(), jar("two.jar", files).toUri().toURL()
        })) {
            assertThatThrownBy(() -> HydroModel.fromClasspath("linear", loader))
                    .hasMessageContainingAll("one.jar", "two.jar");
            assertThatThrownBy(() -> HydroModel.fromClasspath("other", loader))
                    .hasMessageContaining("no model \"other\"");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/home/someone/record.csv",
                "/record.csv",
                "C:\\someone\\record.csv",
                "\\\\someone\\share\\record.csv"
            })
    void theBuildersFoldersStayOut(String file) {
        assertThat(ModelArchive.write(LinearModel.of(file), Map.of()))
                .usingRecursiveComparison()
                .isEqualTo(ModelArchive.write(LinearModel.of("record.csv"), Map.of()));
    }

    @Test
    void aModelOpensThoughItsDefinitionWouldNoLongerCompile() {
        String overlapping = SpecYaml.write(trained.spec()).replace("test: 2001-01-01", "test: 2000-06-01");
        assertThatThrownBy(() -> SpecYaml.read(overlapping, "old")).hasMessageContaining("overlaps");
        Map<String, byte[]> old = ModelArchive.write(trained.withSpec(SpecYaml.restore(overlapping, "old")), Map.of());
        HydroModel model = HydroModel.of(ModelArchive.read(old::get, "old"));
        assertThat(model.predict(LinearModel.rain(4, 6)).hydrograph().value(1)).isEqualTo(14);
    }

    @ParameterizedTest
    @CsvSource({
        "file:///home/someone/record.csv, file:///record.csv",
        "https://someone:secret@example.org/a@b/record.csv, https://example.org/a@b/record.csv",
        "https://example.org/a@b/record.csv, https://example.org/a@b/record.csv"
    })
    void anAddressLosesItsLocalFoldersAndItsPassword(String url, String stored) {
        String yaml = SpecYaml.write(trained.spec()).replace("file: data/record.csv", "url: '" + url + "'");
        Map<String, byte[]> archive = ModelArchive.write(trained.withSpec(SpecYaml.restore(yaml, "m")), Map.of());
        assertThat(ModelArchive.read(archive::get, "m")
                        .spec()
                        .watershed()
                        .sources()
                        .get("record")
                        .url())
                .isEqualTo(stored);
    }

    @Test
    void weightsFollowTheSafetensorsLayout() {
        byte[] bytes = Safetensors.write(new Weights(Map.of("w1", new Tensor(List.of(1, 2), new float[] {1, -2}))));
        assertThat(Arrays.copyOf(bytes, 8)).containsExactly(64, 0, 0, 0, 0, 0, 0, 0);
        assertThat(text(Arrays.copyOfRange(bytes, 8, 72)))
                .isEqualTo("{\"w1\":{\"dtype\":\"F32\",\"shape\":[1,2],\"data_offsets\":[0,8]}}" + " ".repeat(7));
        assertThat(HexFormat.of().formatHex(bytes, 72, bytes.length)).isEqualTo("0000803f000000c0");
    }
}
