package org.hydrobuild.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
    @ParameterizedTest
    @CsvSource({"0, 1", "29.9, 1", "30, 0.5", "39.9, 0.5", "40, 0.1", "49.9, 0.1"})
    void aMilestoneSetsTheRateUntilTheNext(double epochsDone, double factor) {
        Schedule schedule = new Schedule.Milestones(List.of(30, 40), List.of(0.5, 0.1));
        assertThat(schedule.factorAt(epochsDone, 50)).isEqualTo(factor);
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 1", "10, 0.75, 0.5", "15, 0.5, 0.5", "30, 0, 0.125"})
    void cosineAndStepFollowTheirFormulas(double epochsDone, double cosine, double step) {
        assertThat(new Schedule.Cosine().factorAt(epochsDone, 30)).isCloseTo(cosine, within(1e-12));
        assertThat(new Schedule.Step(10, 0.5).factorAt(epochsDone, 30)).isEqualTo(step);
    }
}
