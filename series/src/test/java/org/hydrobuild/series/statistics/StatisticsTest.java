package org.hydrobuild.series.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected values follow from the definitions, on numbers small enough to check on paper. */
class StatisticsTest {
    private static final double[] OBSERVED = {2, 4, 4, 4, 5, 5, 7, 9};

    @Test
    void momentsAreThoseOfThePopulation() {
        assertThat(Moments.mean(OBSERVED)).isEqualTo(5);
        assertThat(Moments.deviation(OBSERVED)).isEqualTo(2);
        assertThat(Moments.rootMeanSquare(new double[] {1, -7}, 0)).isEqualTo(5);
    }

    @Test
    void aShiftCostsOnlyItsBias() {
        double[] shifted = {3, 5, 5, 5, 6, 6, 8, 10};
        assertThat(new Efficiency(OBSERVED).nse(shifted)).isEqualTo(0.75);
        assertThat(new Efficiency(OBSERVED).kge(shifted)).isCloseTo(0.8, within(1e-15));
    }

    @Test
    void kgeCountsCorrelationSpreadAndBiasAlike() {
        // 20 - 2 x: r is -1, and the deviation and the mean are both doubled.
        double[] mirrored = {16, 12, 12, 12, 10, 10, 6, 2};
        assertThat(new Efficiency(OBSERVED).kge(mirrored)).isCloseTo(1 - Math.sqrt(6), within(1e-15));
    }

    @Test
    void logarithmsAreOffsetByAHundredthOfTheObservedMean() {
        assertThat(new Efficiency(OBSERVED).logarithms(new double[] {-1, 0.95}))
                .containsExactly(new double[] {Math.log(0.05), 0}, within(1e-15));
    }

    @Test
    void quantilesLieBetweenRanksOrOnTheLowerOne() {
        double[] ascending = {10, 20, 40};
        assertThat(Quantiles.linear(ascending, 0.75)).isEqualTo(30);
        assertThat(Quantiles.linear(ascending, 1)).isEqualTo(40);
        assertThat(Quantiles.percentile(ascending, 25)).isEqualTo(15);
        assertThat(Quantiles.lower(new double[] {40, 10, 20}, 0.99)).isEqualTo(20);
    }

    @Test
    void aPercentileOnAWholeRankIsThatValue() {
        double[] ascending = IntStream.rangeClosed(0, 100).asDoubleStream().toArray();
        for (int percent = 0; percent <= 100; percent++) {
            assertThat(Quantiles.percentile(ascending, percent)).isEqualTo(percent);
        }
    }
}
