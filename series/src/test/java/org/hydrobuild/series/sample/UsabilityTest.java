package org.hydrobuild.series.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.series.Series;
import org.junit.jupiter.api.Test;

class UsabilityTest {
    private static List<StepRange> blocked(String inputs, Series a, Obstacle.Cause cause) {
        return blocked(inputs, "{variables: [y], lead: 3h}", a, cause);
    }

    private static List<StepRange> blocked(String inputs, String target, Series a, Obstacle.Cause cause) {
        SampleLayout layout =
                SampleLayout.of(Ramp.spec(inputs, target, "dense")).get(0);
        Usability usability = new Usability(layout, Ramp.basin(a));
        return StepRange.where(
                0,
                Ramp.SIZE,
                issue -> usability.obstacleAt(issue) != null
                        && usability.obstacleAt(issue).cause() == cause);
    }

    @Test
    void aGapBlocksExactlyTheWindowsThatHoldIt() {
        Series a = Ramp.series(i -> i == 50 ? Double.NaN : i);
        String window = "{window: {variables: [a], length: 5h}}";
        assertThat(blocked(window, a, Obstacle.Cause.GAP)).containsExactly(new StepRange(50, 54));
        assertThat(blocked(window, a, Obstacle.Cause.BEFORE_RECORD)).containsExactly(new StepRange(0, 3));
    }

    @Test
    void aDifferenceNeedsOnlyItsTwoEnds() {
        assertThat(blocked(
                        "{lags: {variables: [a], at: [1h], difference: 3h}}",
                        Ramp.series(i -> i == 50 ? Double.NaN : i),
                        Obstacle.Cause.GAP))
                .containsExactly(new StepRange(51, 51), new StepRange(54, 54));
    }

    @Test
    void aForecastInputMustReachFarEnough() {
        assertThat(blocked(
                        "{window: {variables: [a], length: 1h, end: lead, forecast: true}}",
                        Ramp.series(i -> i),
                        Obstacle.Cause.AFTER_RECORD))
                .containsExactly(new StepRange(Ramp.SIZE - 3, Ramp.SIZE - 1));
    }

    @Test
    void anInterpolatedValueServesOnlyOnceItsGapHasClosed() {
        BitSet gap = new BitSet();
        gap.set(50, 54);
        Series a = new Series(Kind.OTHER, Unit.parse("x"), new double[Ramp.SIZE], gap, gap);
        assertThat(blocked("{window: {variables: [a], length: 9h}}", a, Obstacle.Cause.INTERPOLATED))
                .containsExactly(new StepRange(50, 53));
        assertThat(blocked("{lags: {variables: [a], at: [2h]}}", a, Obstacle.Cause.INTERPOLATED))
                .containsExactly(new StepRange(52, 53));
    }

    @Test
    void aValueInterpolatedFromTheOneToBePredictedNeverServes() {
        BitSet gap = new BitSet();
        gap.set(50, 54);
        Series a = new Series(Kind.OTHER, Unit.parse("x"), new double[Ramp.SIZE], gap, gap);
        String lags = "{lags: {variables: [a], at: [1h, 2h]}}";
        Obstacle.Cause cause = Obstacle.Cause.INTERPOLATED;
        assertThat(blocked(lags, "{variables: [a]}", a, cause)).containsExactly(new StepRange(51, 54));
        assertThat(blocked(lags, "{variables: [a], lead: 0h..2h}", a, cause)).containsExactly(new StepRange(51, 54));
        assertThat(blocked(lags, "{variables: [a], lead: 1h}", a, cause)).containsExactly(new StepRange(51, 53));
        assertThat(blocked("{lags: {variables: [a], at: [0h, 1h]}}", "{variables: [y]}", a, cause))
                .containsExactly(new StepRange(50, 53));
    }

    @Test
    void aGapInAMeanDoesNotCloseTheInterpolationOfItsPart() {
        double[] values = new double[Ramp.SIZE];
        values[52] = Double.NaN;
        BitSet gap = new BitSet();
        gap.set(50, 56);
        gap.clear(52);
        Series a = new Series(Kind.OTHER, Unit.parse("x"), values, gap, gap);
        assertThat(blocked("{lags: {variables: [a], at: [2h]}}", a, Obstacle.Cause.INTERPOLATED))
                .containsExactly(new StepRange(52, 53), new StepRange(55, 55));
    }
}
