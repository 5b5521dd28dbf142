package org.hydrobuild.sources.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hydrobuild.sources.Project.RAIN;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Random;
import org.hydrobuild.sources.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunningTotalTest {
    private static final String COUNTER = RAIN + ", cumulative: true";

    @TempDir
    Path root;

    private String differences(Object... readings) {
        return new Project(root, Project.daily(readings))
                .variable("q", COUNTER)
                .values()
                .substring(12);
    }

    @Test
    void aCounterThatStartsAgainEachDayIsNamedAndItsDifferencesAreTheRain() {
        Project project = Project.ofCase(root, "rain-resets-daily.csv").variable("rain", RAIN);
        assertThat(project.basin().series("rain").value(3)).isCloseTo(216.6, within(1e-9));
        assertThat(project.read().describe())
                .anyMatch(line -> line.contains("counter") && line.contains("`cumulative: true`"));

        project.variable("rain", COUNTER);
        assertThat(project.basin().series("rain").value(3)).isCloseTo(17.0, within(1e-9));
        assertThat(project.read().describe()).noneMatch(line -> line.contains("suspect"));
    }

    /** Seeded hourly rain is added up, and must come back. */
    @ParameterizedTest
    @ValueSource(strings = {"day", "nine", "month", "never"})
    void addingUpIsUndone(String reset) {
        Random random = new Random(reset.length());
        double[] rain = new double[24 * 200];
        Object[] totals = new Object[rain.length];
        int tips = 0;
        for (int i = 0; i < rain.length; i++) {
            LocalDateTime time = LocalDateTime.of(2020, 1, 1, 0, 0).plusHours(i);
            boolean due = time.getHour() == (reset.equals("nine") ? 9 : 0)
                    && !reset.equals("never")
                    && (!reset.equals("month") || time.getDayOfMonth() == 1);
            int now = random.nextInt(8) == 0 ? random.nextInt(40) : 0;
            tips = due ? now : tips + now;
            rain[i] = now / 5.0;
            totals[i] = tips / 5.0;
        }
        Project project = new Project(root, Project.every(Duration.ofHours(1), totals)).watershed("step: 1h");
        assertThat(project.variable("q", RAIN).read().describe()).anyMatch(line -> line.contains("counter"));
        double[] read = project.variable("q", COUNTER).basin().series("q").toArray();
        assertThat(Arrays.copyOfRange(read, 1, read.length)).containsExactly(Arrays.copyOfRange(rain, 1, rain.length));
        assertThat(RunningTotal.isLikely(rain)).isFalse();
    }

    @Test
    void whatIsNotKnownIsAGap() {
        assertThat(differences(10, 12, "NA", 12, "NA", 15, 16)).isEqualTo("_ 2 0 0 _ _ 1");
        assertThat(differences(100, 105, 2, 3)).as("started again").isEqualTo("_ 5 2 1");
        assertThat(differences(400, 405, 50, 52)).as("emptied in part").isEqualTo("_ 5 _ 2");
        assertThat(differences(100, 101, 0, 101, 103)).as("a lost reading").isEqualTo("_ 1 0 0 2");
        assertThat(differences(100.2, 100.1, 100.2, 100, 100.7))
                .as("a bucket's noise")
                .isEqualTo("_ 0 0 0 0.5");
    }

    @Test
    void readingsThatEndTheirIntervalsMayComeAtAnyTime() {
        assertThat(new Project(
                                root,
                                "time,q|2020-01-01 00:00,5|2020-01-01 00:10,6|2020-01-01 01:00,8|2020-01-01 04:00,8|2020-01-01 04:25,9|2020-01-01 05:00,9.5")
                        .watershed("step: 1h")
                        .source("stamp: end")
                        .variable("q", COUNTER)
                        .values())
                .endsWith(": _ 3 0 0 0 1.5");
    }

    @Test
    void onlyADepthAddsUp() {
        new Project(root, Project.daily(1, 2))
                .variable("q", "kind: precipitation, unit: mm/d, cumulative: true")
                .refuses("only a depth");
    }
}
