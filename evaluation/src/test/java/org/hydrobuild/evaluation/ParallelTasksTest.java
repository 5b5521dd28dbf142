package org.hydrobuild.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.hydrobuild.evaluation.hindcast.ParallelTasks;
import org.junit.jupiter.api.Test;

class ParallelTasksTest {
    /** Each waits for the others of its round, which takes that many threads at once. */
    @Test
    void worksOnAsManyThreadsAsWereAskedFor() {
        for (int threads : List.of(1, 2, Runtime.getRuntime().availableProcessors() + 1)) {
            CyclicBarrier round = new CyclicBarrier(threads);
            List<Integer> items = IntStream.range(0, 4 * threads).boxed().toList();
            Set<Thread> used = ConcurrentHashMap.newKeySet();
            List<Integer> results = ParallelTasks.map(items, threads, item -> {
                used.add(Thread.currentThread());
                assertThatCode(() -> round.await(1, TimeUnit.MINUTES)).doesNotThrowAnyException();
                return item;
            });
            assertThat(results).isEqualTo(items);
            assertThat(used).hasSize(threads);
        }
    }
}
