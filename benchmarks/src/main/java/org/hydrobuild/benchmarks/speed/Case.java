package org.hydrobuild.benchmarks.speed;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Activation;
import org.hydrobuild.dsl.Layer;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Batch;
import org.hydrobuild.engine.InitialWeights;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.NeededSteps;
import org.hydrobuild.engine.SizedLayer;
import org.hydrobuild.engine.UpdateRule;

/**
 * A network whose training is timed.
 *
 * @param outputs the leads that it predicts
 */
record Case(
        String name,
        int steps,
        int features,
        int outputs,
        int batch,
        Training.Optimizer optimizer,
        List<Layer> layers) {
    /**
     * Keeps the gradient alive through the whole sequence. With a bias of zero it vanishes on random numbers, so that
     * Hydro would stop early and libtorch would stall on denormals.
     */
    private static final double FORGET_BIAS = 3;

    static final Case PARA_LSTM = lstm("para-lstm", 50, 365, 22, 256);

    static final List<Case> ALL = List.of(
            lstm("small-lstm", 20, 60, 3, 10),
            PARA_LSTM,
            lstm("regional-lstm", 256, 365, 32, 256),
            new Case(
                    "stage-mlp", 1, 897, 1, 100, Training.Optimizer.NADAM, List.of(prelu(512), prelu(128), prelu(128))),
            new Case(
                    "tcn-ed",
                    48,
                    3,
                    24,
                    64,
                    Training.Optimizer.ADAM,
                    List.of(
                            new Layer.Tcn(256, List.of(1, 2, 4, 8, 16), 2),
                            new Layer.Repeat(),
                            new Layer.Tcn(128, List.of(1, 2, 4, 8), 2),
                            new Layer.Dense(64, Activation.RELU))));

    static final Case ORIG_LSTM = lstm("orig-lstm", 50, 8760, 11, 256);

    private static Case lstm(String name, int units, int steps, int features, int batch) {
        return new Case(
                name,
                steps,
                features,
                1,
                batch,
                Training.Optimizer.ADAM,
                List.of(new Layer.Lstm(units, FORGET_BIAS, 0)));
    }

    private static Layer prelu(int units) {
        return new Layer.Dense(units, Activation.PRELU);
    }

    /** The same network on a few short samples. */
    Case shortened() {
        return new Case(name, Math.min(steps, 20), features, outputs, 8, optimizer, layers);
    }

    Architecture architecture() {
        return Architecture.of(layers, steps, features, 1, outputs, 1);
    }

    /** Synthetic batches, as many as 16 million values allow, so that a small network cannot learn them by heart. */
    Workload workload() {
        Random random = new Random(1);
        int count = Math.max(1, Math.min(512, (1 << 24) / (batch * steps * features)));
        List<Batch> batches = Stream.<Batch>generate(() -> RandomBatch.of(random, batch, steps, features, outputs))
                .limit(count)
                .toList();
        LearnerState start = LearnerState.start(InitialWeights.of(architecture(), 1));
        return new Workload(name, architecture(), UpdateRule.of(optimizer), start, batches);
    }

    /**
     * The floating-point operations that the matrix products of one sample need, forward and back. Padding, the
     * gradient of the sample itself, and steps that reach no output do not count.
     */
    double operations() {
        Architecture architecture = architecture();
        NeededSteps needed = new NeededSteps(architecture, NeededSteps.Convolution.TAPS);
        return 2
                * IntStream.range(0, architecture.layers().size())
                        .mapToDouble(index -> products(
                                architecture.layers().get(index),
                                needed.steps(index),
                                needed.steps(index + 1),
                                index == 0 ? 2 : 3))
                        .sum();
    }

    /** A weight takes part in three products, or in two if its input needs no gradient. */
    private static double products(SizedLayer layer, int[] read, int[] given, double ofInput) {
        return switch (layer.type()) {
            case DENSE -> ofInput * given.length * ((SizedLayer.Dense) layer).inputs() * layer.units();
            case LSTM ->
                read.length * 4.0 * layer.units() * (ofInput * ((SizedLayer.Lstm) layer).inputs() + 3 * layer.units());
            case GRU ->
                read.length * 3.0 * layer.units() * (ofInput * ((SizedLayer.Gru) layer).inputs() + 3 * layer.units());
            case TEMPORAL_BLOCK -> {
                SizedLayer.TemporalBlock block = (SizedLayer.TemporalBlock) layer;
                double second = given.length * (block.kernel() * block.units() + block.inputs());
                double first = NeededSteps.tapped(block, given).length * block.kernel() * block.inputs();
                yield 3 * block.units() * (first + second);
            }
            case REPEAT, DROPOUT -> 0;
        };
    }
}
