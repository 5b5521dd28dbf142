package org.hydrobuild.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The steps of each layer's input that bear on the network's output, found by working back from it. An index is that of
 * a layer, or the number of layers for the output itself.
 */
public final class NeededSteps {
    /** Which steps a convolution is given. Every other layer is given just those that it reads. */
    public enum Convolution {
        /** The steps under its taps. */
        TAPS,
        /** Every step from its oldest tap on. */
        WINDOW,
        /** The whole sequence. */
        WHOLE
    }

    private final int[] lengths;
    private final int[][] steps;

    public NeededSteps(Architecture architecture, Convolution convolution) {
        List<SizedLayer> layers = architecture.layers();
        lengths = new int[layers.size() + 1];
        lengths[0] = architecture.steps();
        for (int index = 0; index < layers.size(); index++) {
            lengths[index + 1] = outputLength(layers.get(index), lengths[index]);
        }
        int length = lengths[layers.size()];
        if (architecture.outputSteps() < 1 || architecture.outputSteps() > length) {
            throw new IllegalArgumentException(
                    "cannot give " + architecture.outputSteps() + " output steps from a sequence of " + length);
        }
        steps = new int[lengths.length][];
        steps[layers.size()] = range(length - architecture.outputSteps(), length);
        for (int index = layers.size() - 1; index >= 0; index--) {
            steps[index] = inputSteps(layers.get(index), steps[index + 1], lengths[index], convolution);
        }
    }

    private static int outputLength(SizedLayer layer, int inputLength) {
        return switch (layer.type()) {
            case DENSE, LSTM, GRU, TEMPORAL_BLOCK, DROPOUT -> inputLength;
            case REPEAT -> ((SizedLayer.Repeat) layer).times();
        };
    }

    private static int[] inputSteps(SizedLayer layer, int[] outputSteps, int length, Convolution convolution) {
        return switch (layer.type()) {
            case DENSE, DROPOUT -> outputSteps;
            case LSTM, GRU -> range(0, length);
            case REPEAT -> range(length - 1, length);
            case TEMPORAL_BLOCK -> {
                SizedLayer.TemporalBlock block = (SizedLayer.TemporalBlock) layer;
                long oldest = outputSteps[0] - 2L * (block.kernel() - 1) * block.dilation();
                yield switch (convolution) {
                    case TAPS -> tapped(block, tapped(block, outputSteps));
                    case WINDOW -> range((int) Math.max(0, oldest), length);
                    case WHOLE -> range(0, length);
                };
            }
        };
    }

    private static int[] range(int from, int to) {
        return IntStream.range(from, to).toArray();
    }

    /** In ascending order, and never empty. Only {@link Convolution#TAPS} leaves gaps. */
    public int[] steps(int index) {
        return steps[index].clone();
    }

    /** The steps of the whole sequence, needed or not. */
    public int length(int index) {
        return lengths[index];
    }

    /** The steps that one of a block's convolutions reads. */
    public static int[] tapped(SizedLayer.TemporalBlock block, int[] steps) {
        return Arrays.stream(steps)
                .flatMap(step -> Arrays.stream(taps(step, block.kernel(), block.dilation())))
                .filter(step -> step >= 0)
                .distinct()
                .sorted()
                .toArray();
    }

    /** The step under each tap, oldest first; -1 before the start. */
    public static int[] taps(int step, int kernel, int dilation) {
        return IntStream.range(0, kernel)
                .map(tap -> (int) Math.max(-1, step - (kernel - 1L - tap) * dilation))
                .toArray();
    }
}
