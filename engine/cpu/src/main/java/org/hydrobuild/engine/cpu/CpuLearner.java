package org.hydrobuild.engine.cpu;

import java.util.Arrays;
import java.util.Objects;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Batch;
import org.hydrobuild.engine.Gradients;
import org.hydrobuild.engine.Inputs;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.Weights;
import org.jspecify.annotations.Nullable;

/** Trains on a crew of threads, each of which takes whole tiles forward and back. After the first, a step allocates nothing. */
final class CpuLearner implements Learner {
    private final Network network;
    private final Tiling tiling;
    private final Crew crew;
    private final Optimiser optimiser;
    private final Arithmetic arithmetic;
    private final CpuPredictor predictor;
    private final @Nullable Bench[] benches;
    private final double[] losses = new double[Tiling.MOST_SHARDS];
    private final Crew.Job learnShard = this::learnShard;
    private @Nullable Batch batch;
    private float @Nullable [] inputGradients;
    private boolean closed;

    /** What one thread trains with. */
    private record Bench(Tile tile, Backward pass) {}

    CpuLearner(Architecture architecture, UpdateRule rule, LearnerState state, int threads) {
        network = new Network(architecture);
        tiling = Tiling.of(network);
        // Fewer threads give the same result, so a long sequence on many cores gives up speed rather than fail.
        long fitting = Runtime.getRuntime().maxMemory() / 3 / (tiling.capacity() * network.bytesPerSample());
        crew = new Crew((int) Math.max(1, Math.min(threads, fitting)));
        optimiser = new Optimiser(network.layout(), rule, state, crew);
        arithmetic = new VectorArithmetic(optimiser.weights());
        predictor = new CpuPredictor(network, arithmetic);
        benches = new Bench[crew.size()];
    }

    @Override
    public double step(Batch batch, double learningRate) {
        double loss = learn(batch, null);
        optimiser.update(learningRate);
        return loss;
    }

    @Override
    public Gradients gradients(Batch batch) {
        Signal input = network.input();
        float[] inputs = new float[Math.multiplyExact(batch.size(), input.slots() * input.width())];
        optimiser.transposeAll();
        double loss = learn(batch, inputs);
        return new Gradients(loss, optimiser.takeGradient(), inputs);
    }

    private double learn(Batch next, float @Nullable [] intoInputs) {
        requireOpen();
        int shards = tiling.shards(next.size());
        optimiser.expect(shards);
        batch = next;
        inputGradients = intoInputs;
        try {
            crew.run(shards, learnShard);
        } catch (RuntimeException | Error failure) {
            optimiser.discardGradient();
            throw failure;
        } finally {
            batch = null;
            inputGradients = null;
        }
        double loss = 0;
        for (int shard = 0; shard < shards; shard++) {
            loss += losses[shard];
        }
        return loss;
    }

    private void learnShard(int shard, int member) {
        Batch samples = Objects.requireNonNull(batch);
        int size = samples.size();
        Bench bench = bench(member);
        bench.pass().begin(optimiser.shard(shard), inputGradients != null);
        double loss = 0;
        for (int tile = shard; tile < tiling.tiles(size); tile += Tiling.MOST_SHARDS) {
            int first = tiling.first(tile, size);
            loss += bench.tile().learn(samples, first, tiling.count(tile, size), bench.pass());
            if (inputGradients != null) {
                bench.tile().exportInputGradients(first, inputGradients);
            }
        }
        losses[shard] = loss;
    }

    private Bench bench(int member) {
        Bench bench = benches[member];
        if (bench == null) {
            Arena arena = Arena.aligned();
            bench = new Bench(
                    new Tile(network, arithmetic, arena, tiling.capacity(), true),
                    new Backward(network, optimiser.transposed(), arena));
            benches[member] = bench;
        }
        return bench;
    }

    @Override
    public float[] predict(Inputs inputs) {
        requireOpen();
        return predictor.predict(inputs, crew);
    }

    @Override
    public Weights weights() {
        return network.layout().unpack(optimiser.weights());
    }

    @Override
    public LearnerState state() {
        return optimiser.state();
    }

    @Override
    public void close() {
        closed = true;
        crew.close();
        Arrays.fill(benches, null);
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the learner is closed");
        }
    }
}
