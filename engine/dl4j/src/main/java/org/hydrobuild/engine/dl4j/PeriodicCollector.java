package org.hydrobuild.engine.dl4j;

import java.time.Duration;

/**
 * Asks for garbage collections on behalf of all of an engine's learners. Every operation and view of ND4J leaves native
 * bookkeeping that no workspace holds, and that only a collection frees. On a large heap those come so rarely that the
 * process would grow by gigabytes in between.
 */
final class PeriodicCollector {
    private final Duration interval;

    /** At once, since a cluster makes an engine for each task, and none of them need last an interval. */
    private long due = System.nanoTime();

    PeriodicCollector(Duration interval) {
        this.interval = interval;
    }

    synchronized void collectIfDue() {
        if (System.nanoTime() - due >= 0) {
            System.gc();
            due = System.nanoTime() + interval.toNanos();
        }
    }
}
