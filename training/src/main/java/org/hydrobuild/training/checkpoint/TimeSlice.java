package org.hydrobuild.training.checkpoint;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A slice of work on a job: when it ends, and when checkpoints are taken on the way. */
public final class TimeSlice {
    /** Work between two checkpoints takes at least this many times as long as writing one, however slow the disk. */
    private static final int WORK_PER_WRITE = 20;

    private final BooleanSupplier over;
    private final Consumer<Checkpoint> keeper;
    private final long interval;
    private long last = System.nanoTime();
    private long wait;

    public TimeSlice(BooleanSupplier over, Duration interval, Consumer<Checkpoint> keeper) {
        this.over = over;
        this.keeper = keeper;
        this.interval = interval.toNanos();
        wait = this.interval;
    }

    /** A slice that takes no checkpoint before its end. */
    public TimeSlice(BooleanSupplier over) {
        this(over, Duration.ofNanos(Long.MAX_VALUE), checkpoint -> {});
    }

    public Duration interval() {
        return Duration.ofNanos(interval);
    }

    public boolean isOver() {
        return over.getAsBoolean();
    }

    /** Takes the checkpoint if one is due. */
    public void offer(Supplier<Checkpoint> checkpoint) {
        long start = System.nanoTime();
        if (start - last >= wait) {
            keeper.accept(checkpoint.get());
            last = System.nanoTime();
            wait = Math.max(interval, WORK_PER_WRITE * (last - start));
        }
    }
}
