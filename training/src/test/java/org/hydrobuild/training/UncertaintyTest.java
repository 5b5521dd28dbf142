package org.hydrobuild.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.archive.ModelArchive;
import org.hydrobuild.runtime.Estimate;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.Forecast;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Hydrograph;
import org.hydrobuild.series.statistics.Moments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UncertaintyTest {
    private static final String THREE_PERIODS = "periods: {train: 2000..2001, validation: 2002, test: 2003}";
    private static final String DROPOUT = "network: [{dense: {units: 12}}, {dropout: {rate: 0.05}}]";

    private final Reservoir noisy = new Reservoir();

    /** The gauge is off by a normal error with a deviation of 2, so the true 90 % band is 6.58 wide. */
    UncertaintyTest() {
        Random random = new Random(11);
        Arrays.setAll(noisy.fast, day -> 20 + noisy.fast[day] + 2 * random.nextGaussian());
    }

    private Hydrograph predict(String... keys) {
        return noisy.predict(noisy.train(Reservoir.spec(keys))).hydrograph();
    }

    private double coverage(Hydrograph flow) {
        return IntStream.range(Reservoir.TEST, Reservoir.AXIS.size())
                .mapToDouble(day -> {
                    List<Double> band = flow.estimate(day - 1).quantiles();
                    return band.get(0) <= noisy.fast[day] && noisy.fast[day] <= band.get(2) ? 1 : 0;
                })
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"quantile", "mixture"})
    void theNetworkFindsTheTrueBand(String method) {
        Hydrograph flow = predict(
                "uncertainty: {method: " + method + "}",
                "training: {epochs: 40, batch: 16, learningRate: 0.01, schedule: cosine}");
        double width = IntStream.range(Reservoir.TEST, Reservoir.AXIS.size())
                .mapToObj(day -> flow.estimate(day).quantiles())
                .mapToDouble(band -> band.get(2) - band.get(0))
                .average()
                .orElseThrow();
        assertThat(width).isCloseTo(6.58, within(0.7));
        assertThat(coverage(flow)).isBetween(0.84, 0.95);
    }

    @Test
    void calibrationOpensABandThatDropoutLeavesTooNarrow() {
        assertThat(coverage(predict(THREE_PERIODS, DROPOUT, "uncertainty: {method: dropout}")))
                .isLessThan(0.6);
        assertThat(coverage(predict(THREE_PERIODS, DROPOUT, "uncertainty: {method: dropout, calibrate: true}")))
                .isBetween(0.84, 0.95);
    }

    @Test
    void errorsAloneGiveAnyNetworkABand() {
        assertThat(coverage(predict(THREE_PERIODS, "uncertainty: {method: errors}")))
                .isBetween(0.84, 0.95);
    }

    @Test
    void theSpreadOfDropoutOnALinearNetworkIsTheTextbooks() {
        TrainedModel model = noisy.train(Reservoir.spec(
                "inputs: {window: {variables: [rain], length: 1d}}",
                "network: [{dropout: {rate: 0.2}}]",
                "uncertainty: {method: dropout, samples: 2000}"));
        Weights weights = model.networks().get(0).weights();
        double term = weights.get("output.weight").data()[0]
                * model.scalers().inputs().get(0).scaler().scale(30)
                * model.scalers().targets().get(0).scaler().spread();
        Forecast forecast = HydroModel.of(model)
                .predict(
                        Forcing.starting(LocalDate.of(2024, 1, 1), Span.days(1)).with("rain", "mm", 30))
                .latest()
                .get(0);
        assertThat(forecast.spread()).isCloseTo(term * Math.sqrt(0.2 / 0.8), within(0.05 * term));
        assertThat(forecast.quantiles().get(0.95) - forecast.quantiles().get(0.05))
                .isCloseTo(term / 0.8, within(1e-3));
    }

    /** Exponential errors with a mean of 6 have the quantiles {@code -6 ln(1 - p)}, so the band is lopsided. */
    @Test
    void aMixtureGivesTheMeanAndTheQuantilesOfSkewedErrors() {
        Reservoir exact = new Reservoir();
        Random random = new Random(11);
        Arrays.setAll(noisy.fast, day -> 20 + exact.fast[day] - 6 * Math.log(random.nextDouble()));
        Hydrograph flow = predict(
                "inputs: {window: {variables: [rain], length: 6d}}",
                "uncertainty: {method: mixture}",
                "training: {epochs: 40, batch: 16, learningRate: 0.01, schedule: cosine}");
        ToDoubleFunction<ToDoubleFunction<Estimate>> error =
                part -> IntStream.range(Reservoir.TEST, Reservoir.AXIS.size())
                        .mapToDouble(day -> part.applyAsDouble(flow.estimate(day - 1)) - 20 - exact.fast[day])
                        .average()
                        .orElseThrow();
        assertThat(error.applyAsDouble(Estimate::value)).isCloseTo(6, within(0.5));
        assertThat(error.applyAsDouble(one -> one.quantiles().get(0))).isCloseTo(0.31, within(0.3));
        assertThat(error.applyAsDouble(one -> one.quantiles().get(1))).isCloseTo(4.16, within(0.5));
        assertThat(error.applyAsDouble(one -> one.quantiles().get(2))).isCloseTo(17.97, within(2.0));
    }

    @ParameterizedTest
    @CsvSource({"'dropout, samples: 10', 1", "quantile, 1", "mixture, 2"})
    void aBandSurvivesTheArchiveAndNeverSeesTheTestYears(String method, int format) {
        ModelSpec spec = Reservoir.spec(
                THREE_PERIODS,
                DROPOUT,
                "uncertainty: {method: " + method + ", calibrate: true}",
                "training: {epochs: 2, restarts: 2, ship: ensemble}");
        TrainedModel model = noisy.train(spec);
        Map<String, byte[]> files = ModelArchive.write(model, Map.of());
        assertThat(new String(files.get("manifest.json"), StandardCharsets.UTF_8))
                .contains("\"format\" : " + format);
        assertThat(new String(files.get("model.hydro.yaml"), StandardCharsets.UTF_8).contains("components: 3"))
                .isEqualTo(format == 2);
        assertThat(noisy.predict(ModelArchive.read(files::get, "memory")).latest())
                .isEqualTo(noisy.predict(model).latest());
        Arrays.fill(noisy.fast, Reservoir.TEST, noisy.fast.length, 1e4);
        assertThat(ModelArchive.write(noisy.train(spec), Map.of()))
                .usingRecursiveComparison()
                .isEqualTo(files);
    }

    @Test
    void anEnsembleIsTheMeanOfItsSeedsAndTheBestIsTheLowestOnValidation() {
        List<TrainedModel> seeds = IntStream.of(5, 6, 7)
                .mapToObj(
                        seed -> noisy.train(Reservoir.spec(THREE_PERIODS, "training: {epochs: 3, seed: " + seed + "}")))
                .toList();
        double[] values = seeds.stream()
                .mapToDouble(seed -> noisy.predict(seed).hydrograph().value(1200))
                .toArray();
        Estimate ensemble = predict(THREE_PERIODS, "training: {epochs: 3, seed: 5, restarts: 3, ship: ensemble}")
                .estimate(1200);
        assertThat(ensemble.value()).isCloseTo(Arrays.stream(values).average().orElseThrow(), within(1e-9));
        assertThat(ensemble.spread())
                .isCloseTo(Moments.deviation(values), within(1e-9))
                .isPositive();
        TrainedModel best = seeds.stream()
                .min(Comparator.comparingDouble(
                        seed -> noisy.error(noisy.predict(seed).hydrograph(), Reservoir.VALIDATION, Reservoir.TEST)))
                .orElseThrow();
        TrainedModel shipped =
                noisy.train(Reservoir.spec(THREE_PERIODS, "training: {epochs: 3, seed: 5, restarts: 3}"));
        assertThat(Reservoir.weights(shipped)).isEqualTo(Reservoir.weights(best));
        assertThat(shipped.provenance().seed()).isEqualTo(best.provenance().seed());
    }
}
