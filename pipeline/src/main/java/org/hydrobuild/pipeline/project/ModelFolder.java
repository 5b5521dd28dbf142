package org.hydrobuild.pipeline.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder of one model's results. */
public record ModelFolder(Path path) {
    public Path spec() {
        return path.resolve("model.hydro.yaml");
    }

    public Path series() {
        return path.resolve("series.csv");
    }

    public Path metrics() {
        return path.resolve("metrics.csv");
    }

    public Path report() {
        return path.resolve("report.html");
    }

    public Path tune() {
        return path.resolve("tune");
    }

    public Path trained() {
        return path.resolve("trained");
    }

    /** What goes into the jar. It exists only while the model's last validation stands as passed. */
    public Path artifact() {
        return path.resolve("artifact");
    }

    public Path onnx() {
        return path.resolve(path.getFileName() + ".onnx");
    }

    /** All that validation has written: whatever is in the folder and belongs to no other step. */
    public List<Path> validationResults() throws IOException {
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file ->
                            !List.of(series(), trained(), tune(), onnx()).contains(file))
                    .toList();
        }
    }
}
