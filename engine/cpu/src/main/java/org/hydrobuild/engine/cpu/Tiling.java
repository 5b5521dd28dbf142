package org.hydrobuild.engine.cpu;

import org.hydrobuild.engine.cpu.layer.Network;
import org.hydrobuild.engine.cpu.memory.Processor;

/**
 * How a batch is cut up. Tiles are dealt to shards, each shard sums its own gradient, and the shards are added in order.
 * The cut depends on the network and the batch's size alone, which is why the number of threads changes no bit.
 */
record Tiling(int capacity) {
    static final int MOST_SHARDS = 32;

    /** Enough rows to keep a product busy between two loads of its weights. */
    private static final int SEQUENCES = 16;

    private static final int VECTORS = 64;
    private static final long LARGEST_TILE_BYTES = 128 << 20;

    static Tiling of(Network network) {
        boolean sequences = network.buffers().stream().anyMatch(buffer -> buffer.learnt() && buffer.slots() > 1)
                || network.architecture().layers().stream().anyMatch(layer -> switch (layer.type()) {
                    case LSTM, GRU -> true;
                    case DENSE, TEMPORAL_BLOCK, REPEAT, DROPOUT -> false;
                });
        long fitting = Math.max(1, LARGEST_TILE_BYTES / network.bytesPerSample());
        return new Tiling(Math.min(sequences ? SEQUENCES : VECTORS, (int) Long.highestOneBit(fitting)));
    }

    int tiles(int samples) {
        return Processor.ceilDiv(samples, capacity);
    }

    int shards(int samples) {
        return Math.min(MOST_SHARDS, tiles(samples));
    }

    /** A tile's first sample. Tiles are about equal, in multiples of the four rows that a product takes at least. */
    int first(int tile, int samples) {
        int even = Math.min(capacity, Processor.roundUp(Processor.ceilDiv(samples, tiles(samples)), 4));
        return Math.min(samples, tile * even);
    }

    int count(int tile, int samples) {
        return first(tile + 1, samples) - first(tile, samples);
    }
}
