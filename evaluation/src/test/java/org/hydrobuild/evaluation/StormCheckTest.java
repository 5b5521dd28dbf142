package org.hydrobuild.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.evaluation.hindcast.Flood;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.storm.StormResponse;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scalers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The models here are formulas, so each peak is known beforehand. */
class StormCheckTest {
    private static final String PEAK = "2002-05-05";

    private final SyntheticRiver river = SyntheticRiver.daily();

    /** A flood of 10 mm at one gauge and 0.5 cm at the other, on a steady flow of 1. */
    StormCheckTest() {
        Arrays.fill(river.north, 0);
        river.set(river.north, PEAK, 10).set(river.south, PEAK, 0.5).set(river.flow, PEAK, 16);
    }

    /** A model that gives {@code sim} plus the rain in mm, and from {@code bend} mm on {@code slope} times the rest. */
    private HydroModel model(float bend, float slope, String more) {
        TrainedModel plain = river.trained(more);
        ModelSpec spec = SpecYaml.read(
                SpecYaml.write(plain.spec())
                        .replace("units: 1", "units: 2")
                        .replaceAll("activation: \\w+", "activation: relu"),
                "bent.yaml");
        int outputs = spec.target().lead().inSteps(river.axis.step()).size();
        float[] mix = new float[2 * outputs];
        for (int output = 0; output < outputs; output++) {
            mix[2 * output] = 1;
            mix[2 * output + 1] = slope - 1;
        }
        Weights weights = new Weights(Map.of(
                "dense0.weight", new Tensor(List.of(2, 3), new float[] {1, 1, 10, 0, 1, 10}),
                "dense0.bias", new Tensor(List.of(2), new float[] {0, -bend}),
                "output.weight", new Tensor(List.of(outputs, 2), mix),
                "output.bias", new Tensor(List.of(outputs), new float[outputs])));
        return HydroModel.of(new TrainedModel(
                spec,
                plain.scalers(),
                plain.ranges(),
                List.of(new TrainedModel.Network(
                        weights, plain.networks().get(0).curve())),
                plain.provenance()));
    }

    private HydroModel linear(String more) {
        return model(0, 1, more);
    }

    private StormResponse storm(HydroModel model) {
        return Hindcast.of(model, river.data(), 1)
                .floodsAtWorstLead(Split.TEST)
                .get(0)
                .storm();
    }

    private Validation validate(HydroModel model) {
        return Validation.of(model, river.data());
    }

    @Test
    void aLinearModelRespondsTwiceToTheRainOfEveryGauge() {
        StormResponse storm = storm(linear(""));
        assertThat(storm.peaks()).extracting(Score::value).containsExactly(1.0, 8.5, 16.0, 23.5, 31.0, 38.5, 46.0);
        assertThat(storm.response().value()).isEqualTo(2);
        assertThat(storm.falls()).isFalse();
    }

    @Test
    void anEarlierRecessionDoesNotPassForThePeakWithoutTheStorm() {
        river.set(river.sim, "2002-05-01", 9, 7, 5, 3);
        assertThat(storm(linear("")).response().value()).isEqualTo(2);
    }

    @Test
    void aCeilingShowsAndAFallIsTold() {
        StormResponse flat = storm(model(18, 0, ""));
        assertThat(flat.response().value()).isEqualTo(1.2);
        assertThat(flat.falls()).isFalse();
        StormResponse falling = storm(model(40, -1, ""));
        assertThat(falling.response().value()).isEqualTo(2);
        assertThat(falling.falls()).isTrue();
    }

    @Test
    void snowmeltHasNoResponseAndSaysWhy() {
        river.set(river.sim, PEAK, 136);
        assertThat(storm(linear("")).response().reason()).contains("under a tenth");
        river.set(river.sim, PEAK, 134);
        assertThat(storm(linear("")).response().value()).isEqualTo(2);
        river.set(river.north, PEAK, 0).set(river.south, PEAK, 0);
        assertThat(storm(linear("")).response().reason()).contains("no rain fell");
        river.set(river.north, PEAK, Double.NaN);
        assertThat(storm(linear("")).response().reason()).contains("inputs are missing");
    }

    @Test
    void aStageRespondsAlikeOnAnyDatum() {
        river.kind = "stage";
        river.unit = "m";
        river.lowest = 500;
        Arrays.fill(river.sim, 501);
        assertThat(storm(linear("")).response().value()).isEqualTo(2);
    }

    @Test
    void eachLeadIsCheckedAtTheTimesThatItIsFor() {
        river.target = "variables: [flow], lead: 1d..6d";
        river.set(river.flow, PEAK, 1, 16);
        // The rain shows one lead after it fell: in the crest, which reaches 4 days past the peak, up to a lead of 5.
        assertThat(Hindcast.of(linear(""), river.data(), 1).wholes(Split.TEST))
                .extracting(whole -> whole.value(Metric.STORM_RESPONSE))
                .containsExactly(2.0, 2.0, 2.0, 2.0, 2.0, Double.NaN);
        assertThat(validate(linear("gates: [{metric: storm_response, atLeast: 2}]"))
                        .passed())
                .isTrue();
    }

