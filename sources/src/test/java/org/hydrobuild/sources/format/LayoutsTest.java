package org.hydrobuild.sources.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hydrobuild.sources.Project.AIR;
import static org.hydrobuild.sources.Project.FLOW;
import static org.hydrobuild.sources.Project.RAIN;
import static org.hydrobuild.sources.Project.STAGE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.hydrobuild.series.Basin;
import org.hydrobuild.sources.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The layouts of agencies and loggers that are told from their content alone. */
class LayoutsTest {
    @TempDir
    Path root;

    private Project sample(String name) {
        return Project.ofCase(root, name);
    }

    private static String days(IntFunction<String> cell) {
        return IntStream.rangeClosed(1, 31).mapToObj(cell).collect(Collectors.joining());
    }

    @Test
    void someRowsMayEndInAFlag() {
        Project nrfa = sample("nrfa-flag-on-some-rows.csv");
        double[] flow = nrfa.basin().series("q").toArray();
        assertThat(flow).hasSize(60).startsWith(1, 1.013);
        assertThat(Arrays.stream(flow).filter(Double::isNaN)).hasSize(2);
        assertThat(nrfa.read().describe()).contains("  flags: \"E\" 1");
        assertThat(nrfa.variable("q", FLOW + ", exclude: [E]")
                        .basin()
                        .series("q")
                        .value(50))
                .isNaN();
        nrfa.variable("q", "kind: discharge, unit: l/s").refuses("dataType,units,m3/s");

        assertThat(new Project(root, "date;q|2020-01-01;1,5|2020-01-02;2,5;est|2020-01-03;3")
                        .variable("q", FLOW + ", exclude: [est]")
                        .values())
                .isEqualTo("2020-01-01: 1.5 _ 3");
        assertThat(new Project(root, "2020-01-01,1,|2020-01-02,2,E,|2020-01-03,3,")
                        .variable("q", FLOW + ", exclude: [E]")
                        .values())
                .isEqualTo("2020-01-01: 1 _ 3");
        new Project(root, "date,q|2020-01-01,1|2020-01-02,2,cfs|2020-01-03,3").refuses("data.txt:3", "3 cells");
    }

    @Test
    void aMonthToARowGivesItsDays() {
        Project ana = sample("month-a-row.txt");
        assertThat(ana.basin().series("q").toArray())
                .hasSize(181)
                .startsWith(11.1, 11.2)
                .endsWith(18.9, 19);
        assertThat(ana.values()).startsWith("2019-01-01").contains(" 14.7 14.8 13.1 13.2 ");
        ana.variable("q", FLOW + ", column: Vazao01").refuses("only one day of each month", "to \"Vazao\"");
    }

    @Test
    void rawAndCheckedMonthsAreToldApart() {
        String header = "EstacaoCodigo;NivelConsistencia;Data;Media" + days(day -> ";Cota%02d".formatted(day))
                + days(day -> ";Cota%02dStatus".formatted(day));
        String flags = days(day -> day == 2 ? ";3" : ";1");
        Project project = new Project(
                root,
                "//Sistema||" + header + "|7;1;01/12/2019;5" + days(day -> ";" + day) + flags + "|7;2;01/12/2019;6"
                        + days(day -> ";" + 100 * day) + flags);
        project.variable("h", STAGE + ", sourceUnit: cm").refuses("differ in \"NivelConsistencia\"", "`where`");
        project.variable("h", STAGE + ", where: {NivelConsistencia: 2}").refuses("in \"cm\"");
        assertThat(project.variable("h", STAGE + ", sourceUnit: cm, exclude: [3], where: {NivelConsistencia: 2}")
                        .values())
                .startsWith("2019-12-01: 1 _ 3 ");
    }

    @Test
    void hydatHasAFlagAfterEachDayAndKeepsItsMonthlyColumns() {
        String header =
                "STATION_NUMBER,YEAR,MONTH,FULL_MONTH,MONTHLY_MEAN" + days(day -> ",FLOW" + day + ",FLOW_SYMBOL" + day);
        Project project = new Project(
                root,
                header + "|05AA008,2020,2,1,15" + days(day -> day > 29 ? ",," : "," + day + (day == 1 ? ",B" : ","))
                        + "|05AA008,2020,3,1,16" + days(day -> "," + day + ".5,"));
        assertThat(project.variable("flow", FLOW + ", exclude: [B]").values())
                .startsWith("2020-02-01: _ 2 ")
                .contains(" 29 1.5 ");
        assertThat(project.watershed("step: 1mo")
                        .variable("flow", FLOW + ", column: MONTHLY_MEAN")
                        .values())
                .isEqualTo("2020-02-01: 15 16");
    }

