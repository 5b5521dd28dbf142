package org.hydrobuild.benchmarks.speed;

import java.io.IOException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.training.Trainer;
import org.hydrobuild.training.fit.Progress;
import org.hydrobuild.training.fit.TrainingListener;

/** How the time and memory to read a record, train an epoch and predict it all grow with its rows and gauges. */
final class Growth {
    private static final int ROWS = 30_000;
    private static final int GAUGES = 5;

    private record Cost(double seconds, double megabytes) {}

    private Growth() {}

    public static void main(String[] arguments) throws IOException {
        SyntheticRecord small = new SyntheticRecord(ROWS, GAUGES);
        for (int warming = 0; warming < 5; warming++) {
            measure(small);
        }
        Cost base = measure(small);
        Figures.add(ROWS + " rows of " + GAUGES + " gauges", "growth", "s", base.seconds());
        Figures.add(ROWS + " rows of " + GAUGES + " gauges", "growth", "MB", base.megabytes());
        report("ten times the rows", measure(new SyntheticRecord(10 * ROWS, GAUGES)), base);
        report("ten times the gauges", measure(new SyntheticRecord(ROWS, 10 * GAUGES)), base);
    }

    private static void report(String setting, Cost cost, Cost base) throws IOException {
        Figures.add(setting, "growth", "times the time", cost.seconds() / base.seconds());
        Figures.add(setting, "growth", "times the memory", cost.megabytes() / base.megabytes());
    }

    /** The memory is what is live after the first update, when the record, the samples and the engine are all held. */
    private static Cost measure(SyntheticRecord record) throws IOException {
        record.write();
        ModelSpec spec = record.spec("window: {variables: ALL, length: 48h}", 20);
        double before = Heap.liveMegabytes();
        Probe probe = new Probe();
        long start = System.nanoTime();
        Dataset data = SyntheticRecord.read(spec);
        HydroModel.of(Trainer.train(spec, data, Workload.cpu(), probe))
                .predict(Forcing.of(data.basins().get(0)));
        return new Cost((System.nanoTime() - start - probe.nanos) / 1e9, probe.megabytes - before);
    }

    private static final class Probe implements TrainingListener {
        private double megabytes;
        private long nanos;

        @Override
        public void progress(Progress progress) {
            if (nanos == 0) {
                long start = System.nanoTime();
                megabytes = Heap.liveMegabytes();
                nanos = System.nanoTime() - start;
            }
        }
    }
}
