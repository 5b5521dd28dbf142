package org.hydrobuild.sources.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hydrobuild.sources.Project.FLOW;
import static org.hydrobuild.sources.Project.RAIN;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hydrobuild.sources.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeTest {
    private static final String AUTUMN = "2019-10-27 01:00,1|2019-10-27 02:00,2|2019-10-27 02:00,3|2019-10-27 03:00,4";

    @TempDir
    Path root;

    private Project hourly(String lines) {
        return new Project(root, lines).watershed("step: 1h");
    }

    @ParameterizedTest
    @CsvSource({
        "2020-01-01T23:00Z, 2020-01-02T23:00Z, 2020-01-02",
        "2020-07-01T22:00Z, 2020-07-02T22:00Z, 2020-07-02",
        "2020-07-01T23:00, 2020-07-02T23:00, 2020-07-01"
    })
    void localMidnightsWrittenInUtcNameTheirDays(String first, String second, String day) {
        String lines = "time,q|" + first + ",1|" + second + ",2";
        assertThat(new Project(root, lines).source("zone: Europe/Oslo").values())
                .isEqualTo(day + ": 1 2");
        assertThat(new Project(root, lines)
                        .watershed("step: 1d, zone: Europe/Oslo")
                        .values())
                .isEqualTo(day + ": 1 2");
    }

    @Test
    void aStartInSummerIsSummerTime() {
        assertThat(hourly("q|1|2|3")
                        .source("zone: Europe/Oslo, start: 2020-07-01T12:00")
                        .values())
                .isEqualTo("2020-07-01T11:00: 1 2 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,q|2020-03-14T23:00:00.000,1|2020-03-15T00:00:00.000,2",
                "time,q|2020/3/14 23:00,1|2020/3/14 24:00,2",
                "time,q|3/14/2020 11:00 PM,1|3/15/2020 12:00 AM,2",
                "time q|3/14/2020 11:00 PM 1|3/15/2020 12:00 AM 2",
                "time,q|14.03.2020 23:00,1|15.03.2020,2",
                "time;q|14. März 2020 23:00;1|15-MAR-2020 00:00;2",
                "time;q|Saturday, March 14, 2020 11:00 pm;1|Mar 15 2020 0:00;2",
                "time,q|2020年3月14日23時,1|2020年3月15日 0:00,2",
                "x,q|2020031423,1|2020031500,2",
                "time,q|20200314T2300,1|202003150000,2",
                "date,time,q|20200314,2300,1|20200315,0,2",
                "date,hour,q|2020-03-14,23,1|2020-03-15,0,2",
                "YY MM DD hh mm q|2020 03 14 23 00 1|2020 03 15 00 00 2",
                "year,month,day,hour,q,min|2020.0,3.0,14.0,23.0,1,7|2020.0,3.0,14.0,24.0,2,8",
                "year,doy,time,q|2020,74,23:00,1|2020,75,00:00,2",
                "time,q|2020-03-14 22:59:58,1|2020-03-15 00:00:01,2",
                "time,q|2020-03-14T23:00-05:00,1|2020-03-15T01:00-0400,2",
                "time,tz,q|2020-03-14 23:00,EST,1|2020-03-15 01:00,EDT,2",
            })
    void readsOneHourInManySpellings(String lines) {
        assertThat(hourly(lines).values()).isEqualTo("2020-03-14T23:00: 1 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        dateFormat: dd/MM/yyyy ~ date,q|1/2/2020,1|02/02/2020,2 ~ 2020-02-01
        dateFormat: MM/dd/yyyy ~ date,q|02/01/2020,1|02/02/2020,2 ~ 2020-02-01
        dateFormat: d-MMM-yy ~ date,q|1-FEB-55,1|2-Feb-55,2 ~ 1955-02-01
        dateFormat: yyMMdd ~ date,q|200201,1|200202,2 ~ 2020-02-01
        dateFormat: excel ~ date,q|43862,1|43863,2 ~ 2020-02-01
        dateFormat: unix ~ t,q|1580515200,1|1580601600,2 ~ 2020-02-01
        time: [c, b, a] ~ a,b,c,q|1,2,2020,1|2,2,2020,2 ~ 2020-02-01
        time: [a, b] ~ a,b,q|2020,366,1|2021,1,2 ~ 2020-12-31
        time: valid ~ issued,valid,q|2020-01-31,2020-02-01,1|2020-02-01,2020-02-02,2 ~ 2020-02-01
        time: [1, 2, 3], dateFormat: d MMM yyyy ~ d m y q|1 Feb 2020 1|2 Feb 2020 2 ~ 2020-02-01
        stamp: end ~ time,q|2020-02-02 09:00,1|2020-02-03 09:00,2 ~ 2020-02-01
        zone: Asia/Tokyo ~ date,q|2020-02-01,1|2020-02-02,2 ~ 2020-02-01
        """)
    void followsTheSource(String keys, String lines, String first) {
        assertThat(new Project(root, lines).source(keys).values()).isEqualTo(first + ": 1 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        01/02/2020,1|02/02/2020,2 ~ data.txt:2 ~ "d/M/yyyy" or "M/d/yyyy"
        13/02/2020,1|02/14/2020,2 ~ data.txt:3 ~ on line 2
        2020-12-01,1|13/01/2020,2 ~ data.txt:2 ~ swapped
        13/02/20,1|14/02/20,2 ~ data.txt:2 ~ `dateFormat`
        2019-02-28,1|2019-02-29,2 ~ data.txt:3 ~ not a time
        2019-02-28 24:30,1 ~ data.txt:2 ~ not a time
        2019-01-01,1|20019-01-02,2 ~ data.txt:3 ~ year 20019
        2019-01-01 10:00 IST,1 ~ IST ~ `zone`
        2019-01-01T10:00Z,1|2019-01-01T11:00,2 ~ data.txt:3 ~ `zone`
        2020-01-01,1|2020-02-01,2|2020-03-01,2 ~ every 1mo ~ `spread`
        """)
    void refusesTimesInDoubt(String rows, String one, String other) {
        new Project(root, "time,q|" + rows).refuses(one, other);
    }

    @Test
    void aPatternIsFollowedStrictly() {
        new Project(root, "date,q|30/04/2020,1|31/04/2020,2")
                .source("dateFormat: dd/MM/yyyy")
                .refuses("data.txt:3");
        new Project(root, "date,q|31/12/49,1|01/01/50,2")
                .source("dateFormat: dd/MM/yy")
                .refuses("four digits");
        hourly("date,q|30/04/2020 01:00,1")
                .source("dateFormat: 'dd/MM/yyyy hh:mm'")
                .refuses("HH");
    }

    @Test
    void theRepeatedHourNeedsAZoneAndRowsInOrder() {
        hourly("time,q|" + AUTUMN)
                .refuses("data.txt:4: 2019-10-27 02:00 appears twice", "(2, 3)", "`zone` on source \"s\"");
        List<String> rows = new ArrayList<>(List.of(AUTUMN.split("\\|")));
        for (int pass = 0; pass < 2; pass++) {
            assertThat(hourly("time,q|" + String.join("|", rows))
                            .source("zone: Europe/Berlin")
                            .values())
                    .isEqualTo("2019-10-27T00:00: 1 2 3 4");
            Collections.reverse(rows);
        }
        Collections.swap(rows, 0, 1);
        hourly("time,q|" + String.join("|", rows)).source("zone: Europe/Berlin").refuses("not in order");
    }

    @Test
    void theSkippedHourLeavesNoGapAndCannotHoldAValue() {
        assertThat(hourly("time,q|2019-03-31 01:00,1|2019-03-31 03:00,2")
                        .source("zone: Europe/Berlin")
                        .values())
                .isEqualTo("2019-03-31T01:00: 1 2");
        hourly("time,q|2019-03-31 01:00,1|2019-03-31 02:00,2")
                .source("zone: Europe/Berlin")
                .refuses("data.txt:3", "UTC+01:00");
    }

    @Test
    void theSameInstantsInAnotherOffsetAgreeOnceTheWatershedHasAZone() {
        Project india = hourly("time,q|2020-07-01T05:30+05:30,1|2020-07-01T06:30+05:30,2");
        assertThat(india.values()).isEqualTo("2020-07-01T05:30: 1 2");
        assertThat(String.join("\n", india.read().describe())).contains("in UTC+05:30");
        assertThat(india.watershed("step: 1h, zone: UTC").values()).isEqualTo("2020-07-01T00:00: 1 2");
    }

    @Test
    void sourcesMeetOnTheWatershedsClock() {
        Project project = hourly("time,q|2020-07-01 14:00,1|2020-07-01 15:00,2")
                .source("zone: Europe/Oslo")
                .file("rain.csv", "time (UTC),p|2020-07-01 13:00,5|2020-07-01 14:00,6")
                .source("r", "file: rain.csv, stamp: end")
                .variable("q", FLOW)
                .variable("p", RAIN + ", source: r");
        assertThat(project.values()).isEqualTo("2020-07-01T13:00: 1 2 / 5 6");
        assertThat(project.watershed("step: 1h, zone: UTC").values()).isEqualTo("2020-07-01T12:00: 1 2 / 5 6");
        project.source("s", "file: data.txt").warns("state no zone");
    }

    @Test
    void dailyRowsKeepTheirDays() {
        assertThat(new Project(root, "time,q|2020-03-29T00:00+01:00,1|2020-03-30T00:00+02:00,2")
                        .watershed("step: 1d, zone: UTC")
                        .values())
                .isEqualTo("2020-03-29: 1 2");
        Project utc = new Project(
                root, "time,q|2020-03-27T23:00Z,1|2020-03-28T23:00Z,2|2020-03-29T22:00Z,3|2020-03-30T22:00Z,4");
        assertThat(utc.watershed("step: 1d, zone: Europe/Berlin").values()).isEqualTo("2020-03-28: 1 2 3 4");
        Project byHand = new Project(root, "time,q|2020-01-01 08:10,1|2020-01-02 07:45,2|2020-01-03 09:00,3");
        assertThat(byHand.values()).isEqualTo("2020-01-01: 1 2 3");
        byHand.warns("changing times");
    }

    @Test
    void theAxisKeepsThePhaseOfItsRowsAndFollowsTheCalendar() {
        assertThat(new Project(root, "time,q|2020-01-01 03:00,1|2020-01-01 09:00,2")
                        .watershed("step: 6h")
                        .values())
                .isEqualTo("2020-01-01T03:00: 1 2");
        assertThat(new Project(root, "date,q|2020-01-31,1|2020-02-29,2|2020-03-31,3")
                        .watershed("step: 1mo")
                        .values())
                .isEqualTo("2020-01-01: 1 2 3");
        assertThat(new Project(root, "date,q|2020-01-21,1|2020-02-01,2|2020-02-11,3")
                        .watershed("step: 1dekad")
                        .values())
                .isEqualTo("2020-01-21: 1 2 3");
    }

    @Test
    void warnsOfHour24AndOfAStrayYear() {
        hourly("time,q|2020-01-01 23:00,1|2020-01-01 24:00,2").warns("`stamp`");
        new Project(root, "date,q|2019-01-01,1|2019-01-02,1|2019-01-03,1|2109-01-04,1")
                .warns("data.txt:5", "check the year");
    }

    @Test
    void filesOfOneSourceMustAgreeOnWhatATimeMarks() {
        Project project = new Project(root)
                .watershed("step: 1h")
                .file("part-1.txt", "time,P|2020-01-01T01:00Z,1|2020-01-01T02:00Z,2")
                .file("part-2.txt", """
                        <TimeSeries><series>
                        <header><type>accumulative</type><parameterId>P</parameterId></header>
                        <event date="2020-01-01" time="03:00:00" value="3"/>
                        </series></TimeSeries>
                        """)
                .source("s", "file: part-*.txt")
                .variable("P", Project.RAIN);
        project.refuses("part-2.txt: its times end their intervals", "part-1.txt start", "`stamp`");
        assertThat(project.source("s", "file: part-*.txt, stamp: end").values()).isEqualTo("2020-01-01T00:00: 1 2 3");
    }
}
