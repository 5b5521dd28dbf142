package org.hydrobuild.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.series.sample.StepRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
    private static final Map<String, Double> SLOW = Map.of("x1", 2000.0, "x2", 0.0, "x3", 500.0, "x4", 3.0);

    @ParameterizedTest
    @CsvSource({"1d, 365d", "1d, 100d", "1d, 5d", "1h, 7d"})
    void aRestartedValueDependsOnItsWarmUpAlone(String step, String warmUp) {
        String baseline = "gr4j: {warmUp: " + warmUp + "}";
        SyntheticBasin basin = new SyntheticBasin(step, 900);
        int steps = Span.parse(warmUp).inSteps(basin.axis.step());
        double[] whole = basin.simulation(baseline, 0).restarted(SLOW);
        for (int from : new int[] {0, 1, 7, 29, 30, 31, 900 - steps}) {
            double[] late = basin.simulation(baseline, from).restarted(SLOW);
            assertThat(Arrays.stream(late, 0, steps - 1)).allMatch(flow -> flow.isNaN());
            assertThat(Arrays.stream(late, steps - 1, late.length)).noneMatch(flow -> flow.isNaN());
            assertThat(Arrays.copyOfRange(late, steps - 1, late.length))
                    .isEqualTo(Arrays.copyOfRange(whole, from + steps - 1, 900));
        }
    }

    @Test
    void aGapCostsExactlyOneWarmUp() {
        SyntheticBasin basin = new SyntheticBasin("1d", 500);
        basin.air[200] = Double.NaN;
        Simulation simulation = basin.simulation("gr4j: {warmUp: 100d}", 0);
        for (double[] flows : List.of(simulation.restarted(SLOW), simulation.continuous(SLOW))) {
            assertThat(StepRange.where(0, 500, step -> Double.isNaN(flows[step])))
                    .containsExactly(new StepRange(0, 98), new StepRange(200, 299));
        }
    }

    @Test
    void aLongWarmUpMakesRestartsHarmless() {
        Map<String, Double> quick = Map.of("x1", 100.0, "x2", 0.0, "x3", 30.0, "x4", 2.0);
        Simulation simulation = new SyntheticBasin("1d", 1000).simulation("gr4j", 0);
        assertThat(Arrays.copyOfRange(simulation.restarted(quick), 364, 1000))
                .containsExactly(Arrays.copyOfRange(simulation.continuous(quick), 364, 1000), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "1d, m3/s, '', 1",
        "1d, l/s, ', area: 172.8km2', 2000",
        "1h, m3/s, '', 1",
        "1h, mm/h, '', 0.041666666667"
    })
    void flowsAreInTheTargetsUnit(String step, String unit, String area, double perMmADay) {
        SyntheticBasin basin = new SyntheticBasin(step, 100);
        double depth = basin.simulation("gr4j: {warmUp: 1d}", 0).continuous(SLOW)[99];
        basin.unit = unit;
        assertThat(basin.simulation("gr4j: {warmUp: 1d" + area + "}", 0).continuous(SLOW)[99] / depth)
                .isCloseTo(perMmADay, within(1e-9));
    }

    @Test
    void aSteadyRainLeavesAsFlowAtAnyStep() {
        SyntheticBasin basin = new SyntheticBasin("1h", 20_000);
        Arrays.fill(basin.rain, 0.5);
        // Too cold for Oudin's formula to evaporate anything.
        Arrays.fill(basin.air, -10);
        assertThat(basin.simulation("gr4j", 0).continuous(SLOW)[19_999]).isCloseTo(12, within(0.01));
    }
}
