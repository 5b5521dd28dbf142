package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.sources.Locations;
import org.hydrobuild.sources.WatershedData;
import org.hydrobuild.sources.WatershedReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingDataTest {
    @Test
    void isTakenOnlyUnderTheSameWatershedAndFiles(@TempDir Path root) throws IOException {
        RiverProject project = RiverProject.createIn(root);
        String definition = Files.readString(project.definition()).replace("model: river", "model: handed-over");
        ModelSpec spec = SpecYaml.read(definition, "test");
        WatershedReader reader = new WatershedReader(Locations.under(root));
        WatershedData read = reader.read(spec.model(), spec.watershed());

        TrainingData.keep(spec, read);
        assertThat(TrainingData.takeOrRead(SpecYaml.read(definition.replace("m3/s", "ft3/s"), "test"), reader))
                .isNotSameAs(read);
        assertThat(TrainingData.takeOrRead(SpecYaml.read(definition, "test"), reader))
                .isSameAs(read);

        TrainingData.keep(spec, read);
        Files.writeString(project.data(), "2013-01-01,0,7\n", StandardOpenOption.APPEND);
        assertThat(TrainingData.takeOrRead(spec, reader)
                        .dataset()
                        .basins()
                        .get(0)
                        .series("flow")
                        .toArray())
                .endsWith(7);
    }
}
