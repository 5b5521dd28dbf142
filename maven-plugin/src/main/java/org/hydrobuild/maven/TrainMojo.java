package org.hydrobuild.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Trains the models that are out of date, and says why they are. */
@Mojo(
        name = "train",
        defaultPhase = LifecyclePhase.PROCESS_TEST_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class TrainMojo extends TrainingMojo {
    @Override
    StepRequest request() {
        return train();
    }
}
