package org.hydrobuild.maven;

import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Runs the search of each model's tune block, and writes a ranked table, a report and the winner's definition. */
@Mojo(name = "tune", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
public final class TuneMojo extends TrainingMojo {
    @Override
    StepRequest request() {
        return new StepRequest(null, "tune", () -> definitionSetup().plus(trainingSetup()));
    }
}
