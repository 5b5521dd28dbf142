package org.hydrobuild.sources.statement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hydrobuild.sources.Project.AIR;
import static org.hydrobuild.sources.Project.FLOW;
import static org.hydrobuild.sources.Project.RAIN;
import static org.hydrobuild.sources.Project.STAGE;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import org.hydrobuild.sources.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file says of its units, its zone and its times counts, wherever it says it. */
class StatementsTest {
    private static final String DAYS = "|2020-01-01,10|2020-01-02,20|2020-01-03,30";
    private static final String HOURS = "|2020-07-01 01:00,1|2020-07-01 02:00,2|2020-07-01 03:00,3";

    @TempDir
    Path root;

    private Project sample(String name) {
        return Project.ofCase(root, name);
    }

    private Project hourly(String lines) {
        return new Project(root, lines).watershed("step: 1h").variable("q", RAIN + ", column: 2");
    }

    @Test
    void aLegendOfTenthsAsksForItsFactor() {
        Project project = sample("legend-tenths-of-mm.txt");
        project.variable("RD", RAIN).refuses("data.txt:3", "rain of the day in 0.1 mm", "declares mm", "factor: 0.1");
        assertThat(project.variable("RD", RAIN + ", factor: 0.1").values()).contains(" 1.4 19.6 0");
        assertThat(project.variable("RD", RAIN + ", factor: 0.105").values()).contains(" 20.58 ");
        project.variable("RD", RAIN).source("skip: 4").warns("`skip` passes over", "0.1 mm");
    }

    @Test
    void aUnitIsFoundBesideItsDatumInASmallTableAndInAColumn() {
        sample("unit-with-datum-in-name.csv")
                .variable("a", STAGE + ", column: 2")
                .variable("b", "kind: stage, unit: cm, column: 3")
                .refuses("\"cm above datum\", but variable \"a\" declares m", "Value[mNAP]", "\"b\" declares cm");
        Project table = sample("unit-in-preamble-table.csv");
        table.variable("h", STAGE + ", column: 2").refuses("data.txt:5", "in \"cm\"", "`sourceUnit`");
        assertThat(table.variable("h", STAGE + ", column: 2, sourceUnit: cm").values())
                .startsWith("2019-03-10: 41 41.01");
        Project column = sample("unit-column-dutch.csv").watershed("step: 1h");
        column.variable("NUMERIEKEWAARDE", STAGE).refuses("in \"cm\"", "EENHEID_CODE");
        assertThat(column.variable("NUMERIEKEWAARDE", STAGE + ", sourceUnit: cm")
                        .read()
                        .conventions()
                        .zone())
                .isEqualTo(ZoneOffset.ofHours(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# h = Waterstand (in cm t.o.v. NAP)|# date,h",
                "h\u00a0=\u00a0level\u00a0in\u00a0cm||date,h",
                "24-28 H : water level in cm||date,h",
                "H     Gauge reading at noon (cm)||date,h",
                "h: hauteur en centimètres, à midi||date,h",
                "Eenheid=cm|Locatie=Lobith||date,h",
                "Station: Mill; Enhet: cm|Owner: Town|Made: by hand||date,h",
                "Unidad de medida,centímetros||date,h",
                "Stage units: cm|Rain units: mm||date,h",
                "Code,Unité,Nom|H1,cm,Hauteur||date,h",
                "Wasserstand in cm|Pegel Mühle|Tageswerte|geprüft||date,h",
                "All values in cm|Mill|Daily|Checked||date,h",
                "Rainfall (mm) and water level (cm)||date,h",
                "date,Wasserstand [cm ü. PNP]",
                "date,h (en cm)",
                "Enhet,cm"
            })
    void centimetresAreNotTakenForMetres(String top) {
        Project project = new Project(root, top + DAYS);
        project.variable("q", STAGE + ", column: 2").refuses("declares m", "to cm");
        assertThat(project.variable("q", STAGE + ", column: 2, sourceUnit: cm").values())
                .isEqualTo("2020-01-01: 0.1 0.2 0.3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Pegelnullpunkt (m ü. NN): 338||date,h",
                "Lat,Lon,Höjd (meter över havet)|59.3,18.1,44||date,h",
                "Elevation units: m|Elevation: 320||date,h",
                "Level of gauge zero (m): 12.5||date,h",
                "Rainfall in mm||date,h",
                "RD = rain in 0.1 mm|h = level||date,h",
                "The level was recorded in feet until the gauge was rebuilt after the flood|Mill|Daily||date,h",
                "Unit: Northern Area||date,h",
                "date,level_mod"
            })
    void lengthsThatDescribeSomethingElseAreNoUnit(String top) {
        assertThat(new Project(root, top + DAYS)
                        .variable("q", "kind: stage, unit: cm, column: 2")
                        .values())
                .isEqualTo("2020-01-01: 10 20 30");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(in 0.1 graden Celsius)",
                "in tenths of degrees C",
                "in 0.1 &#176;C",
                "in 2 m Höhe (1/10 °C)",
                "in 10 cm, in Zehntel Grad Celsius"
            })
    void tenthsHaveManySpellings(String words) {
        Project project = new Project(root, "TG = temperature " + words + "||date,TG" + DAYS);
        project.variable("TG", AIR).refuses("factor: 0.1");
        assertThat(project.variable("TG", AIR + ", factor: 0.1").values()).isEqualTo("2020-01-01: 1 2 3");
    }

