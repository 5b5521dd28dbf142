package org.hydrobuild.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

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

    Path tune() {
        return path.resolve("tune");
    }

    Path trained() {
        return path.resolve("trained");
    }

    /** What goes into the jar. It exists only while the model's last validation stands as passed. */
    Path artifact() {
        return path.resolve("artifact");
    }

    Path onnx() {
        return path.resolve(path.getFileName() + ".onnx");
    }

    /** All that validation has written: whatever is in the folder and belongs to no other step. */
    List<Path> validationResults() throws IOException {
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file ->
                            !List.of(series(), trained(), tune(), onnx()).contains(file))
                    .toList();
        }
    }
}