    @Test
    void aGateTakesTheMedianOrEachFloodThatAStormMade() {
        river.set(river.north, "2001-05-05", 5).set(river.flow, "2001-05-05", 6);
        river.set(river.north, "2001-08-05", 6).set(river.flow, "2001-08-05", 7);
        river.set(river.sim, "2003-05-05", 9).set(river.flow, "2003-05-05", 9);
        assertThat(validate(model(18, 0, "gates: [{metric: storm_response, atLeast: 2}]"))
                        .passed())
                .isTrue();
        assertThat(validate(model(18, 0, "gates: [{metric: storm_response, atLeast: 2, each: flood}]"))
                        .failures())
                .singleElement()
                .asString()
                .contains("is 1.200", "Worst of 3: the flood of 2002-05-05");
    }

    @Test
    void aModelThatIgnoresRainMissesTheGate() {
        assertThat(river.validate("gates: [{metric: storm_response, atLeast: 1}]")
                        .failures())
                .singleElement()
                .asString()
                .contains("undefined", "under a tenth");
    }

    @Test
    void aGateNeedsLimitsAndRain() {
        String dry = SpecYaml.write(river.spec("gates: [{metric: storm_response, atLeast: 1}]"))
                .replace("precipitation", "other");
        assertThatThrownBy(() -> SpecYaml.read(dry, "dry.yaml")).hasMessageContaining("reads no precipitation");
        assertThatThrownBy(() -> river.spec("gates: [{metric: storm_response, noWorseThan: 'a:b'}]"))
                .hasMessageContaining("ranks no models");
    }

    @Test
    void theFilesHoldThePeaksAndTheMedian(@TempDir Path folder) throws IOException {
        validate(model(40, -1, "")).write(folder);
        String flood = "test,basin,flow,0d," + PEAK;
        assertThat(Files.readAllLines(folder.resolve("floods.csv")))
                .containsSequence(
                        flood + ",storm_response,2,",
                        flood + ",storm_peak_0,1,",
                        flood + ",storm_peak_1,16,",
                        flood + ",storm_peak_2,31,",
                        flood + ",storm_peak_3,36,",
                        flood + ",storm_peak_falls,1,");
        assertThat(Files.readAllLines(folder.resolve("metrics.csv"))).contains("test,basin,flow,0d,storm_response,2");
    }

    @Test
    void aCeilingPastTwiceTheStormIsAWeaknessAndALinearModelHasNone() {
        assertThat(validate(linear("")).markdown()).doesNotContain("larger storm");
        assertThat(String.join("\n", validate(model(30, 0.1f, "")).log()))
                .contains(
                        "its peak levels off in 1 of 1 test flood:\n  2002-05-05: 0, 1, 2 and 3 times the storm give 1.00, 16.0, 31.0, 32.5 m3/s");
        assertThat(validate(model(40, -1, "")).markdown()).contains("its peak falls in 1 of 1");
    }

    @Test
    void aStageMayRiseMoreSlowlyThanAFlow() {
        assertThat(validate(model(15, 0.3f, "")).markdown()).contains("levels off");
        river.kind = "stage";
        river.unit = "m";
        assertThat(validate(model(15, 0.3f, "")).markdown()).doesNotContain("levels off");
    }

    @Test
    void theCardHasALine() {
        assertThat(validate(model(18, 0, "")).modelCard(List.of()))
                .contains("twice the storm gives 1.20 times the rise", "falls in none of 1");
    }

    @Test
    void aModelThatReadsTheRiverIsGivenOnlyMoreRainToCome() {
        TrainedModel plain = river.trained("");
        String yaml = SpecYaml.write(plain.spec().watershed()).indent(2);
        ModelSpec spec = SpecYaml.read("model: forecast\nwatershed:\n" + yaml + """
                periods: {train: 2000, test: 2001..2003}
                inputs: [lags: {variables: [flow], at: [0h]}, window: {variables: [north], length: 4d, end: lead, forecast: true}]
                target: {variables: [flow], lead: 1d..3d}
                network: [dense: {units: 1}]
                """, "forecast.yaml");
        Weights weights = new Weights(Map.of(
                "dense0.weight", new Tensor(List.of(1, 5), new float[] {1, 1, 1, 1, 1}),
                "dense0.bias", new Tensor(List.of(1), new float[1]),
                "output.weight", new Tensor(List.of(3, 1), new float[] {0.5f, 1, 0.25f}),
                "output.bias", new Tensor(List.of(3), new float[3])));
        HydroModel model = HydroModel.of(new TrainedModel(
                spec,
                Scalers.identity(SampleLayout.of(spec).get(0)),
                plain.ranges(),
                List.of(new TrainedModel.Network(
                        weights, plain.networks().get(0).curve())),
                plain.provenance()));
        // The last rain before the forecast is issued, and the first after it.
        river.set(river.north, "2002-05-02", 4, 2);
        List<Flood> leads = Hindcast.of(model, river.data(), 1)
                .floods(Split.TEST)
                .iterator()
                .next();
        assertThat(leads.get(2).storm().peaks())
                .extracting(Score::value)
                .containsExactly(5.0, 11.0, 17.0, 23.0, 29.0, 35.0, 41.0);
        assertThat(leads.get(0).storm().response().reason()).contains("longest lead");
    }
}
