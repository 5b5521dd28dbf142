package org.hydrobuild.pipeline;

import java.io.IOException;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.pipeline.project.Project;

/** One step of a build. It finds the results of the steps before it in the project's output folder. */
public interface BuildStep {
    /** The caller holds the {@link BuildContext#lock lock} of the output folder. */
    void run(Project project, BuildContext context) throws IOException;
}
