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
import org.hydrobuild.engine.cpu.kernel.Kernels;
import org.hydrobuild.engine.cpu.kernel.VectorKernels;
import org.hydrobuild.engine.cpu.layer.BackwardPass;
import org.hydrobuild.engine.cpu.layer.Buffer;
import org.hydrobuild.engine.cpu.layer.Network;
import org.hydrobuild.engine.cpu.layer.Tile;
import org.hydrobuild.engine.cpu.memory.Arena;
import org.jspecify.annotations.Nullable;

/** Trains on a pool whose threads take whole tiles forward and back. After the first, a step allocates nothing. */
final class CpuLearner implements Learner {
    private final Network network;
    private final Tiling tiling;
    private final WorkerPool pool;
    private final Optimiser optimiser;
    private final Kernels kernels;
    private final CpuPredictor predictor;
    private final @Nullable Workspace[] workspaces;
    private final double[] losses = new double[Tiling.MOST_SHARDS];
    private final WorkerPool.Job learnShard = this::learnShard;
    private @Nullable Batch batch;
    private float @Nullable [] inputGradients;
    private boolean closed;

    /** What one thread trains with. */
    private record Workspace(Tile tile, BackwardPass pass) {}

    CpuLearner(Architecture architecture, UpdateRule rule, LearnerState state, int threads) {
        network = new Network(architecture);
        tiling = Tiling.of(network);
        // Fewer threads give the same result, so a long sequence on many cores gives up speed rather than fail.
        long fitting = Runtime.getRuntime().maxMemory() / 3 / (tiling.capacity() * network.bytesPerSample());
        pool = new WorkerPool((int) Math.max(1, Math.min(threads, fitting)));
        optimiser = new Optimiser(network.layout(), rule, state, pool);
        kernels = new VectorKernels(optimiser.weights());
        predictor = new CpuPredictor(network, kernels);
        workspaces = new Workspace[pool.size()];
    }

    @Override
    public double step(Batch batch, double learningRate) {
        double loss = learn(batch, null);
        optimiser.update(learningRate);
        return loss;
    }

    @Override
    public Gradients gradients(Batch batch) {
        Buffer input = network.input();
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
            pool.run(shards, learnShard);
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

    private void learnShard(int shard, int worker) {
        Batch samples = Objects.requireNonNull(batch);
        int size = samples.size();
        Workspace workspace = workspace(worker);
        workspace.pass().begin(optimiser.shard(shard), inputGradients != null);
        double loss = 0;
        for (int tile = shard; tile < tiling.tiles(size); tile += Tiling.MOST_SHARDS) {
            int first = tiling.first(tile, size);
            loss += workspace.tile().learn(samples, first, tiling.count(tile, size), workspace.pass());
            if (inputGradients != null) {
                workspace.tile().exportInputGradients(first, inputGradients);
            }
        }
        losses[shard] = loss;
    }

    private Workspace workspace(int worker) {
        Workspace workspace = workspaces[worker];
        if (workspace == null) {
            Arena arena = Arena.aligned();
            workspace = new Workspace(
                    new Tile(network, kernels, arena, tiling.capacity(), true),
                    new BackwardPass(network, optimiser.transposed(), arena));
            workspaces[worker] = workspace;
        }
        return workspace;
    }

    @Override
    public float[] predict(Inputs inputs) {
        requireOpen();
        return predictor.predict(inputs, pool);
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
        pool.close();
        Arrays.fill(workspaces, null);
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the learner is closed");
        }
    }
}
