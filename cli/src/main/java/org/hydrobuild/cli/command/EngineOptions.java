package org.hydrobuild.cli.command;

import org.hydrobuild.pipeline.compute.EngineSelector;
import picocli.CommandLine.Option;

/** Which engine trains. */
final class EngineOptions {
    @Option(names = "--engine", paramLabel = "NAME", description = "auto (the default), cpu, cuda or nd4j.")
    private String name = "auto";

    @Option(names = "--threads", paramLabel = "N", description = "Threads that compute (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    EngineSelector selector() {
        return new EngineSelector(name, threads);
    }
}
