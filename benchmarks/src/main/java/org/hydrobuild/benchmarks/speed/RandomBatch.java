package org.hydrobuild.benchmarks.speed;

import java.util.Random;
import java.util.SplittableRandom;
import org.hydrobuild.engine.Batch;

/** Synthetic samples from the standard normal distribution, as {@code [sample][feature][step]}, under the MSE. */
record RandomBatch(float[][] inputs, float[][] targets, int steps) implements Batch {
    static RandomBatch of(Random random, int size, int steps, int features, int outputs) {
        return new RandomBatch(draw(random, size, steps * features), draw(random, size, outputs), steps);
    }

    private static float[][] draw(Random random, int rows, int columns) {
        SplittableRandom fast = new SplittableRandom(random.nextLong());
        float[][] values = new float[rows][columns];
        for (float[] row : values) {
            for (int i = 0; i < columns; i++) {
                row[i] = (float) fast.nextGaussian();
            }
        }
        return values;
    }

    @Override
    public int size() {
        return inputs.length;
    }

    /** Value by value and one feature at a time, as samples are cut from series. */
    @Override
    public void read(int sample, float[] into, int offset, int stepStride, int featureStride) {
        float[] values = inputs[sample];
        for (int feature = 0; feature * steps < values.length; feature++) {
            for (int step = 0; step < steps; step++) {
                into[offset + step * stepStride + feature * featureStride] = values[feature * steps + step];
            }
        }
    }

    @Override
    public double loss(int sample, float[] output, float[] gradient) {
        double share = 1.0 / size() / output.length;
        double loss = 0;
        for (int i = 0; i < output.length; i++) {
            double error = (double) output[i] - targets[sample][i];
            gradient[i] = (float) (2 * error * share);
            loss += error * error * share;
        }
        return loss;
    }
}
