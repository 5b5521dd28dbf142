package org.hydrobuild.maven;

import java.io.IOException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.hydrobuild.maven.worker.WorkerSetup;
import org.jspecify.annotations.Nullable;

/** A command that a goal wants up to date, after the steps before it. */
record StepRequest(@Nullable StepRequest earlier, String command, Setup setup) {
    /** Worked out only when the step is reached, and only once in a build. */
    interface Setup {
        WorkerSetup get() throws IOException, MojoFailureException, MojoExecutionException;
    }

    StepRequest then(String next, Setup its) {
        return new StepRequest(this, next, its);
    }
}
