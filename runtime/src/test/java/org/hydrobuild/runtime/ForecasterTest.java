package org.hydrobuild.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.MissingDataException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.engine.InitialWeights;
import org.hydrobuild.model.LossCurve;
import org.hydrobuild.model.ModelOrigin;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.ValueRange;
import org.hydrobuild.physics.CalibrationTask;
import org.hydrobuild.physics.HybridPhysics;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scalers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ForecasterTest {
    private static final int STEPS = 150;
    private static final LocalDateTime DAY = LocalDateTime.of(2024, 2, 27, 0, 0);

    private final HydroModel linear = HydroModel.of(LinearModel.of("record.csv"));

    static Stream<String> definitions() {
        return Stream.of("""
                1h|inputs: [{parallel: {variables: [rain, air], fine: 5h, coarse: 24h, coarseStep: 6h}}, season]
                target: {variables: [flow], lead: 1h..3h}
                network: [{lstm: {units: 3}}]""", """
                1h|inputs: {concatenated: {variables: [rain], fine: 6h, coarse: 24h, coarseStep: 6h}}
                target: {variables: [flow]}
                network: [{lstm: {units: 3}}, {dropout: {rate: 0.3}}]
                uncertainty: {method: dropout, samples: 3}""", """
                1h|inputs: {elastic: {variables: [rain], length: 30h, near: 2h, far: 30h, farWidth: 8h}}
                target: {variables: [flow]}
                network: [{tcn: {filters: 3, dilations: [1, 2]}}]
                uncertainty: {method: quantile}""", """
                1d|inputs: {window: {variables: [rain, air], length: 12d}}
                target: {variables: [flow], lossSteps: 5, carryState: true}
                network: [{lstm: {units: 3}}]
                training: {restarts: 3, ship: ensemble}
                uncertainty: {method: ensemble}""", """
                1d|inputs: [{lags: {variables: [flow], at: [0d, 3d], difference: 1d}},
                  {window: {variables: [rain], length: 6d, end: lead, forecast: true}}]
                target: {variables: [flow], lead: 1d..3d, networkPerLead: true, change: true}
                network: [{dense: {units: 3, activation: tanh}}]""", """
                1d|inputs: {window: {variables: [rain], length: 4d}}
                target: {variables: [flow]}
                network: [{lstm: {units: 3}}]
                baselines: [gr4j: {warmUp: 26d, runs: 200}]
                hybrid: {baseline: gr4j, residual: true}""", """
                1mo|inputs: [{window: {variables: [rain], length: 5mo}}, {attributes: {names: [slope]}}, season]
                target: {variables: [flow], lead: 1mo}
                network: [{lstm: {units: 3, forgetBias: 3}}]""");
    }

    /** A synthetic record with rare gaps, some of them in all variables at once. */
    private static Basin record(Span step, Random random) {
        Map<String, Series> variables = new LinkedHashMap<>();
        int outage = 60 + random.nextInt(20);
        Map<String, Unit> units = new TreeMap<>(Map.of(
                "rain", Unit.Length.MM,
                "pet", Unit.Length.MM,
                "air", Unit.Temperature.DEG_C,
                "flow", Unit.VolumeRate.M3_PER_SECOND));
        units.forEach((name, unit) -> variables.put(
                name,
                new Series(
                        Kind.OTHER,
                        unit,
                        IntStream.range(0, STEPS)
                                .mapToDouble(i -> i == outage || i == outage + 1 || random.nextInt(300) == 0
                                        ? Double.NaN
                                        : 10 * random.nextDouble())
                                .toArray())));
        return new Basin(
                "b",
                new TimeAxis(LocalDateTime.of(2000, 1 + random.nextInt(12), 1, 0, 0), step, STEPS),
                variables,
                Map.of("slope", 2.0));
    }

    private static HydroModel untrained(String step, String definition, Basin basin) {
        ModelSpec spec = SpecYaml.read("""
                model: any
                watershed:
                  step: %s
                  area: 100km2
                  attributes: {slope: 2}
                  sources: {s: {file: record.csv}}
                  variables:
                    rain: {kind: precipitation, source: s, unit: mm}
                    pet: {kind: evaporation, source: s, unit: mm}
                    air: {kind: temperature, source: s, unit: degC}
                    flow: {kind: discharge, source: s, unit: m3/s}
                periods: {train: 2000..2020, validation: 2021, test: 2022}
                """.formatted(step) + definition, "any");
        HybridPhysics physics = HybridPhysics.calibrate(spec, List.of(basin), CalibrationTask::solve);
        Basin simulated = physics.addTo(basin, spec);
        List<SampleLayout> layouts = SampleLayout.of(spec);
        List<TrainedModel.Network> networks = IntStream.range(0, spec.training().restarts() * layouts.size())
                .mapToObj(i -> new TrainedModel.Network(
                        InitialWeights.of(
                                NetworkSpec.of(
                                                spec,
                                                layouts.get(i % layouts.size()),
                                                Scalers.identity(layouts.get(i % layouts.size())))
                                        .body(1),
                                i),
                        new LossCurve(List.of(), 1)))
                .toList();
        Map<String, ValueRange> ranges =
                new HashMap<>(Map.of(TrainedModel.attributeKey("slope"), new ValueRange(1, 3)));
        simulated.variables().keySet().forEach(name -> ranges.put(name, new ValueRange(0, 9.9)));
        return HydroModel.of(new TrainedModel(
                        spec,
                        Scalers.fit(spec, List.of(simulated)),
                        ranges,
                        networks,
                        new ModelOrigin("0.1.0", "cpu", 1, Map.of(), null))
                .withPhysics(physics));
    }

    private static Forcing part(Basin basin, int first, int size) {
        Forcing forcing =
                Forcing.starting(basin.axis().time(first), basin.axis().step()).withAttribute("slope", 2);
        for (String name : basin.variables().keySet()) {
            forcing = forcing.with(
                    name,
                    basin.series(name).unit(),
                    basin.series(name).slice(first, size).toArray());
        }
        return forcing;
    }

    private static Optional<List<Forecast>> unlessMissing(Supplier<List<Forecast>> forecast) {
        try {
            return Optional.of(forecast.get());
        } catch (MissingDataException lack) {
            return Optional.empty();
        }
    }

    @ParameterizedTest
    @MethodSource("definitions")
    void givesTheBitsOfTheWholeRecord(String text) {
        String[] parts = text.split("\\|");
        Random random = new Random(text.hashCode());
        Basin basin = record(Span.parse(parts[0]), random);
        HydroModel model = untrained(parts[0], parts[1], basin);
        Prediction whole = model.predict(Forcing.of(basin));
        int warm = random.nextInt(45);
        Forecaster forecaster = model.forecaster(part(basin, 0, warm));
        Set<Double> seen = new HashSet<>();
        int refused = 0;
        for (int step = warm; step < STEPS; step++) {
            LocalDateTime time = basin.axis().time(step);
            Map<String, Double> known = new TreeMap<>();
            for (Signature.Input input : model.signature().inputs()) {
                known.put(input.name(), basin.series(input.name()).value(step));
            }
            if (known.values().stream().allMatch(value -> value.isNaN())) {
                continue;
            }
            if (random.nextBoolean()) {
                forecaster.add(time, known);
            } else {
                forecaster.add(time, Map.of("rain", 77.0));
                forecaster.correct(time, known);
            }
            Forcing outlook = part(basin, step + 1 - random.nextInt(3), 6);
            boolean ahead = model.signature().ahead().amount() > 0;
            Optional<List<Forecast>> forecast =
                    unlessMissing(() -> ahead ? forecaster.forecast(outlook) : forecaster.forecast());
            assertThat(forecast).as("at %s", time).isEqualTo(unlessMissing(() -> whole.issuedAt(time)));
            forecast.ifPresent(values -> seen.add(values.get(0).value()));
            refused += forecast.isEmpty() ? 1 : 0;
        }
        assertThat(seen).hasSizeGreaterThan(20);
        assertThat(refused).isPositive();
    }

    @Test
    void refusesWhatWouldSpoilTheHistoryAndKeepsIt() {
        Forecaster forecaster = linear.forecaster(LinearModel.rain(4, 6));
        LocalDateTime next = DAY.plusDays(2);
        Map<String, Double> rain = Map.of("rain", 1.0);
        assertThatThrownBy(() -> forecaster.add(DAY.plusDays(1), rain))
                .hasMessageContainingAll("added already", "correct()");
        assertThatThrownBy(() -> forecaster.add(DAY, rain)).hasMessageContainingAll("too late", "2024-02-28");
        assertThatThrownBy(() -> forecaster.correct(next, rain)).hasMessageContaining("use add()");
        assertThatThrownBy(() -> forecaster.add(next.plusHours(9), rain)).hasMessageContaining("does not start a step");
        assertThatThrownBy(() -> forecaster.add(next, Map.of("rian", 1.0)))
                .hasMessageContaining("did you mean \"rain\"");
        assertThatThrownBy(() -> forecaster.add(next, Map.of("rain", -999.0))).hasMessageContaining("cannot be");
        assertThat(forecaster.newest()).isEqualTo(DAY.plusDays(1));
        assertThat(forecaster.forecast().get(0).value()).isEqualTo(14);
    }

    @Test
    void aSkippedStepIsAGapUntilItIsSupplied() {
        Forecaster forecaster = linear.forecaster(Forcing.starting(DAY, Span.days(1)));
        forecaster.add(DAY, Map.of("rain", 20.0));
        forecaster.add(DAY.plusYears(500), Map.of("rain", 6.0));
        assertThatThrownBy(forecaster::forecast)
                .isInstanceOf(MissingDataException.class)
                .hasMessageContainingAll("\"rain\"", "missing at 2524-02-26");
        forecaster.correct(DAY.plusYears(500).minusDays(1), Map.of("rain", 4.0));
        forecaster.correct(DAY, Map.of("rain", 9.0));
        assertThat(forecaster.forecast().get(0).value()).isEqualTo(14);
    }

    @Test
    void anOutlookIsCheckedAndEveryVariableThatLacksIsNamed() {
        Basin basin = record(Span.days(1), new Random(1));
        HydroModel model = untrained("1d", definitions().toList().get(4).substring(3), basin);
        Forecaster forecaster = model.forecaster(Forcing.starting(DAY, Span.days(1)));
        assertThatThrownBy(() ->
                        forecaster.forecast(Forcing.starting(DAY, Span.days(1)).with("rain", "in", 1, 2, 3)))
                .hasMessageContaining("is in in");
        assertThatThrownBy(() ->
                        forecaster.forecast(Forcing.starting(DAY, Span.hours(1)).with("rain", "mm", 1)))
                .hasMessageContaining("step is 1h");
        assertThatThrownBy(() ->
                        forecaster.forecast(Forcing.starting(DAY, Span.days(1)).with("rain", "mm", 1, 2)))
                .hasMessageContainingAll("needs \"flow\"", "needs \"rain\"", ", 2024-02-29;")
                .satisfies(lack -> assertThat(lack.getMessage()).hasLineCount(2));
    }
}
