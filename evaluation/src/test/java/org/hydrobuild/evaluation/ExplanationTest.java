package org.hydrobuild.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.engine.InitialWeights;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.evaluation.explain.Explanation;
import org.hydrobuild.evaluation.explain.Influence;
import org.hydrobuild.evaluation.explain.Lags;
import org.hydrobuild.evaluation.explain.Method;
import org.hydrobuild.evaluation.explain.Question;
import org.hydrobuild.model.LossCurve;
import org.hydrobuild.model.ModelOrigin;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.ValueRange;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scaler;
import org.hydrobuild.series.sample.Scalers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The weights are random or set by hand. Predictions come from the runtime, which shares no code with the methods. */
class ExplanationTest {
    private static final String SPEC = """
            model: basin
            watershed:
              step: 1h
              sources: {record: {file: synthetic.csv}}
              variables:
                sim: {kind: other, source: record, unit: any}
                north: {kind: precipitation, source: record, unit: mm}
                south: {kind: precipitation, source: record, unit: cm}
                flow: {kind: stage, source: record, unit: m}
                upper: {kind: discharge, source: record, unit: m3/s}
            periods: {train: 2000-01, test: 2000-02}
            evaluation: {floods: {window: 4h}}
            """;
    private static final String WINDOW = "inputs: {window: {variables: [north, sim, upper], length: 12h}}\n";
    private static final String FLOW = "target: {variables: flow}\n";
    private static final String LSTM = "network: [lstm: {units: 5}]\n";
    private static final String PRELU =
            "network: [dense: {units: 9, activation: prelu}, dense: {units: 5, activation: relu}]\n";

    private final SyntheticRiver river = new SyntheticRiver("2000-01-01", "1h", 1440).stormy();

    ExplanationTest() {
        river.kind = "stage";
        river.unit = "m";
    }

    private TrainedModel random(String yaml) {
        ModelSpec spec = SpecYaml.read(SPEC + yaml, "basin.hydro.yaml");
        List<Weights> weights = new ArrayList<>();
        for (int member = 0; member < spec.training().restarts(); member++) {
            for (SampleLayout layout : SampleLayout.of(spec)) {
                weights.add(InitialWeights.of(
                        NetworkSpec.of(spec, layout, Scalers.identity(layout)).body(1), weights.size()));
            }
        }
        return model(spec, Scalers.fit(spec, river.data().basins()), weights);
    }

    private static TrainedModel model(ModelSpec spec, Scalers scalers, List<Weights> weights) {
        LossCurve curve = new LossCurve(List.of(new LossCurve.Epoch(1, null)), 1);
        return new TrainedModel(
                spec,
                scalers,
                spec.watershed().variables().keySet().stream()
                        .collect(Collectors.toMap(name -> name, name -> new ValueRange(0, 99))),
                weights.stream()
                        .map(one -> new TrainedModel.Network(one, curve))
                        .toList(),
                new ModelOrigin("0.1.0", "cpu", 1, Map.of(), null));
    }

    private Explanation explain(TrainedModel model, String lead, Method method) {
        return new Question(null, "flow", lead == null ? null : Span.parse(lead), null, method)
                .answer(model, river.data(), new CpuEngine(1))
                .get(0);
    }

    private static void assertAddsUp(Explanation flood, double tolerance) {
        double largest = flood.moments().stream()
                .mapToDouble(moment -> Math.abs(moment.ofInputs()))
                .max()
                .orElseThrow();
        assertThat(largest).isGreaterThan(0.005);
        assertThat(flood.moments())
                .hasSize(9)
                .allSatisfy(moment -> assertThat(moment.remainder()).isCloseTo(0, within(tolerance * largest)));
    }

    static Stream<List<String>> denseModels() {
        return Stream.of(
                List.of("0h", WINDOW + FLOW + PRELU),
                List.of(
                        "0h",
                        WINDOW + FLOW
                                + "network: [dense: {units: 6, activation: sigmoid}, dropout: {rate: 0.5}, dense: {units: 6, activation: tanh}]"),
                List.of("0h", WINDOW + FLOW + PRELU + "scaling: {inputs: log, target: log}"),
                List.of("0h", WINDOW + FLOW + PRELU + "training: {restarts: 3, ship: ensemble}"),
                List.of(
                        "2h",
                        WINDOW + PRELU
                                + "target: {variables: [upper, flow], lead: 1h..3h}\nuncertainty: {method: quantile}"),
                List.of("0h", "inputs: [elastic: {variables: [north, south], length: 7d}, season]\n" + FLOW + PRELU),
                List.of("2h", PRELU + """
                        inputs:
                          - lags: {variables: [flow], at: [0h, 1h]}
                          - lags: {variables: [flow, upper], at: [0h, 2h], difference: 1h}
                          - window: {variables: [north], length: 5h, end: lead-1h, forecast: true}
                        target: {variables: flow, lead: 1h..3h, change: true, networkPerLead: true}
                        training: {restarts: 2, ship: ensemble}"""));
    }

