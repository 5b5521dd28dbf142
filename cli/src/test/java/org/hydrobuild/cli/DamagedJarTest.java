package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hydrobuild.runtime.HydroModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class DamagedJarTest {
    private static final String MANIFEST = "META-INF/hydro/river/manifest.json";

    @TempDir
    Path folder;

    /** A real build, so that a file which builds come to write cannot escape the check. */
    @Test
    void noFileOfABuiltJarCanBeDroppedFromItsManifest() throws IOException {
        RiverProject project = RiverProject.createIn(folder);
        project.build();
        JsonNode whole;
        try (FileSystem jar = FileSystems.newFileSystem(project.jar())) {
            whole = JsonMapper.shared().readTree(Files.readString(jar.getPath(MANIFEST)));
        }
        List<String> files = List.copyOf(whole.get("files").propertyNames());
        assertThat(files).contains("conventions.json");
        for (String file : files) {
            JsonNode manifest = whole.deepCopy();
            ((ObjectNode) manifest.get("files")).remove(file);
            try (FileSystem jar = FileSystems.newFileSystem(project.jar())) {
                Files.writeString(jar.getPath(MANIFEST), manifest.toString());
            }
            assertThatThrownBy(() -> HydroModel.fromJar(project.jar()), "without %s", file)
                    .hasMessageContainingAll("damaged", "manifest lacks " + file);
        }
    }
}
