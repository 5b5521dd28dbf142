package org.hydrobuild.training;

import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hydrobuild.physics.Calibration;
import org.hydrobuild.physics.CalibrationTask;
import org.jspecify.annotations.Nullable;

/**
 * Where runs are trained and kept, and for how long. None of it changes a result.
 *
 * @param checkpoints null to keep nothing
 * @param timeLeft what remains of the time budget
 * @param calibrator solves the tasks of a hybrid, or remembers their results
 */
public record Workplace(
        Workers workers,
        @Nullable Checkpoints checkpoints,
        Supplier<Duration> timeLeft,
        Function<CalibrationTask, Calibration> calibrator) {
    public static final Supplier<Duration> NO_BUDGET = () -> Duration.ofDays(100 * 365);

    public Workplace(Workers workers, @Nullable Checkpoints checkpoints, Supplier<Duration> timeLeft) {
        this(workers, checkpoints, timeLeft, CalibrationTask::solve);
    }

    public Workplace with(Function<CalibrationTask, Calibration> remembering) {
        return new Workplace(workers, checkpoints, timeLeft, remembering);
    }
}