    static Stream<List<String>> sequenceModels() {
        return Stream.of(
                List.of("0h", WINDOW + FLOW + LSTM + "scaling: {target: log}"),
                List.of("0h", "inputs: {parallel: {variables: [north, sim], fine: 6h, coarse: 10d}}\n" + FLOW + LSTM),
                List.of("0h", "inputs: {concatenated: {variables: [north], fine: 24h, coarse: 4d}}\n" + FLOW + LSTM),
                List.of("1h", """
                        inputs: [elastic: {variables: [north], length: 2d}, lags: {variables: [upper], at: [3h]}, season]
                        target: {variables: flow, lead: 1h, change: true}
                        network: [gru: {units: 5}]"""),
                List.of(
                        "1h",
                        WINDOW + LSTM + "target: {variables: [upper, flow], lead: 1h, lossSteps: 6, carryState: true}"),
                List.of("3h", WINDOW + """
                        target: {variables: flow, lead: 1h..4h}
                        network: [tcn: {filters: 8, dilations: [1, 2, 4]}, repeat, tcn: {filters: 8, dilations: [1]}]"""));
    }

    @ParameterizedTest
    @MethodSource("denseModels")
    void relevanceIsConservedUpToWhatTheBiasesTake(List<String> model) {
        Explanation flood = explain(random(model.get(1)), model.get(0), null);

        assertThat(flood.method()).isEqualTo(Method.LRP);
        assertAddsUp(flood, 1e-3);
    }

    @ParameterizedTest
    @MethodSource({"denseModels", "sequenceModels"})
    void integratedGradientsAreComplete(List<String> model) {
        assertAddsUp(explain(random(model.get(1)), model.get(0), Method.GRADIENTS), 0.02);
    }

    @Test
    void theBaseOfIntegratedGradientsIsThePredictionWithoutRain() {
        TrainedModel model = random("inputs: {window: {variables: [north], length: 12h}}\n" + FLOW + LSTM);
        Forcing dry = Forcing.starting(LocalDate.of(2000, 1, 1), Span.hours(1)).with("north", "mm", new double[12]);

        assertThat(explain(model, null, null).atPeak().base())
                .isCloseTo(HydroModel.of(model).predict(dry).latest().get(0).value(), within(1e-6));
    }

    /** The stage is 1 + 2 relu(3 north(t - 3) + north(t - 2) - 4), although the rain is scaled as (x - 2) / 4. */
    private TrainedModel oneUnit() {
        Arrays.fill(river.north, 0);
        river.set(river.north, "2000-02-10T09:00", 4, 8).set(river.flow, "2000-02-10T12:00", 40);
        return model(
                SpecYaml.read(SPEC + """
                        inputs: {window: {variables: [north], length: 3h}}
                        target: {variables: flow, lead: 1h}
                        network: [dense: {units: 1, activation: relu}]""", "basin.hydro.yaml"),
                new Scalers(
                        List.of(new Scalers.Entry(Channel.Measured.level("north"), new Scaler(2, 4, 0))),
                        List.of(new Scalers.Entry(Channel.Measured.level("flow"), new Scaler(1, 2, 0)))),
                List.of(new Weights(Map.of(
                        "dense0.weight", new Tensor(List.of(1, 3), new float[] {12, 4, 0}),
                        "dense0.bias", new Tensor(List.of(1), new float[] {4}),
                        "output.weight", new Tensor(List.of(1, 1), new float[] {1}),
                        "output.bias", new Tensor(List.of(1), new float[] {0})))));
    }

