package org.hydrobuild.maven;

import java.io.IOException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Runs the search of each model's tune block, and writes a ranked table, a report and the winner's definition. */
@Mojo(name = "tune", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
public final class TuneMojo extends HydroMojo {
    @Override
    void perform() throws IOException, MojoFailureException, MojoExecutionException {
        step("tune", () -> definitionTools().plus(dataOptions()).plus(trainingTools()));
    }
}
