package org.hydrobuild.evaluation.cut;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.hydrobuild.series.Basin;

/** Works on basins side by side. The results, and the failure that is reported, are those of taking them in order. */
public final class EachBasin {
    private EachBasin() {}

    public static <T> List<T> map(List<Basin> basins, int threads, Function<Basin, T> work) {
        if (threads == 1 || basins.size() <= 1) {
            return basins.stream().map(work).toList();
        }
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, basins.size()));
        try {
            List<CompletableFuture<T>> results = basins.stream()
                    .map(basin -> CompletableFuture.supplyAsync(() -> work.apply(basin), pool))
                    .toList();
            return results.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        } finally {
            pool.shutdownNow();
        }
    }
}
