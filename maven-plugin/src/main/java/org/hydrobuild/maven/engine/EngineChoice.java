package org.hydrobuild.maven.engine;

import org.hydrobuild.maven.worker.WorkerSetup;

/**
 * The engine that trains, why, and what the worker needs for it.
 *
 * @param engine cpu, cuda or nd4j
 */
public record EngineChoice(String engine, String reason, WorkerSetup setup) {
    static final String ND4J_VERSION = "1.0.0-M2.1";

    static EngineChoice cpu(String reason) {
        return new EngineChoice("cpu", reason, WorkerSetup.NONE.withOption("--engine", "cpu"));
    }

    public String description() {
        return "Engine: " + engine + " (" + reason + ")";
    }
}
