package org.hydrobuild.model.head;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.hydrobuild.series.sample.Bin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds whatever the body says. */
class RunoffHeadTest {
    private static final int DAYS = 120;
    private static final int RAIN = 0;
    private static final int AIR = 1;

    /** The flow in mm/d on each of {@link #DAYS}. */
    private static final String SIMULATION = """
            inputs: {window: {variables: [rain, air], length: 120d}}
            target: {variables: [depth]}
            head: {runoff: {routing: 12d}}
            """;

    private static Head.Input wholeWindow(Example example) {
        Head.Input input = example.input();
        return new Head.Input(DAYS, input.body(), input.unscaled(), input.weights());
    }

    private static double[] flows(Head head, Head.Input input) {
        float[] values = head.values(input);
        return IntStream.range(0, values.length)
                .mapToDouble(i -> Example.Z_SCORE.restore(values[i]))
                .toArray();
    }

    private static void set(Head.Input input, int column, int from, int to, double value) {
        IntStream.range(from, to).forEach(day -> input.unscaled()[2 * day + column] = (float) value);
    }

    @Test
    void noMoreRunsOffThanHasFallenAndTheRiverNeverDries() {
        double nearest = 0;
        for (int seed = 0; seed < 200; seed++) {
            Example example = Example.of(SIMULATION, seed);
            Head.Input input = wholeWindow(example);
            Example.times(1 + seed % 5, input.body());
            Example.times(1 + seed % 7, input.weights());
            Example.times(1 + seed % 20, input.unscaled());
            float[] weather = input.unscaled().clone();
            double[] wet = flows(example.head(), input);
            set(input, RAIN, 0, DAYS, 0);
            double[] dry = flows(example.head(), input);
            double fallen = 0;
            double runoff = 0;
            for (int day = 0; day < DAYS; day++) {
                fallen += weather[2 * day];
                runoff += wet[day] - dry[day];
                assertThat(dry[day]).isBetween(0.0, wet[day]);
                assertThat(runoff).isLessThanOrEqualTo(1.5 * fallen + 1e-3);
            }
            nearest = Math.max(nearest, runoff / fallen);
        }
        assertThat(nearest).as("the bound is no idle one").isGreaterThan(1);
    }

    @Test
    void moreRainNeverGivesLessFlowAndNoneOfItFlowsEarly() {
        for (int seed = 0; seed < 100; seed++) {
            Example example = Example.of(SIMULATION, seed);
            Head.Input input = wholeWindow(example);
            double[] before = flows(example.head(), input);
            int storm = new Random(seed).nextInt(DAYS);
            input.unscaled()[2 * storm] += 50;
            double[] after = flows(example.head(), input);
            assertThat(Arrays.copyOf(after, storm)).isEqualTo(Arrays.copyOf(before, storm));
            assertThat(after[storm]).isGreaterThan(before[storm]);
            assertThat(IntStream.range(storm, DAYS)).allMatch(day -> after[day] >= before[day]);
        }
    }

    @Test
    void anOverwhelmingStormRunsOffWhole() {
        Example example = Example.of(SIMULATION, 1);
        Head.Input input = wholeWindow(example);
        Arrays.fill(input.weights(), 0);
        set(input, AIR, 0, DAYS, 25);
        set(input, RAIN, 0, DAYS, 0);
        set(input, RAIN, 50, 51, 1e5);
        assertThat(Arrays.stream(flows(example.head(), input)).sum()).isCloseTo(1e5, within(500.0));
    }

    @Test
    void snowWaitsForTheThawAndAddsToTheRainThatFallsOnIt() {
        Example example = Example.of(SIMULATION, 1);
        Head.Input input = wholeWindow(example);
        Arrays.fill(input.body(), 0);
        set(input, AIR, 0, 100, -15);
        set(input, AIR, 100, DAYS, 10);
        set(input, RAIN, 0, DAYS, 0);
        set(input, RAIN, 100, 101, 40);
        double[] bare = flows(example.head(), input);
        set(input, RAIN, 0, 100, 4);
        double[] covered = flows(example.head(), input);
        assertThat(covered[99]).isCloseTo(bare[99], within(0.01));
        assertThat(covered[101]).isGreaterThan(3 * bare[101]);
    }

    @Test
    void aWindowOfThePastAndOneOfTheForecastMakeOneRecordOfRain() {
        Head head = Example.of("""
                inputs:
                  - window: {variables: [rain, air], length: 20d}
                  - window: {variables: [rain, air], length: 2d, end: lead, forecast: true}
                head: runoff
                """, 1).head();
        assertThat(head.unscaledInputs())
                .hasSize(2)
                .allSatisfy(column -> assertThat(column.bins())
                        .extracting(Bin::newest)
                        .isEqualTo(IntStream.rangeClosed(-17, 2).boxed().toList()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"depth", "stage"})
    void aForecastStartsFromTheReadingAndThenForgetsIt(String target) {
        Example example = Example.of("""
                inputs:
                  - window: {variables: [rain], length: 60d, end: lead, forecast: true}
                  - window: {variables: [%s], length: 3d}
                target: {variables: [%1$s], lead: 1d..30d}
                head: runoff
                """.formatted(target), 1);
        Head.Input input = new Head.Input(
                1,
                example.input().body(),
                example.input().unscaled(),
                example.input().weights());
        Arrays.fill(input.body(), 0);
        double[] before = flows(example.head(), input);
        // One height is 2 mm/d, or 1.5 m.
        input.unscaled()[input.unscaled().length - 1] += 1;
        double[] after = flows(example.head(), input);
        assertThat(after[0] - before[0]).isCloseTo((target.equals("depth") ? 2 : 1.5) * Math.exp(-0.5), within(1e-4));
        assertThat(after[29]).isCloseTo(before[29], within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"quantile", "mixture"})
    void aBandGrowsWithTheFloodAndLeavesTheValueAlone(String method) {
        Example example = Example.of(SIMULATION + "uncertainty: {method: " + method + "}", 1);
        Head head = example.head();
        Head.Input input = example.input();
        set(input, AIR, 0, DAYS, 25);
        double[] shares = new double[2];
        for (int size = 0; size < 2; size++) {
            set(input, RAIN, DAYS - 3, DAYS, size == 0 ? 100 : 1000);
            float[] quantiles = head.quantiles(input);
            shares[size] = Math.abs(quantiles[5] - quantiles[3]) / flows(head, input)[1];
        }
        assertThat(shares[1]).isPositive().isCloseTo(shares[0], within(0.05 * shares[0]));

        Head.Input withBand = example.gradient();
        Observed observed = new Observed(new float[] {1, 2}, new float[] {1}, 2);
        head.loss(input, observed, withBand);
        Head.Input without = example.gradient();
        float[] values = head.values(input);
        head.backward(input, new float[] {values[0] - 1, values[1] - 2}, without);
        assertThat(withBand.weights())
                .containsExactly(without.weights(), within(1e-4f * Math.abs(without.weights()[0])));
    }
}
