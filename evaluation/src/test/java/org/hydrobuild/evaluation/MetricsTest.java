package org.hydrobuild.evaluation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.evaluation.metric.GoodnessOfFit;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class MetricsTest {
    /** Scores arrays as they are, without the runtime's rounding to floats. */
    private static StepSubset subset(double[] observed, double[] predicted) {
        SyntheticRiver river = new SyntheticRiver("2000-01-01", "1d", observed.length);
        river.periods = "train: 1999, test: 2000..2018";
        river.set(river.flow, "2000", observed);
        ObservedGauge gauge =
                new ObservedGauge(river.spec(""), river.data().basins().get(0), "flow");
        return new PredictedSeries(gauge, 0, predicted, new BitSet()).whole(Split.TEST);
    }

    /** The expected values are from NumPy, on the same two synthetic series. */
    @ParameterizedTest
    @CsvSource({
        "NSE, 0.9127041801",
        "LOG_NSE, 0.9485528504",
        "KGE, 0.7449203917",
        "R, 0.9931120056",
        "ALPHA, 0.7519460708",
        "BETA_KGE, 0.9409457004",
        "BETA_NSE, -0.1241219862",
        "R2, 0.9862714557",
        "RMSE, 0.2908415834",
        "MAE, 0.1840125767",
        "RSR, 0.2954586602",
        "VE, 0.9110613492",
        "RELATIVE_ERROR, -5.905429959",
        "CONDITIONAL_BIAS, 0.0581610081",
        "UNCONDITIONAL_BIAS, 0.01540626746",
        "FHV, -22.49840543",
        "FMS, -15.31499952",
        "FLV, 32.8401011",
        "PERSISTENCE_SKILL, 0.8954918658"
    })
    void agreesWithNumPy(Metric metric, double expected) {
        double[] observed = new double[1000];
        double[] predicted = new double[1000];
        Arrays.setAll(observed, i -> 2 + Math.sin(i / 20.0) + 0.5 * Math.sin(i / 3.1) + (i % 97 == 0 ? 6 : 0));
        Arrays.setAll(
                predicted,
                i -> 0.3 + 0.8 * (2 + Math.sin((i - 2) / 20.0)) + 0.4 * Math.sin(i / 3.1) + (i % 97 == 0 ? 4 : 0));
        assertThat(subset(observed, predicted).score(metric).value()).isCloseTo(expected, within(1e-8));
    }

    @Test
    void theSameValuesInAnotherOrderHaveNoBias() {
        // Plain sums of these two differ in their last bit.
        GoodnessOfFit fit = new GoodnessOfFit(new double[] {0.1, 0.2, 0.3}, new double[] {0.3, 0.2, 0.1});
        assertThat(fit.relativeError().value()).isZero();
        assertThat(fit.betaNse().value()).isZero();
    }

    @Test
    void agreesWithNeuralHydrologyOnASyntheticRecord() throws IOException {
        List<String[]> rows = resource("synthetic.csv")
                .lines()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        assertScores(subset(column(rows, 1), column(rows, 2)), "synthetic.json");
    }

    @Test
    void agreesWithNeuralHydrologyOnTheEastRiver() throws IOException {
        Path record = Path.of(System.getProperty("hydro.data", "")).resolve("east-river/Data_98_18.dat");
        assumeTrue(Files.exists(record), "set -Dhydro.data to a folder that holds east-river/Data_98_18.dat");
        List<String[]> rows = Files.readAllLines(record).stream()
                .skip(730)
                .map(line -> line.strip().split("\\s+"))
                .toList();
        assertScores(subset(column(rows, 4), column(rows, 3)), "east-river.json");
    }

    private static double[] column(List<String[]> rows, int index) {
        return rows.stream().mapToDouble(row -> Double.parseDouble(row[index])).toArray();
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = MetricsTest.class.getResourceAsStream("/metrics/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    /** Each file of expected values says where they come from. */
    private static void assertScores(StepSubset scored, String file) throws IOException {
        JsonNode reference = JsonMapper.shared().readTree(resource(file)).get("values");
        assertThat(reference.size()).isEqualTo(18);
        for (String key : reference.propertyNames()) {
            double value = key.equals("meanOfYearlyNse")
                    ? scored.years().stream()
                            .mapToDouble(year -> year.score(Metric.NSE).value())
                            .average()
                            .orElseThrow()
                    : scored.score(Metric.valueOf(key.replace("Percent", "")
                                    .replaceAll("(?=[A-Z])", "_")
                                    .toUpperCase(Locale.ROOT)))
                            .value();
            double expected = reference.get(key).asDouble();
            // NeuralHydrology adds 1e-6 to the denominator of FMS.
            assertThat(value)
                    .as(key)
                    .isCloseTo(expected, within(Math.abs(expected) * (key.equals("fms") ? 2e-6 : 1e-7)));
        }
    }

    @Test
    void nseIsPotentialSkillLessTheTwoBiases() {
        Random random = new Random(3);
        for (int trial = 0; trial < 50; trial++) {
            double[] observed = random.doubles(3 + trial, 1000, 1001).toArray();
            GoodnessOfFit fit = new GoodnessOfFit(
                    observed,
                    Arrays.stream(observed)
                            .map(value -> value + random.nextDouble())
                            .toArray());
            assertThat(fit.nse().value())
                    .isCloseTo(
                            fit.r2().value()
                                    - fit.conditionalBias().value()
                                    - fit.unconditionalBias().value(),
                            within(1e-9));
        }
    }

    @Test
    void everyMetricIsEitherFiniteOrSaysWhyNot() {
        double[][] awkward = {
            {0.1, 0.1, 0.1},
            {0, 0, 0},
            {-1, 0, 1},
            {1, Double.NaN, Double.NaN},
            {Double.NaN, Double.NaN, Double.NaN},
            {1, 2, 3}
        };
        for (double[] observed : awkward) {
            for (double[] predicted : awkward) {
                StepSubset subset = subset(observed, predicted);
                for (Metric metric : Metric.values()) {
                    if (metric.scope() == Metric.Scope.SERIES || metric.scope() == Metric.Scope.PEAK) {
                        Score score = subset.score(metric);
                        assertThat(Double.isFinite(score.value()))
                                .as("%s", metric)
                                .isEqualTo(score.reason().isEmpty());
                        assertThat(score.reason()).as("%s", metric).doesNotContain("finite");
                    }
                }
            }
        }
    }

    @Test
    void roundingInTheMeanOfEqualValuesIsNotVariation() {
        StepSubset flat = subset(new double[] {0.1, 0.1, 0.1}, new double[] {0.1, 0.2, 0.3});
        assertThat(flat.score(Metric.NSE).reason()).isEqualTo("the observed values do not vary");
        assertThat(flat.score(Metric.MAE).value()).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void persistenceIsTheValueAtTheIssueTime() {
        SyntheticRiver river = SyntheticRiver.daily();
        river.target = "variables: [flow], lead: 3d";
        Arrays.setAll(river.flow, day -> day);
        Arrays.setAll(river.sim, day -> day + 2);
        // The model errs by 1 and persistence by 3.
        assertThat(river.test("").score(Metric.PERSISTENCE_SKILL).value()).isCloseTo(1 - 1.0 / 9, within(1e-12));
    }

    @Test
    void climatologyKnowsOnlyTheTrainingPeriod() {
        SyntheticRiver river = SyntheticRiver.daily();
        Arrays.fill(river.flow, river.at("2001"), river.flow.length, 5);
        Arrays.fill(river.sim, 4);
        assertThat(river.test("").score(Metric.CLIMATOLOGY_SKILL).value()).isCloseTo(1 - 1.0 / 16, within(1e-12));
    }

    @Test
    void climatologyFollowsTheSeason() {
        SyntheticRiver river = SyntheticRiver.daily();
        river.periods = "train: 2000, test: 2001-07";
        Arrays.fill(river.flow, river.at("2000-06"), river.at("2000-09"), 7);
        Arrays.fill(river.flow, river.at("2001-07"), river.at("2001-08"), 9);
        Arrays.fill(river.sim, 8);
        assertThat(river.test("").score(Metric.CLIMATOLOGY_SKILL).value()).isCloseTo(0.75, within(1e-12));
    }
}
