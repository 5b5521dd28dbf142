package org.hydrobuild.maven;

import java.io.IOException;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.MavenProjectHelper;

/**
 * Builds the jar of the models that passed their gates, and attaches their reports and metrics. Under any packaging but
 * hydro-model it adds the models to the project's classes, and so to the project's own jar.
 */
@Mojo(
        name = "package",
        defaultPhase = LifecyclePhase.PREPARE_PACKAGE,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class PackageMojo extends HydroMojo {
    private final MavenProjectHelper artifacts;

    @Inject
    public PackageMojo(MavenProjectHelper artifacts) {
        this.artifacts = artifacts;
    }

    @Override
    void perform() throws IOException, MojoFailureException, MojoExecutionException {
        validate();
        MavenProject project = project();
        boolean ownJar = ModelPackaging.appliesTo(project);
        String packing =
                ownJar ? "OWN" : jar().toFile().equals(project.getArtifact().getFile()) ? "EARLIER" : "LATER";
        for (Runner.Attachment attachment : step("package", () -> jarOptions().withOption("--packing", packing))) {
            artifacts.attachArtifact(
                    project,
                    attachment.type(),
                    attachment.classifier(),
                    attachment.file().toFile());
        }
        if (ownJar) {
            project.getArtifact().setFile(jar().toFile());
            ModelPackaging.publishConsumerPom(project, state().resolve("published.pom"));
        }
    }
}
