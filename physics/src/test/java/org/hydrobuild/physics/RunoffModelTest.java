package org.hydrobuild.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Conceptual;
import org.hydrobuild.dsl.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected flows come from a separate transcription, in Python, of the equations in their textbook form. */
class RunoffModelTest {
    private static final double[] RAIN = {0, 12, 40, 3, 0, 0, 0, 25, 60, 1, 0, 0};
    private static final double[] DEMAND = {3, 2, 1, 2, 4, 5, 6, 2, 1, 3, 4, 5};
    private static final String XINANJIANG =
            "k=.9 um=10 lm=40 dm=30 c=.15 b=.4 im=.02 sm=20 ex=1.4 ki=.3 kg=.2 ti=3 tg=40 ts=.5 lag=.25";

    private static ToDoubleFunction<String> given(String values) {
        return Stream.of(values.split(" "))
                .map(pair -> pair.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])))::get;
    }

    private static void assertFlows(RunoffModel stores, double[] rain, double[] demand, double[] expected) {
        double[] flows = new double[rain.length];
        Arrays.setAll(flows, step -> stores.step(rain[step], demand[step]));
        assertThat(flows).containsExactly(expected, within(1e-8));
    }

    @Test
    void gr4jFollowsItsEquations() {
        assertFlows(new Gr4j(given("x1=150 x2=-1.2 x3=60 x4=2.3"), 1), RAIN, DEMAND, new double[] {
            0.443590803,
            0.413761013,
            0.483976767,
            1.070276762,
            1.309332678,
            0.919566815,
            0.796674524,
            0.779437032,
            1.902365604,
            7.694394502,
            8.027564304,
            4.012240798
        });
    }

    @Test
    void gr4hFollowsItsEquations() {
        assertFlows(new Gr4j(given("x1=150 x2=0.4 x3=60 x4=2.3"), 24), RAIN, DEMAND, new double[] {
            0.489201789,
            0.498824939,
            0.878297250,
            1.334838422,
            1.411031653,
            1.232108824,
            0.994684795,
            1.195302515,
            4.277255089,
            8.952439649,
            7.311685622,
            4.685783143
        });
    }

    @Test
    void xinanjiangFollowsItsEquations() {
        assertFlows(new Xinanjiang(given(XINANJIANG), 1), RAIN, DEMAND, new double[] {
            0.000000000,
            0.301443358,
            4.365615410,
            3.616132054,
            1.765140660,
            0.971935245,
            0.668577156,
            2.452208739,
            21.174385850,
            16.147098671,
            6.856162395,
            3.188132780
        });
    }

    @Test
    void aDroughtReachesXinanjiangsDeepLayer() {
        double[] rain = {0, 0, 0, 0, 0, 0, 50, 10};
        double[] demand = {9, 15, 20, 25, 30, 30, 1, 1};
        assertFlows(new Xinanjiang(given(XINANJIANG), 1), rain, demand, new double[] {
            0.000000000, 0.000000000, 0.000000000, 0.000000000, 0.000000000, 0.000000000, 2.543766840, 2.537564345
        });
    }

    @Test
    void overflowIsWhatEachPointSpills() {
        double exponent = 0.4;
        double greatest = 100 * (1 + exponent);
        double content = 0;
        double spilt = 0;
        int points = 100_000;
        for (int point = 0; point < points; point++) {
            double capacity = greatest * (1 - Math.pow(1 - (point + 0.5) / points, 1 / exponent));
            content += Math.min(capacity, 50) / points;
            spilt += Math.max(0, Math.min(capacity, 50) + 30 - capacity) / points;
        }
        assertThat(Xinanjiang.overflow(30, content, 100, exponent)).isCloseTo(spilt, within(1e-4));
    }

    @Test
    void snowWaitsForTheThawAndMeltsByDegreeDays() {
        Snowpack snow = new Snowpack(given("threshold=1 melt=3 spread=0"), 1);
        assertThat(new double[] {snow.step(20, -5), snow.step(0, 1), snow.step(2, 5), snow.step(0, 5), snow.step(0, 5)})
                .containsExactly(new double[] {0, 0, 14, 8, 0}, within(1e-12));
        Snowpack hourly = new Snowpack(given("threshold=0 melt=24 spread=8"), 24);
        hourly.step(20, -9);
        // Only the bands that are 2 and 4 degrees above the mean melt.
        assertThat(hourly.step(0, 0)).isCloseTo((2 + 4) / 5.0, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"gr4j, 1d", "gr4j, 1h", "xinanjiang, 1d", "xinanjiang, 1h"})
    void waterIsConservedForAnyParameters(String kind, String step) {
        Random random = new Random(3);
        Conceptual model = new SyntheticBasin(step, 1).model(kind + ": {snow: true}");
        int perDay = Span.days(1).inSteps(Span.parse(step));
        for (int trial = 0; trial < 60; trial++) {
            Map<String, Double> parameters = new HashMap<>();
            for (Conceptual.Parameter range : model.ranges(Span.parse(step))) {
                double share = trial % 2 == 0 ? random.nextDouble() : random.nextInt(2);
                parameters.put(range.name(), range.lowest() + share * (range.highest() - range.lowest()));
            }
            RunoffModel stores =
                    kind.equals("gr4j") ? new Gr4j(parameters::get, perDay) : new Xinanjiang(parameters::get, perDay);
            Snowpack snow = new Snowpack(parameters::get, perDay);
            double owed = stores.held();
            double least = 0;
            for (int time = 0; time < 1000; time++) {
                double rain = random.nextInt(3) == 0 ? Math.pow(10, 11.5 * random.nextDouble() - 9) : 0;
                double demand = random.nextInt(4) == 0 ? 0 : 12 * random.nextDouble();
                double flow = stores.step(snow.step(rain, 8 * random.nextGaussian()), demand);
                owed += rain - flow;
                least = Math.min(least, flow);
            }
            assertThat(stores.held() + snow.held() + stores.lost())
                    .as("%s", parameters)
                    .isCloseTo(owed, within(1e-7));
            assertThat(least).isZero();
        }
    }
}