    @Test
    void numberedColumnsAreDaysOnlyIfTheyFollowTheCalendar() {
        String numbers = days(day -> " " + day);
        String february = IntStream.rangeClosed(1, 28).mapToObj(day -> " 0.5").collect(Collectors.joining());
        String top = "Year Month" + numbers + "|2019 1" + days(day -> " 1.5") + "|2019 2";
        String march = "|2019 3" + days(day -> " 2.5");
        assertThat(new Project(root, top + february + march).variable("p", RAIN).values())
                .contains("1.5 0.5", "0.5 2.5");
        new Project(root, top + february.substring(4) + march)
                .variable("p", RAIN)
                .refuses("data.txt:3", "29 cells");

        String members = "date" + days(member -> ",m" + member);
        String ones = days(member -> "," + member);
        assertThat(new Project(root, members + "|2019-01-01" + ones + "|2019-01-02" + ones)
                        .variable("m7", FLOW)
                        .values())
                .isEqualTo("2019-01-01: 7 7");
        assertThat(new Project(root, members + "|2019-01-01" + ones + "|2019-02-01" + ones)
                        .watershed("step: 1mo")
                        .variable("m7", FLOW)
                        .values())
                .isEqualTo("2019-01-01: 7 7");
    }

    @Test
    void ghcnHasTenthsAndLeavesOutWhatFailedACheck() {
        String rain = "USC00000001202002PRCP"
                + days(day -> day > 29 ? "-9999   " : day == 2 ? "  999 X7" : day == 3 ? "    0T 7" : "  196  7");
        String air = "USC00000001202002TMAX" + days(day -> day > 29 ? "-9999   " : day == 1 ? " -105  7" : "  -99  7");
        Project project = new Project(root, rain + "|" + air);
        project.variable("rain", RAIN).refuses("0.1 mm", "factor: 0.1");
        assertThat(project.variable("rain", RAIN + ", factor: 0.1")
                        .variable("TMAX", AIR + ", factor: 0.1")
                        .values())
                .startsWith("2020-02-01: 19.6 _ 0 19.6")
                .contains("19.6 / -10.5 -9.9 -9.9");
        assertThat(project.basin().axis().size()).isEqualTo(29);
        new Project(root, rain + "|" + air.substring(0, 100)).refuses("data.txt:2", "GHCN-daily");
    }

    @Test
    void aLoggerStampsTheEndOfWhatItSumsUp() {
        Project daily = sample("toa5-daily-totals.dat").variable("Rain_mm_Tot", RAIN);
        assertThat(daily.values()).isEqualTo("2019-03-09: 0 0 0 0 31.4 0 0 0 2.2 0");
        daily.source("stamp: start").refuses("Rain_mm_Tot", "`stamp: start`");
        assertThat(new Project(
                                root,
                                "TOA5,Mill,CR1000,1,Std,CPU:a.CR1,1,Hourly|TIMESTAMP,RECORD,Lvl,Air,Batt,RH,Wind|TS,RN,m,Deg C,Volts,percent,unitless|,,Smp,Avg,Min,Smp,Smp"
                                        + "|2020-01-01 01:00:00,0,1,5,12,50,1|2020-01-01 02:00:00,1,NAN,-7999,12,50,1|2020-01-01 03:00:00,2,3,7,12,50,1")
                        .watershed("step: 1h")
                        .variable("Lvl", STAGE)
                        .variable("Air", AIR)
                        .values())
                .isEqualTo("2020-01-01T00:00: _ 1 _ 3 / 5 _ 7 _");
    }

    @Test
    void eachBlockOfZrxpIsASeries() {
        String text = """
                #ZRXPVERSION2300.100|*|TZUTC+1|*|
                #SANR1|*|CNAMEQ|*|CUNITm³/s|*|RINVAL-1|*|
                #LAYOUT(timestamp,value,status,remark)|*|
                20200101010000 1.5 40 "read by hand"
                20200101020000 -1 255
                20200101030000 3.5 200
                #SANR2;*;CNAMEQ;*;CUNITl/s;*;TZUTC+2;*;
                #LAYOUT(timestamp,value);*;
                202001010200 500
                202001010300 -777
                202001010400 700
                """;
        Project project = new Project(root)
                .file("data.txt", text.getBytes(StandardCharsets.UTF_8))
                .watershed("step: 1h");
        project.refuses("station is \"1\", \"2\"");
        assertThat(project.variable("q", FLOW + ", where: {station: 1}, exclude: [200]")
                        .variable("other", FLOW + ", sourceUnit: l/s, where: {station: 2}")
                        .values())
                .isEqualTo("2020-01-01T01:00: 1.5 _ _ / 0.5 _ 0.7");
    }

