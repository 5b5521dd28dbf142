package org.hydrobuild.sources.prediction;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Conventions;
import org.jspecify.annotations.Nullable;

/**
 * What new files hold of a trained model's inputs, as the model sees them.
 *
 * @param zone the offset of its times, if anything states one
 * @param files all that were opened
 * @param warnings assumptions that the user should check
 */
public record PredictionInputs(Basin basin, @Nullable ZoneOffset zone, List<Path> files, List<String> warnings) {
    /**
     * Which files to read, and how.
     *
     * @param files paths or patterns, each perhaps after the name of a source or variable and {@code =}
     * @param keys YAML that changes how they are read, such as {@code rain: {column: RR}}
     * @param basin null for the model's only one
     */
    public record Request(
            Path directory,
            List<String> files,
            List<String> keys,
            @Nullable String basin) {}

    /**
     * Reads files by the watershed of a trained model.
     *
     * @throws MissingDataException if a file is not there, or is empty
     */
    public static PredictionInputs read(ModelSpec spec, Conventions conventions, List<String> inputs, Request request) {
        return new InputReader(spec, conventions, request).read(inputs);
    }
}
