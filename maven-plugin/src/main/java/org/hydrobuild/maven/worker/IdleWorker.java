package org.hydrobuild.maven.worker;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Keeps a worker for a moment after its job, so that a project's next goal finds the JVM started and warm. */
public final class IdleWorker {
    private static final int SECONDS = 3;

    private final AtomicReference<@Nullable Started> idle = new AtomicReference<>();

    /** A running worker, its latest job and its class path. */
    record Started(Job job, WorkerProcess worker, List<Path> classPath) {}

    /** The idle worker, if it can take this job. */
    @Nullable
    Started take(Job job) {
        Started last = idle.getAndSet(null);
        if (last == null) {
            return null;
        }
        if (last.job().sharesWorkerWith(job) && last.worker().isAlive()) {
            // Another object, so that the timer of its last job cannot close it during its next rest.
            return new Started(job, last.worker(), last.classPath());
        }
        last.worker().close();
        return null;
    }

    void keep(Started started) {
        idle.set(started);
        CompletableFuture.delayedExecutor(SECONDS, TimeUnit.SECONDS).execute(() -> {
            if (idle.compareAndSet(started, null)) {
                started.worker().close();
            }
        });
    }
}
