package org.hydrobuild.engine.cpu;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Threads that share numbered tasks with their caller. Unlike an executor it allocates nothing for a task, and never
 * waits for a thread that has not taken one. An idle thread spins only as long as waking it would take.
 */
final class WorkerPool implements AutoCloseable {
    /** The caller is worker 0. */
    interface Job {
        void run(int task, int worker);
    }

    private static final long SPIN_NANOS = 50_000;

    private final @Nullable Thread[] threads;
    private final AtomicInteger untaken = new AtomicInteger();
    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean closed;

    // Published by the write to `untaken`, and not changed until every task has finished.
    private Job job = (task, worker) -> {};
    private int tasks;
    private Thread caller = Thread.currentThread();

    WorkerPool(int size) {
        threads = new Thread[size - 1];
    }

    int size() {
        return threads.length + 1;
    }

    /** Runs all tasks, and throws what the first one to fail threw. */
    void run(int count, Job next) {
        job = next;
        tasks = count;
        caller = Thread.currentThread();
        unfinished.set(count);
        untaken.set(count);
        for (int worker = 1; worker < Math.min(count, size()); worker++) {
            wake(worker);
        }
        work(0);
        boolean interrupted = false;
        long since = System.nanoTime();
        while (unfinished.get() > 0) {
            pause(since);
            interrupted |= Thread.interrupted();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        Throwable thrown = failure.getAndSet(null);
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }

    private void wake(int worker) {
        Thread thread = threads[worker - 1];
        if (thread == null) {
            thread = new Thread(() -> serve(worker), "hydro-engine-" + worker);
            thread.setDaemon(true);
            threads[worker - 1] = thread;
            thread.start();
        }
        LockSupport.unpark(thread);
    }

    private void serve(int worker) {
        while (!closed) {
            work(worker);
            long since = System.nanoTime();
            while (untaken.get() == 0 && !closed) {
                pause(since);
                // An interrupt means nothing to these threads, and would keep them from parking.
                boolean unused = Thread.interrupted();
            }
        }
    }

    private void work(int worker) {
        for (int left = untaken.get(); left > 0; left = untaken.get()) {
            if (untaken.compareAndSet(left, left - 1)) {
                Thread waiting = caller;
                try {
                    job.run(tasks - left, worker);
                } catch (Throwable thrown) {
                    failure.compareAndSet(null, thrown);
                }
                if (unfinished.decrementAndGet() == 0 && worker != 0) {
                    LockSupport.unpark(waiting);
                }
            }
        }
    }

    private static void pause(long since) {
        if (System.nanoTime() - since < SPIN_NANOS) {
            Thread.onSpinWait();
        } else {
            LockSupport.park();
        }
    }

    @Override
    public void close() {
        closed = true;
        for (Thread thread : threads) {
            LockSupport.unpark(thread);
        }
    }
}
