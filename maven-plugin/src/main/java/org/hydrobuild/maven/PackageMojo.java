package org.hydrobuild.maven;

import java.io.IOException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.hydrobuild.maven.project.ModelPackaging;

/**
 * Builds the jar of the models that passed their gates, and attaches their reports and metrics. Under any packaging but
 * hydro-model it adds the models to the project's classes, and so to the project's own jar.
 */
@Mojo(
        name = "package",
        defaultPhase = LifecyclePhase.PREPARE_PACKAGE,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class PackageMojo extends TrainingMojo {
    @Override
    StepRequest request() {
        return validate().then("package", () -> jarOptions().withOption("--packing", packing()));
    }

    private String packing() {
        return ModelPackaging.appliesTo(project)
                ? "OWN"
                : jar().equals(project.getArtifact().getFile()) ? "EARLIER" : "LATER";
    }

    @Override
    void afterSteps() throws IOException {
        if (ModelPackaging.appliesTo(project)) {
            project.getArtifact().setFile(jar());
            ModelPackaging.publishConsumerPom(project, state().resolve("published.pom"));
        }
    }
}
