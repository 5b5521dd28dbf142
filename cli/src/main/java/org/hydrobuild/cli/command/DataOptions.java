package org.hydrobuild.cli.command;

import java.nio.file.Path;
import org.hydrobuild.pipeline.project.DataCache;
import org.hydrobuild.pipeline.project.DataLoader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Adds the options of commands that read data. */
class DataOptions extends ProjectOptions {
    @Option(names = "--data-mirror", paramLabel = "FOLDER", description = "Searched by checksum before any URL.")
    private @Nullable Path mirror;

    @Option(
            names = "--downloads",
            paramLabel = "FOLDER",
            description = "Keeps downloads (default: ~/.m2/repository/.cache/hydro).")
    private Path downloads = Path.of(System.getProperty("user.home"), ".m2", "repository", ".cache", "hydro");

    @Option(names = "--offline", description = "Downloads nothing.")
    private boolean offline;

    DataLoader data(DataCache cache) {
        return new DataLoader(downloads, mirror, offline, cache);
    }
}
