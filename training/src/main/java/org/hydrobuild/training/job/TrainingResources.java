package org.hydrobuild.training.job;

import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hydrobuild.physics.Calibration;
import org.hydrobuild.physics.CalibrationTask;
import org.hydrobuild.training.checkpoint.CheckpointFolder;
import org.jspecify.annotations.Nullable;

/**
 * Where jobs are trained and kept, and for how long. None of it changes a result.
 *
 * @param checkpoints null to keep nothing
 * @param timeLeft what remains of the time budget
 * @param calibrator solves the tasks of a hybrid, or remembers their results
 */
public record TrainingResources(
        Workers workers,
        @Nullable CheckpointFolder checkpoints,
        Supplier<Duration> timeLeft,
        Function<CalibrationTask, Calibration> calibrator) {
    public static final Supplier<Duration> NO_BUDGET = () -> Duration.ofDays(100 * 365);

    public TrainingResources(Workers workers, @Nullable CheckpointFolder checkpoints, Supplier<Duration> timeLeft) {
        this(workers, checkpoints, timeLeft, CalibrationTask::solve);
    }
}
