package org.hydrobuild.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {
    private static final Map<String, Double> GR4J = Map.of("x1", 320.0, "x2", -1.5, "x3", 70.0, "x4", 2.4);

    private static SyntheticBasin gauged() {
        SyntheticBasin basin = new SyntheticBasin("1d", 1461);
        basin.flow = basin.simulation("gr4j", 0).continuous(GR4J);
        return basin;
    }

    private static void assertRecovers(SyntheticBasin basin, String baseline, Map<String, Double> truth) {
        basin.flow = basin.simulation(baseline, 0).continuous(truth);
        Calibration found = basin.task(baseline).solve();
        assertThat(found.score()).isGreaterThan(0.999);
        truth.forEach((name, value) ->
                assertThat(found.parameters().get(name)).as(name).isCloseTo(value, withinPercentage(3)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nse", "kge", "log_nse"})
    void recoversGr4j(String objective) {
        assertRecovers(gauged(), "gr4j: {objective: " + objective + "}", GR4J);
    }

    @Test
    void recoversGr4jWithSnow() {
        Map<String, Double> truth = new HashMap<>(GR4J);
        truth.putAll(Map.of("threshold", 1.5, "melt", 3.5, "spread", 6.0));
        assertRecovers(gauged(), "gr4j: {snow: true}", truth);
    }

    @Test
    void recoversAnHourlyModel() {
        assertRecovers(
                new SyntheticBasin("1h", 1500),
                "gr4j: {warmUp: 10d}",
                Map.of("x1", 320.0, "x2", -0.8, "x3", 150.0, "x4", 7.5));
    }

    /** The others trade off against each other, as the three capacities do, so flows alone cannot tell them. */
    @Test
    void recoversXinanjiangsSensitiveParameters() {
        String fixed = "um: 20, lm: 70, dm: 40, c: 0.15, im: 0.02, ex: 1.4";
        Map<String, Double> truth = new HashMap<>(
                Map.of("k", 1.1, "b", 0.5, "sm", 25.0, "ki", 0.3, "kg", 0.15, "ti", 4.0, "tg", 50.0, "ts", 0.6));
        truth.putAll(Map.of("lag", 0.7, "um", 20.0, "lm", 70.0, "dm", 40.0, "c", 0.15, "im", 0.02, "ex", 1.4));
        assertRecovers(gauged(), "xinanjiang: {parameters: {" + fixed + "}}", truth);
    }

    @Test
    void dependsOnTheSeedAndTheTrainingPeriodAlone() {
        String quick = "gr4j: {runs: 200}";
        SyntheticBasin basin = gauged();
        CalibrationTask task = basin.task(quick);
        assertThat(task.solve().runs()).isBetween(190, 200);
        assertThat(task.solve().steps()).isEqualTo(1096 - 364);

        Arrays.fill(basin.flow, 0, 364, 99);
        Arrays.fill(basin.flow, 1096, 1461, 99);
        Arrays.fill(basin.rain, 1096, 1461, 99);
        assertThat(basin.task(quick).solve()).isEqualTo(task.solve());
        assertThat(basin.task(quick).fingerprint()).isEqualTo(task.fingerprint());
        assertThat(basin.task("gr4j: {runs: 200, seed: 2}").solve()).isNotEqualTo(task.solve());
    }

    @Test
    void theFingerprintFollowsAllThatMatters() {
        SyntheticBasin basin = gauged();
        List<String> prints = new ArrayList<>();
        for (String keys : List.of(
                "", "seed: 2", "runs: 300", "snow: true", "warmUp: 400d", "objective: kge", "parameters: {x2: 0}")) {
            prints.add(basin.task("gr4j: {" + keys + "}").fingerprint());
        }
        prints.add(basin.task("xinanjiang").fingerprint());
        for (double[] series : List.of(basin.rain, basin.air, basin.flow)) {
            series[500] += 1;
            prints.add(basin.task("gr4j").fingerprint());
        }
        assertThat(prints).doesNotHaveDuplicates();
    }

    @Test
    void fixedParametersNeedNoSearch() {
        Calibration fixed = gauged().task("gr4j: {parameters: {x1: 320, x2: -1.5, x3: 70, x4: 2.4}}")
                .solve();
        assertThat(fixed).isEqualTo(new Calibration(GR4J, 1, 732, 1));
    }

    @Test
    void refusesARecordWithNothingToFit() {
        assertThatThrownBy(gauged().task("gr4j: {warmUp: 1090d}")::solve)
                .hasMessageContainingAll("has 7 measured values", "shorten warmUp");
        assertThatThrownBy(new SyntheticBasin("1d", 1461).task("gr4j")::solve).hasMessageContaining("all through");
    }

    @Test
    void searchFindsTheLeastOfManyMinima() {
        // Goldstein and Price's function on -2..2 has four minima; the least is 3, at (0, -1).
        ShuffledComplexEvolution.Point best = new ShuffledComplexEvolution(
                        2,
                        at -> {
                            double x = 4 * at[0] - 2;
                            double y = 4 * at[1] - 2;
                            double first = 19 - 14 * x + 3 * x * x - 14 * y + 6 * x * y + 3 * y * y;
                            double second = 18 - 32 * x + 12 * x * x + 48 * y - 36 * x * y + 27 * y * y;
                            return (1 + Math.pow(x + y + 1, 2) * first) * (30 + Math.pow(2 * x - 3 * y, 2) * second);
                        },
                        5000,
                        1)
                .minimise();
        assertThat(best.cost()).isCloseTo(3, within(1e-5));
        assertThat(best.at()).containsExactly(new double[] {0.5, 0.25}, within(1e-3));
    }
}
