package org.hydrobuild.benchmarks.speed;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;

/** The memory in use. */
final class Heap {
    private Heap() {}

    /** What is left after a full collection. */
    static double liveMegabytes() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed() / 1048576.0;
    }
}
