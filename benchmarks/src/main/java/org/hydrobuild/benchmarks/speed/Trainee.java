package org.hydrobuild.benchmarks.speed;

/** A workload on one engine. */
interface Trainee extends AutoCloseable {
    /** One whole update on the next batch: assembly, forward, backward and optimiser. Returns the loss. */
    double step();

    /** Steps for at least this long by the wall clock, and returns the steps a second. */
    default double run(double seconds) {
        long start = System.nanoTime();
        int steps = 0;
        double elapsed;
        do {
            if (!Double.isFinite(step())) {
                throw new IllegalStateException("the loss is no longer a number, so the time means nothing");
            }
            steps++;
            elapsed = (System.nanoTime() - start) / 1e9;
        } while (elapsed < seconds);
        return steps / elapsed;
    }

    @Override
    void close();
}
