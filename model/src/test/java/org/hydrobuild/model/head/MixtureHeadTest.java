package org.hydrobuild.model.head;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.hydrobuild.series.sample.Scaler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The likelihood is held to the paper's formula, and the mean and the quantiles to integrals of that likelihood. */
class MixtureHeadTest {
    private static final double[] LEVELS = {0.001, 0.05, 0.5, 0.95, 0.999};
    private static final String BAND = "uncertainty: {method: mixture, quantiles: " + Arrays.toString(LEVELS) + "}";

    private static double density(Example example, int output, float x) {
        float[] targets = new float[Example.VALUES];
        Arrays.fill(targets, Float.NaN);
        targets[output] = x;
        return Math.exp(
                -example.head().loss(example.input(), new Observed(targets, new float[] {1}, 1), example.gradient()));
    }

    /** Scales of 1.5 and 3 are the paper's b = 1 and tau = 1/3; its density is tau (1 - tau) / b exp(-pinball / b). */
    @Test
    void oneComponentIsThePapersAsymmetricLaplacian() {
        Example example = Example.of("uncertainty: {method: mixture, components: 1}", 1);
        System.arraycopy(new float[] {7, 2, 0.499f, 1.999f}, 0, example.input().body(), 4, 4);
        assertThat(density(example, 1, 5)).isCloseTo(2.0 / 9 * Math.exp(-3.0 / 3), within(1e-7));
        assertThat(density(example, 1, -1)).isCloseTo(2.0 / 9 * Math.exp(-3.0 * 2 / 3), within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 1", "6, 2", "7, 2"})
    void theMeanAndTheQuantilesAreThoseOfTheLikelihood(int output, long seed) {
        Example example = Example.of(BAND, seed);
        Scaler scaler = output % 2 == 0 ? Example.LOGARITHM : Example.Z_SCORE;
        float[] quantiles = example.head().quantiles(example.input());
        double step = 0x1p-11;
        double mass = 0;
        double mean = 0;
        double[] below = new double[LEVELS.length];
        for (double x = -60; x < 60; x += step) {
            double part = density(example, output, (float) (x + step / 2)) * step;
            mass += part;
            mean += part * scaler.restore(x + step / 2);
            for (int level = 0; level < below.length; level++) {
                below[level] += part * Math.max(0, Math.min(1, (quantiles[output * below.length + level] - x) / step));
            }
        }
        assertThat(mass).isCloseTo(1, within(1e-5));
        assertThat(below).containsExactly(LEVELS, within(1e-5));
        assertThat(scaler.restore(example.head().values(example.input())[output]))
                .isCloseTo(mean, within(1e-4));
    }

    /** Narrow components far apart leave stretches with no density, on which Newton's method alone is lost. */
    @Test
    void quantilesAreFoundAmongSpikes() {
        Example example = Example.of(BAND, 1);
        float[] spikes = {0, 0, 0, -500, 540, 9500, -50, -50, -50, -50, -50, -50};
        System.arraycopy(spikes, 0, example.input().body(), spikes.length, spikes.length);
        assertThat(Arrays.copyOfRange(example.head().quantiles(example.input()), 5, 10))
                .containsExactly(new float[] {-500, -500, 40, 9000, 9000}, within(0.01f));
        assertThat(example.head().loss(example.input(), example.observed(), example.gradient()))
                .isFinite();
    }
}
