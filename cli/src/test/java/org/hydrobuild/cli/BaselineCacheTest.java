package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.runtime.HydroModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BaselineCacheTest {
    private static final String SKIPPED = "river: up to date, so training is skipped";

    @Test
    void eachPartIsFittedOnlyWhenItIsStale(@TempDir Path root) throws IOException {
        RiverProject project = RiverProject.createIn(root);
        project.edit(
                "  variables:\n",
                "  area: 86.4km2\n  variables:\n    demand: {kind: evaporation, source: record, unit: mm, column: rain,"
                        + " factor: 0.1}\n");
        project.build();

        project.edit("gates:", "baselines: [bp: {epochs: 3}, gr4j: {runs: 200}]\ngates:");
        assertThat(project.build()).contains(SKIPPED, "calibrating gr4j", "training the bp baseline");
        String scores = Files.readString(project.result("baselines.csv"));

        project.edit("baselines: [", "baselines: [mlr, ");
        assertThat(project.build()).contains(SKIPPED).doesNotContain("calibrating", "bp baseline");
        assertThat(Files.readAllLines(project.result("baselines.csv")))
                .containsAll(scores.lines().toList());

        project.edit("gates:", "hybrid: {baseline: gr4j}\ngates:");
        assertThat(project.build()).contains("because hybrid").doesNotContain("calibrating", "bp baseline");
        assertThat(HydroModel.fromJar(project.jar()).signature().inputs().get(0).history())
                .isEqualTo(Span.days(374));

        project.edit("runs: 200", "runs: 210");
        assertThat(project.build()).contains("runs changed from 200 to 210").containsOnlyOnce("calibrating");

        byte[] jar = Files.readAllBytes(project.jar());
        try (Stream<Path> kept = Files.walk(root.resolve("target/hydro/.baselines"))) {
            for (Path file : kept.filter(Files::isRegularFile).toList()) {
                Files.writeString(file, "damaged\n{}\n");
            }
        }
        assertThat(project.build()).contains(SKIPPED, "bp baseline");
        assertThat(project.jar()).hasBinaryContent(jar);
    }
}
