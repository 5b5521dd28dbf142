package org.hydrobuild.benchmarks.speed;

import ai.djl.MalformedModelException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;

/** Times the CPU engine and libtorch in turn, on the same weights and batches. */
final class PeerComparison {
    private static final int ROUNDS = 3;
    private static final int CHECKED_STEPS = 3;

    /** Wider than rounding, because Adam makes a whole step of a gradient whose sign is rounding noise. */
    private static final double TOLERANCE = 1e-4;

    private record Speeds(double hydro, double peer) {}

    private PeerComparison() {}

    public static void main(String[] arguments) throws IOException, MalformedModelException {
        if (Boolean.getBoolean("speed.late")) {
            for (String name : LateTraining.CASES) {
                compare("late on real data", LateTraining.of(name));
            }
            return;
        }
        try (Trainee first = Case.ALL.get(0).workload().on(Workload.cpu())) {
            // Most of the JIT's work is done once, for whichever case comes first.
            first.run(3);
        }
        StringBuilder table = new StringBuilder("case,hydro,peer,ratio\n");
        for (Case timed : Case.ALL) {
            requireSameUpdates(timed.shortened().workload());
            Speeds speeds = compare("synthetic", timed.workload());
            table.append(String.format(
                    Locale.ROOT,
                    "%s,%.1f,%.1f,%.2f\n",
                    timed.name(),
                    speeds.hydro(),
                    speeds.peer(),
                    speeds.hydro() / speeds.peer()));
        }
        Files.writeString(Figures.file("speed.csv"), table);
    }

    private static Speeds compare(String setting, Workload workload) throws IOException, MalformedModelException {
        try (Trainee hydro = workload.on(Workload.cpu());
                Trainee peer = new LibTorch(workload)) {
            LibTorch.useThreads(Runtime.getRuntime().availableProcessors());
            requireSameLosses(workload.name(), hydro, peer, 1);
            hydro.run(2);
            int threads = chooseThreads(peer);
            double[] ours = new double[ROUNDS];
            double[] theirs = new double[ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                ours[round] = workload.batchSize() * hydro.run(0.8);
                theirs[round] = workload.batchSize() * peer.run(0.8);
            }
            Speeds speeds = new Speeds(Figures.median(ours), Figures.median(theirs));
            Figures.add(setting, workload.name(), "hydro samples/s", speeds.hydro());
            Figures.add(setting, workload.name(), "peer samples/s", speeds.peer());
            Figures.add(setting, workload.name(), "peer threads", threads);
            Figures.add(setting, workload.name(), "ratio", speeds.hydro() / speeds.peer());
            return speeds;
        }
    }

    /**
     * Later losses depend on the updates before them, so this shows that both sides do the same work. It takes a short
     * sequence, because a long one amplifies rounding from one update to the next.
     */
    private static void requireSameUpdates(Workload workload) throws IOException, MalformedModelException {
        try (Trainee hydro = workload.on(Workload.cpu());
                Trainee peer = new LibTorch(workload)) {
            requireSameLosses(workload.name(), hydro, peer, CHECKED_STEPS);
        }
    }

    private static void requireSameLosses(String name, Trainee hydro, Trainee peer, int steps) {
        for (int step = 1; step <= steps; step++) {
            double ours = hydro.step();
            double theirs = peer.step();
            if (!(Math.abs(ours - theirs) <= TOLERANCE * theirs)) {
                throw new IllegalStateException(
                        name + ", step " + step + ": Hydro's loss is " + ours + " and libtorch's " + theirs);
            }
        }
    }

    /** Tries all cores, and then half as many until there is one; leaves the peer on the fastest. */
    private static int chooseThreads(Trainee peer) {
        int best = 1;
        double fastest = 0;
        for (int threads = Runtime.getRuntime().availableProcessors(); threads > 0; threads /= 2) {
            LibTorch.useThreads(threads);
            double speed = Math.max(peer.run(0.4), peer.run(0.4));
            if (speed > fastest) {
                best = threads;
                fastest = speed;
            }
        }
        LibTorch.useThreads(best);
        return best;
    }
}
