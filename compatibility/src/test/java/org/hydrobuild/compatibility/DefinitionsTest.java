package org.hydrobuild.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.example.released.Families;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.compiler.Definitions;
import org.hydrobuild.dsl.compiler.ParentModel;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.model.archive.PublishedModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every stored definition still compiles to the spec in the artifact that was built from it. */
class DefinitionsTest {
    private final Definitions definitions =
            new Definitions(Released.FORMAT_1, getClass().getClassLoader(), Map.of());

    @Test
    void yaml() throws IOException {
        definitions.addFile(Path.of("definitions/families.hydro.yaml")).withParents(fineTune -> {
            PublishedModel parent = PublishedModel.in(Released.FORMAT_1.resolve(fineTune.file()), fineTune.model());
            return new ParentModel(parent.model().spec(), parent.sha256());
        });
        assertThat(compareWithArtifacts()).containsExactlyInAnyOrderElementsOf(Released.models());
    }

    @Test
    void kotlin(@TempDir Path cache) throws IOException {
        List<Path> classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
        List<Path> kotlin = classPath.stream()
                .filter(jar -> jar.toString().matches(".*kotlin-(stdlib|script-runtime).*"))
                .toList();
        definitions
                .withScripts(new Definitions.Scripting(cache, kotlin, compiler -> classPath))
                .addFile(Path.of("scripts/families.hydro.kts"));
        assertThat(compareWithArtifacts()).hasSize(7);
    }

    @Test
    void java() throws IOException {
        new Families().models().forEach(definitions::add);
        assertThat(compareWithArtifacts()).hasSize(6);
    }

    @ParameterizedTest
    @MethodSource("org.hydrobuild.compatibility.Released#models")
    void aCanonicalSpecIsADefinitionToo(String model) throws IOException {
        String stored = Released.stored(model, "model.hydro.yaml");
        assertThat(Released.values(SpecYaml.write(SpecYaml.read(stored, model))))
                .containsAllEntriesOf(Released.values(stored));
    }

    private List<String> compareWithArtifacts() throws IOException {
        List<ModelSpec> specs = definitions.compile().models();
        for (ModelSpec spec : specs) {
            assertThat(Released.values(SpecYaml.write(spec)))
                    .as(spec.model())
                    .containsAllEntriesOf(Released.values(Released.stored(spec.model(), "model.hydro.yaml")));
        }
        return specs.stream().map(ModelSpec::model).toList();
    }
}
