package org.hydrobuild.training;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where runs are trained and kept, and for how long. None of it changes a result.
 *
 * @param checkpoints null to keep nothing
 * @param timeLeft what remains of the time budget
 */
public record Workplace(Workers workers, @Nullable Checkpoints checkpoints, Supplier<Duration> timeLeft) {
    public static final Supplier<Duration> NO_BUDGET = () -> Duration.ofDays(100 * 365);
}
