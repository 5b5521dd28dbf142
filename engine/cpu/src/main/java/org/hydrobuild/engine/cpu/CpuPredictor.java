package org.hydrobuild.engine.cpu;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Inputs;
import org.hydrobuild.engine.Predictor;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.engine.cpu.kernel.Kernels;
import org.hydrobuild.engine.cpu.kernel.PlainKernels;
import org.hydrobuild.engine.cpu.kernel.VectorKernels;
import org.hydrobuild.engine.cpu.layer.Network;
import org.hydrobuild.engine.cpu.layer.Tile;
import org.hydrobuild.engine.cpu.memory.Arena;
import org.hydrobuild.engine.cpu.memory.Matrix;

/** Predicts on the calling thread. It keeps as many tiles as it has had callers at once. */
final class CpuPredictor implements Predictor {
    private final Network network;
    private final Kernels kernels;
    private final Tiling tiling;
    private final Queue<Tile> idle = new ConcurrentLinkedQueue<>();

    CpuPredictor(Network network, Kernels kernels) {
        this.network = network;
        this.kernels = kernels;
        tiling = Tiling.of(network);
    }

    static CpuPredictor of(Architecture architecture, Weights weights, boolean vectorised) {
        Network network = new Network(architecture);
        Matrix packed = network.layout().pack(weights, Arena.compact());
        return new CpuPredictor(
                network, vectorised ? new VectorKernels(packed) : new PlainKernels(network.layout(), packed));
    }

    @Override
    public float[] predict(Inputs inputs) {
        return predict(inputs, new WorkerPool(1));
    }

    float[] predict(Inputs inputs, WorkerPool pool) {
        int size = inputs.size();
        float[] outputs =
                new float[Math.multiplyExact(size, network.architecture().outputSize())];
        pool.run(tiling.tiles(size), (index, worker) -> {
            Tile tile = take(Math.min(size, tiling.capacity()));
            tile.predict(inputs, tiling.first(index, size), tiling.count(index, size), outputs);
            idle.add(tile);
        });
        return outputs;
    }

    private Tile take(int capacity) {
        Tile tile = idle.poll();
        if (tile != null && tile.capacity() >= capacity) {
            return tile;
        }
        Arena arena = capacity == tiling.capacity() ? Arena.aligned() : Arena.compact();
        return new Tile(network, kernels, arena, capacity, false);
    }
}
