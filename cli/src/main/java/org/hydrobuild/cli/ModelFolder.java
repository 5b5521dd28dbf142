package org.hydrobuild.cli;

import java.nio.file.Path;

/** The folder of one model's results. */
record ModelFolder(Path path) {
    Path spec() {
        return path.resolve("model.hydro.yaml");
    }

    Path series() {
        return path.resolve("series.csv");
    }

    Path metrics() {
        return path.resolve("metrics.csv");
    }

    Path report() {
        return path.resolve("report.html");
    }

    Path trained() {
        return path.resolve("trained");
    }

    /** What goes into the jar. It exists only while the model's last validation stands as passed. */
    Path artifact() {
        return path.resolve("artifact");
    }
}
