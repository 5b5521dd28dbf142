package org.hydrobuild.maven;

import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Reads the data, describes it, and writes series.csv. A definition needs only its model and watershed for this. */
@Mojo(name = "inspect", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
public final class InspectMojo extends DataMojo {
    @Override
    StepRequest request() {
        return new StepRequest(null, "inspect", () -> definitionSetup().plus(dataOptions()));
    }
}
