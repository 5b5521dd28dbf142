package org.hydrobuild.cli.command;

import java.nio.file.Path;
import org.hydrobuild.pipeline.PackageStep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where validated models end up. */
final class JarOptions {
    @Option(
            names = "--jar",
            paramLabel = "FILE",
            description = "The jar that package builds, and that a missed gate deletes (default: target/models.jar).")
    private Path jar = Path.of("target", "models.jar");

    @Option(names = "--into", paramLabel = "FOLDER", description = "Also puts validated models among these classes.")
    private @Nullable Path classes;

    @Option(names = "--packing", hidden = true)
    private PackageStep.Packing packing = PackageStep.Packing.OWN;

    PackageStep step() {
        return new PackageStep(jar, classes, packing);
    }
}
