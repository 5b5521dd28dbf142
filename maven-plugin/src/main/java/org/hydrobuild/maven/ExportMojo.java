package org.hydrobuild.maven;

import java.io.IOException;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.hydrobuild.maven.worker.WorkerSetup;
import org.jspecify.annotations.Nullable;

/**
 * Writes the project's models as ONNX, once they have passed their gates, and attaches the files. With hydro.artifact
 * it takes those of a jar instead, and needs no project.
 */
@Mojo(
        name = "export",
        defaultPhase = LifecyclePhase.PACKAGE,
        requiresProject = false,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class ExportMojo extends TrainingMojo {

    /** A model's jar, or its group:artifact:version; without a version, the newest release. */
    @Parameter(property = "hydro.artifact")
    private @Nullable String artifact;

    /** A folder, or a file named *.onnx. If left out, the model's folder of results; for a jar, this folder. */
    @Parameter(property = "hydro.to")
    private @Nullable String to;

    @Override
    StepRequest request() {
        return validate().then("export", this::destination);
    }

    @Override
    void perform() throws IOException, MojoFailureException, MojoExecutionException {
        if (artifact != null) {
            once(
                    "export",
                    destination()
                            .withOption("--project", directory())
                            .withOption("--model", model)
                            .withOperands(List.of(expandHome(artifact))));
        } else if (project.getFile() != null) {
            super.perform();
        } else {
            throw noModel();
        }
    }

    private WorkerSetup destination() {
        return WorkerSetup.NONE.withOption("--to", to == null ? null : expandHome(to));
    }
}
