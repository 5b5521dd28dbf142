package org.hydrobuild.maven.worker;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One command of the worker, with all that is needed to start it. */
public record Job(String command, Path java, WorkerSetup setup) {
    List<String> arguments() {
        return Stream.concat(Stream.of(command), setup.options().stream()).toList();
    }

    /** Whether a worker that was started for this job can take the other too. */
    boolean sharesWorkerWith(Job other) {
        return java.equals(other.java)
                && setup.dependencies().equals(other.setup.dependencies())
                && setup.jvmArguments().equals(other.setup.jvmArguments())
                && setup.environment().equals(other.setup.environment());
    }
}