    @Test
    void eachColumnHasItsOwnUnit() {
        String rows = "|2020-01-01,1,mm,2,l/s|2020-01-02,3,mm,4,l/s";
        for (String top : List.of("date,p,p_unit,q,q_unit", "date,p,enhet,q,enhet")) {
            Project project = new Project(root, top + rows).variable("p", RAIN);
            project.variable("q", FLOW).refuses("\"q\" in \"l/s\"");
            assertThat(project.variable("q", FLOW + ", sourceUnit: l/s").values())
                    .endsWith("1 3 / 0.002 0.004");
        }
        new Project(root, "Einheit,mm,cm|date,p,h|2020-01-01,1,2|2020-01-02,3,4")
                .variable("p", RAIN)
                .variable("h", STAGE)
                .refuses("\"h\" in \"cm\"");
        new Project(root, "P = Luchtdruk (in 0.1 hPa)||date,P" + DAYS)
                .variable("P", RAIN)
                .refuses("0.1 hPa", "`kind`");
    }

    @Test
    void aZoneIsFoundInASmallTableAndInZrxp() {
        Project project = sample("offset-in-preamble.csv").watershed("step: 1h").variable("precipitation", RAIN);
        assertThat(project.read().conventions().zone()).isEqualTo(ZoneOffset.ofHours(9));
        assertThat(project.source("zone: Asia/Seoul").values()).startsWith("2021-06-14T00:00");
        project.source("zone: UTC").refuses("data.txt:2", "UTC+09:00", "32400", "declares UTC", "Remove `zone`");

        Project zrxp = sample("zrxp-zone-and-unit.zrx").watershed("step: 1h, zone: UTC");
        zrxp.variable("h", STAGE).refuses("data.txt:2", "CUNITcm", "declares m");
        assertThat(zrxp.variable("h", STAGE + ", sourceUnit: cm").values()).startsWith("2021-06-14T07:00: 1.2 1.21");
        zrxp.source("zone: America/Denver").refuses("TZUTC-7", "America/Denver");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "Tijdzone: MET|time,q > 00:00",
                "Zeitzone: MEZ/MESZ|time,q > 23:00",
                "# utc_offset = -3.5|time,q > 04:30",
                "Fuseau horaire,UTC+2||time,q > 23:00",
                "TZ=America/New_York|time,q > 05:00",
                "Zona horaria: -0300|time,q > 04:00",
                "Note: all times are in AEST.||time,q > 15:00",
                "time = start of sampling, JST||time,q > 16:00",
                "Date/Time (PST),q > 09:00",
                "time_cet,q > 00:00",
                "Time (UTC+05:30) local,q > 19:30",
                "Export time: 2020-07-02 10:00 CET||time,q > 01:00",
                "Les heures, c'est important||time,q > 01:00"
            })
    void zonesHaveManySpellings(String top, String inUtc) {
        assertThat(hourly(top + HOURS)
                        .watershed("step: 30min, zone: UTC")
                        .source("step: 30min")
                        .values())
                .contains("T" + inUtc + ": 1 ");
    }

    @Test
    void aZoneThatTheRowsOrItsAbbreviationBearOutIsNoContradiction() {
        hourly("time (CET),q" + HOURS).source("zone: Europe/Oslo").refuses("UTC+01:00", "Europe/Oslo");
        assertThat(hourly("time (CET),q|2020-03-29 00:00,1|2020-03-29 01:00,2|2020-03-29 03:00,3")
                        .source("zone: Europe/Oslo")
                        .values())
                .isEqualTo("2020-03-29T00:00: 1 2 3");
        assertThat(hourly("time (CST),q" + HOURS)
                        .source("zone: Asia/Shanghai")
                        .read()
                        .conventions()
                        .zone())
                .isEqualTo(ZoneOffset.ofHours(8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Timestamps mark the end of the interval|time,q",
                "Zeitstempel: Intervallende||time,q",
                "Timestamp: end||time,q",
                "q = rain of the preceding hour||time,q",
                "period_end,q",
                "Time (hour ending),q"
            })
    void timesThatAreSaidToEndTheirIntervalsDo(String top) {
        Project project = hourly(top + HOURS);
        assertThat(project.values()).isEqualTo("2020-07-01T00:00: 1 2 3");
        assertThat(project.source("stamp: end").values()).isEqualTo("2020-07-01T00:00: 1 2 3");
        project.source("stamp: start").refuses("times end their intervals (by \"", "`stamp: start`");
    }

    @Test
    void theEndOfTheRecordIsNotThatOfAnInterval() {
        assertThat(hourly("Time at end of period: 2020-07-01||time,q" + HOURS).values())
                .startsWith("2020-07-01T01:00");
        hourly("start_time,q" + HOURS).source("stamp: end").refuses("times start their intervals", "start_time");
    }
}
