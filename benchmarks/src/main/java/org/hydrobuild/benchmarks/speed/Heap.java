package org.hydrobuild.benchmarks.speed;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.stream.IntStream;

/** The memory in use. */
final class Heap {
    private Heap() {}

    /** The bytes that all threads allocate while an action runs. */
    static long allocatedBy(Runnable action) {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long[] ids = threads.getAllThreadIds();
        // Asking allocates too, so the first two answers measure that.
        long[] first = threads.getThreadAllocatedBytes(ids);
        long[] before = threads.getThreadAllocatedBytes(ids);
        action.run();
        long[] after = threads.getThreadAllocatedBytes(ids);
        return IntStream.range(0, ids.length)
                .mapToLong(i -> after[i] - 2 * before[i] + first[i])
                .sum();
    }

    /** What is left after a full collection. */
    static double liveMegabytes() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed() / 1048576.0;
    }
}