    @Test
    void usgsApiHasCodesUnitsAndRainThatEndsItsInterval() {
        Project rain =
                sample("usgs-api-rain.csv").watershed("step: 15min").variable("rain", "kind: precipitation, unit: in");
        assertThat(rain.values()).startsWith("2023-12-31T23:45");
        assertThat(rain.read().warnings()).isEmpty();
        String byName = rain.values();
        assertThat(rain.variable(
                                "rain",
                                "kind: precipitation, unit: in, column: value, where: {parameter_code: '00045', monitoring_location_id: USGS-05427718}")
                        .values())
                .isEqualTo(byName);
        rain.variable("rain", "kind: precipitation, unit: in, where: {parameter_code: '00060'}")
                .refuses("nothing matches");

        Project daily = sample("usgs-api.json");
        daily.refuses("ft^3/s", "to ft3/s");
        assertThat(daily.variable(
                                "q",
                                "kind: discharge, unit: ft3/s, column: '00060_00003', where: {station: '05427718'}")
                        .values())
                .startsWith("2024-01-01: 20 20.1 20.2");
    }

    @Test
    void usgsQualifiersGoByTheirOldLettersToo() {
        String csv =
                "monitoring_location_id,parameter_code,statistic_id,time,value,unit_of_measure,approval_status,qualifier"
                        + "|USGS-1,00060,00003,2020-01-02,2,ft^3/s,Approved,\"['ESTIMATED', 'ICE']\"|USGS-1,00065,00003,2020-01-01,9,ft,Approved,"
                        + "|USGS-1,00060,00003,2020-01-01,1,ft^3/s,Approved,|USGS-1,00060,00003,2020-01-03,3,ft^3/s,Provisional,['GREATERTHAN']";
        Project project = new Project(root, csv);
        for (String flag : List.of("e", "ICE")) {
            assertThat(project.variable("flow", "kind: discharge, unit: ft3/s, exclude: [" + flag + "]")
                            .values())
                    .isEqualTo("2020-01-01: 1 _ 3");
        }
        project.warns("doubtful");
    }

    @Test
    void piTellsEnsemblesApartAndTakesQualifiersInAnyOrder() {
        Project ensembles = sample("pi-two-ensembles.xml").watershed("step: 1h");
        ensembles.variable("Q", FLOW + ", where: {member: 0}").refuses("ensembleId is \"EPS\", \"COSMO\"");
        assertThat(ensembles
                        .variable("Q", FLOW + ", where: {member: 0, ensembleId: COSMO}")
                        .values())
                .startsWith("2024-07-01T00:00: 2 ");
        for (String qualifiers : List.of("a b", "b a")) {
            assertThat(sample("pi-qualifier-order.xml")
                            .watershed("step: 1h")
                            .variable("Q", FLOW + ", where: {qualifier: " + qualifiers + "}")
                            .values())
                    .startsWith("2024-07-01T00:00: 1 2 3");
        }
        assertThat(sample("pi.json").watershed("step: 1h").values())
                .isEqualTo("2024-07-01T00:00: 1 2 3 4 5 6 7 8 9 10");
    }

    @Test
    void anUnevenTotalCoversTheTimeSinceTheOneBefore() {
        Project project =
                sample("pi-nonequidistant-totals.xml").watershed("step: 1h").variable("P", RAIN);
        assertThat(project.values()).isEqualTo("2024-06-30T23:00: _ 2 2 _ _ _ 2 1");
        project.warns("`spread`");
        assertThat(project.variable("P", RAIN + ", spread: true").values())
                .endsWith("_ 2 2 0.333333 0.333333 0.333333 2 1");
    }

    @Test
    void moreHeadersAndTimesAreMadeOut() {
        assertThat(sample("units-row-starts-with-date.csv")
                        .variable("RAIN", RAIN)
                        .values())
                .startsWith("2019-03-10: 0 1 2");
        sample("units-row-starts-with-date.csv")
                .variable("RAIN", "kind: precipitation, unit: in")
                .refuses("in \"mm\"");
        assertThat(sample("date-slash-time.txt").values()).startsWith("2019-03-10: 3 3.1");
        assertThat(sample("year-column-agno.csv").variable("valor", FLOW).values())
                .startsWith("2019-03-10: 15 15.1");
        assertThat(sample("station-nbsp.csv").variable("flow", FLOW).values()).isEqualTo("2020-02-20: 19.4 18.1 17.6");
        assertThat(sample("station-nbsp.csv")
                        .variable("flow", FLOW + ", where: {station: Mill Bridge}")
                        .values())
                .isEqualTo("2020-02-20: 19.4 18.1 17.6");
        assertThat(new Project(root, "x,2020-01-01,1|y,2020-01-01,5|x,2020-01-02,2")
                        .variable("q", FLOW + ", column: column 3, where: {column 1: x}")
                        .values())
                .isEqualTo("2020-01-01: 1 2");
    }

