package org.hydrobuild.dsl.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hydrobuild.dsl.ForgetBias;
import org.hydrobuild.dsl.Layer;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Offset;
import org.hydrobuild.dsl.Schedule;
import org.hydrobuild.dsl.Scheme;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Training;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InheritanceTest {
    private static final String BASIN = """
            watershed:
              step: 1d
              sources: {s: {url: "https://example.org/s.csv", sha256: %s, encoding: UTF-8}}
              variables:
                rain: {kind: precipitation, source: s, unit: mm}
                flow: {kind: discharge, source: s, unit: m3/s}
            """.formatted("0".repeat(64));
    private static final String RECIPE = """
            model: recipe
            extends: basin.yaml
            periods: {train: 2000..2005, test: 2007}
            target: {variables: flow}
            inputs: {window: {variables: rain, length: 30d}}
            network: [gru: {units: 4}, dense: {units: 4}]
            training: {epochs: 7, clip: 1, schedule: {step: {every: 2}}}
            """;

    @TempDir
    Path root;

    private void write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text);
    }

    private <T> T compile(String child, Function<Definitions, T> how) throws IOException {
        write("library/team/basin.yaml", BASIN);
        write("library/team/recipe.yaml", RECIPE);
        write("models/child.yaml", child);
        try (URLClassLoader library =
                new URLClassLoader(new URL[] {root.resolve("library").toUri().toURL()})) {
            Map<String, String> properties = Map.of("data.dir", "C:\\d: #$1", "epochs", "9");
            return how.apply(new Definitions(root, library, properties).addFile(root.resolve("models/child.yaml")));
        }
    }

    private ModelSpec child(String keys) throws IOException {
        return compile("model: m\nextends: classpath:team/recipe.yaml\n" + keys, Definitions::compile)
                .models()
                .get(0);
    }

    @Test
    void mapsMergeListsAreReplacedAndNullRemoves() throws IOException {
        ModelSpec spec = child("""
                inputs: {window: {length: 9d}}
                network: [lstm: {units: 2}]
                training: {batch: 3, clip: null, schedule: cosine}""");
        assertThat(spec.inputs())
                .containsExactly(new Scheme.Window(List.of("rain"), Span.days(9), Offset.ISSUE_TIME, false));
        assertThat(spec.network()).containsExactly(new Layer.Lstm(2, new ForgetBias(0, 4), 0));
        assertThat(spec.training())
                .extracting(Training::epochs, Training::batch, Training::clip, Training::schedule)
                .containsExactly(7, 3, null, new Schedule.Cosine());
    }

    @Test
    void aChildsPresetReplacesInheritedInputsAndNetworkButNotTraining() throws IOException {
        ModelSpec spec = child("preset: sLstm");
        assertThat(spec.network()).containsExactly(new Layer.Lstm(20, 0, 0));
        assertThat(spec.training())
                .extracting(Training::epochs, Training::batch)
                .containsExactly(7, 10);
    }

    @Test
    void propertiesFillValuesAndStayText() throws IOException {
        ModelSpec spec = child("""
                description: $${kept}
                watershed: {sources: {s: {file: "${data.dir}/s.csv"}}}
                training:
                  epochs: ${epochs}""");
        assertThat(spec.watershed().sources().get("s"))
                .extracting(Source::file, Source::url, Source::sha256, Source::encoding)
                .containsExactly("C:\\d: #$1/s.csv", null, null, "UTF-8");
        assertThat(spec.training().epochs()).isEqualTo(9);
        assertThat(spec.description()).isEqualTo("${kept}");
        assertThatThrownBy(() -> child("training:\n  epochs: ${epoch}"))
                .hasMessage("models/child.yaml:4:11: no property \"epoch\"; did you mean \"epochs\"?");
    }

    @Test
    void aFileInsideTheProjectIsNamedFromItsRoot() throws IOException {
        ModelSpec spec = child("watershed: {sources: {s: {file: '" + root.resolve("data/s.csv") + "'}}}");
        assertThat(spec.watershed().sources().get("s").file()).isEqualTo("data/s.csv");
    }

    @Test
    void laterParentsWinAndMayShareAnAncestor() throws IOException {
        write("models/parts/fast.yaml", "extends: classpath:team/basin.yaml\ntraining: {epochs: 1}");
        String child = "model: m\nextends: [classpath:team/recipe.yaml, parts/fast.yaml]";
        assertThat(compile(child, Definitions::compile)
                        .models()
                        .get(0)
                        .training()
                        .epochs())
                .isEqualTo(1);
    }

    @Test
    void cyclesAndMissingParentsAreNamed() throws IOException {
        write("models/a.yaml", "extends: ../b.yaml");
        write("b.yaml", "extends: models/./a.yaml");
        assertThatThrownBy(() -> compile("extends: [a.yaml, gone.yaml, classpath:gone.yaml]", Definitions::compile))
                .hasMessageContainingAll(
                        "b.yaml:1:10: extends runs in a circle: models/a.yaml -> b.yaml -> models/a.yaml",
                        "models/child.yaml:1:19: no parent models/gone.yaml",
                        "no parent classpath:gone.yaml; check the name, and that the library");
    }

    @Test
    void aParentsMistakeIsShownInTheParent() {
        assertThatThrownBy(() -> child("watershed: {variables: {rain: null}}"))
                .hasMessageStartingWith("classpath:team/recipe.yaml:5:30: no variable \"rain\"");
    }

    @Test
    void aNameIsNeitherInheritedNorSharedEvenInAnotherCase() {
        String parent = "extends: classpath:team/recipe.yaml\n";
        assertThatThrownBy(() -> compile(parent, Definitions::compile)).hasMessageContaining("lacks \"model\"");
        assertThatThrownBy(() -> compile(parent + "model: a\n---\n" + parent + "model: A", Definitions::compile))
                .hasMessage(
                        "models/child.yaml:5:8: there is already a model \"a\", at models/child.yaml:2:8; rename one");
    }

    @Test
    void aNameAndAWatershedAreEnoughToInspect() throws IOException {
        NamedWatershed named = compile("model: m\nnetwork: unfinished\n" + BASIN, Definitions::watersheds)
                .models()
                .get(0);
        assertThat(named.watershed().variables()).containsOnlyKeys("rain", "flow");
    }

    @Test
    void readsWhatWindowsEditorsSave() throws IOException {
        for (java.nio.charset.Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            Path file = Files.writeString(
                    root.resolve("m.yaml"), ("\uFEFFmodel: m\n" + BASIN).replace("\n", "\r\n"), charset);
            Definitions definitions = new Definitions(root, getClass().getClassLoader(), Map.of()).addFile(file);
            assertThat(definitions.watersheds().models().get(0).model()).isEqualTo("m");
        }
    }
}
