package org.hydrobuild.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.evaluation.metric.QuantileScores;
import org.hydrobuild.model.BandCalibration;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.runtime.HydroModel;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BandTest {
    private static final List<Double> LEVELS = List.of(0.05, 0.5, 0.95);

    private static double crps(List<Double> levels, double observed, double... quantiles) {
        return new QuantileScores(levels, new double[] {observed}, new double[][] {quantiles})
                .crps()
                .value();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-3, 1, 1.5, 2, 4, 7, 11})
    void crpsIsTheEnergyScoreOfASampleOfTheSameDistribution(double observed) {
        int size = 2000;
        double[] sample = IntStream.range(0, size)
                .mapToDouble(i -> Math.max(0.05, Math.min(0.95, (i + 0.5) / size)))
                .map(p -> p < 0.5 ? 1 + (p - 0.05) / 0.45 : 2 + 5 * (p - 0.5) / 0.45)
                .toArray();
        DoubleUnaryOperator distance =
                to -> Arrays.stream(sample).map(x -> Math.abs(x - to)).sum() / size;

        assertThat(crps(LEVELS, observed, 1, 2, 7))
                .isCloseTo(
                        distance.applyAsDouble(observed)
                                - Arrays.stream(sample).map(distance).sum() / size / 2,
                        within(1e-5));
    }

    @Test
    void crpsOfManyQuantilesIsTheClosedFormOfTheLogisticDistribution() {
        List<Double> levels = IntStream.range(1, 1000).mapToObj(i -> i / 1000.0).toList();
        double[] quantiles =
                levels.stream().mapToDouble(p -> Math.log(p / (1 - p))).toArray();

        assertThat(crps(levels, 0.7, quantiles)).isCloseTo(0.7 + 2 * Math.log1p(Math.exp(-0.7)) - 1, within(1e-4));
    }

    @Test
    void crpsWithoutWidthIsTheAbsoluteError() {
        assertThat(crps(LEVELS, 5, 3, 3, 3)).isEqualTo(2);
    }

    /** The model predicts {@code sim} two days on, and its band reaches 1 below and 2 above. */
    static Validation banded(SyntheticRiver river, String gates) {
        river.periods = "train: 2000, validation: 2001, test: 2002..2003";
        river.target = "variables: [flow], lead: 2d";
        TrainedModel plain = river.trained("uncertainty: {method: errors}\n" + gates);
        return Validation.of(
                HydroModel.of(
                        plain.withCalibrations(List.of(new BandCalibration("flow", 2, 1, 0, List.of(-1.0, 0.0, 2.0))))),
                river.data());
    }

    @Test
    void theBandStandsAtTheTimeThatItIsForInEveryResult(@TempDir Path folder) throws IOException {
        SyntheticRiver river = SyntheticRiver.daily();
        river.set(river.sim, "2002-03-01", 10).set(river.flow, "2002-03-03", 12);
        Arrays.fill(river.flow, river.at("2003-01-01"), river.at("2003-01-01") + 146, 3.5);
        Validation validation = banded(river, "gates: [{metric: coverage, atLeast: 85}]");
        validation.write(folder);

        assertThat(Files.readAllLines(folder.resolve("predictions.csv")))
                .startsWith("time,basin,variable,lead,period,observed,predicted,q0.05,q0.5,q0.95")
                .contains("2002-03-03,basin,flow,2d,test,12,10,9,10,12");
        assertThat(Files.readAllLines(folder.resolve("metrics.csv")))
                .contains("test,basin,flow,2d,coverage,80", "test,basin,flow,2d,width,3");
        assertThat(Files.readString(folder.resolve("years.csv"))).contains("test,basin,flow,2d,2003,coverage,60,");
        assertThat(validation.failures()).singleElement().asString().contains("80.0 %", "at least 85 %");
        assertThat(validation.modelCard(List.of())).contains("## Uncertainty", "90 % band holds only 80.0 %");
        assertThat(Jsoup.parse(folder.resolve("report.html")).select("#band tr").eachText())
                .anyMatch(row -> row.startsWith("test 730 80.0 0.0 20.0 3.00"))
                .contains("2002-03-03 12.0 9.00 to 12.0 inside");
    }

    @Test
    void anEnsembleWithoutQuantilesHasASpreadAndNoBandScores(@TempDir Path folder) throws IOException {
        SyntheticRiver river = SyntheticRiver.daily();
        TrainedModel low = river.trained("training: {restarts: 2, ship: ensemble}");
        river.gain = 4;
        List<TrainedModel.Network> members =
                List.of(low.networks().get(0), river.trained("").networks().get(0));
        Validation.of(
                        HydroModel.of(
                                new TrainedModel(low.spec(), low.scalers(), low.ranges(), members, low.provenance())),
                        river.data())
                .write(folder);

        assertThat(Files.readAllLines(folder.resolve("predictions.csv")))
                .startsWith(
                        "time,basin,variable,lead,period,observed,predicted,spread",
                        "2000-01-01,basin,flow,0d,train,1,2.5,1.5");
        assertThat(Files.readString(folder.resolve("metrics.csv"))).doesNotContain("crps");
    }

    private static BandCalibration calibration(TrainedModel model, Random random, int values) {
        return BandCalibration.fit(
                model,
                "flow",
                0,
                random.doubles(values)
                        .mapToObj(observed -> new BandCalibration.Outcome(0, List.of(0.0, 0.0, 0.0), observed))
                        .toList());
    }

    @Test
    void aBandCalibratedOnFewValuesHoldsWhatItClaimsOnAverage() {
        SyntheticRiver river = SyntheticRiver.daily();
        river.periods = "train: 2000, validation: 2001, test: 2002..2003";
        TrainedModel model = river.trained("uncertainty: {method: errors}");
        Random random = new Random(1);

        // The misses are uniform on [0, 1], so a band holds as much as it is wide.
        assertThat(Stream.generate(() -> calibration(model, random, 30))
                        .limit(2000)
                        .mapToDouble(
                                band -> (band.shifts().get(2) - band.shifts().get(0)) * band.leastWidth())
                        .average()
                        .orElseThrow())
                .isCloseTo(0.9, within(0.005));
        TrainedModel wide = river.trained("uncertainty: {method: errors, quantiles: [0.001, 0.5, 0.999]}");
        assertThatThrownBy(() -> calibration(wide, random, 365)).hasMessageContaining("need 999");
    }
}
