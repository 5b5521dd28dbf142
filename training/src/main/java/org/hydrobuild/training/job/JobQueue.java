package org.hydrobuild.training.job;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.hydrobuild.training.checkpoint.Checkpoint;
import org.hydrobuild.training.checkpoint.CheckpointFolder;
import org.hydrobuild.training.checkpoint.TimeSlice;
import org.hydrobuild.training.fit.TrainingListener;
import org.jspecify.annotations.Nullable;

/** Takes some jobs to their ends, side by side, each from its checkpoint. Used once. */
public final class JobQueue {
    /** Hears of each job once it is settled, whether by this build or an earlier one. Called one at a time. */
    public interface Outcome {
        /** Returns what is to be kept of the checkpoint. */
        Checkpoint settled(int job, Checkpoint checkpoint);
    }

    private final TrainingResources resources;
    private final SharedInputs inputs;
    private final List<TrainingJob> jobs;
    private final Outcome outcome;
    private final QueueProgress progress;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();

    /** @param noun what the log calls the jobs */
    public JobQueue(
            TrainingResources resources,
            SharedInputs inputs,
            List<TrainingJob> jobs,
            String noun,
            TrainingListener listener,
            Outcome outcome) {
        this.resources = resources;
        this.inputs = inputs;
        this.jobs = jobs;
        this.outcome = outcome;
        progress = new QueueProgress(jobs, noun, listener);
    }

    /** @throws OutOfTimeException if the budget ends first */
    public void run() {
        List<Integer> open = new ArrayList<>();
        int resumed = 0;
        for (int index = 0; index < jobs.size(); index++) {
            Checkpoint found = load(index);
            if (jobs.get(index).isSettledBy(found)) {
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
            throw new OutOfTimeException(jobs.get(0).spec().model(), progress.summary());
        }
    }

    private void workThrough(List<Integer> open) {
        int width = resources.workers().width(open.size());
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
            // The first jobs start however little time is left, so that every build comes further than the last.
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
        return fault.get() != null || resources.timeLeft().get().isNegative();
    }

    private void advance(int index, int width) {
        TrainingJob job = jobs.get(index);
        CheckpointFolder checkpoints = resources.checkpoints();
        TimeSlice slice = checkpoints == null
                ? new TimeSlice(this::mustStop)
                : new TimeSlice(this::mustStop, checkpoints.interval(), checkpoint -> save(job, checkpoint));
        Checkpoint checkpoint = load(index);
        if (!checkpoint.canGoOn() && !job.isSettledBy(checkpoint)) {
            // A search with other rules dropped this trial, and its weights with it.
            checkpoint = Checkpoint.START;
        }
        progress.resume(index, checkpoint);
        while (!job.isSettledBy(checkpoint)) {
            Duration left = resources.timeLeft().get();
            Workers.Assignment work = new Workers.Assignment(job, checkpoint, inputs, width, slice, left);
            checkpoint = resources.workers().advance(work, progress.of(index));
            if (!job.isSettledBy(checkpoint)) {
                save(job, checkpoint);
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
            save(jobs.get(index), kept);
        }
        progress.settled(index, kept, fresh);
    }

    private Checkpoint load(int index) {
        CheckpointFolder checkpoints = resources.checkpoints();
        return checkpoints == null
                ? Checkpoint.START
                : checkpoints.load(jobs.get(index).fileIn(checkpoints, inputs), progress::note);
    }

    private void save(TrainingJob job, Checkpoint checkpoint) {
        CheckpointFolder checkpoints = resources.checkpoints();
        if (checkpoints != null) {
            checkpoints.save(job.fileIn(checkpoints, inputs), checkpoint);
        }
    }
}
