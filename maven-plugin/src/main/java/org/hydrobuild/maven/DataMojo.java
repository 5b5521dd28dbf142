package org.hydrobuild.maven;

import java.io.File;
import org.apache.maven.plugins.annotations.Parameter;
import org.hydrobuild.maven.worker.WorkerSetup;
import org.jspecify.annotations.Nullable;

/** A goal that reads the data too. */
@SuppressWarnings("NullAway.Init") // Maven injects the fields.
abstract class DataMojo extends ProjectMojo {
    /** A folder that is searched by checksum before any URL is opened. */
    @Parameter(property = "hydro.dataMirror")
    private @Nullable File dataMirror;

    /** The folder that keeps downloaded data. */
    @Parameter(property = "hydro.downloads", defaultValue = "${settings.localRepository}/.cache/hydro")
    private File downloads;

    final WorkerSetup dataOptions() {
        return WorkerSetup.NONE
                .withOption("--data-mirror", dataMirror)
                .withOption("--downloads", downloads)
                .withOption("--offline", session.isOffline());
    }
}