    @Test
    void markersAmongAReversingFlowAreMeasurements() {
        assertThat(sample("tidal-minus-99.csv")
                        .watershed("step: 1h")
                        .variable("flow", FLOW + ", negative: keep")
                        .values())
                .endsWith("420 180 -99 -410 -777 -999 -1040 -888 -520 -101 230 510");
        assertThat(new Project(root, Project.daily(40, -30, -999, -60))
                        .variable("q", FLOW + ", negative: keep")
                        .values())
                .endsWith("40 -30 _ -60");
    }

    @Test
    void aDailyReadingKeepsItsDayAmongFinerOnes() {
        Project project = sample("noon-readings-then-hourly.csv").variable("stage", STAGE);
        assertThat(project.values()).startsWith("2019-03-10: 1 1 1 1 1 1 1 1 1 1 3 1 1");
        assertThat(project.basin().series("stage").value(30)).isEqualTo(1);

        String hours = IntStream.range(0, 60)
                .mapToObj(hour -> "|" + LocalDateTime.of(2020, 1, 1, 0, 0).plusHours(hour) + ",1")
                .collect(Collectors.joining());
        String days = IntStream.range(3, 9)
                .mapToObj(day -> "|2020-01-0" + day + "T12:00," + 10 * day)
                .collect(Collectors.joining());
        assertThat(new Project(root, "time,q" + hours + days)
                        .variable("q", RAIN)
                        .values())
                .isEqualTo("2020-01-01: 24 24 42 40 50 60 70 80");
    }

    @Test
    void piMayKeepItsValuesInABinaryCompanion() {
        byte[] values = Project.resource("pi-with-binary.bin");
        Project project = new Project(root)
                .file("a.xml", Project.resource("pi-with-binary.xml"))
                .file("a.bin", values)
                .watershed("step: 1h");
        for (String file : List.of("a.xml", "'a.*'")) {
            assertThat(project.source("s", "file: " + file).values())
                    .isEqualTo("2024-07-01T00:00: 0 1 2 3 4 5 6 7 8 9");
        }
        Map<String, String> before = project.read().dataset().checksums();
        values[0] = 1;
        assertThat(project.file("a.bin", values).read().dataset().checksums()).isNotEqualTo(before);
        project.file("a.bin", Arrays.copyOf(values, 36)).refuses("ends after 9 values");
        project.file("a.bin", Arrays.copyOf(values, 44)).refuses("more than the 10 values");
    }

    @Test
    void netCdfHasRoughTimesAccumulationsZstdAndMembers() {
        Basin rough = sample("float32-time.nc")
                .watershed("step: 1h")
                .variable("q", RAIN)
                .basin();
        assertThat(rough.axis().format(0)).isEqualTo("2024-07-01T00:00");
        assertThat(rough.series("q").toArray()).hasSize(60).doesNotContain(Double.NaN);

        Project totals =
                sample("era5-style-totals.nc").watershed("step: 1h").variable("q", "kind: precipitation, unit: m");
        assertThat(totals.values()).startsWith("2024-06-30T23:00");
        totals.source("stamp: start").refuses("GRIB_stepType = accum", "`stamp: start`");

        assertThat(sample("zstd.nc").basin().series("q").toArray())
                .hasSize(2000)
                .doesNotContain(Double.NaN);

        Project members = sample("stations-and-members.nc").watershed("step: 1h");
        members.refuses("station is");
        members.variable("q", FLOW + ", where: {station: 1}").refuses("member is");
        assertThat(members.variable("q", FLOW + ", where: {station: 1, member: 2}")
                        .values())
                .contains(": 1 2 3 ")
                .endsWith(" 60");
    }

    @Test
    void anOldWorkbookIsReadLikeANewOne() {
        assertThat(sample("old.xls").values()).isEqualTo("2020-01-01: 1.234 _ 1200 4.5");
        sample("old.xls").variable("q", "kind: discharge, unit: l/s").refuses("Unit: m3/s");
        new Project(root)
                .file("data.txt", Arrays.copyOf(Project.resource("old.xls"), 2000))
                .refuses("not a sound workbook");
    }

    @Test
    void aStrayCellAtTheEdgeOfASheetIsPassedOver() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Flow");
            for (int row = 0; row < 4; row++) {
                sheet.value(row, 0, row == 0 ? "date" : "2020-01-0" + row);
                sheet.value(row, 1, row == 0 ? "q" : "" + row);
                sheet.value(row, 16_383, "x");
            }
        }
        Project project = new Project(root).file("data.txt", bytes.toByteArray());
        assertThat(project.values()).isEqualTo("2020-01-01: 1 2 3");
        assertThat(project.read().describe()).contains("  offers \"q\"");
        project.warns("stray cells in column 16384");
    }
}
