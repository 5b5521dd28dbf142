package org.hydrobuild.sources.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hydrobuild.sources.Project.AIR;
import static org.hydrobuild.sources.Project.FLOW;
import static org.hydrobuild.sources.Project.RAIN;
import static org.hydrobuild.sources.Project.STAGE;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.Project;
import org.hydrobuild.sources.Samples;
import org.hydrobuild.sources.time.Timestamps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamedFormatsTest {
    private static final String CFS = "kind: discharge, unit: ft3/s";

    @TempDir
    Path root;

    private Project hourly(String content) {
        return new Project(root, content).watershed("step: 1h");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t", ",", ";"})
    void rdbHasZonesCodesAndRainThatEndsItsInterval(String delimiter) {
        Project site = hourly(Samples.RDB.replace("\t", delimiter)).source("where: {station: '0100'}");
        assertThat(site.variable("flow", CFS + ", exclude: e")
                        .variable("rain", "kind: precipitation, unit: in")
                        .values())
                .isEqualTo("2020-10-31T22:00: _ 10 _ _ 40 / 0.1 0.2 0.3 _ _");
    }

    @Test
    void rdbNeverChoosesAmongSitesOrStatistics() {
        new Project(root, Samples.RDB).variable("flow", CFS).refuses("station is \"0100\", \"0200\"");
        new Project(root, Samples.RDB)
                .variable("flow", CFS + ", where: {site_no: '0200'}")
                .refuses("`where`");
        assertThat(new Project(root, Samples.RDB)
                        .variable("q", CFS + ", column: '00060_00003'")
                        .values())
                .isEqualTo("2020-01-01: 7 8");
        new Project(root, Samples.RDB)
                .variable("q", FLOW + ", column: '00060_00003'")
                .refuses("ft3/s");
    }

    @ParameterizedTest
    @ValueSource(strings = {Samples.WATERML_1, Samples.WATERML_JSON})
    void waterMl1(String content) {
        assertThat(hourly(content).variable("q", CFS).values()).isEqualTo("2020-01-01T00:00: 1.234 _ 3");
        assertThat(hourly(content)
                        .variable("q", CFS + ", column: 00060, exclude: e")
                        .values())
                .isEqualTo("2020-01-01T00:00: 1.234 _ _");
        hourly(content).refuses("ft3/s");
    }

    @Test
    void waterMl2() {
        assertThat(hourly(Samples.WATERML_2)
                        .variable("p", RAIN + ", where: {station: 7}")
                        .values())
                .isEqualTo("2020-01-01T00:00: 1 _ 3");
        assertThat(hourly(Samples.WATERML_2)
                        .variable("rainfall", RAIN + ", exclude: poor")
                        .values())
                .isEqualTo("2020-01-01T00:00: 1 _ _");
        hourly(Samples.WATERML_2.replace("<baseTime>", "<cumulative>true</cumulative><baseTime>"))
                .variable("p", RAIN)
                .refuses("running total");
    }

    @Test
    void fews() {
        Project project = hourly(Samples.FEWS)
                .variable("p", RAIN + ", column: P.obs")
                .variable("h", STAGE + ", where: {station: down}");
        assertThat(project.values()).isEqualTo("2020-01-01T00:00: 1 _ _ _ 5 / -0.5 _ _ _ _");
        project.warns("1 values of \"P.obs\" are flagged as doubtful");
        assertThat(project.watershed("step: 1h, zone: UTC").values()).startsWith("2019-12-31T18:30: 1 ");
        assertThat(hourly(Samples.FEWS.replace(
                                "<timeZone>5.5</timeZone>",
                                "<daylightSavingObservingTimeZone>AET</daylightSavingObservingTimeZone>"))
                        .variable("h", STAGE + ", column: H.obs")
                        .values())
                .startsWith("2019-12-31T23:00: -0.5");
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 7, 8, 9, 10})
    void fewsLeavesOutWhatItWouldNotComputeWith(int flag) {
        assertThat(hourly(Samples.FEWS.replace("flag=\"3\"", "flag=\"" + flag + "\""))
                        .variable("p", RAIN + ", column: P.obs")
                        .values())
                .isEqualTo("2020-01-01T00:00: 1 _ _ _ _");
    }

    private static String fewsRain(int hours, int from, int count) {
        StringBuilder text = new StringBuilder("<TimeSeries><series><header><type>accumulative</type>");
        text.append("<parameterId>P</parameterId><timeStep unit='hour' multiplier='" + hours + "'/></header>");
        for (int i = 1; i <= count; i++) {
            String[] time = Timestamps.show((from + (long) i * hours) * 3600).split(" ", -1);
            text.append("<event date='" + time[0] + "' time='" + time[1] + "' value='" + hours + "'/>");
        }
        return text + "</series></TimeSeries>";
    }

    @Test
    void theStepOfOneFileIsNotLaidOnTheNext() {
        Project project = new Project(root).source("s", "file: '*.xml'").variable("p", RAIN);
        project.file("a.xml", fewsRain(1, 0, 48)).file("b.xml", fewsRain(2, 48, 36));
        assertThat(project.values()).isEqualTo("1970-01-01: 24 24 24 24 24");
    }

    @Test
    void rainEndsItsHourAsARateToo() {
        String rate = "kind: precipitation, unit: mm/h";
        assertThat(hourly(Samples.MLIT_HOURS).variable("p", rate).values()).startsWith("2020-01-01T00:00: 1.5 _");
        assertThat(hourly(Samples.JMA).variable("p", rate + ", column: 降水量").values())
                .startsWith("2020-01-01T00:00: 1.5 _");
        assertThat(hourly(Samples.FEWS.replace("accumulative", "instantaneous"))
                        .variable("p", rate + ", column: P.obs")
                        .values())
                .startsWith("2020-01-01T00:00: 1 _");
    }

    @Test
    void jmaSunshineEndsItsHourAndPeriodsOfDaysAreRefused() {
        assertThat(hourly("ダウンロードした時刻：||,,,,北|年,月,日,時,日照時間(時間)|2020,1,1,23,0.5|2020,1,1,24,--")
                        .variable("sun", "kind: other, unit: h, column: 日照時間")
                        .values())
                .isEqualTo("2020-01-01T22:00: 0.5 0");
        new Project(root, "ダウンロードした時刻：||集計開始,集計終了,北|年月日,年月日,降水量の合計(mm)|2020/1/1,2020/1/5,3")
                .variable("p", RAIN)
                .refuses("several days");
    }

    @Test
    void waterMl1RefusesRunningTotalsAndFlagsCensoredValues() {
        hourly(Samples.WATERML_1.replace("<w:unit>", "<w:dataType>Cumulative</w:dataType><w:unit>"))
                .variable("q", CFS)
                .refuses("running total");
        Project censored = hourly(Samples.WATERML_1.replace("\"P e\"", "\"P\" censorCode=\"gt\""));
        censored.variable("q", CFS).warns("1 values", "doubtful");
        assertThat(censored.variable("q", CFS + ", exclude: censored").values()).endsWith(": 1.234 _ _");
    }

    @Test
    void waterMl2HeedsTheMetadataOfPoints() {
        String type = "<interpolationType x:href=\"urn:interpolationType/TotalPrec\"/>";
        assertThat(hourly(Samples.WATERML_2.replace(type, "").replace("<quality", type + "<quality"))
                        .variable("p", RAIN)
                        .values())
                .isEqualTo("2020-01-01T00:00: 1 _ 3");
        hourly(Samples.WATERML_2.replace("<quality", type.replace("Prec", "Succ") + "<quality"))
                .variable("p", RAIN)
                .refuses("changes from \"end\" to \"start\"");
        hourly(Samples.WATERML_2).variable("p", RAIN).warns("1 values", "doubtful");
        assertThat(hourly(Samples.WATERML_2.replace("poor", "missing"))
                        .variable("p", RAIN)
                        .values())
                .isEqualTo("2020-01-01T00:00: 1 _ _");
        assertThat(hourly(Samples.WATERML_2.replace(type, type + "<qualifier x:title=\"P\"/>"))
                        .variable("p", RAIN + ", exclude: P")
                        .values())
                .isEqualTo("2020-01-01T00:00: _ _ _");
        hourly(Samples.WATERML_2.replace("<baseTime>", "<cumulative>1</cumulative><baseTime>"))
                .variable("p", RAIN)
                .refuses("running total");
    }

    @Test
    void waterMl2ValuesCoverTheirStatedDuration() {
        String hours = Samples.WATERML_2.replace("<uom ", "<aggregationDuration>PT1H</aggregationDuration><uom ");
        assertThat(hourly(hours.replace("<spacing>PT1H", "<spacing>PT2H"))
                        .variable("p", RAIN)
                        .values())
                .isEqualTo("2020-01-01T00:00: 1 _ _ _ 3");
        new Project(root, hours.replace("Duration>PT1H", "Duration>P1D"))
                .variable("p", RAIN)
                .refuses("overlaps");
    }

    @Test
    void grdc() {
        assertThat(new Project(root, Samples.GRDC)
                        .watershed("step: 1mo")
                        .variable("flow", FLOW)
                        .variable("calculated", FLOW)
                        .values())
                .isEqualTo("2020-01-01: 2.03 _ / _ 1.5");
        assertThat(new Project(
                                root,
                                "# GRDC-No.: 1|YYYY-MM-DD;hh:mm; Value|2020-01-01;--:--;"
                                        + " 1.234|2020-01-02;--:--; -999.000")
                        .values())
                .isEqualTo("2020-01-01: 1.234 _");
    }

    @Test
    void daymetLacksTheLastDayOfALeapYear() {
        Project project = new Project(root, Samples.DAYMET).variable("prcp", RAIN);
        assertThat(project.values()).isEqualTo("2020-12-29: 1 2 _ 3");
        assertThat(project.read().describe().get(1)).contains("Daymet", "31 December");
    }

    @Test
    void mlit() {
        Project hours = new Project(root)
                .file("data.txt", Samples.MLIT_HOURS.getBytes(Charset.forName("Shift_JIS")))
                .watershed("step: 1h")
                .variable("p", RAIN);
        assertThat(hours.values()).isEqualTo("2020-01-01T00:00: 1.5 _" + " 0".repeat(21) + " 24");
        assertThat(hourly(Samples.MLIT_HOURS.replace("雨量", "流量")).values()).startsWith("2020-01-01T01:00: 1.5 _");
        assertThat(new Project(root, Samples.MLIT_DAYS).variable("h", STAGE).values())
                .startsWith("2021-02-01:" + " -0.5".repeat(28) + " 1.5 _");
        assertThat(new Project(root, "リアルタイム10分水位一覧表|観測所記号,1|2020/01/01,23:50,1.2, |2020/01/01,24:00,0,-")
                        .watershed("step: 10min")
                        .variable("h", STAGE)
                        .values())
                .isEqualTo("2020-01-01T23:50: 1.2 _");
    }

    @Test
    void jma() {
        Project project = hourly(Samples.JMA).variable("p", RAIN + ", column: 降水量");
        project.variable("t", AIR + ", column: 気温").refuses("\"北\", \"南\"");
        assertThat(project.variable("t", AIR + ", column: 気温, where: {station: 北}, exclude: 2")
                        .values())
                .isEqualTo("2020-01-01T00:00: 1.5 _ _ / _ -2 _");
        assertThat(new Project(root, "ダウンロードした時刻：||,,,北|年,月,日,降水量の合計(mm)|2020,1,1,--|2020,1,2,2.5 )|2020,1,3,×")
                        .variable("p", RAIN + ", column: 4")
                        .values())
                .isEqualTo("2020-01-01: 0 2.5 _");
    }

    @Test
    void prms() {
        assertThat(new Project(root, Samples.PRMS_DATA)
                        .variable("precip_2", "kind: precipitation, unit: in")
                        .variable("runoff", CFS)
                        .values())
                .isEqualTo("2020-01-01: 0.2 0.4 / 5 _");
        new Project(root, Samples.PRMS_DATA).variable("precip_2", RAIN).refuses("inches");
        new Project(root, Samples.PRMS_DATA.replace("0.3 ", ""))
                .variable("runoff", CFS)
                .refuses("data.txt:7");
        assertThat(new Project(root, Samples.PRMS_STATVAR)
                        .variable("basin_cfs", CFS)
                        .variable("seg_outflow", CFS)
                        .values())
                .isEqualTo("2020-01-01: 1.5 3.5 / 2.5 4.5");
    }

    private Project reach(String content) {
        return new Project(root, content).variable("q", FLOW + ", column: FLOW_OUT, where: {reach: 2}");
    }

    @Test
    void swat() {
        assertThat(reach(Samples.SWAT_DAYS).source("start: 2020-12-31").values())
                .isEqualTo("2020-12-31: 20 21");
        reach(Samples.SWAT_DAYS).refuses("`start`");
        reach(Samples.swat("  MON", "  365", "    1"))
                .source("start: 2020-12-30")
                .refuses("data.txt:7", "Check the year");
        assertThat(reach(Samples.swat(" MO DA   YR", " 2 29 2020", " 3  1 2020"))
                        .values())
                .isEqualTo("2020-02-29: 20 21");
        assertThat(reach(Samples.swat("  MON", "   12", " 2019", "    1", " 2020", "  2.0"))
                        .watershed("step: 1mo")
                        .values())
                .isEqualTo("2019-12-01: 20 22");
        assertThat(reach(Samples.swat("  DAY   DET", "1 1", "1 2", "2 1"))
                        .source("start: 2020-01-01")
                        .watershed("step: 12h")
                        .values())
                .isEqualTo("2020-01-01T00:00: 20 21 22");
        new Project(root, Samples.SWAT_DAYS)
                .source("start: 2020-12-31")
                .variable("FLOW_OUTcms", FLOW)
                .refuses("{reach: \"1\"}");
    }

    @Test
    void swatRowsNeedNotBeAsLongAsTheHeader() {
        String months = Samples.swat("  MON", "   12", " 2019", "    1", " 2020", "  2.0");
        assertThat(reach(months.replaceAll("(?m)^(REACH.* 2\\.0 .*).{24}$", "$1"))
                        .watershed("step: 1mo")
                        .values())
                .isEqualTo("2019-12-01: 20 22");
        String more = Samples.SWAT_DAYS.replace("OUTcms\n", "OUTcms    Wtmpdegc\n       RCH GIS MON AREAkm2 SAR\n");
        assertThat(reach(more).source("start: 2020-12-31").values()).isEqualTo("2020-12-31: 20 21");
        reach(Samples.SWAT_DAYS.replace("  2.1000E+01", ""))
                .source("start: 2020-12-31")
                .refuses("data.txt:8");
    }

    @Test
    void netCdfBoundsTellTheInterval() {
        Project backwards = netcdf("bounds").watershed("step: 1h").variable("backwards", RAIN);
        assertThat(backwards.values()).isEqualTo("2020-01-01T00:00: 1 2 3");
        assertThat(backwards.source("stamp: end").values()).isEqualTo("2020-01-01T00:00: 1 2 3");
        assertThat(netcdf("bounds")
                        .watershed("step: 1h")
                        .variable("sampled", RAIN)
                        .values())
                .isEqualTo("2020-01-01T00:00: 1 _ _ 2 _ _ 3");
        netcdf("bounds").variable("moving", RAIN).refuses("overlaps");
    }

    @Test
    void netCdfTakesDeclaredMarkersAndKnowsPackedOnes() {
        assertThat(netcdf("packed")
                        .source("missing: [7.77]")
                        .variable("marked", FLOW)
                        .variable("tenths", STAGE)
                        .variable("ranged", "kind: other, unit: K")
                        .values())
                .isEqualTo("2020-02-27: 1 _ _ 3 4 / 1 _ _ 3 4 / 277.65 _ _ 287.65 297.65");
    }

    @Test
    void withoutLeapDaysTheFirstOfMarchEndsTheTwentyEighthOfFebruary() {
        assertThat(netcdf("packed")
                        .source("stamp: end")
                        .variable("marked", FLOW)
                        .values())
                .isEqualTo("2020-02-26: 1 7.77 3 _ 4");
    }

    private Project netcdf(String name) {
        return new Project(root).file("data.txt", Samples.netcdf(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stations-nc3", "stations-nc6", "stations-nc5", "stations-nc4"})
    void netCdfUnpacksStations(String name) {
        Project project = netcdf(name).watershed("step: 1h, zone: UTC").source("where: {station: A1}");
        assertThat(project.variable("q", FLOW + ", exclude: 3")
                        .variable("rain", RAIN)
                        .variable("b", FLOW + ", column: q, where: {station: B22}")
                        .values())
                .isEqualTo("2019-12-31T23:00: 10 _ 13 14 / 0.5 _ _ 2.25 / 11 _ _ 14.5");
        netcdf(name).refuses("\"A1\", \"B22\"");
        netcdf(name).variable("grid", RAIN).refuses("is a grid");
    }

    @Test
    void netCdfHasRaggedArraysBoundsAndCalendars() {
        assertThat(netcdf("ragged")
                        .variable("contiguous", FLOW + ", where: {station: lower}")
                        .values())
                .isEqualTo("2020-02-28: 3 _ 4 5");
        assertThat(netcdf("ragged")
                        .variable("indexed", FLOW + ", where: {station: lower}")
                        .values())
                .isEqualTo("2020-01-01: 2 4");
        // The date is cftime's.
        assertThat(netcdf("ragged").variable("reanalysis", FLOW).values()).isEqualTo("1948-01-01: 7 8");
        netcdf("ragged").variable("projection", FLOW).refuses("360_day");
    }

    @ParameterizedTest
    @EnumSource(value = Source.Format.class, names = "TABLE", mode = EnumSource.Mode.EXCLUDE)
    void aWrongDeclaredFormatIsRefused(Source.Format format) {
        new Project(root, "nothing, here").source("format: " + format).refuses("data.txt");
    }
}
