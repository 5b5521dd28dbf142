package org.hydrobuild.engine.contract;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Batch;

/**
 * Samples held in arrays, with the mean squared error as their loss.
 *
 * @param inputs {@code [sample][step][feature]}
 * @param targets {@code [sample][output]}
 * @param keys each sample's dropout key; empty for no dropout
 */
public record ArrayBatch(float[][][] inputs, float[][] targets, long[] keys) implements Batch {
    /** Synthetic samples: inputs and targets drawn from the standard normal distribution. */
    public static ArrayBatch random(Architecture architecture, int size, long seed) {
        Random random = new Random(seed);
        float[][][] inputs = new float[size][architecture.steps()][architecture.features()];
        float[][] targets = new float[size][architecture.outputSize()];
        Stream.concat(Arrays.stream(inputs).flatMap(Arrays::stream), Arrays.stream(targets))
                .forEachOrdered(row -> {
                    for (int i = 0; i < row.length; i++) {
                        row[i] = (float) random.nextGaussian();
                    }
                });
        return new ArrayBatch(inputs, targets, new long[0]);
    }

    public ArrayBatch withDropout(long seed) {
        return new ArrayBatch(inputs, targets, new Random(seed).longs(size()).toArray());
    }

    /** The same samples, but their last features keep the values of the first step. */
    public ArrayBatch withConstantFeatures(int count) {
        float[][][] copy = new float[size()][][];
        for (int sample = 0; sample < size(); sample++) {
            copy[sample] = Arrays.stream(inputs[sample]).map(float[]::clone).toArray(float[][]::new);
            for (float[] step : copy[sample]) {
                System.arraycopy(inputs[sample][0], step.length - count, step, step.length - count, count);
            }
        }
        return new ArrayBatch(copy, targets, keys);
    }

    /** The samples {@code [from, to)}. */
    public ArrayBatch slice(int from, int to) {
        return new ArrayBatch(
                Arrays.copyOfRange(inputs, from, to),
                Arrays.copyOfRange(targets, from, to),
                hasDropout() ? Arrays.copyOfRange(keys, from, to) : keys);
    }

    @Override
    public int size() {
        return inputs.length;
    }

    @Override
    public void read(int sample, float[] into, int offset, int stepStride, int featureStride) {
        for (int step = 0; step < inputs[sample].length; step++) {
            float[] features = inputs[sample][step];
            for (int feature = 0; feature < features.length; feature++) {
                into[offset + step * stepStride + feature * featureStride] = features[feature];
            }
        }
    }

    @Override
    public boolean hasDropout() {
        return keys.length > 0;
    }

    @Override
    public long dropoutKey(int sample) {
        return keys[sample];
    }

    @Override
    public double loss(int sample, float[] output, float[] gradient) {
        double share = 1.0 / size() / targets[sample].length;
        double loss = 0;
        for (int i = 0; i < targets[sample].length; i++) {
            double error = (double) output[i] - targets[sample][i];
            gradient[i] = (float) (2 * error * share);
            loss += error * error * share;
        }
        return loss;
    }
}
