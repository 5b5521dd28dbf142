package org.hydrobuild.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One command of the worker, with all that is needed to start it. */
record Job(String command, Path java, Toolset tools) {
    List<String> arguments() {
        return Stream.concat(Stream.of(command), tools.options().stream()).toList();
    }

    /** Whether a worker that was started for this job can take the other too. */
    boolean sharesWorkerWith(Job other) {
        return java.equals(other.java)
                && tools.dependencies().equals(other.tools.dependencies())
                && tools.jvmArguments().equals(other.tools.jvmArguments())
                && tools.environment().equals(other.tools.environment());
    }
}
