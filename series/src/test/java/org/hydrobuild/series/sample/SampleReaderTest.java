package org.hydrobuild.series.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.series.Basin;
import org.junit.jupiter.api.Test;

class SampleReaderTest {
    private static float[][] sample(String inputs, String layer, int issue) {
        return Ramp.sample(Ramp.spec(inputs, "{variables: [y], lead: 3h}", layer), Ramp.basin(), issue);
    }

    @Test
    void aWindowEndsAtTheIssueTime() {
        assertThat(sample("{window: {variables: [a, b], length: 3h}}", "lstm", 10))
                .isDeepEqualTo(new float[][] {{8, 64}, {9, 81}, {10, 100}});
    }

    @Test
    void aDenseNetworkGetsEachColumnInTurn() {
        assertThat(sample("{window: {variables: [a, b], length: 3h}}", "dense", 10))
                .isDeepEqualTo(new float[][] {{8, 9, 10, 64, 81, 100}});
    }

    @Test
    void parallelPadsTheShorterSequenceInFrontAndCountsDaysBackFromTheIssueTime() {
        assertThat(sample("{parallel: {variables: [a], fine: 2h, coarse: 3d}}", "lstm", 100))
                .isDeepEqualTo(new float[][] {{0, 40.5f}, {99, 64.5f}, {100, 88.5f}});
    }

    @Test
    void concatenatedLeavesOutTheDaysThatTheFineStepsCover() {
        assertThat(sample("{concatenated: {variables: [a], fine: 2h, coarse: 6h, coarseStep: 2h}}", "lstm", 100))
                .isDeepEqualTo(new float[][] {{95.5f}, {97.5f}, {99}, {100}});
        assertThat(sample("{concatenated: {variables: [a], fine: 120h, coarse: 365d}}", "lstm", 8900))
                .hasDimensions(360 + 120, 1);
    }

    @Test
    void elasticBinsHoldMeans() {
        assertThat(sample("{elastic: {variables: [a], length: 10h}}", "dense", 100))
                .isDeepEqualTo(new float[][] {{91.5f, 93.5f, 95, 96, 97, 98, 99, 100}});
    }

    @Test
    void lagsAndDifferencesStandOnEveryStepOfASequence() {
        assertThat(sample(
                        "[{window: {variables: [a], length: 2h}}, {lags: {variables: [b], at: [2h, 0h], difference: 1h}}]",
                        "lstm",
                        10))
                .isDeepEqualTo(new float[][] {{9, 64 - 49, 100 - 81}, {10, 64 - 49, 100 - 81}});
    }

    @Test
    void aForecastReachesPastTheIssueTime() {
        assertThat(sample("{window: {variables: [a], length: 3h, end: lead-1h, forecast: true}}", "dense", 10))
                .isDeepEqualTo(new float[][] {{10, 11, 12}});
    }

    @Test
    void aQuarterOfTheYearIsAQuarterTurn() {
        float[][] sample = sample("[{window: {variables: [a], length: 2h}}, {season: {}}]", "lstm", 8760 / 4);
        assertThat(sample[1]).containsExactly(new float[] {2190, 1, 0}, within(1e-6f));
        assertThat(sample[0][2]).isCloseTo((float) (2 * Math.PI / 8760), within(1e-6f));
    }

    @Test
    void aWildValueOrAGapOutsideABinLeavesItsMeanUntouched() {
        ModelSpec spec = Ramp.spec("{elastic: {variables: [a], length: 30d}}", "{variables: [y]}", "dense");
        Basin clean = Ramp.basin(Ramp.series(Math::sin));
        Basin wild = Ramp.basin(Ramp.series(i -> i == 7 ? Double.NaN : i < 100 ? 1e30 : Math.sin(i)));
        assertThat(Ramp.sample(spec, wild, 2000)).isDeepEqualTo(Ramp.sample(spec, clean, 2000));
    }
}
