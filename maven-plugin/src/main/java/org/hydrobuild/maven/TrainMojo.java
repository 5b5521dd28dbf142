package org.hydrobuild.maven;

import java.io.IOException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Trains the models that are out of date, and says why they are. */
@Mojo(
        name = "train",
        defaultPhase = LifecyclePhase.PROCESS_TEST_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class TrainMojo extends HydroMojo {
    @Override
    void perform() throws IOException, MojoFailureException, MojoExecutionException {
        train();
    }
}
