package org.hydrobuild.engine.cpu.layer;

import org.hydrobuild.engine.cpu.kernel.VectorGradients;
import org.hydrobuild.engine.cpu.memory.Matrix;

/**
 * Lays steps of its input side by side. This makes a convolution a plain product, and also repeats and selects steps.
 *
 * @param sources the input's slot for each {@code [output slot][tap]}; negative before the start, where zeros stand
 * @param lastReader whether no later operation reads the input, so that this one is the first to write its gradient
 */
record Gather(Tile tile, Buffer in, Buffer out, int[][] sources, boolean lastReader) implements Operation {
    @Override
    public void forward() {
        int samples = tile.samples();
        Matrix to = tile.values(out);
        for (int slot = 0; slot < sources.length; slot++) {
            for (int tap = 0; tap < sources[slot].length; tap++) {
                int source = sources[slot][tap];
                if (source >= 0) {
                    to.copy(slot * samples, tap * in.width(), tile.values(in), source * samples, samples, in.width());
                } else if (tap == 0) {
                    // The taps that fall before the start come first, so this erases nothing.
                    to.clear(slot * samples, samples);
                }
            }
        }
    }

    @Override
    public void backward(BackwardPass pass) {
        if (!pass.reaches(in)) {
            return;
        }
        int samples = tile.samples();
        Matrix from = tile.gradient(out);
        Matrix to = tile.gradient(in);
        if (lastReader) {
            to.clear(0, tile.rows(in));
        }
        for (int slot = 0; slot < sources.length; slot++) {
            for (int tap = 0; tap < sources[slot].length; tap++) {
                int source = sources[slot][tap];
                for (int sample = 0; source >= 0 && sample < samples; sample++) {
                    int at = from.at(slot * samples + sample) + tap * in.width();
                    VectorGradients.add(from.data(), at, to.data(), to.at(source * samples + sample), in.width());
                }
            }
        }
    }
}
