package org.hydrobuild.training.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.Forecast;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scalers;
import org.hydrobuild.series.statistics.Moments;
import org.hydrobuild.training.Reservoir;
import org.hydrobuild.training.Trainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reservoirs are exact functions of the rain, so a model that is wired rightly scores close to one. */
class TargetsTest {
    private final Reservoir reservoir = new Reservoir();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "target: {variables: [fast, slow], lead: 0d..1d}",
                "target: {variables: [slow, fast], lead: 0d..1d, networkPerLead: true}",
                "scaling: {inputs: minmax, target: mean}",
                "training: {epochs: 15, batch: 16, learningRate: 0.01, schedule: cosine, loss: mae, optimizer: nadam}",
                "training: {epochs: 15, batch: 16, learningRate: 0.01, schedule: {step: {every: 3}}, loss: nse, optimizer: adamw}"
            })
    void everyOutputLandsOnItsVariableAndTime(String key) {
        assertThat(reservoir.predict(reservoir.train(Reservoir.spec(key))).hydrographs())
                .isNotEmpty()
                .allSatisfy(flow -> assertThat(reservoir.testNse(flow)).isGreaterThan(0.98));
    }

    @Test
    void aChangeIsAddedToTheLevelAtTheIssueTime() {
        ModelSpec spec = Reservoir.spec(
                "inputs: [{window: {variables: [rain], length: 3d, end: lead-1d, forecast: true}}, {lags: {variables: [slow], at: [0d]}}]",
                "target: {variables: [slow], lead: 1d..3d, change: true, networkPerLead: true}");
        assertThat(reservoir.predict(reservoir.train(spec)).hydrographs())
                .hasSize(3)
                .allSatisfy(flow -> assertThat(reservoir.testNse(flow)).isGreaterThan(0.999));
    }

    @Test
    void aRepeatGivesEachLeadItsStep() {
        ModelSpec spec = Reservoir.spec(
                "inputs: {window: {variables: [rain], length: 8d}}",
                "target: {variables: [fast, slow], lead: 0d..1d}",
                "network: [{gru: {units: 8}}, {repeat: {}}, {lstm: {units: 8}}]",
                "training: {epochs: 50, batch: 16, learningRate: 0.02, schedule: cosine}");
        assertThat(reservoir.predict(reservoir.train(spec)).hydrographs())
                .hasSize(4)
                .allSatisfy(flow -> assertThat(reservoir.testNse(flow)).isGreaterThan(0.93));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLossOnManyStepsLinesEachUpWithItsOwnTarget(boolean carryState) {
        ModelSpec spec = Reservoir.spec(
                "target: {variables: [fast], lead: 1d, lossSteps: 12, carryState: " + carryState + "}",
                "network: [{lstm: {units: 8, forgetBias: 0}}]",
                "training: {epochs: 40, batch: 16, samplesPerEpoch: 320, learningRate: 0.03, schedule: cosine}");
        assertThat(reservoir.testNse(reservoir.predict(reservoir.train(spec)).hydrograph()))
                .isGreaterThan(0.97);
    }

    @Test
    void gaugesThatAreNeverMeasuredTogetherAreBothLearnt() {
        Reservoir gappy = new Reservoir();
        for (int day = 0; day < Reservoir.TEST; day++) {
            (day % 2 == 0 ? gappy.fast : gappy.slow)[day] = Double.NaN;
        }
        TrainedModel model = gappy.train(Reservoir.spec("target: {variables: [fast, slow], lead: 1d}"));
        assertThat(reservoir.predict(model).hydrographs())
                .hasSize(2)
                .allSatisfy(flow -> assertThat(reservoir.testNse(flow)).isGreaterThan(0.98));
    }

    @ParameterizedTest
    @EnumSource
    void theLossGradientMatchesFiniteDifferences(Training.Loss loss) {
        reservoir.fast[100] = Double.NaN;
        ModelSpec spec = Reservoir.spec(
                "target: {variables: [fast, slow], lead: 1d..2d, lossSteps: 2}",
                "network: [{lstm: {units: 2}}]",
                "training: {loss: " + loss.name().toLowerCase(Locale.ROOT) + "}");
        SampleBatch batch =
                new SampleBatch(trainingSamples(spec), new int[] {80, 300}, new float[0], 2, OptionalLong.empty());
        float[] output = {3, -3, 4, -4, 5, -5, 6, -6};
        float[] gradient = new float[8];
        batch.loss(0, output, gradient);
        for (int i = 0; i < output.length; i++) {
            float[] up = output.clone();
            float[] down = output.clone();
            up[i] += 0x1p-8f;
            down[i] -= 0x1p-8f;
            assertThat((double) gradient[i])
                    .isCloseTo(
                            (batch.loss(0, up, new float[8]) - batch.loss(0, down, new float[8])) / 0x1p-7,
                            within(1e-6));
        }
        assertThat(batch.targetCount()).isEqualTo(16 - 2);
    }

    @Test
    void theNseLossDividesByTheDeviationPlusATenthOfAMillimetre() {
        Targets targets =
                trainingSamples(Reservoir.spec("training: {loss: nse}")).part(0).targets();
        double deviation = Moments.deviation(Arrays.copyOf(reservoir.fast, Reservoir.VALIDATION));
        assertThat(targets.weights()[0] / (deviation * deviation))
                .isCloseTo(1 / Math.pow(deviation + 0.1, 2), within(1e-7));
    }

    @Test
    void theRsrLossIsTheRootOfTheNseLossOfAWindow() {
        float[] output = {3, -3, 4};
        double nse = lossOfOneWindow("nse", "", output, new float[3]);
        assertThat(lossOfOneWindow("rsr", "", output, new float[3])).isCloseTo(Math.sqrt(nse + 0.02), within(1e-12));
    }

    @Test
    void theRootLeavesTheQuantilesAlone() {
        String band = "uncertainty: {method: quantile, quantiles: [0.1, 0.9], calibrate: false}";
        float[] output = {3, 1, 5, -3, -2, 0, 4, 0, 6};
        float[] squared = new float[9];
        float[] rooted = new float[9];
        lossOfOneWindow("nse", band, output, squared);
        lossOfOneWindow("rsr", band, output, rooted);
        for (int value = 0; value < output.length; value += 3) {
            assertThat(Math.abs(rooted[value])).isLessThan(Math.abs(squared[value]));
            assertThat(rooted[value + 1]).isNotZero().isEqualTo(squared[value + 1]);
        }
    }

    private double lossOfOneWindow(String loss, String key, float[] output, float[] gradient) {
        ModelSpec spec = Reservoir.spec(
                "target: {variables: [fast], lossSteps: 3}",
                "network: [{lstm: {units: 2}}]",
                "training: {loss: " + loss + "}\n" + key);
        return new SampleBatch(trainingSamples(spec), new int[] {80}, new float[0], 3, OptionalLong.empty())
                .loss(0, output, gradient);
    }

    private SampleSet trainingSamples(ModelSpec spec) {
        List<Basin> basins = List.of(reservoir.basin());
        return new SampleSet(
                NetworkData.of(NetworkSpec.of(spec, SampleLayout.of(spec).get(0), Scalers.fit(spec, basins)), basins),
                spec.periods().train());
    }

    @Test
    void attributesTellBasinsApart() {
        List<Basin> basins = DoubleStream.of(10, 20, 40)
                .mapToObj(spring -> {
                    Reservoir fed = new Reservoir();
                    Arrays.setAll(fed.fast, day -> fed.fast[day] + spring);
                    return new Basin(
                            "spring " + spring, Reservoir.AXIS, fed.basin().variables(), Map.of("spring", spring));
                })
                .toList();
        ModelSpec spec =
                Reservoir.spec("inputs: [{window: {variables: [rain], length: 9d}}, {attributes: {names: [spring]}}]");
        HydroModel model = HydroModel.of(
                Trainer.train(spec, new Dataset(basins, Map.of()), new CpuEngine(1), TrainingListener.SILENT));
        Forcing dry = Forcing.starting(LocalDate.of(2024, 1, 1), Span.days(1)).with("rain", "mm", new double[9]);
        Forecast between =
                model.predict(dry.withAttribute("spring", 30)).latest().get(0);
        assertThat(between.value()).isCloseTo(30, within(0.1));
        assertThat(between.inputsOutOfRange()).isFalse();
        assertThat(model.predict(dry.withAttribute("spring", 50))
                        .latest()
                        .get(0)
                        .inputsOutOfRange())
                .isTrue();
        assertThatThrownBy(() -> model.predict(dry)).hasMessageContaining("attributes [spring]");
    }
}
