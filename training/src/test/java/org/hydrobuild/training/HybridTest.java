package org.hydrobuild.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Conceptual;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.model.archive.ModelArchive;
import org.hydrobuild.physics.Calibration;
import org.hydrobuild.physics.Simulation;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Hydrograph;
import org.hydrobuild.runtime.Prediction;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.statistics.Moments;
import org.hydrobuild.training.fit.TrainingListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HybridTest {
    private static final String GR4J = "baselines: [gr4j: {warmUp: 120d, runs: 1000}]";
    private static final int HISTORY = 120 + 5 - 1;

    private final double[] rain = new Reservoir().rain;
    private final double[] demand = new double[rain.length];
    private final double[] other = new double[rain.length];
    private double[] flow = new double[rain.length];

    /** The river is GR4J, scaled and raised, which is more than GR4J can follow. Another program knows it but for rain. */
    HybridTest() {
        Arrays.setAll(demand, day -> 1.5 - Math.cos(2 * Math.PI * day / 365));
        ModelSpec spec = spec("baselines: [gr4j: {warmUp: 1d}]");
        flow = new Simulation((Conceptual) spec.baselines().get(0), spec.watershed(), "flow", basin("river"))
                .continuous(Map.of("x1", 90.0, "x2", 0.0, "x3", 30.0, "x4", 2.5));
        Arrays.setAll(flow, day -> 0.8 * flow[day] + 2);
        Arrays.setAll(other, day -> flow[day] - 0.02 * rain[Math.max(0, day - 2)]);
    }

    private static ModelSpec spec(String... keys) {
        String watershed = """
                watershed:
                  step: 1d
                  sources: {record: {file: record.csv}}
                  variables:
                    rain: {kind: precipitation, source: record, unit: mm}
                    demand: {kind: evaporation, source: record, unit: mm}
                    other: {kind: discharge, source: record, unit: mm/d}
                    flow: {kind: discharge, source: record, unit: mm/d}""";
        return Reservoir.spec(Stream.concat(
                        Stream.of(
                                watershed,
                                "inputs: {window: {variables: rain, length: 5d}}",
                                "target: {variables: flow}"),
                        Stream.of(keys))
                .toArray(String[]::new));
    }

    private Basin basin(String id) {
        return new Basin(
                id,
                Reservoir.AXIS,
                Map.of(
                        "rain", new Series(Kind.PRECIPITATION, Unit.Length.MM, rain),
                        "demand", new Series(Kind.EVAPORATION, Unit.Length.MM, demand),
                        "other", new Series(Kind.DISCHARGE, Unit.DepthRate.MM_PER_DAY, other),
                        "flow", new Series(Kind.DISCHARGE, Unit.DepthRate.MM_PER_DAY, flow)));
    }

    /** The model as a consumer gets it: from the files of its artifact. */
    private static HydroModel shipped(ModelSpec spec, Basin... basins) {
        Map<String, byte[]> files = ModelArchive.write(
                Trainer.train(spec, new Dataset(List.of(basins), Map.of()), new CpuEngine(1), TrainingListener.SILENT),
                Map.of());
        return HydroModel.of(ModelArchive.read(files::get, "archive"));
    }

    private HydroModel shipped(String... keys) {
        return shipped(spec(keys), basin("river"));
    }

    private Forcing weather(int from, int to) {
        return Forcing.starting(Reservoir.AXIS.time(from), Span.days(1))
                .with("rain", "mm", Arrays.copyOfRange(rain, from, to))
                .with("demand", "mm", Arrays.copyOfRange(demand, from, to));
    }

    private double testNse(HydroModel model) {
        Hydrograph predicted = model.predict(Forcing.of(basin("river"))).hydrograph();
        double error = IntStream.range(Reservoir.TEST, flow.length)
                .mapToDouble(day -> Math.pow(predicted.valueAt(Reservoir.AXIS.time(day)) - flow[day], 2))
                .average()
                .orElseThrow();
        return 1 - error / Math.pow(Moments.deviation(Arrays.copyOfRange(flow, Reservoir.TEST, flow.length)), 2);
    }

    @Test
    void aClusterTrainsTheSameHybrid(@TempDir Path folder) {
        ModelSpec spec = spec(GR4J, "hybrid: {baseline: gr4j, residual: true}", "training: {epochs: 1, batch: 400}");
        Dataset data = new Dataset(List.of(basin("river")), Map.of());
        assertThat(Reservoir.weights(
                        Trainer.train(spec, data, null, new Bench(folder).onCluster(), TrainingListener.SILENT)
                                .shipped()))
                .isEqualTo(Reservoir.weights(Trainer.train(spec, data, new CpuEngine(1), TrainingListener.SILENT)));
    }

    @Test
    void theSimulationBringsTheMemoryThatTheWindowLacks() {
        double alone = testNse(shipped(GR4J));
        assertThat(alone).isLessThan(0.7);
        assertThat(testNse(shipped(GR4J, "hybrid: {baseline: gr4j}"))).isGreaterThan(0.9);
        assertThat(testNse(shipped(GR4J, "hybrid: {baseline: gr4j, input: false, residual: true}")))
                .isGreaterThan(0.9);
    }

    @Test
    void aResidualIsAddedToTheSimulationAtTheTimePredicted() {
        HydroModel model = shipped(
                "baselines: [external: {simulation: other}]",
                "hybrid: {baseline: other, input: false, residual: true, forecast: true}",
                "target: {variables: flow, lead: 2d}");
        assertThat(testNse(model)).isGreaterThan(0.9999);
        assertThat(model.signature().inputs())
                .extracting(input -> input.name() + " " + input.ahead())
                .containsExactly("rain 0d", "other 2d");
    }

    @ParameterizedTest
    @ValueSource(strings = {"residual: false", "residual: true"})
    void theWeatherThatTheSignatureAsksForGivesTheScoredNumber(String mode) {
        HydroModel model = shipped(GR4J, "hybrid: {baseline: gr4j, " + mode + "}");
        assertThat(model.signature().inputs())
                .extracting(input -> input.name() + " " + input.history())
                .containsExactly("rain 124d", "demand 124d");
        Hydrograph scored = model.predict(Forcing.of(basin("river"))).hydrograph();
        for (int day = 1200; day < 1225; day++) {
            Forcing least = weather(day + 1 - HISTORY, day + 1);
            assertThat(model.predict(least).latest().get(0).value()).isEqualTo(scored.value(day));
        }
        assertThatThrownBy(() -> model.predict(weather(1202 - HISTORY, 1201)))
                .hasMessageContainingAll("needs \"rain\" from", "supply more history");

        demand[1201 - HISTORY] = Double.NaN;
        Prediction gapped = model.predict(weather(0, 1202));
        assertThatThrownBy(() -> gapped.issuedAt(Reservoir.AXIS.time(1200)))
                .hasMessageContainingAll("\"demand\"", "missing at " + Reservoir.AXIS.format(1201 - HISTORY));
        assertThat(gapped.latest().get(0).value()).isEqualTo(scored.value(1201));
    }

    @Test
    void nothingOfTheTestYearsReachesTheParameters() {
        String hybrid = "hybrid: {baseline: gr4j}";
        Calibration before = shipped(GR4J, hybrid).calibration("river", "flow").orElseThrow();
        Arrays.fill(flow, Reservoir.VALIDATION, flow.length, 50);
        assertThat(shipped(GR4J, hybrid).calibration("river", "flow")).contains(before);
    }

    @Test
    void eachBasinHasItsOwnParameters() {
        Basin wet = basin("wet");
        Arrays.setAll(flow, day -> flow[day] / 3);
        HydroModel model = shipped(spec(GR4J, "hybrid: {baseline: gr4j}"), wet, basin("dry"));
        Forcing forcing = weather(1000, 1300);
        assertThat(model.predict(forcing.inBasin("wet")).latest().get(0).value())
                .isGreaterThan(2
                        * model.predict(forcing.inBasin("dry")).latest().get(0).value());
        assertThatThrownBy(() -> model.predict(forcing)).hasMessageContainingAll("[dry, wet]", "Forcing.inBasin");
    }

    @ParameterizedTest
    @CsvSource({"20d, 1", "365d, 0"})
    void warnsOfAWarmUpThatDoesNotSettleTheStores(String warmUp, int expected) {
        List<String> warnings = new ArrayList<>();
        ModelSpec spec = spec(
                "baselines: [gr4j: {warmUp: " + warmUp + ", parameters: {x1: 200, x2: 0, x3: 50, x4: 2}}]",
                "hybrid: {baseline: gr4j}");
        Trainer.train(spec, new Dataset(List.of(basin("river")), Map.of()), new CpuEngine(1), new TrainingListener() {
            @Override
            public void warning(String line) {
                warnings.add(line);
            }
        });
        assertThat(warnings).hasSize(expected).allMatch(line -> line.contains("remembers more than its warmUp"));
    }
}
