package org.hydrobuild.training;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One stretch of work on a run: when it ends, and when checkpoints are taken on the way. */
final class Shift {
    /** Work between two checkpoints takes at least this many times as long as writing one, however slow the disk. */
    private static final int WORK_PER_WRITE = 20;

    private final BooleanSupplier over;
    private final Consumer<Checkpoint> keeper;
    private final long interval;
    private long last = System.nanoTime();
    private long wait;

    Shift(BooleanSupplier over, Duration interval, Consumer<Checkpoint> keeper) {
        this.over = over;
        this.keeper = keeper;
        this.interval = interval.toNanos();
        wait = this.interval;
    }

    /** A shift that takes no checkpoint before its end. */
    Shift(BooleanSupplier over) {
        this(over, Duration.ofNanos(Long.MAX_VALUE), checkpoint -> {});
    }

    Duration interval() {
        return Duration.ofNanos(interval);
    }

    boolean isOver() {
        return over.getAsBoolean();
    }

    /** Takes the checkpoint if one is due. */
    void offer(Supplier<Checkpoint> checkpoint) {
        long start = System.nanoTime();
        if (start - last >= wait) {
            keeper.accept(checkpoint.get());
            last = System.nanoTime();
            wait = Math.max(interval, WORK_PER_WRITE * (last - start));
        }
    }
}
