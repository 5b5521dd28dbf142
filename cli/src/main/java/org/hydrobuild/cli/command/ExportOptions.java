package org.hydrobuild.cli.command;

import java.nio.file.Path;
import org.hydrobuild.pipeline.ExportStep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What to export, and where to. */
final class ExportOptions {
    @Parameters(
            arity = "0..1",
            paramLabel = "MODEL",
            description = "A model's jar, or its group:artifact:version (default: the project's models).")
    private @Nullable String artifact;

    @Option(
            names = "--to",
            paramLabel = "PATH",
            description = "A folder, or for one model a file named *.onnx (default: the model's folder of results; for"
                    + " a jar, this folder).")
    private @Nullable Path to;

    ExportStep step() {
        return new ExportStep(artifact, to);
    }
}
