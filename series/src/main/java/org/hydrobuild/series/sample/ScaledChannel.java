package org.hydrobuild.series.sample;

import org.hydrobuild.series.Basin;

/**
 * A channel's scaled values along one basin's axis, and the mean of any run of them in constant time.
 *
 * <p>The prefix sums are fixed-point integers. Their differences are exact, so a mean has the same bits wherever the
 * record starts and whatever lies outside the run; floating-point sums would give neither.
 */
final class ScaledChannel {
    private static final double RESOLUTION = 0x1p24;

    private final boolean constant;
    private final float[] values;
    private final long[] sums;

    ScaledChannel(Channel channel, Scaler scaler, Basin basin, boolean averaged) {
        constant = channel instanceof Channel.Attribute;
        double[] raw = channel.values(basin);
        values = new float[raw.length];
        sums = new long[averaged ? values.length + 1 : 0];
        for (int index = 0; index < values.length; index++) {
            float scaled = (float) scaler.scale(raw[index]);
            values[index] = Math.abs(scaled) > Scaler.BOUND ? Math.copySign(Scaler.BOUND, scaled) : scaled;
        }
        long sum = 0;
        for (int index = 1; index < sums.length; index++) {
            sum += (long) Math.floor(values[index - 1] * RESOLUTION + 0.5);
            sums[index] = sum;
        }
    }

    /** The mean of the {@code width} values that end at {@code newest}, which must hold no gap. */
    float mean(int newest, int width) {
        return width == 1
                ? values[constant ? 0 : newest]
                : (float) ((sums[newest + 1] - sums[newest + 1 - width]) / (RESOLUTION * width));
    }

    /** Writes {@code count} values in a row, from {@code first} on, a stride apart. */
    void copy(int first, int count, float[] into, int offset, int stride) {
        for (int i = 0; i < count; i++) {
            into[offset + i * stride] = values[first + i];
        }
    }
}
