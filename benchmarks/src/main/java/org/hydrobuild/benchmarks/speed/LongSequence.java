package org.hydrobuild.benchmarks.speed;

import java.io.IOException;

/** Trains OrigLSTM in whatever heap this JVM was given. */
final class LongSequence {
    private LongSequence() {}

    public static void main(String[] arguments) throws IOException {
        Case timed = Case.ORIG_LSTM;
        String setting = "heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB";
        Workload workload = timed.workload();
        double before = Heap.liveMegabytes();
        try (Trainee trainee = workload.on(Workload.cpu())) {
            trainee.step();
            Figures.add(setting, timed.name(), "samples/s", timed.batch() * trainee.run(2));
            Figures.add(setting, timed.name(), "MB held by the engine", Heap.liveMegabytes() - before);
        }
    }
}
