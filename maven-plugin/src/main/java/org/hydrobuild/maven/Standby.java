package org.hydrobuild.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Keeps a worker for a moment after its job, so that a project's next goal finds the JVM started and warm. */
final class Standby {
    private static final int SECONDS = 3;

    private final AtomicReference<@Nullable Waiting> waiting = new AtomicReference<>();

    private record Waiting(Job job, Worker worker, List<Path> classPath) {}

    /** A running worker and the class path that it was started with. */
    record Ready(Worker worker, List<Path> classPath) {}

    Optional<Ready> take(Job job) {
        Waiting last = waiting.getAndSet(null);
        if (last == null) {
            return Optional.empty();
        }
        if (last.job().sharesWorkerWith(job) && last.worker().isAlive()) {
            return Optional.of(new Ready(last.worker(), last.classPath()));
        }
        last.worker().close();
        return Optional.empty();
    }

    void keep(Job job, Ready ready) {
        Waiting next = new Waiting(job, ready.worker(), ready.classPath());
        waiting.set(next);
        CompletableFuture.delayedExecutor(SECONDS, TimeUnit.SECONDS).execute(() -> {
            if (waiting.compareAndSet(next, null)) {
                next.worker().close();
            }
        });
    }
}
