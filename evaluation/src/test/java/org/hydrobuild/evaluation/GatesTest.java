package org.hydrobuild.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GatesTest {
    private final SyntheticRiver river = SyntheticRiver.daily();

    private Validation gate(String gate) {
        return river.validate(
                "evaluation: {warningLevels: [{name: alert, at: 3, variable: flow}]}\ngates: [{" + gate + "}]");
    }

    @Test
    void aMissShowsScoreAndLimit() {
        Arrays.fill(river.sim, 1.5);
        assertThat(gate("metric: mae, atMost: 0.5").passed()).isTrue();
        Validation missed = gate("metric: mae, atMost: 0.25");
        assertThat(missed.passed()).isFalse();
        assertThat(missed.failures()).containsExactly("mae on test is 0.500 m3/s; it must be at most 0.25 m3/s");
    }

    @Test
    void aNarrowMissIsNotRoundedIntoAPass() {
        Arrays.fill(river.sim, 1.5 + 1.0 / 65536);
        assertThat(gate("metric: mae, atMost: 0.5").failures().get(0)).contains("is 0.50002 m3/s");
    }

    @Test
    void aWarningDoesNotFail() {
        Arrays.fill(river.sim, 2);
        Validation validation = gate("metric: relative_error, atLeast: -10, atMost: 10, grade: warn");
        assertThat(validation.passed()).isTrue();
        assertThat(validation.warnings())
                .containsExactly("relative_error on test (only warns) is +100.0 %; it must be from -10 to 10 %");
    }

    @Test
    void theLogTellsAWarningLimitFromAFailingOneWhenBothAreMet() {
        Arrays.fill(river.sim, 1.5);
        assertThat(gate("metric: mae, atMost: 2}, {metric: mae, atMost: 1, grade: warn")
                        .log())
                .contains(
                        "Gate passed: mae on test is 0.500 m3/s; it must be at most 2 m3/s",
                        "Gate passed: mae on test (only warns) is 0.500 m3/s; it must be at most 1 m3/s");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "metric: nse, atLeast: -100 | the observed values do not vary",
                "metric: nse, atMost: 100, each: year, across: mean | the observed values do not vary",
                "metric: peak_error, atMost: 100 | no flood peaks in these times",
                "metric: hit_rate, atLeast: 0 | the river never reached the level"
            })
    void anUndefinedScoreFailsAndSaysWhy(String gate, String why) {
        assertThat(gate(gate).failures()).singleElement().asString().contains("is undefined", why);
    }

    @Test
    void theWorstGaugeAndLeadDecideUnlessAskedOtherwise() {
        river.target = "variables: [flow, upper], lead: 1d..3d";
        Arrays.setAll(river.flow, day -> day);
        Arrays.setAll(river.sim, day -> day);
        Arrays.setAll(river.upper, day -> day + 10);
        // The errors are 1, 2 and 3 at flow, and 11, 12 and 13 at upper.
        assertThat(gate("metric: mae, atMost: 11").failures().get(0))
                .contains("is 13.0 m3/s", "Worst of 6: upper, lead 3d.", "In all, 2 miss");
        assertThat(gate("metric: mae, atMost: 6, across: mean").failures().get(0))
                .contains("mean mae on test is 7.00 m3/s");
        assertThat(gate("metric: mae, atMost: 2, variable: flow, across: median")
                        .passed())
                .isTrue();
        assertThat(gate("metric: mae, atMost: 2, variable: flow, lead: 1d..2d").passed())
                .isTrue();
        assertThat(gate("metric: mae, atMost: 2, variable: flow, lead: 3d").passed())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "metric: mae, atMost: 0.01 |",
                "metric: mae, atMost: 0.01, each: year | Worst of 3: 2002.",
                "metric: mae, atMost: 0.01, each: year, during: 2003 |",
                "metric: mae, atMost: 0.01, during: 2002-05 | is 0.258 m3/s",
                "metric: mae, atMost: 0.01, flowClass: low |",
                "metric: mae, atMost: 0.01, flowClass: extreme | is 4.00 m3/s",
                "metric: nse, atLeast: 0.5, each: flood | the flood of 2002-05-05",
                "metric: nse, atLeast: 0.5, each: flood, during: 2001-05-05 |",
                "metric: peak_relative_error, atLeast: -20 | is -80.0 %",
                "metric: misses, atMost: 0, level: alert | is 1;",
                "metric: misses, atMost: 0, each: year | level \"alert\" in 2002",
                "metric: false_alarms, atMost: 0 |",
                "metric: signature_error, signature: flashiness, atLeast: -20 | is -61.3 %",
                "metric: mae, atMost: 0, period: train |"
            })
    void everyPartCanBeAGate(String gate, String failure) {
        river.set(river.flow, "2001-05-05", 5).set(river.sim, "2001-05-05", 5);
        river.set(river.flow, "2002-05-05", 10).set(river.sim, "2002-05-05", 2);
        List<String> failures = gate(gate).failures();
        if (failure == null) {
            assertThat(failures).isEmpty();
        } else {
            assertThat(failures).singleElement().asString().contains(failure);
        }
    }

    @Test
    void weaknessesAreToldWithoutAGate() {
        river.stormy().set(river.flow, "2002-08-03", 30).set(river.sim, "2002-08-03", 2, 15);
        Validation validation = river.validate("evaluation: {warningLevels: [{name: alert, at: 25}]}");
        assertThat(validation.passed()).isTrue();
        assertThat(String.join("\n", validation.log()))
                .contains(
                        "1 of 5 test floods is poorly predicted:\n  2002-08-03: NSE -0.",
                        "peak 50 % too low and 1 d late",
                        "Warnings are missed:\n  1 of 1 at level \"alert\"",
                        "never learnt a flood as high as that of 2002-08-03: flow reached 30.0 m3/s");
    }

    @Test
    void aShortLastYearIsNotCalledAPoorYear() {
        river.stormy().periods = "train: 2000, test: 2001-01..2003-02";
        Arrays.fill(river.sim, river.at("2003"), river.sim.length, 2);
        assertThat(river.validate("").log()).noneMatch(line -> line.contains("test years"));
        river.periods = "train: 2000, test: 2001..2003";
        assertThat(river.validate("").log()).anyMatch(line -> line.contains("1 of 3 test years"));
    }

    @Test
    void aPeakFarOffIsToldThoughItsNseIsFair() {
        river.set(river.flow, "2001-05-05", 20).set(river.sim, "2001-05-05", 10);
        assertThat(river.validate("").log()).contains("  2001-05-05: NSE 0.70, peak 50 % too low");
    }

    @Test
    void aForecastIsToldAtTheLeadThatMissesThePeakMostAndWhereItOvershoots() {
        river.target = "variables: [flow], lead: 1d..2d";
        river.set(river.flow, "2001-05-05", 20, 19, 19, 19, 19, 19, 19, 19);
        // Only at a lead of one day does the 29 fall within the window. At two, the rise is late and the NSE lower.
        river.set(river.sim, "2001-05-04", 20, 19, 19, 19, 19, 19, 19, 29);
        assertThat(river.validate("").log())
                .contains("  2001-05-05 (lead 2d): the forecast for the peak was 95 % too low, NSE 0.71");
        river.target = "variables: [flow], lead: 1d";
        assertThat(river.validate("").log())
                .contains(
                        "  2001-05-05: the forecast for the peak was within 1 %, NSE 0.92, highest forecast 45 % too high");
    }

    @Test
    void aForecastThatEchoesThePeakIsToldByItsErrorAtThePeak() {
        river.kind = "stage";
        river.unit = "m";
        river.target = "variables: [flow], lead: 1d..2d";
        river.set(river.flow, "2001-05-04", 2, 3.5).set(river.sim, "2001-05-04", 2, 3.25);
        assertThat(river.validate("").log())
                .anyMatch(
                        line -> line.startsWith("  2001-05-05 (lead 2d): the forecast for the peak was 2.50 m too low"))
                .noneMatch(line -> line.contains("0.25 m too low"));
    }

    @Test
    void dataAfterTheLastPeriodIsAWeakness() {
        river.set(river.flow, "2003-06-01", 40);
        assertThat(river.validate("").markdown()).doesNotContain("after the last period");
        river.periods = "train: 2000, test: 2001..2002";
        assertThat(river.validate("").markdown())
                .contains(
                        "after the last period, to 2003-12-31: 365 measured steps of flow",
                        "40.0 m3/s at 2003-06-01, more than any period");
        Arrays.fill(river.flow, river.at("2003"), river.flow.length, Double.NaN);
        assertThat(river.validate("").markdown()).doesNotContain("after the last period");
    }

    @Test
    void theCardHasTheGatesTheLevelsAndTheZone() {
        river.set(river.flow, "2002-05-05", 10);
        assertThat(gate("metric: mae, atMost: 2}, {metric: misses, atMost: 0, grade: warn")
                        .modelCard(List.of()))
                .contains(
                        "Passed 1 of 2 gates, with 1 warning.",
                        "| passed | mae on test | 0.00822 m3/s | at most 2 m3/s |",
                        "| alert | flow | 3 m3/s | 0h | 0d | 0 | 1 | 0 |",
                        "stated no time zone");
    }

    @Test
    void oneGaugeDoesNotHideTheWeaknessesOfAnother() {
        river.stormy().target = "variables: [flow, upper]";
        System.arraycopy(river.sim, 0, river.flow, 0, river.flow.length);
        // Its only year makes upper the worst gauge; flow has one poor year of three.
        Arrays.fill(river.upper, river.at("2002"), river.upper.length, Double.NaN);
        Arrays.setAll(river.flow, day -> day < river.at("2003") ? river.flow[day] : 2.5 * river.flow[day] + 0.5);
        Arrays.setAll(river.upper, day -> river.upper[day] / 10);
        assertThat(river.validate("").log()).anyMatch(line -> line.contains("the worst is 2003 (flow)"));

        Arrays.fill(river.upper, 0);
        assertThat(river.validate("").log()).anyMatch(line -> line.matches(".*volume is off by -.*flow.*"));
    }

    @Test
    void aTestPeriodBeyondTheRecordIsPointedOut() {
        river.stormy().periods = "train: 2000, test: 2001..2010";
        assertThat(river.validate("").log()).anyMatch(line -> line.contains("Only 29 % of the test period"));
    }

    @Test
    void aForecastFromSpreadValuesIsAWeakness() {
        SyntheticRiver coarse = SyntheticRiver.daily();
        coarse.northKeys = ", spread: true";
        assertThat(coarse.validate("").markdown()).doesNotContain("were spread");
        coarse.target = "variables: [flow], lead: 1d";
        assertThat(coarse.validate("").markdown()).contains("Coarse values of north were spread");
        coarse.northKeys = "";
        assertThat(coarse.validate("").markdown()).doesNotContain("were spread");
    }
}
