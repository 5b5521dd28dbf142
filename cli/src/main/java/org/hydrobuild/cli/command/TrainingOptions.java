package org.hydrobuild.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.pipeline.compute.TrainingSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Adds the options of commands that train. */
final class TrainingOptions extends DataOptions {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,6}) ?(s|min|h)");

    @Mixin
    private EngineOptions engines = new EngineOptions();

    @Option(
            names = "--cache",
            paramLabel = "FOLDER",
            description = "Keeps checkpoints and finished runs (default: with the results).")
    private @Nullable Path cache;

    @Option(
            names = "--time-budget",
            paramLabel = "DURATION",
            description = "Stops training after this long, as in 50min; the next run carries on.")
    private @Nullable String budget;

    @Option(
            names = "--checkpoint-interval",
            paramLabel = "DURATION",
            description = "The least time between checkpoints of a run (default: 10s).")
    private String interval = "10s";

    @Option(names = "--spark-master", paramLabel = "URL", description = "Trains on this Apache Spark cluster.")
    private @Nullable String master;

    int threads() {
        return engines.selector().checkedThreads();
    }

    TrainingSession.Settings settings() {
        Duration limit = budget == null ? null : duration("the time budget", budget);
        return new TrainingSession.Settings(
                engines.selector(), master, cache, duration("the checkpoint interval", interval), limit);
    }

    private static Duration duration(String what, String text) {
        Matcher parts = DURATION.matcher(text.strip());
        if (!parts.matches()) {
            throw new HydroException(what + " is \"" + text + "\"; write a whole number of s, min or h, as in 50min");
        }
        return Duration.parse("PT" + parts.group(1) + parts.group(2).charAt(0));
    }
}
