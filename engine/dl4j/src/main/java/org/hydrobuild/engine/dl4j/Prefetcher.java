package org.hydrobuild.engine.dl4j;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Batch;
import org.hydrobuild.engine.dl4j.layer.HostBatch;

/** Reads a batch and draws its masks on a second thread while the one before it trains. */
final class Prefetcher implements AutoCloseable {
    /** The batch about to train, and the one after it. */
    private static final int DEPTH = 2;

    private final Architecture architecture;
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final ExecutorService reader = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "hydro-prefetch");
        thread.setDaemon(true);
        return thread;
    });

    Prefetcher(Architecture architecture) {
        this.architecture = architecture;
    }

    void start(Batch batch) {
        if (pending.size() == DEPTH) {
            pending.removeFirst();
        }
        pending.addLast(new Pending(batch, CompletableFuture.supplyAsync(() -> read(batch), reader)));
    }

    /** Reads the batch now if it was never announced. */
    HostBatch take(Batch batch) {
        for (Pending candidate : pending) {
            if (candidate.batch() == batch) {
                pending.remove(candidate);
                return candidate.await();
            }
        }
        return read(batch);
    }

    private HostBatch read(Batch batch) {
        return HostBatch.read(architecture, batch, 0, batch.size());
    }

    @Override
    public void close() {
        pending.clear();
        reader.shutdownNow();
    }

    private record Pending(Batch batch, CompletableFuture<HostBatch> read) {
        HostBatch await() {
            try {
                return read.join();
            } catch (CompletionException wrapped) {
                throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
            }
        }
    }
}
