package org.hydrobuild.sources.basin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hydrobuild.sources.Project.AIR;
import static org.hydrobuild.sources.Project.FLOW;
import static org.hydrobuild.sources.Project.RAIN;
import static org.hydrobuild.sources.Project.STAGE;
import static org.hydrobuild.sources.Project.daily;
import static org.hydrobuild.sources.Project.every;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.sources.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
    @TempDir
    Path root;

    private Project q(String lines, String keys) {
        return new Project(root, lines).variable("q", keys);
    }

    @Test
    void markersAreGaps() {
        assertThat(q(daily(1, "", "NA", "nan", "-", "#N/A", -999, "-9999.00", -99.9, "9.96921e36", "Lücke", 2), AIR)
                        .values())
                .isEqualTo("2020-01-01: 1 _ _ _ _ _ _ _ _ _ _ 2");
        assertThat(q(daily(1, "-1.0", "frozen", 2), FLOW)
                        .source("missing: [-1, Frozen]")
                        .values())
                .isEqualTo("2020-01-01: 1 _ _ 2");
        assertThat(q(daily(1, "T"), RAIN).values()).isEqualTo("2020-01-01: 1 0");
    }

    @Test
    void ninesAreMeasurementsAmongTheirLike() {
        assertThat(q(daily(-97, -99, -999), "kind: stage, unit: cm").values()).isEqualTo("2020-01-01: -97 -99 _");
        assertThat(q(daily(8000, 9999), FLOW).values()).isEqualTo("2020-01-01: 8000 9999");
        q(daily(8, 9999), FLOW).refuses("data.txt:3", "`missing`", "`valid`");
        assertThat(q(daily(8, 9999, -2), FLOW + ", valid: 0..500").values()).isEqualTo("2020-01-01: 8 _ _");
    }

    @Test
    void negativeRainOrFlowNeedsADecision() {
        q(daily(1, -0.5), RAIN).refuses("data.txt:3", "`negative`");
        q(daily(1, -0.5), FLOW).refuses("data.txt:3", "`negative`");
        assertThat(q(daily(1, -0.5), STAGE)
                        .variable("a", FLOW + ", column: q, negative: zero")
                        .variable("b", FLOW + ", column: q, negative: missing")
                        .variable("c", FLOW + ", column: q, negative: keep")
                        .values())
                .isEqualTo("2020-01-01: 1 -0.5 / 1 0 / 1 _ / 1 -0.5");
    }

    @Test
    void flagsExclude() {
        String lines = "date,q,q_flag,p,p_flag,x|2020-01-01,1,A,1,B,B|2020-01-02,2,A:e,2,,|2020-01-03,3,B,3,,";
        assertThat(q(lines, FLOW + ", exclude: [e, B]").values()).isEqualTo("2020-01-01: 1 _ _");
        assertThat(q(lines, FLOW + ", exclude: B, flagColumn: x").values()).isEqualTo("2020-01-01: _ 2 3");
        q(lines, FLOW + ", exclude: b").warns("case counts");
        q("date,q,p,p_flag|2020-01-01,1,1,B", FLOW + ", exclude: B").refuses("`flagColumn`");
    }

    @ParameterizedTest
    @CsvSource({
        "q (cfs),discharge,m3/s",
        "q_m3_s,discharge,ft3/s",
        "q [l/s],discharge,m3/s",
        "q (m3/d),discharge,m3/s",
        "q (°F),temperature,degC",
        "q_c,temperature,K",
        "q_in,precipitation,mm",
        "q (0.1 mm),precipitation,mm",
        "q (mm/h),precipitation,mm",
        "q (cm),stage,m",
        "q (m),discharge,m3/s"
    })
    void aStatedUnitMustAgree(String name, String kind, String unit) {
        q("date," + name + "|2020-01-01,1|2020-01-02,1", "column: 2, kind: " + kind + ", unit: " + unit)
                .refuses("declares " + unit);
    }

    @ParameterizedTest
    @CsvSource({
        "q [m³/s],discharge,m3/s",
        "q_in,discharge,m3/s",
        "q_mm,discharge,mm/d",
        "q (mm/day),precipitation,mm",
        "q (℃),temperature,degC",
        "q (mean),stage,m",
        "q_c,stage,m",
        "t_10m,temperature,degC",
        "t_5_cm,temperature,degC",
        "wind_10_m,other,m/s"
    })
    void spellingsOfOneUnitAgree(String name, String kind, String unit) {
        assertThat(q("date," + name + "|2020-01-01,1|2020-01-02,1", "column: 2, kind: " + kind + ", unit: " + unit)
                        .read()
                        .warnings())
                .isEmpty();
    }

    @Test
    void unitsConvertThroughTheArea() {
        // 1 m3/s from 86.4 km2 is 1 mm a day.
        assertThat(q(daily(1000, 32), "kind: discharge, unit: mm/d, sourceUnit: l/s")
                        .variable("t", AIR + ", column: q, sourceUnit: degF")
                        .variable("p", RAIN + ", column: q, sourceUnit: in, factor: 0.01")
                        .watershed("step: 1d, area: 86.4km2")
                        .values())
                .isEqualTo("2020-01-01: 1 0.032 / 537.778 0 / 254 8.128");
    }

    @Test
    void rainIsSummedAndFlowAveragedWhereEnoughIsThere() {
        String lines = every(Duration.ofHours(6), 1, 2, 3, 6, 1, "", 3, 5, 1, "", "", 3);
        assertThat(q(lines, RAIN)
                        .variable("mean", FLOW + ", column: q")
                        .variable("part", RAIN + ", column: q, coverage: 0.5")
                        .variable("top", AIR + ", column: q, aggregate: max")
                        .variable("rate", RAIN + ", column: q, sourceUnit: mm/h")
                        .values())
                .isEqualTo("2020-01-01: 12 _ _ / 3 3 _ / 12 9 4 / 6 5 _ / 72 72 _");
        assertThat(q(lines, RAIN + ", coverage: 0").source("stamp: end").values())
                .isEqualTo("2019-12-31: 1 12 9 3");
    }

    @Test
    void monthsHaveTheirOwnLengths() {
        Object[] ones = Collections.nCopies(60, 1).toArray();
        assertThat(q(daily(ones), RAIN)
                        .variable("rate", RAIN + ", column: q, sourceUnit: mm/d")
                        .watershed("step: 1mo")
                        .values())
                .isEqualTo("2020-01-01: 31 29 / 31 29");
        assertThat(q(daily(ones), RAIN).watershed("step: 1dekad").values()).isEqualTo("2020-01-01: 10 10 11 10 10 9");
    }

    @Test
    void aGaugeMayChangeItsStep() {
        String hours = every(Duration.ofHours(1), Collections.nCopies(48, 1).toArray());
        String quarters = IntStream.range(0, 96)
                .mapToObj(i -> "|" + LocalDateTime.of(2020, 1, 3, 0, 0).plusMinutes(15L * i) + ",1")
                .collect(Collectors.joining());
        assertThat(q(hours + quarters, RAIN).values()).isEqualTo("2020-01-01: 24 24 96");
        Project finer = q(hours + quarters, RAIN).watershed("step: 15min");
        finer.warns("48 values", "left out");
        assertThat(DoubleStream.of(finer.basin().series("q").toArray())
                        .filter(Double::isFinite)
                        .sum())
                .isEqualTo(96);
    }

    @Test
    void spreadValuesAreStandIns() {
        Project project = q(daily(4, 8), RAIN + ", spread: true").watershed("step: 12h");
        assertThat(project.values()).isEqualTo("2020-01-01T00:00: 2 2 4 4");
        assertThat(project.basin().series("q").observed(0)).isNaN();
    }

    @Test
    void fillingMarksWhatItFillsAndLeavesLongGaps() {
        Project project = q(daily("", 1, "", "", 4, "", "", "", 8), STAGE + ", fill: {linear: 2d}");
        assertThat(project.values()).isEqualTo("2020-01-01: _ 1 2 3 4 _ _ _ 8");
        Series series = project.basin().series("q");
        assertThat(IntStream.range(0, 9).filter(series::isInterpolated)).containsExactly(2, 3);
        assertThat(series.observed(2)).isNaN();
    }

    @Test
    void gaugesFillEachOtherAndMakeAMean() {
        Project project = new Project(root, "date,a,b|2020-01-01,1,|2020-01-02,,2|2020-01-03,,|2020-01-04,4,8")
                .variable("both", RAIN + ", mean: {a: 3, b: 1}")
                .variable("a", RAIN + ", fill: {from: b, factor: 0.5, zero: true}")
                .variable("b", RAIN + ", fill: {from: a}");
        assertThat(project.values()).isEqualTo("2020-01-01: 1 1.25 _ 5 / 1 1 0 4 / 1 2 _ 8");
        assertThat(IntStream.range(0, 4).filter(project.basin().series("both")::isFilled))
                .containsExactly(0, 1);
    }

    @Test
    void zeroDoesNotReachBeyondAGaugesRecord() {
        assertThat(q("date,q|2020-01-02,1|2020-01-03,|2020-01-04,1", RAIN + ", fill: {zero: true}")
                        .file("long.csv", daily(1, 1, 1, 1, 1))
                        .source("l", "file: long.csv")
                        .variable("f", FLOW + ", source: l, column: q")
                        .values())
                .isEqualTo("2020-01-01: _ 1 0 1 _ / 1 1 1 1 1");
    }

    @Test
    void evaporationComesFromTemperatureInAnyUnit() {
        // FAO-56, example 8: 32.2 MJ/m2 on 3 September at 20 degrees south. At 20 degC Oudin gives a quarter of its
        // water.
        Basin basin = q("time,q|2021-09-03 00:00,68|2021-09-03 12:00,", "kind: temperature, unit: degF")
                .watershed("step: 12h, latitude: -20")
                .variable("e", "kind: evaporation, unit: mm, evaporation: {temperature: q}")
                .basin();
        assertThat(basin.series("e").value(0)).isCloseTo(32.2 / 2.45 / 4 / 2, within(0.005));
        assertThat(basin.series("e").value(1)).isNaN();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        kind: discharge, unit: mm/d, sourceUnit: m3/s ~ area
        kind: discharge, unit: m3/s, sourceUnit: degC ~ not a unit of discharge
        kind: stage, unit: m, mean: {q: 1} ~ "q" is discharge
        kind: discharge, unit: m3/s, mean: {v: 1} ~ derived from itself
        kind: discharge, unit: m3/s, mean: {q: 0} ~ above zero
        kind: discharge, unit: m3/s, mean: {q: 1}, column: 2 ~ read from a source
        kind: discharge, unit: m3/s, mean: {q: 1}, source: s ~ keep one
        kind: discharge, unit: m3/s, fill: {from: qq} ~ no variable "qq"
        kind: discharge, unit: m3/s, fill: {linear: 6h} ~ whole steps of 1d
        kind: discharge, unit: m3/s, valid: 5..1 ~ lower number first
        kind: evaporation, unit: mm, evaporation: {formula: hargreaves} ~ latitude
        """)
    void definitionsAreCheckedBeforeAnyFileIsRead(String keys, String message) {
        new Project(root).variable("q", FLOW).variable("v", keys).refuses("river.hydro.yaml:2", message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "zone: Oslo",
                "encoding: klingon",
                "dateFormat: DD/MM/YYYY",
                "dateFormat: yyyy-mm-dd",
                "delimiter: comma",
                "header: [a, a]",
                "step: 0h",
                "skip: -1"
            })
    void soAreSources(String keys) {
        new Project(root).source(keys).refuses("river.hydro.yaml:2");
    }

    @Test
    void ninesAboveTheRecordAreNotTakenForMeasurements() {
        new Project(root, Project.daily(0, 1.2, 99.99, 0.4))
                .variable("q", "kind: precipitation, unit: in")
                .refuses("99.99", "looks like a missing marker");
        new Project(root, Project.daily(400, 999, 999, 999, 20)).refuses("999", "looks like a missing marker");
        assertThat(new Project(root, Project.daily(400, 999, 20)).values()).endsWith("400 999 20");
        assertThat(new Project(root, Project.daily(99.85, 99.9, 99.9, 99.9))
                        .variable("q", Project.STAGE)
                        .values())
                .endsWith("99.85 99.9 99.9 99.9");
    }
}
