package org.hydrobuild.sources.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hydrobuild.sources.Project.FLOW;
import static org.hydrobuild.sources.Project.RAIN;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydrobuild.sources.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records whose step or unit changes, and files that overlap. */
class ChangingStepTest {
    private static final int HOUR = 60;
    private static final int DAY = 24 * HOUR;

    @TempDir
    Path root;

    /** Rows of one value. Times are in minutes from the start of 2020. */
    private static String rows(int first, int every, int count, int value) {
        return IntStream.range(0, count)
                .mapToObj(i ->
                        "|" + LocalDateTime.of(2020, 1, 1, 0, 0).plusMinutes(first + (long) i * every) + "," + value)
                .collect(Collectors.joining());
    }

    private Project rain(String one, String other, String keys) {
        return new Project(root)
                .file("a.csv", one)
                .file("b.csv", other)
                .source("s", "file: '*.csv'" + keys)
                .variable("q", RAIN);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void missingRowsOfTheFinerPartAreAGap(boolean ending) {
        int first = 100 * DAY + (ending ? HOUR : 0);
        Project project = rain(
                "time,q" + rows(ending ? DAY : 0, DAY, 100, 5),
                "time,q" + rows(first, HOUR, 30, 1) + rows(first + 40 * HOUR, HOUR, 32, 1),
                ending ? ", stamp: end" : "");
        assertThat(project.values()).isEqualTo("2020-01-01:" + " 5".repeat(100) + " 24 _ 24");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCoarseTotalBesideAGapKeepsItsLength(boolean ending) {
        int first = ending ? HOUR : 0;
        Project project = rain(
                        "time,q" + rows(first, HOUR, 30, 4) + rows(first + 31 * HOUR, HOUR, 5, 4),
                        "time,q" + rows(36 * HOUR + first / 4, 15, 200, 2),
                        ending ? ", stamp: end" : "")
                .watershed("step: 1h");
        assertThat(project.values())
                .isEqualTo("2020-01-01T00:00:" + " 4".repeat(30) + " _" + " 4".repeat(5) + " 8".repeat(50));
        assertThat(project.watershed("step: 15min").values()).doesNotContain(" 4");
    }

    @Test
    void aShortFileKeepsItsOwnStep() {
        Project project = rain("time,q" + rows(0, 6 * HOUR, 8, 6), "time,q" + rows(2 * DAY, HOUR, 48, 2), "");
        assertThat(project.values()).isEqualTo("2020-01-01: 24 24 48 48");
        project.watershed("step: 1h").warns("8 values", "left out");
    }

    @Test
    void monthsAmongDaysAreRefusedUnlessTheyAreDays() {
        String months = "time,q"
                + IntStream.rangeClosed(1, 12)
                        .mapToObj(month -> "|2019-" + month + "-01,90")
                        .collect(Collectors.joining());
        String days = "time,q" + rows(0, DAY, 60, 3);
        rain(months, days, "").refuses("a.csv:2", "once a month");
        assertThat(rain(months, days, ", step: 1d").values()).startsWith("2019-01-01: 90 _");
    }

    @Test
    void noWaterCountsTwice() {
        String hours = "time,q" + rows(0, HOUR, 48, 1);
        rain(hours, "time,q" + rows(30, HOUR, 48, 1), "").refuses("b.csv:2", "a.csv:2", "count twice");
        rain(hours, hours, ", step: 1d").refuses("every 1h", "overlap");
        assertThat(rain(hours, "time,q" + rows(DAY, HOUR, 48, 1), "").values()).isEqualTo("2020-01-01: 24 24 24");
    }

    @Test
    void aRateIsADepthAtOneStepOnly() {
        Project project = rain("time,q (mm/h)" + rows(0, HOUR, 120, 1), "time,q (mm/h)" + rows(5 * DAY, 15, 96, 1), "");
        project.refuses("b.csv", "`sourceUnit`");
        assertThat(project.variable("q", RAIN + ", sourceUnit: mm/h").values())
                .isEqualTo("2020-01-01:" + " 24".repeat(6));
    }

    @Test
    void oneFactorCannotServeTwoUnits() {
        rain("time,q (m3/s)" + rows(0, DAY, 2, 2), "time,q (l/s)" + rows(2 * DAY, DAY, 2, 2000), "")
                .variable("q", FLOW + ", factor: 0.001")
                .refuses("b.csv", "l/s", "a.csv", "m3/s");
    }

    @Test
    void datesAreNotMovedWithTheHoursOfTheirFormat() {
        String top = "ダウンロードした時刻：||,北|";
        rain(top + "年月日,q|2020/1/1,1|2020/1/2,2", top + "年月日時,q|2020/1/3 1:00,1|2020/1/3 2:00,1", "")
                .refuses("b.csv", "end their intervals");
    }
}
