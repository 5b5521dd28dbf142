package org.hydrobuild.maven;

import java.io.IOException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Reads the data, describes it, and writes series.csv. A definition needs only its model and watershed for this. */
@Mojo(name = "inspect", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
public final class InspectMojo extends HydroMojo {
    @Override
    void perform() throws IOException, MojoFailureException, MojoExecutionException {
        step("inspect", () -> definitionTools().plus(dataOptions()));
    }
}
