package org.hydrobuild.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.onnxruntime.OrtException;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Periods;
import org.hydrobuild.dsl.syntax.Copy;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.evaluation.explain.Explanation;
import org.hydrobuild.evaluation.explain.Question;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scalers;
import org.hydrobuild.training.checkpoint.Checkpoint;
import org.hydrobuild.training.checkpoint.FitState;
import org.hydrobuild.training.checkpoint.TimeSlice;
import org.hydrobuild.training.fit.Fit;
import org.hydrobuild.training.fit.FitLog;
import org.hydrobuild.training.fit.TrainingListener;
import org.hydrobuild.training.fit.TrainingSplit;
import org.junit.jupiter.api.Test;

/** A head with weights of its own, and with inputs that go around the body, resumes, explains and exports. */
class TrainedRunoffTest {
    private static final int EPOCHS = 12;

    private final Specimen specimen = Specimen.of("1d", """
            inputs: {window: {variables: [rain], length: 9d}}
            target: {variables: [flow], lossSteps: 4, carryState: true}
            network: [lstm: {units: 4}]
            head: {runoff: {routing: 5d}}
            training: {epochs: 12, batch: 20, learningRate: 0.05, schedule: cosine}
            """);
    private final ModelSpec spec = Copy.with(
            specimen.model().spec(),
            "periods",
            new Periods(
                    Period.parse("2023..2024-09"), Period.parse("2024-10..2024-11"), Period.parse("2024-12..2025")));

    /** The flow is a synthetic unit hydrograph of 0.1, 0.6 and 0.3 on the rain. */
    private final Basin basin = routed();

    private final Scalers scalers = Scalers.fit(spec, List.of(basin));

    private Basin routed() {
        Specimen routed = specimen;
        Series rain = specimen.basin().series("rain");
        for (int day = 0; day < rain.size(); day++) {
            routed = routed.with(
                    "flow", day, 1 + 0.1 * rain.value(day) + 0.6 * rain.value(day - 1) + 0.3 * rain.value(day - 2));
        }
        return routed.basin();
    }

    private FitState fit(FitState from, int threads, boolean oneUpdate) {
        NetworkSpec network = NetworkSpec.of(spec, SampleLayout.of(spec).get(0), scalers);
        TrainingSplit split = TrainingSplit.of("", network, List.of(basin));
        FitLog log = new FitLog("", 0, 1, TrainingListener.SILENT);
        Fit.Task task = new Fit.Task(
                split.data(), split.train(), split.validation(), null, EPOCHS, () -> network.initialWeights(1), 2, log);
        return new Fit(task, from)
                .advance(new CpuEngine(threads), EPOCHS, new TimeSlice(() -> oneUpdate), state -> null);
    }

    private TrainedModel trained() {
        FitState fit = fit(Checkpoint.START.fit(0), 1, false);
        return new TrainedModel(
                spec,
                scalers,
                specimen.model().ranges(),
                List.of(new TrainedModel.Network(fit.kept(), fit.curve())),
                specimen.model().provenance());
    }

    @Test
    void neitherThreadsNorStopsChangeABit() {
        FitState state = Checkpoint.START.fit(0);
        while (!state.finished()) {
            state = fit(state, 3, true);
        }
        assertThat(NetworkSpec.ofHead(state.kept())[0]).isNotZero();
        assertThat(state.kept())
                .usingRecursiveComparison()
                .isEqualTo(fit(Checkpoint.START.fit(0), 1, false).kept());
    }

    @Test
    void itsGraphAgreesWithHydro() throws OrtException {
        AgreementTest.assertAgrees(new Specimen(trained(), basin));
    }

    @Test
    void itsExplanationCountsTheRainThatGoesAroundTheBody() {
        Explanation explanation = new Question(null, null, null, null, null)
                .answer(trained(), new Dataset(List.of(basin), Map.of()), new CpuEngine(1))
                .get(0);
        Explanation.Moment peak = explanation.atPeak();
        assertThat(peak.remainder()).isCloseTo(0, within(0.01 * peak.predicted()));
        assertThat(peak.relevance()[explanation.inputs().indexOf("rain")][1])
                .isCloseTo(0.6 * basin.series("rain").value(peak.step() - 1), within(0.1 * peak.predicted()));
    }
}
