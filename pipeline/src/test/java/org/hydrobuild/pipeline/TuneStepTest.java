package org.hydrobuild.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.compiler.Definitions;
import org.hydrobuild.dsl.search.Search;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TuneStepTest {
    @Test
    void trialsThatDifferOnlyInHowTheyLearnAskTheSameOfTheData(@TempDir Path root) throws IOException {
        String variables = """
                    again: {file: again.csv}
                  variables:
                    copy: {kind: discharge, source: again, column: flow, unit: m3/s}
                """;
        String definition = SyntheticRiver.DEFINITION.replace("  variables:\n", variables) + """
                tune:
                  vary:
                    training.learningRate: [0.01, 0.02]
                    network[1].dense.units: [3, 4]
                    inputs.window.variables: [[rain], [rain, copy]]
                """;
        Definitions definitions = new Definitions(root, getClass().getClassLoader(), Map.of());
        definitions.addFile(Files.writeString(root.resolve("river.hydro.yaml"), definition));
        Search search = definitions.searches().models().get(0);

        assertThat(search.trials()).hasSize(8);
        assertThat(TuneStep.usesOfData(search))
                .map(ModelSpec::variablesRead)
                .containsExactly(List.of("rain"), List.of("rain", "copy"));
    }
}