    @Test
    void bothMethodsGiveWhatIsWorkedOutOnPaper() {
        TrainedModel model = oneUnit();
        Explanation.Moment relevance = explain(model, null, Method.LRP).atPeak();
        Explanation.Moment gradients = explain(model, null, Method.GRADIENTS).atPeak();

        assertThat(relevance.predicted()).isEqualTo(33);
        assertThat(relevance.relevance()[0]).containsExactly(new double[] {0, 16, 24}, within(1e-4));
        assertThat(relevance.base()).isCloseTo(-7, within(1e-4));
        // The unit is active on the last four fifths of the line.
        assertThat(gradients.relevance()[0]).containsExactly(new double[] {0, 12.8, 19.2}, within(0.1));
        assertThat(gradients.base()).isEqualTo(1);
    }

    @Test
    void aGaugeWhoseRiseAndFallCancelStillHasATravelTime() {
        Arrays.fill(river.north, 0);
        river.set(river.north, "2000-02-10T10:00", 8).set(river.flow, "2000-02-10T12:00", 40);
        // The stage rises by the rain of two hours before, and falls by as much an hour later.
        ModelSpec spec = SpecYaml.read(SPEC + """
                inputs: {window: {variables: [north], length: 3h}}
                target: {variables: flow, lead: 1h, change: true}
                network: [dense: {units: 1}]""", "basin.hydro.yaml");
        TrainedModel model = model(
                spec,
                new Scalers(
                        List.of(new Scalers.Entry(Channel.Measured.level("north"), Scaler.IDENTITY)),
                        List.of(new Scalers.Entry(
                                SampleLayout.of(spec).get(0).outputs().get(0).channel(), Scaler.IDENTITY))),
                List.of(new Weights(Map.of(
                        "dense0.weight", new Tensor(List.of(1, 3), new float[] {-1, 1, 0}),
                        "dense0.bias", new Tensor(List.of(1), new float[] {0}),
                        "output.weight", new Tensor(List.of(1, 1), new float[] {1}),
                        "output.bias", new Tensor(List.of(1), new float[] {0})))));
        Influence north = explain(model, null, null).influences().get(0);

        assertThat(north.relevance()).isCloseTo(0, within(1e-6));
        assertThat(north.travelTime()).isEqualTo(new Influence.TravelTime(new Lags(2, 2), new Lags(2, 2)));
    }

    @Test
    void theReportOfAModelWithForecastInputsSaysWhatItsScoresAssume() {
        String inputs = "inputs: {window: {variables: [north], length: 3h%s}}\ntarget: {variables: flow, lead: 2h}\n";
        Function<String, String> summary =
                end -> Validation.of(HydroModel.of(random(inputs.formatted(end) + PRELU)), river.data())
                        .markdown();

        assertThat(summary.apply(", end: lead-1h, forecast: true")).contains("assume a perfect forecast of north");
        assertThat(summary.apply("")).doesNotContain("perfect forecast");
    }

    @Test
    void aTravelTimeAtTheEdgeOfTheWindowSaysSo(@TempDir Path folder) throws IOException {
        new ExplainedFloods(List.of(explain(oneUnit(), null, null))).write(folder);

        assertThat(Files.readAllLines(folder.resolve("explanation/travel-times.csv"))
                        .get(1))
                .startsWith("2000-02-10T12:00,basin,flow,1h,north,")
                .endsWith(",100,3,3,3,may be longer: the model reads nothing older");
        assertThat(Files.readString(folder.resolve("explanation/relevance.csv")))
                .contains(
                        "2000-02-10T12:00,basin,flow,1h,north,1h,1h,0\n",
                        "2000-02-10T12:00,basin,flow,1h,north,3h,3h,23.99");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1990 | | | | | was not observed in 1990-01-01..1990-12-31",
                "2000-01-01T02:00 | | | | | at 2000-01-01 02:00 has no prediction (",
                " | upper | | | | set the variable to one of [flow]",
                " | | 1h | | | choose from 0h",
                " | | | other | | set the basin to one of basin",
                " | | | | LRP | set the method to gradients"
            })
    void refusesWhatItCannotAnswer(
            String flood, String variable, String lead, String basin, Method method, String message) {
        Question question = new Question(
                flood == null ? null : Period.parse(flood),
                variable,
                lead == null ? null : Span.parse(lead),
                basin,
                method);

        assertThatThrownBy(() -> question.answer(random(WINDOW + FLOW + LSTM), river.data(), new CpuEngine(1)))
                .isInstanceOf(HydroException.class)
                .hasMessageContaining(message);
    }
}
