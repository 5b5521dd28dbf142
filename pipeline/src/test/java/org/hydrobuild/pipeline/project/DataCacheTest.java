package org.hydrobuild.pipeline.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.pipeline.SyntheticRiver;
import org.hydrobuild.sources.WatershedData;
import org.hydrobuild.sources.WatershedReader;
import org.hydrobuild.sources.fetch.Locations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataCacheTest {
    @Test
    void isTakenOnlyUnderTheSameWatershedAndFiles(@TempDir Path root) throws IOException {
        Path data = SyntheticRiver.createIn(root);
        String definition = SyntheticRiver.DEFINITION;
        DataCache cache = new DataCache();
        ModelSpec spec = SpecYaml.read(definition, "test");
        WatershedReader reader = new WatershedReader(Locations.under(root));
        WatershedData read = reader.read(spec.model(), spec.watershed());

        cache.keep(spec, read);
        assertThat(cache.takeOrRead(SpecYaml.read(definition.replace("m3/s", "ft3/s"), "test"), reader))
                .isNotSameAs(read);
        assertThat(cache.takeOrRead(SpecYaml.read(definition, "test"), reader)).isSameAs(read);

        cache.keep(spec, read);
        Files.writeString(data, "2013-01-01,0,7\n", StandardOpenOption.APPEND);
        assertThat(cache.takeOrRead(spec, reader)
                        .dataset()
                        .basins()
                        .get(0)
                        .series("flow")
                        .toArray())
                .endsWith(7);
    }
}
