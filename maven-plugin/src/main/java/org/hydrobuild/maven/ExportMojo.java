package org.hydrobuild.maven;

import java.io.IOException;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProjectHelper;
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
public final class ExportMojo extends HydroMojo {
    private final MavenProjectHelper artifacts;

    /** A model's jar, or its group:artifact:version; without a version, the newest release. */
    @Parameter(property = "hydro.artifact")
    private @Nullable String artifact;

    /** A folder, or a file named *.onnx. If left out, the model's folder of results; for a jar, this folder. */
    @Parameter(property = "hydro.to")
    private @Nullable String to;

    @Inject
    public ExportMojo(MavenProjectHelper artifacts) {
        this.artifacts = artifacts;
    }

    @Override
    boolean worksOnModels() {
        return artifact == null && project().getFile() != null;
    }

    @Override
    void perform() throws IOException, MojoFailureException, MojoExecutionException {
        Toolset options = Toolset.NONE.withOption("--to", to == null ? null : TypedPath.expand(to));
        if (worksOnModels()) {
            validate();
            for (Runner.Attachment file : step("export", () -> options)) {
                artifacts.attachArtifact(
                        project(), file.type(), file.classifier(), file.file().toFile());
            }
        } else if (artifact == null) {
            throw noModel();
        } else {

            once(
                    "export",
                    options.withOption("--project", directory())
                            .withOption("--model", model())
                            .withOperands(List.of(TypedPath.expand(artifact))));
        }
    }
}
