package org.hydrobuild.maven;

/**
 * The engine that trains, why, and what the worker needs for it.
 *
 * @param engine cpu, cuda or nd4j
 */
record EngineChoice(String engine, String reason, Toolset tools) {
    static final String ND4J_VERSION = "1.0.0-M2.1";

    static EngineChoice cpu(String reason) {
        return new EngineChoice("cpu", reason, Toolset.NONE.withOption("--engine", "cpu"));
    }

    String description() {
        return "Engine: " + engine + " (" + reason + ")";
    }
}
