package org.hydrobuild.benchmarks.speed;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Times each case on the CPU engine, in turn with a loop of nothing but fused multiply-adds on every core. */
final class PeakShare {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int CHAINS = 12;
    private static final int LENGTH = 2048;
    private static final int ROUNDS = 3;

    private PeakShare() {}

    public static void main(String[] arguments) throws IOException {
        String setting = "JDK " + Runtime.version().feature() + " with " + SPECIES.length() + " lanes";
        peak(1.5);
        double[] peaks = new double[Case.ALL.size() * ROUNDS];
        double[] speeds = new double[Case.ALL.size()];
        for (int index = 0; index < speeds.length; index++) {
            Case timed = Case.ALL.get(index);
            double[] rounds = new double[ROUNDS];
            try (Trainee trainee = timed.workload().on(Workload.cpu())) {
                trainee.run(index == 0 ? 4 : 1.5);
                for (int round = 0; round < ROUNDS; round++) {
                    rounds[round] = timed.batch() * trainee.run(0.5);
                    peaks[index * ROUNDS + round] = peak(0.1);
                }
                Figures.add(
                        setting, timed.name(), "bytes allocated in a step", (double) Heap.allocatedBy(trainee::step));
            }
            speeds[index] = Figures.median(rounds);
        }
        double peak = Arrays.stream(peaks).max().orElseThrow();
        Figures.add(setting, "fma-peak", "GFLOP/s", peak / 1e9);
        for (int index = 0; index < speeds.length; index++) {
            Case timed = Case.ALL.get(index);
            Figures.add(setting, timed.name(), "samples/s", speeds[index]);
            Figures.add(setting, timed.name(), "% of peak", 100 * speeds[index] * timed.operations() / peak);
        }
    }

    /** Operations a second on all cores. */
    private static double peak(double seconds) {
        long start = System.nanoTime();
        int cores = Runtime.getRuntime().availableProcessors();
        long calls = IntStream.range(0, cores)
                .parallel()
                .mapToLong(core -> {
                    float[] values = new float[(CHAINS + 1) * SPECIES.length()];
                    long count = 0;
                    for (; System.nanoTime() - start < seconds * 1e9; count++) {
                        multiplyAndAdd(values);
                    }
                    return count;
                })
                .sum();
        return 2e9 * calls * LENGTH * CHAINS * SPECIES.length() / (System.nanoTime() - start);
    }

    /** Enough independent chains to hide the instruction's latency, and few enough for 16 registers. */
    private static void multiplyAndAdd(float[] values) {
        int lanes = SPECIES.length();
        FloatVector x = FloatVector.fromArray(SPECIES, values, CHAINS * lanes);
        FloatVector a = FloatVector.fromArray(SPECIES, values, 0);
        FloatVector b = FloatVector.fromArray(SPECIES, values, lanes);
        FloatVector c = FloatVector.fromArray(SPECIES, values, 2 * lanes);
        FloatVector d = FloatVector.fromArray(SPECIES, values, 3 * lanes);
        FloatVector e = FloatVector.fromArray(SPECIES, values, 4 * lanes);
        FloatVector f = FloatVector.fromArray(SPECIES, values, 5 * lanes);
        FloatVector g = FloatVector.fromArray(SPECIES, values, 6 * lanes);
        FloatVector h = FloatVector.fromArray(SPECIES, values, 7 * lanes);
        FloatVector i = FloatVector.fromArray(SPECIES, values, 8 * lanes);
        FloatVector j = FloatVector.fromArray(SPECIES, values, 9 * lanes);
        FloatVector k = FloatVector.fromArray(SPECIES, values, 10 * lanes);
        FloatVector l = FloatVector.fromArray(SPECIES, values, 11 * lanes);
        for (int step = 0; step < LENGTH; step++) {
            a = x.fma(x, a);
            b = x.fma(x, b);
            c = x.fma(x, c);
            d = x.fma(x, d);
            e = x.fma(x, e);
            f = x.fma(x, f);
            g = x.fma(x, g);
            h = x.fma(x, h);
            i = x.fma(x, i);
            j = x.fma(x, j);
            k = x.fma(x, k);
            l = x.fma(x, l);
        }
        a.intoArray(values, 0);
        b.intoArray(values, lanes);
        c.intoArray(values, 2 * lanes);
        d.intoArray(values, 3 * lanes);
        e.intoArray(values, 4 * lanes);
        f.intoArray(values, 5 * lanes);
        g.intoArray(values, 6 * lanes);
        h.intoArray(values, 7 * lanes);
        i.intoArray(values, 8 * lanes);
        j.intoArray(values, 9 * lanes);
        k.intoArray(values, 10 * lanes);
        l.intoArray(values, 11 * lanes);
    }
}
