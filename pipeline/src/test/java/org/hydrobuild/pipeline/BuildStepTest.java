package org.hydrobuild.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.hydrobuild.pipeline.compute.EngineSelector;
import org.hydrobuild.pipeline.compute.TrainingSession;
import org.hydrobuild.pipeline.project.DataCache;
import org.hydrobuild.pipeline.project.DataLoader;
import org.hydrobuild.pipeline.project.Project;
import org.hydrobuild.runtime.HydroModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildStepTest {
    @Test
    void aProgramBuildsAJarWithNoCommandLine(@TempDir Path root) throws IOException {
        Path record = SyntheticRiver.createIn(root);
        Project project = new Project(root, Path.of("results"), List.of());
        DataLoader data = new DataLoader(Path.of("downloads"), null, true, new DataCache());
        TrainStep train = new TrainStep(
                data,
                new TrainingSession.Settings(new EngineSelector("cpu", 1), null, null, Duration.ofSeconds(10), null));
        PackageStep jar = new PackageStep(Path.of("river.jar"), null, PackageStep.Packing.OWN);
        RecordingContext context = new RecordingContext();
        for (BuildStep step :
                List.of(new CompileStep(root, null, List.of()), train, new ValidateStep(data, jar, 1), jar)) {
            step.run(project, context);
        }

        assertThat(HydroModel.fromJar(root.resolve("river.jar")).name()).isEqualTo("river");
        assertThat(context.tracked).contains(root.resolve("river.hydro.yaml"), record, root.resolve("river.jar"));
        assertThat(context.log())
                .contains("because it has not been trained yet")
                .doesNotContain("skipped");
        train.run(project, context);
        assertThat(context.log()).endsWith("river: up to date, so training is skipped\n");
    }
}
