package org.hydrobuild.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.archive.ModelArchive;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Prediction;
import org.hydrobuild.runtime.Signature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CausalityTest {
    static Stream<ModelSpec> schemesAndNetworks() {
        ModelSpec carried = Reservoir.spec(
                "network: [{lstm: {units: 3, forgetBias: 2}}]",
                "target: {variables: [fast], lead: 1d..2d, lossSteps: 11, carryState: true}",
                "training: {epochs: 1}");
        ModelSpec bayesian = Reservoir.spec(
                "network: [{lstm: {units: 3, recurrentDropout: 0.3}}]",
                "uncertainty: {method: dropout, samples: 3}",
                "training: {epochs: 1}");
        Stream<ModelSpec> plain = Stream.of(
                        "{window: {variables: [rain, slow], length: 9d}}",
                        "{parallel: {variables: [rain, slow], fine: 4d, coarse: 35d, coarseStep: 7d}}",
                        "{concatenated: {variables: [rain, slow], fine: 7d, coarse: 35d, coarseStep: 7d}}",
                        "{elastic: {variables: [rain, slow], length: 40d, near: 3d, far: 100d, farWidth: 20d}}",
                        "[{window: {variables: [rain], length: 3d}}, {lags: {variables: [slow, fast], at: [0d, 4d], difference: 2d}}, {season: {}}]")
                .flatMap(inputs -> Stream.of("{dense: {units: 5, activation: tanh}}", "{lstm: {units: 3}}")
                        .map(layer -> Reservoir.spec(
                                "inputs: " + inputs,
                                "network: [" + layer + "]",
                                "target: {variables: [fast], lead: 1d..3d, change: true}",
                                "training: {epochs: 1}")));
        return Stream.concat(plain, Stream.of(carried, bayesian));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("schemesAndNetworks")
    void nothingAfterTheIssueTimeReachesAPrediction(ModelSpec spec) {
        Reservoir original = new Reservoir();
        TrainedModel model = original.train(spec);
        Prediction before = original.predict(model);
        Random random = new Random(3);
        for (int trial = 0; trial < 5; trial++) {
            int issue = 50 + random.nextInt(1300);
            LocalDateTime time = Reservoir.AXIS.time(issue);
            Reservoir changed = new Reservoir();
            for (double[] series : List.of(changed.rain, changed.fast, changed.slow)) {
                for (int day = issue + 1; day < series.length; day++) {
                    series[day] = random.nextInt(20) == 0 ? Double.NaN : 1000 * random.nextDouble();
                }
            }
            assertThat(changed.predict(model).issuedAt(time)).isEqualTo(before.issuedAt(time));
            changed.rain[issue] += 50;
            assertThat(changed.predict(model).issuedAt(time))
                    .as("the issue time itself counts")
                    .isNotEqualTo(before.issuedAt(time));
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("schemesAndNetworks")
    void theHistoryInTheSignatureGivesTheSameBitsAsTheWholeRecord(ModelSpec spec) {
        Reservoir reservoir = new Reservoir();
        HydroModel model = HydroModel.of(reservoir.train(spec));
        int issue = 1234;
        int history = model.signature().inputs().stream()
                .mapToInt(input -> input.history().amount())
                .max()
                .orElseThrow();
        Forcing least = Forcing.starting(Reservoir.AXIS.time(issue + 1 - history), Span.days(1));
        for (Signature.Input input : model.signature().inputs()) {
            double[] values = Arrays.copyOfRange(
                    reservoir.basin().series(input.name()).toArray(), issue + 1 - history, issue + 1);
            Arrays.fill(values, 0, history - input.history().amount(), Double.NaN);
            least = least.with(input.name(), input.unit(), values);
        }
        assertThat(model.predict(least).latest())
                .isEqualTo(model.predict(Forcing.of(reservoir.basin())).issuedAt(Reservoir.AXIS.time(issue)));
    }

    @Test
    void aForecastInputIsReadToItsDeclaredEndAndNoFurther() {
        Reservoir reservoir = new Reservoir();
        TrainedModel model = reservoir.train(Reservoir.spec(
                "inputs: {window: {variables: [rain], length: 5d, end: lead-1d, forecast: true}}",
                "target: {variables: [fast], lead: 3d}"));
        double before = reservoir.predict(model).hydrograph().value(500);
        reservoir.rain[503] += 9;
        assertThat(reservoir.predict(model).hydrograph().value(500)).isEqualTo(before);
        reservoir.rain[502] += 10;
        assertThat(reservoir.predict(model).hydrograph().value(500)).isCloseTo(before + 6, within(0.3));
    }

    @Test
    void testYearsNeverReachTheModel() {
        ModelSpec spec = Reservoir.spec(
                "periods: {train: 2000..2001, validation: 2002, test: 2003}",
                "target: {variables: [fast], lead: 1d..5d}",
                "training: {epochs: 6, learningRate: 0.05}");
        Reservoir changed = new Reservoir();
        Stream.of(changed.rain, changed.fast)
                .forEach(series -> Arrays.fill(series, Reservoir.TEST, series.length, 1e4));
        assertThat(ModelArchive.write(changed.train(spec), Map.of()))
                .usingRecursiveComparison()
                .isEqualTo(ModelArchive.write(new Reservoir().train(spec), Map.of()));
    }

    @Test
    void targetsBeforeTheTrainingPeriodNeverReachALossOnManySteps() {
        ModelSpec spec = Reservoir.spec(
                "periods: {train: 2001, test: 2000}",
                "target: {variables: [fast], lossSteps: 15}",
                "network: [{lstm: {units: 3}}]",
                "training: {epochs: 1}");
        Reservoir changed = new Reservoir();
        Arrays.fill(changed.fast, 0, 366, 1e4);
        assertThat(Reservoir.weights(changed.train(spec))).isEqualTo(Reservoir.weights(new Reservoir().train(spec)));
    }
}
