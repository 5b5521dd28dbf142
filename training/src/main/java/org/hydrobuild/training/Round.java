package org.hydrobuild.training;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes some runs to their ends, side by side, each from its checkpoint. Used once. */
final class Round {
    /** Hears of each run once it is settled, whether by this build or an earlier one. Called one at a time. */
    interface Outcome {
        /** Returns what is to be kept of the checkpoint. */
        Checkpoint settled(int run, Checkpoint checkpoint);
    }

    private final Workplace place;
    private final Material material;
    private final List<Run> runs;
    private final Outcome outcome;
    private final RoundProgress progress;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();

    /** @param noun what the log calls the runs */
    Round(Workplace place, Material material, List<Run> runs, String noun, TrainingListener listener, Outcome outcome) {
        this.place = place;
        this.material = material;
        this.runs = runs;
        this.outcome = outcome;
        progress = new RoundProgress(runs, noun, listener);
    }

    /** @throws OutOfTimeException if the budget ends first */
    void run() {
        List<Integer> open = new ArrayList<>();
        int resumed = 0;
        for (int index = 0; index < runs.size(); index++) {
            Checkpoint found = load(index);
            if (runs.get(index).isSettledBy(found)) {
                settle(index, found, false);
            } else {
                open.add(index);
                resumed += found.canGoOn() && !found.fits().isEmpty() ? 1 : 0;
            }
        }
        progress.begin(open.size(), resumed);
        if (!open.isEmpty()) {
            workThrough(open);
        }
        if (!progress.isComplete()) {
            throw new OutOfTimeException(runs.get(0).spec().model(), progress.summary());
        }
    }

    private void workThrough(List<Integer> open) {
        int width = place.workers().width(open.size());
        List<Thread> threads = IntStream.range(1, width)
                .mapToObj(number -> new Thread(() -> work(open, width), "hydro-run-" + number))
                .toList();
        threads.forEach(Thread::start);
        work(open, width);
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            fault.compareAndSet(null, new IllegalStateException("interrupted while training", e));
        }
        Throwable first = fault.get();
        if (first instanceof Error error) {
            throw error;
        } else if (first instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void work(List<Integer> open, int width) {
        try {
            // The first runs start however little time is left, so that every build comes further than the last.
            for (int at = next.getAndIncrement();
                    at < open.size() && (at < width || !mustStop());
                    at = next.getAndIncrement()) {
                advance(open.get(at), width);
            }
        } catch (RuntimeException | Error e) {
            fault.compareAndSet(null, e);
        }
    }

    private boolean mustStop() {
        return fault.get() != null || place.timeLeft().get().isNegative();
    }

    private void advance(int index, int width) {
        Run run = runs.get(index);
        Checkpoints checkpoints = place.checkpoints();
        Shift shift = checkpoints == null
                ? new Shift(this::mustStop)
                : new Shift(this::mustStop, checkpoints.interval(), checkpoint -> save(run, checkpoint));
        Checkpoint checkpoint = load(index);
        if (!checkpoint.canGoOn() && !run.isSettledBy(checkpoint)) {
            // A search with other rules dropped this trial, and its weights with it.
            checkpoint = Checkpoint.START;
        }
        progress.resume(index, checkpoint);
        while (!run.isSettledBy(checkpoint)) {
            checkpoint = place.workers()
                    .advance(
                            run,
                            checkpoint,
                            material,
                            width,
                            shift,
                            place.timeLeft().get(),
                            progress.of(index));
            if (!run.isSettledBy(checkpoint)) {
                save(run, checkpoint);
                if (mustStop()) {
                    return;
                }
            }
        }
        settle(index, checkpoint, true);
    }

    private synchronized void settle(int index, Checkpoint checkpoint, boolean fresh) {
        Checkpoint kept = outcome.settled(index, checkpoint);
        if (fresh || kept.canGoOn() != checkpoint.canGoOn()) {
            save(runs.get(index), kept);
        }
        progress.settled(index, kept, fresh);
    }

    private Checkpoint load(int index) {
        Checkpoints checkpoints = place.checkpoints();
        return checkpoints == null
                ? Checkpoint.START
                : checkpoints.load(checkpoints.fileOf(runs.get(index), material), progress.listener());
    }

    private void save(Run run, Checkpoint checkpoint) {
        Checkpoints checkpoints = place.checkpoints();
        if (checkpoints != null) {
            checkpoints.save(checkpoints.fileOf(run, material), checkpoint);
        }
    }
}
