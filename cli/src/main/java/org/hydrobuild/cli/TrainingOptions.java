package org.hydrobuild.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.training.Cluster;
import org.hydrobuild.training.Workers;
import org.hydrobuild.training.Workplace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where training runs and is kept, and for how long. Only the engine has a say in the weights. */
final class TrainingOptions {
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
        return engines.threads();
    }

    /** Starts the clock of the time budget. */
    Workshop open(Project project, Host host) throws IOException {
        Supplier<Duration> timeLeft = Workplace.NO_BUDGET;
        if (budget != null) {
            long end = System.nanoTime() + duration("the time budget", budget).toNanos();
            timeLeft = () -> Duration.ofNanos(end - System.nanoTime());
        }
        Duration between = duration("the checkpoint interval", interval);
        Path folder = cache == null ? project.output().resolve(".checkpoints") : project.resolve(cache);
        Cluster cluster = master == null || master.isBlank() ? null : SparkLookup.open(master, engines.remote(), host);
        Workers workers = cluster == null ? engines.workers(host) : Workers.on(cluster, engines.remote());
        return new Workshop(workers, cluster, folder, between, timeLeft, HydroCode.identity());
    }

    private static Duration duration(String what, String text) {
        Matcher parts = DURATION.matcher(text.strip());
        if (!parts.matches()) {
            throw new HydroException(what + " is \"" + text + "\"; write a whole number of s, min or h, as in 50min");
        }
        long amount = Long.parseLong(parts.group(1));
        return switch (parts.group(2)) {
            case "s" -> Duration.ofSeconds(amount);
            case "min" -> Duration.ofMinutes(amount);
            default -> Duration.ofHours(amount);
        };
    }
}
