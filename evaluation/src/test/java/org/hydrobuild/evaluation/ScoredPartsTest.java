package org.hydrobuild.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hydrobuild.dsl.FlowClass;
import org.hydrobuild.dsl.FlowSignature;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.hindcast.Flood;
import org.hydrobuild.evaluation.hindcast.ScoredPart;
import org.hydrobuild.evaluation.hindcast.SignaturePair;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.evaluation.hindcast.WarningEpisodes;
import org.hydrobuild.evaluation.observed.RainShares;
import org.hydrobuild.evaluation.observed.Steps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoredPartsTest {
    private final SyntheticRiver river = SyntheticRiver.daily();

    private List<Flood> floods(String more) {
        return river.test(more).series().floods(Split.TEST);
    }

    @Test
    void findsIndependentPeaksAndNotTheirShoulders() {
        river.set(river.flow, "2001-03-01", 9, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8.5)
                .set(river.flow, "2001-06-01", 6, 1, 1, 5)
                .set(river.flow, "2002-06-01", 4, 4)
                .set(river.flow, "2003-06-01", 2);
        assertThat(floods(""))
                .extracting(Flood::name)
                .containsExactly("2001-03-01", "2001-06-01", "2002-06-01", "2003-06-01");
        assertThat(floods("evaluation: {floods: {largest: 1, listed: [2003, 2001-03-01]}}"))
                .extracting(Flood::name)
                .containsExactly("2001-03-01", "2003-06-01");
    }

    @Test
    void scoresTheSizeAndTimeOfAPeak() {
        river.set(river.flow, "2001-03-01", 2, 10, 4, 1).set(river.sim, "2001-03-01", 1, 3, 6, 8);
        Flood flood = floods("").get(0);
        assertThat(flood.subset().size()).isEqualTo(15);
        assertThat(flood.score(Metric.PEAK_ERROR).value()).isEqualTo(-2);
        assertThat(flood.score(Metric.PEAK_RELATIVE_ERROR).value()).isEqualTo(-20);
        assertThat(flood.score(Metric.ERROR_AT_PEAK).value()).isEqualTo(-7);
        assertThat(flood.score(Metric.PEAK_TIMING).value()).isEqualTo(48);
        assertThat(flood.score(Metric.MAE).value()).isCloseTo(17.0 / 15, within(1e-12));
        assertThat(flood.exceedsTraining()).isTrue();
    }

    @Test
    void aPeakPredictedOnAFlatCrestIsOnTime() {
        river.set(river.flow, "2001-03-01", 5, 5, 5).set(river.sim, "2001-03-02", 4);
        assertThat(floods("").get(0).score(Metric.PEAK_TIMING).value()).isZero();
    }

    @Test
    void hourlyFloodsAreScoredWithinADayAndInsideTheirPeriod() {
        SyntheticRiver hourly = new SyntheticRiver("2000-12-01", "1h", 24 * 90);
        hourly.set(hourly.flow, "2001-01-01T03:00", 4).set(hourly.flow, "2001-02-01T03:00", 5);
        assertThat(hourly.test("").series().floods(Split.TEST))
                .extracting(each -> each.subset().size())
                .containsExactly(28, 49);
    }

    @Test
    void aFloodWhosePeakWasNotPredictedHasNoScore() {
        river.set(river.flow, "2001-03-01", 2, 10, 2).set(river.sim, "2001-03-01", 2, Double.NaN, 2);
        assertThat(floods("").get(0).score(Metric.NSE).reason()).contains("no prediction for the peak");
    }

    @Test
    void aPerfectModelHasNoPeakErrorWhereTheGaugeFailedAtTheCrest() {
        river.set(river.sim, "2001-03-01", 2, 6, 10, 4).set(river.flow, "2001-03-01", 2, 6, Double.NaN, 4);
        assertThat(List.<ScoredPart>of(floods("").get(0), river.test("").years().get(0)))
                .allSatisfy(part -> {
                    assertThat(part.score(Metric.PEAK_ERROR).value()).isZero();
                    assertThat(part.score(Metric.PEAK_TIMING).reason()).contains("peak at a gap");
                });
    }

    @Test
    void aYearsPeakIsNotSetAgainstAFloodThatWasNotMeasured() {
        river.set(river.flow, "2001-03-01", 5).set(river.sim, "2001-03-02", 4);
        river.set(river.flow, "2001-09-01", Double.NaN).set(river.sim, "2001-09-01", 9);
        StepSubset year = river.test("").years().get(0);
        assertThat(year.score(Metric.PEAK_ERROR).value()).isEqualTo(-1);
        assertThat(year.score(Metric.PEAK_TIMING).value()).isEqualTo(24);
    }

    @Test
    void predictionsThatBreakOffWhileRisingAreNotOnTime() {
        river.set(river.flow, "2001-03-01", 4, 10, 4).set(river.sim, "2001-03-01", 1, 4, Double.NaN);
        assertThat(floods("").get(0).score(Metric.PEAK_TIMING).reason()).contains("peak at a gap");
    }

    @Test
    void aListedFloodDoesNotTakeThePredictedPeakOfItsHigherNeighbour() {
        river.set(river.flow, "2001-03-01", 3, 1, 1, 10).set(river.sim, "2001-03-01", 3, 1, 1, 10);
        Flood first = floods("evaluation: {floods: {listed: [2001-03-01]}}").get(0);
        assertThat(List.of(Metric.PEAK_ERROR, Metric.PEAK_RELATIVE_ERROR, Metric.PEAK_TIMING))
                .allSatisfy(metric -> assertThat(first.score(metric).reason()).contains("higher", "2001-03-04"));
        assertThat(first.score(Metric.ERROR_AT_PEAK).value()).isZero();
        assertThat(first.score(Metric.NSE).value()).isEqualTo(1);

        Flood apart = floods("evaluation: {floods: {listed: [2001-03-01], window: 2d}}")
                .get(0);
        assertThat(apart.score(Metric.PEAK_ERROR).value()).isZero();
    }

    @Test
    void rainSharesAreHeldAgainstTheTrainingFloodsInOneUnit() {
        Arrays.fill(river.north, 0);
        Map.of("2000-03-01", 10.0, "2000-06-01", 30.0, "2001-06-01", 90.0)
                .forEach((day, millimetres) -> river.set(river.flow, day, 5)
                        .set(river.north, day, millimetres)
                        .set(river.south, day, 1));
        river.set(river.south, "2001-06-06", 50);
        Flood flood = floods("").get(0);
        RainShares.Share north = flood.rainShares().get(0);
        assertThat(new double[] {north.percent(), north.trainingLowest(), north.trainingHighest()})
                .containsExactly(new double[] {90, 50, 75}, within(1e-9));
        assertThat(flood.score(Metric.RAIN_SHARE_DEPARTURE).value()).isCloseTo(15, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0d, 1, 3, 2", "1d, 2, 2, 1"})
    void countsWarningsByEpisode(String tolerance, double hits, double misses, double falseAlarms) {
        river.set(river.flow, "2001-02-01", 3, 3, 1, 3)
                .set(river.sim, "2001-02-02", 3) // one episode, hit late
                .set(river.flow, "2001-04-01", 4) // missed
                .set(river.flow, "2001-06-01", 4)
                .set(river.sim, "2001-06-02", 4) // a day too late
                .set(river.flow, "2001-08-01", 4)
                .set(river.sim, "2001-08-01", Double.NaN) // no prediction
                .set(river.sim, "2001-10-01", 4, 4) // false
                .set(river.flow, "2001-12-01", Double.NaN)
                .set(river.sim, "2001-12-01", 4); // cannot be checked
        WarningEpisodes level = river.test(
                        "evaluation: {warningLevels: [{name: alert, at: 3, tolerance: " + tolerance + "}]}")
                .series()
                .warnings(Split.TEST)
                .get(0);
        assertThat(Stream.of(
                                Metric.HITS,
                                Metric.MISSES,
                                Metric.FALSE_ALARMS,
                                Metric.HIT_RATE,
                                Metric.FALSE_ALARM_RATIO,
                                Metric.CSI)
                        .map(metric -> level.score(metric).value()))
                .containsExactly(
                        hits,
                        misses,
                        falseAlarms,
                        hits / 4,
                        falseAlarms / (hits + falseAlarms),
                        hits / (4 + falseAlarms));
        assertThat(level.episodes().get(0).delay()).isEqualTo(1);
    }

    @Test
    void anAlarmThatAlwaysStandsIsFalseBetweenTheFloods() {
        String level = "evaluation: {warningLevels: [{name: alert, at: 3}]}";
        river.set(river.flow, "2001-04-01", 4).set(river.flow, "2002-04-01", 4);
        Arrays.fill(river.sim, 5);
        WarningEpisodes always = river.test(level).series().warnings(Split.TEST).get(0);
        assertThat(always.score(Metric.HITS).value()).isEqualTo(2);
        assertThat(always.score(Metric.FALSE_ALARMS).value()).isEqualTo(3);

        // A week on each side is still the flood's.
        Arrays.fill(river.sim, 1);
        Arrays.fill(river.sim, river.at("2001-03-25"), river.at("2001-04-09"), 5);
        Arrays.fill(river.sim, river.at("2002-04-01"), river.at("2002-04-10"), 5);
        assertThat(river.test(level).series().warnings(Split.TEST).get(0).episodes())
                .filteredOn(episode -> episode.outcome() == WarningEpisodes.Outcome.FALSE_ALARM)
                .extracting(WarningEpisodes.Episode::steps)
                .containsExactly(Steps.around(river.at("2002-04-09"), 0));
    }

    @Test
    void flowClassesShareOutEveryStepOnce() {
        river.periods = "train: 2000, test: 2001-01-01..2003-09-27";
        Arrays.setAll(river.flow, day -> (day * 7) % 1000);
        StepSubset test = river.test("");
        assertThat(Arrays.stream(FlowClass.values())
                        .map(flowClass -> test.in(flowClass).size()))
                .containsExactly(250, 500, 200, 40, 10);
    }

    @Test
    void waterYearsAreNamedForTheirEnd() {
        assertThat(river.test("evaluation: {yearStart: 10}").years())
                .extracting(year -> year.name() + ": " + year.size())
                .containsExactly("2001: 273", "2002: 365", "2003: 365", "2004: 92");
    }

    private static double observed(StepSubset subset, FlowSignature signature) {
        return SignaturePair.of(subset).stream()
                .filter(pair -> pair.signature() == signature)
                .findFirst()
                .orElseThrow()
                .observed()
                .value();
    }

    @ParameterizedTest
    @CsvSource({"1d, 1", "6h, 4"})
    void signaturesOfAKnownRegimeAtAnyStep(String step, int perDay) {
        SyntheticRiver known = new SyntheticRiver("2000-01-01", step, 1461 * perDay);
        // In every five days: 0, 1, 1, 1 and 12 m3/s, which on 86.4 km2 are as many millimetres a day.
        Arrays.setAll(known.flow, index -> new double[] {0, 1, 1, 1, 12}[(index / perDay + 4) % 5]);
        Arrays.fill(known.north, 12.0 / perDay);
        StepSubset test = known.test("");
        Map.of(
                        FlowSignature.MEAN_FLOW, 3.0,
                        FlowSignature.HIGH_FLOW, 12.0,
                        FlowSignature.LOW_FLOW, 0.0,
                        FlowSignature.RUNOFF_RATIO, 0.5,
                        FlowSignature.FLASHINESS, (24 * 219 - 12) / (15 * 219.0),
                        FlowSignature.DURATION_CURVE_SLOPE, 0.0,
                        FlowSignature.HIGH_FLOW_DAYS, 73.05,
                        FlowSignature.LOW_FLOW_DAYS, 73.05,
                        FlowSignature.ZERO_FLOW_DAYS, 73.05,
                        FlowSignature.HALF_FLOW_DAY, 185.0)
                .forEach((signature, expected) -> assertThat(observed(test, signature))
                        .as("%s", signature)
                        .isCloseTo(expected, within(1e-9)));
    }

    @Test
    void baseflowIsAllOfASteadyRiverAndLittleOfItsSpikes() {
        Arrays.fill(river.flow, 2);
        assertThat(observed(river.test(""), FlowSignature.BASEFLOW_INDEX)).isEqualTo(1);
        // Lone spikes that double the volume are nearly all quick flow.
        Arrays.setAll(river.flow, day -> day % 73 == 30 ? 148 : 2);
        assertThat(observed(river.test(""), FlowSignature.BASEFLOW_INDEX)).isCloseTo(0.5, within(0.01));
    }

    @Test
    void durationCurveSlopeOfAnExponentialCurveIsItsRate() {
        Arrays.setAll(river.flow, day -> Math.exp(3.0 * (day - 366) / 1094));
        assertThat(observed(river.test(""), FlowSignature.DURATION_CURVE_SLOPE)).isCloseTo(3, within(1e-4));
    }
}
