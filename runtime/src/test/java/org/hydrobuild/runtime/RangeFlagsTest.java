package org.hydrobuild.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.engine.Parameter;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.model.DurationRange;
import org.hydrobuild.model.LossCurve;
import org.hydrobuild.model.ModelOrigin;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.ValueRange;
import org.hydrobuild.model.archive.ModelArchive;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scalers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An hourly model that looks back 60 days. Its training saw 20 mm in an hour, 40 mm in a day, and 0 to 20 degrees. */
class RangeFlagsTest {
    private static final LocalDateTime START = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final int DAY = 24;
    private static final int HISTORY = 60 * DAY;
    private static final int STEPS = 3 * HISTORY;

    private final double[] rain = new double[STEPS];
    private final double[] air = new double[STEPS];
    private final TrainedModel trained = trained();

    private static TrainedModel trained() {
        ModelSpec spec = SpecYaml.read("""
                model: hourly
                watershed:
                  step: 1h
                  sources: {record: {file: record.csv}}
                  variables:
                    rain: {kind: precipitation, source: record, unit: mm}
                    air: {kind: temperature, source: record, unit: degC}
                    flow: {kind: discharge, source: record, unit: m3/s}
                periods: {train: 2000-01..2000-03, test: 2001}
                inputs: {window: {variables: [rain, air], length: 60d}}
                target: {variables: [flow]}
                network: [{dense: {units: 1}}]
                """, "hourly");
        double[] seen = new double[STEPS];
        seen[100] = 20;
        seen[115] = 20;
        // After the training period.
        Arrays.fill(seen, STEPS - DAY, STEPS, 19);
        Basin basin = new Basin(
                "basin",
                new TimeAxis(START, Span.hours(1), STEPS),
                Map.of(
                        "rain", new Series(Kind.PRECIPITATION, Unit.Length.MM, seen),
                        "air", new Series(Kind.TEMPERATURE, Unit.Temperature.DEG_C, seen)));
        Map<String, ValueRange> ranges =
                Map.of("rain", new ValueRange(0, 20), "air", new ValueRange(0, 20), "flow", new ValueRange(1, 50));
        Weights zeros = new Weights(NetworkSpec.parametersOf(spec).get(0).stream()
                .collect(Collectors.toMap(
                        Parameter::name,
                        parameter -> new Tensor(parameter.shape(), new float[Tensor.sizeOf(parameter.shape())]))));
        return new TrainedModel(
                        spec,
                        Scalers.identity(SampleLayout.of(spec).get(0)),
                        ranges,
                        List.of(new TrainedModel.Network(zeros, new LossCurve(List.of(), 1))),
                        new ModelOrigin("0.1.0", "cpu", 1, Map.of(), null))
                .withDurations(DurationRange.fit(spec, List.of(basin), ranges));
    }

    private Prediction predict(TrainedModel model) {
        return HydroModel.of(model)
                .predict(Forcing.starting(START, Span.hours(1))
                        .with("rain", "mm", rain)
                        .with("air", "degC", air));
    }

    private long flaggedHours(TrainedModel model) {
        return IntStream.range(0, STEPS)
                .filter(predict(model).hydrograph()::inputsOutOfRange)
                .count();
    }

    @Test
    void aDayOfOrdinaryHoursIsFlaggedFromTheHourThatMakesItARecord() {
        Arrays.fill(rain, HISTORY, HISTORY + DAY, 5);
        Prediction prediction = predict(trained);
        // 20 mm is the most that training saw in up to 12 hours.
        assertThat(IntStream.range(0, STEPS)
                        .filter(prediction.hydrograph()::inputsOutOfRange)
                        .min())
                .hasValue(HISTORY + 4);
        assertThat(prediction.excursions())
                .filteredOn(excursion -> excursion.steps() == DAY)
                .extracting(Excursion::extreme, Excursion::range)
                .containsExactly(tuple(120.0, new Range(0, 40)));
    }

    @Test
    void theStormOfTrainingIsNotFlaggedAndAnyLargerOneIs() {
        rain[HISTORY] = 20;
        rain[HISTORY + 15] = 20;
        assertThat(flaggedHours(trained)).isZero();
        rain[HISTORY + 16] = 0.1;
        assertThat(flaggedHours(trained)).isPositive();
    }

    /** Past a twentieth of the range, an excess stands for 3 days and then for 30 times its share of the range. */
    @ParameterizedTest
    @CsvSource({"20.9, 0", "-0.9, 0", "22.01, 109", "-2.01, 109", "31.01, 433", "9999, 1440"})
    void aSlightExcessNeverCountsAndAnOldOneLapses(double degrees, int hours) {
        air[HISTORY] = degrees;
        assertThat(flaggedHours(trained)).isEqualTo(hours);
    }

    @Test
    void aModelStoredWithoutDurationsFlagsSingleStepsForAsLongAsItReadsThem() {
        air[HISTORY] = 20.1;
        TrainedModel older = trained.withDurations(List.of());
        assertThat(flaggedHours(stored(older))).isEqualTo(HISTORY);
        assertThat(flaggedHours(stored(trained))).isZero();
    }

    private static TrainedModel stored(TrainedModel model) {
        Map<String, byte[]> files = ModelArchive.write(model, Map.of());
        return ModelArchive.read(files::get, "memory");
    }

    @Test
    void totalsAreThoseOfAPlainSumAndForgetGapsAndMarkers() {
        double[] values = new Random(1).doubles(200).toArray();
        values[30] = Double.NaN;
        values[90] = 1e300;
        for (int steps : new int[] {1, 2, 7, 24, 200, 300}) {
            double[] totals = DurationRange.over(steps, new Series(Kind.PRECIPITATION, Unit.Length.MM, values));
            double[] means = DurationRange.over(steps, new Series(Kind.PRECIPITATION, Unit.parse("mm/h"), values));
            for (int last = 0; last < values.length; last++) {
                double sum = last + 1 < steps
                        ? Double.NaN
                        : Arrays.stream(values, last + 1 - steps, last + 1).sum();
                assertThat(totals[last]).isCloseTo(sum, within(1e-9));
                assertThat(means[last] * steps).isCloseTo(sum, within(sum > 1 ? 1e-9 * sum : 1e-9));
            }
        }
    }
}
