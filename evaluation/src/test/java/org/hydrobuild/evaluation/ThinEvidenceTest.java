package org.hydrobuild.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hydrobuild.evaluation.baseline.BaselineFitter;
import org.hydrobuild.evaluation.gate.Release;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The model is perfect wherever it predicts, so only the count of steps can fail a gate. */
class ThinEvidenceTest {
    private static final String GATE = "gates: [{metric: rmse, atMost: 2}]";

    private final SyntheticRiver river = SyntheticRiver.daily();

    private void blank(double[] series, IntPredicate days) {
        IntStream.range(river.at("2001"), series.length).filter(days).forEach(day -> series[day] = Double.NaN);
    }

    private void measureOnly(int days) {
        blank(river.flow, day -> day >= river.at("2001") + days);
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, false", "109, false", "110, true"})
    void aTenthOfThePeriodMustBeScored(int days, boolean passes) {
        measureOnly(days);
        assertThat(river.validate(GATE).passed()).isEqualTo(passes);
    }

    @Test
    void aMissSaysHowManyAreNeededAndTheKeyChangesThat() {
        measureOnly(1);
        assertThat(river.validate(GATE).failures())
                .singleElement()
                .asString()
                .contains("only 1 of the 1,095 steps is scored, and a gate needs 110", "evaluation.minSteps");
        assertThat(river.validate("evaluation: {minSteps: 1}\n" + GATE).passed())
                .isTrue();
        assertThat(river.validate(GATE.replace("}", ", grade: warn}")).warnings())
                .hasSize(1);
    }

    @Test
    void halfOfTheMeasuredStepsMustBePredicted() {
        blank(river.sim, day -> day % 5 > 1);
        assertThat(river.validate(GATE).failures())
                .singleElement()
                .asString()
                .contains("only 438 of the 1,095 measured steps have a prediction", "50 %");
        assertThat(river.validate("evaluation: {minPredicted: 0.4}\n" + GATE).passed())
                .isTrue();
    }

    @Test
    void aRecordWithoutWintersPasses() {
        blank(river.flow, day -> day % 365 < 200);
        assertThat(river.validate(GATE).passed()).isTrue();
    }

    @Test
    void aGateOnAFewDaysNeedsOnlyThose() {
        assertThat(river.validate("gates: [{metric: rmse, atMost: 2, during: 2002-05-05}]")
                        .passed())
                .isTrue();
        blank(river.flow, day -> day > river.at("2002-05-02"));
        assertThat(river.validate("gates: [{metric: rmse, atMost: 2, during: 2002-05}]")
                        .passed())
                .isFalse();
    }

    @Test
    void aGateOnHighFlowsMissesIfThoseGoUnpredicted() {
        river.set(river.flow, "2002-05-05", 5, 6, 7).set(river.sim, "2002-05-05", 5, Double.NaN, Double.NaN);
        assertThat(river.validate(GATE).passed()).isTrue();
        assertThat(river.validate("gates: [{metric: rmse, atMost: 2, flowClass: extreme}]")
                        .failures())
                .singleElement()
                .asString()
                .contains("1 of the 3 measured steps (extreme)");
    }

    @Test
    void aFirstReleaseNeedsEnoughStepsToo() {
        measureOnly(1);
        assertThat(Validation.of(
                                river.model("gates: [{metric: rmse, noWorseThan: 'a:b'}]"),
                                river.data(),
                                artifact -> Optional.empty(),
                                BaselineFitter.WITHOUT_TRAINING,
                                1)
                        .passed())
                .isFalse();
    }

    @Test
    void aReleaseMustShareEnoughSteps() {
        // A release that also reads the day before predicts nothing from every other day, but for one stretch.
        SyntheticRiver earlier = SyntheticRiver.daily();
        earlier.history = "[0h, 1d]";
        blank(river.sim, day -> day % 2 == 0 && day > river.at("2001-01-20"));
        assertThat(Validation.of(
                                river.model("gates: [{metric: rmse, noWorseThan: 'a:b'}]"),
                                river.data(),
                                artifact -> Optional.of(new Release("a:b:1", earlier.model(""))),
                                BaselineFitter.WITHOUT_TRAINING,
                                1)
                        .failures())
                .singleElement()
                .asString()
                .contains("are shared with the release, and a gate needs 110");
    }

    @Test
    void theLogAndTheXmlCountTheSteps(@TempDir Path folder) throws IOException {
        river.set(river.flow, "2002-05-05", Double.NaN).set(river.sim, "2002-06-06", Double.NaN);
        Validation validation = river.validate(GATE);
        validation.write(folder);
        assertThat(validation.log()).contains("  Scored on 1,093 of 1,094 measured steps.");
        assertThat(folder.resolve("gates.xml")).content().contains("Scored on 1,093 of 1,094 measured steps.");
    }
}
