package org.hydrobuild.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Scores the models, writes their reports, and fails the build if a gate is missed. */
@Mojo(
        name = "validate",
        defaultPhase = LifecyclePhase.TEST,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class ValidateMojo extends TrainingMojo {
    @Override
    StepRequest request() {
        return validate();
    }
}
