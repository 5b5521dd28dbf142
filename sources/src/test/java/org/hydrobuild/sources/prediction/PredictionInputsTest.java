package org.hydrobuild.sources.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.MissingDataException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.series.Conventions;
import org.hydrobuild.series.Series;
import org.hydrobuild.sources.Project;
import org.hydrobuild.sources.Samples;
import org.hydrobuild.sources.WatershedReader;
import org.hydrobuild.sources.fetch.Locations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** New files, read by a definition and by what its training file settled. Bars end lines. */
class PredictionInputsTest {
    private static final double GAP = Double.NaN;
    private static final String RAIN = "rain: {kind: precipitation, source: s, unit: mm";
    private static final String AIR = "air: {kind: temperature, source: s, unit: degC";

    @TempDir
    Path root;

    private ModelSpec spec;
    private Conventions conventions;
    private List<String> inputs;

    private String file(String name, String lines) throws IOException {
        Files.writeString(root.resolve(name), lines.replace('|', '\n') + "\n");
        return name;
    }

    private void train(String step, String source, String variables, String lines, String... read) throws IOException {
        file("old.txt", lines);
        define(step, "s: {file: old.txt, " + source + "}", variables, read);
    }

    private void define(String step, String sources, String variables, String... read) throws IOException {
        file("flow.txt", "date,flow|2000-01-01,1|2000-01-02,2");
        inputs = List.of(read);
        spec = SpecYaml.read("""
                model: river
                watershed:
                  step: %s
                  sources: {%s, gauge: {file: flow.txt}}
                  variables: {%s, flow: {kind: discharge, source: gauge, unit: m3/s, spread: true}}
                periods: {train: 2000, test: 2001}
                inputs: {window: {variables: %s, length: 1d}}
                target: {variables: [flow]}
                """.formatted(step, sources, variables, inputs), "river");
        conventions = new WatershedReader(Locations.under(root))
                .read("river", spec.watershed())
                .conventions();
    }

    private PredictionInputs readFiles(String keys, String... files) {
        return PredictionInputs.read(
                spec, conventions, inputs, new PredictionInputs.Request(root, List.of(files), List.of(keys), null));
    }

    private PredictionInputs read(String lines, String keys) throws IOException {
        return readFiles(keys, file("new.txt", lines));
    }

    private PredictionInputs read(String lines) throws IOException {
        return read(lines, "");
    }

    private static double[] values(PredictionInputs record, String name) {
        return record.basin().series(name).toArray();
    }

    private static String start(PredictionInputs record) {
        return record.basin().axis().format(0);
    }

    /** Hourly rows from a time on, each with these cells. */
    private static String hours(String from, int count, String cells) {
        return IntStream.range(0, count)
                .mapToObj(hour -> "|" + LocalDateTime.parse(from).plusHours(hour) + "," + cells)
                .collect(Collectors.joining());
    }

    private static String fews(String parameter, String station, String unit, String... events) {
        return "<TimeSeries xmlns='http://www.wldelft.nl/fews/PI'><series><header><type>accumulative</type><locationId>"
                + station + "</locationId><parameterId>" + parameter + "</parameterId><units>" + unit
                + "</units></header>"
                + Stream.of(events)
                        .map(event ->
                                "<event date='%s' time='%s:00' value='%s'/>".formatted((Object[]) event.split(" ")))
                        .collect(Collectors.joining())
                + "</series></TimeSeries>";
    }

    @Test
    void theTrainingFilesStartDatesNoOtherFile() throws IOException {
        train(
                "1d",
                "header: [rain, air], start: 2000-01-01",
                RAIN + "}, " + AIR + "}",
                "1 10|2 20|3 30",
                "rain",
                "air");
        assertThatThrownBy(() -> read("4 14|5 15|6 16"))
                .isNotInstanceOf(MissingDataException.class)
                .hasMessageContaining("`start` dated only the training file");
        PredictionInputs counted = read("4 14|5 15|6 16", "s: {start: 2024-05-01}");
        assertThat(start(counted)).isEqualTo("2024-05-01");
        assertThat(values(counted, "air")).containsExactly(14, 15, 16);
        PredictionInputs dated = read("air,date,rain|14,2024-06-01,4|15,2024-06-02,5");
        assertThat(start(dated)).isEqualTo("2024-06-01");
        assertThat(values(dated, "rain")).containsExactly(4, 5);
        assertThat(dated.warnings()).isEmpty();
    }

    @Test
    void aStoredHeaderOrNumberNamesOnlyTheColumnsThatItWasWrittenFor() throws IOException {
        String old = "day,P,T|2000-01-01,1,10|2000-01-02,2,20";
        String swapped = "day,T,P|2024-01-01,14,4|2024-01-02,15,5";
        String strange = "day,x,y|2024-01-01,14,4|2024-01-02,15,5";
        for (boolean byHeader : List.of(true, false)) {
            train(
                    "1d",
                    byHeader ? "header: [date, rain, air]" : "",
                    byHeader ? RAIN + "}, " + AIR + "}" : RAIN + ", column: 2}, " + AIR + ", column: 3}",
                    old,
                    "rain",
                    "air");
            assertThat(values(read(old), "rain")).containsExactly(1, 2);
            assertThat(values(read(swapped), "rain")).containsExactly(4, 5);
            assertThatThrownBy(() -> read(strange))
                    .hasMessageContainingAll("for \"rain\"", "for \"air\"", "\"x\", \"y\"");
            assertThat(values(read(strange, "rain: {column: y}, air: {column: 2}"), "air"))
                    .containsExactly(14, 15);
        }
    }

    @Test
    void skipDoesNotHideTheNamesOfANewFile() throws IOException {
        String rows = "|2000-01-01,1,10|2000-01-02,2,20";
        String keys = "skip: 1, header: [date, rain, air]";
        for (String top : List.of("Gauge 7", "day,P,T")) {
            train("1d", keys, RAIN + "}, " + AIR + "}", top + rows, "rain", "air");
            assertThat(values(read(top + rows), "rain")).containsExactly(1, 2);
            assertThat(values(read("date,air,rain" + rows), "rain")).containsExactly(10, 20);
            assertThatThrownBy(() -> read("date,x,y" + rows)).hasMessageContaining("no column for \"rain\"");
        }
        assertThat(values(read("day,T,P" + rows), "rain")).containsExactly(10, 20);
    }

    @Test
    void aRowOfUnitsDoesNotHideTheNamesAboveIt() throws IOException {
        String rows = "|-,degC,degC|2000-01-01,1,10|2000-01-02,2,20";
        String variables = AIR + "}, soil: {kind: temperature, source: s, unit: degC}";
        for (int skip : List.of(1, 2)) {
            train("1d", "skip: " + skip + ", header: [date, air, soil]", variables, "date,TA,TS" + rows, "air", "soil");
            assertThat(values(read("date,TA,TS" + rows), "air")).containsExactly(1, 2);
            assertThat(values(read("date,TS,TA" + rows), "air")).containsExactly(10, 20);
        }
    }

    private String book(String name, Object[][]... sheets) throws IOException {
        Files.write(root.resolve(name), Samples.workbook(sheets));
        return name;
    }

    /** Three days of two columns, whose values start at {@code first} and at ten times that. */
    private static Object[][] sheet(String left, String right, int first) {
        return new Object[][] {
            {"date", left, right},
            {43831.0, first, 10 * first},
            {43832.0, first + 1, 10 * first + 1},
            {43833.0, first + 2, 10 * first + 2}
        };
    }

    @Test
    void skipDoesNotHideTheNamesOfANewWorkbook() throws IOException {
        book("old.xlsx", sheet("P", "T", 1));
        define(
                "1d",
                "s: {file: old.xlsx, skip: 1, header: [date, rain, air]}",
                RAIN + "}, " + AIR + "}",
                "rain",
                "air");
        assertThat(values(readFiles("", "old.xlsx"), "rain")).containsExactly(1, 2, 3);
        assertThat(values(readFiles("", book("swapped.xlsx", sheet("T", "P", 1))), "rain"))
                .containsExactly(10, 11, 12);
        assertThatThrownBy(() -> readFiles("", book("strange.xlsx", sheet("x", "y", 1))))
                .hasMessageContaining("no column for \"rain\"");
    }

    @Test
    void anotherSheetNeverStandsInUnannounced() throws IOException {
        Object[][] other = sheet("rain", "air", 5);
        book("old.xlsx", sheet("rain", "air", 1), other);
        define("1d", "s: {file: old.xlsx, sheet: Sheet A}", RAIN + "}", "rain");
        for (Object[][] waiting : List.of(new Object[][] {{"date", "rain", "air"}}, new Object[][] {})) {
            assertThatThrownBy(() -> readFiles("", book("new.xlsx", waiting, other)))
                    .isInstanceOf(MissingDataException.class);
        }
        define("1d", "s: {file: old.xlsx, sheet: Sheet B}", RAIN + "}", "rain");
        assertThat(readFiles("", "old.xlsx").warnings()).isEmpty();
        assertThat(readFiles("", book("new.xlsx", other)).warnings())
                .singleElement()
                .asString()
                .contains("`sheet` \"Sheet A\"");
    }

    @Test
    void twoSheetsMayHoldTheirGaugesInTheSameColumn() throws IOException {
        Object[][] first = sheet("rain", "air", 1);
        book("old.xlsx", first, sheet("rain", "air", 5));
        define(
                "1d",
                "s: {file: old.xlsx, sheet: Sheet A}, t: {file: old.xlsx, sheet: Sheet B}",
                RAIN + "}, south: {kind: precipitation, source: t, column: rain, unit: mm}",
                "rain",
                "south");
        PredictionInputs record = readFiles("", "old.xlsx");
        assertThat(values(record, "rain")).containsExactly(1, 2, 3);
        assertThat(values(record, "south")).containsExactly(5, 6, 7);
        assertThatThrownBy(() -> readFiles("", book("new.xlsx", first)))
                .hasMessageContaining("both \"rain\" and \"south\"");
    }

    @Test
    void aFactorForTheLengthOfARowSuitsNoOtherRows() throws IOException {
        String runoff = "up: {kind: discharge, source: s, unit: mm/d, factor: 24}";
        String days = "|2024-01-01,3|2024-01-02,4";
        train("1d", "", runoff, "time,up [mm]" + hours("2000-01-01T00:00", 48, "1"), "up");
        assertThat(values(readFiles("", "old.txt"), "up")).containsExactly(24, 24);
        assertThatThrownBy(() -> read("time,up [mm]" + days)).hasMessageContaining("multiplied by 24");
        assertThat(values(read("time,up [mm]" + days, "up: {factor: 1}"), "up")).containsExactly(3, 4);
        train("1d", "", runoff, "time,up" + hours("2000-01-01T00:00", 48, "1"), "up");
        assertThat(readFiles("", "old.txt").warnings()).isEmpty();
        assertThat(read("time,up" + days).warnings()).singleElement().asString().contains("`factor` 24");
    }

    @Test
    void aSeriesUnderAnotherNameOrLabelIsNotTakenInSilence() throws IOException {
        train("1d", "", RAIN + ", column: RR, factor: 0.1}", "date,RR|2000-01-01,10|2000-01-02,20", "rain");
        assertThat(read("date,depth|2024-01-01,4|2024-01-02,5", "rain: {column: depth}")
                        .warnings())
                .singleElement()
                .asString()
                .contains("`factor` 0.1");

        train("1d", "", RAIN + ", where: {station: N}}", "date,station,rain|2000-01-01,N,1|2000-01-02,N,2", "rain");
        assertThat(read("date,site,rain|2024-01-01,S,4|2024-01-02,S,5").warnings())
                .singleElement()
                .asString()
                .contains("`where` {site=S}");

        train("1d", "", RAIN + "}", "date,rain|2000-01-01,1|2000-01-02,2", "rain");
        String lone = file("lone.xml", fews("E.pot", "a", "mm", "2024-01-02 00:00 1", "2024-01-03 00:00 2"));
        assertThat(readFiles("", lone).warnings()).anyMatch(warning -> warning.contains("`column` \"E.pot\""));
        assertThat(readFiles("", "rain=" + lone).warnings()).noneMatch(warning -> warning.contains("`column`"));
    }

    @Test
    void aStatedUnitIsHeldAgainstTheStoredScale() throws IOException {
        train(
                "1d",
                "",
                RAIN + ", column: RR, factor: 0.1}, " + AIR + ", sourceUnit: degF}",
                "date,RR,air|2000-01-01,10,50|2000-01-02,20,50",
                "rain",
                "air");
        PredictionInputs same = read("date,RR,air|2024-01-01,40,50|2024-01-02,50,32");
        assertThat(values(same, "rain")).containsExactly(4, 5);
        assertThat(values(same, "air")).containsExactly(10, 0);
        assertThat(same.warnings()).isEmpty();
        String stated = "date,RR [mm],air [degC]|2024-01-01,4,10|2024-01-02,5,0";
        assertThatThrownBy(() -> read(stated)).hasMessageContaining("multiplied by 0.1");
        assertThatThrownBy(() -> read(stated, "rain: {factor: 1}"))
                .hasMessageContainingAll("declares degF", "Set `sourceUnit` on variable")
                .hasMessageNotContaining("`unit`");
        PredictionInputs told = read(stated, "rain: {factor: 1}, air: {sourceUnit: degC}");
        assertThat(values(told, "rain")).containsExactly(4, 5);
        assertThat(values(told, "air")).containsExactly(10, 0);
        assertThatThrownBy(() -> read(stated, "rain: {sourceUnit: in}")).hasMessageContaining("has a `factor` of 0.1");
        assertThat(read("date,rain,air|2024-01-01,40,50|2024-01-02,50,32").warnings())
                .singleElement()
                .asString()
                .contains("\"rain\" is taken to have `factor` 0.1");
    }

    @Test
    void aUnitOfFreeTextMustBeTheSameOrBeConfirmed() throws IOException {
        train("1d", "", "sun: {kind: other, source: s, unit: W/m2}", "date,sun|2000-01-01,1|2000-01-02,2", "sun");
        String lines = "date,sun [MJ/m2]|2024-01-01,1|2024-01-02,2";
        assertThatThrownBy(() -> read(lines)).hasMessageContaining("the model takes W/m2");
        assertThat(values(read(lines, "sun: {sourceUnit: W/m2, factor: 11.5}"), "sun"))
                .containsExactly(11.5, 23);
    }

    @Test
    void aStepThatHasNotEndedIsNeitherAveragedNorFilled() throws IOException {
        train(
                "1d",
                "",
                RAIN + ", fill: {zero: true}}, " + AIR + "}, mean: {kind: precipitation, unit: mm, mean: {rain: 1}}",
                "time,rain,air" + hours("2000-01-01T00:00", 48, "1,5"),
                "rain",
                "air",
                "mean");
        PredictionInputs record = read("time,rain,air" + hours("2024-01-01T02:00", 22 + 24 + 22, "1,5"));
        assertThat(values(record, "rain")).containsExactly(GAP, 24, GAP);
        assertThat(values(record, "mean")).containsExactly(GAP, 24, GAP);
        assertThat(values(record, "air")).containsExactly(GAP, 5, GAP);
        assertThat(record.warnings()).anyMatch(warning -> warning.contains("2024-01-03 is not complete"));
        String padded = hours("2024-01-01T00:00", 46, "1,5") + hours("2024-01-02T22:00", 2, "1,");
        assertThat(values(read("time,rain,air" + padded), "air")).containsExactly(5, GAP);
    }

    @Test
    void zeroTakesThePlaceOfALostHourAndNotOfItsDay() throws IOException {
        String lines = "time,rain" + hours("2000-01-01T00:00", 30, "2") + hours("2000-01-02T06:00", 4, "")
                + hours("2000-01-02T14:00", 34, "2");
        for (String unit : List.of("mm", "mm/h")) {
            train("1d", "", RAIN + ", sourceUnit: " + unit + ", fill: {zero: true}}", lines, "rain");
            Series trained = new WatershedReader(Locations.under(root))
                    .read("river", spec.watershed())
                    .dataset()
                    .basins()
                    .get(0)
                    .series("rain");
            for (Series rain : List.of(trained, read(lines).basin().series("rain"))) {
                assertThat(rain.toArray()).containsExactly(new double[] {48, 32, 48}, within(1e-9));
                assertThat(IntStream.range(0, 3).filter(rain::isFilled)).containsExactly(1);
            }
        }
    }

    @Test
    void filesInAnyZoneLandOnTheClockOfTraining() throws IOException {
        train(
                "1h",
                "zone: Europe/Oslo, stamp: end",
                RAIN + "}",
                "time,rain" + hours("2000-01-01T01:00", 3, "1"),
                "rain");
        PredictionInputs summer = read("time,rain" + hours("2024-07-01T12:00", 3, "1"));
        assertThat(summer.zone()).isEqualTo(ZoneOffset.ofHours(1));
        assertThat(start(summer)).isEqualTo("2024-07-01T10:00");
        assertThat(summer.warnings()).isEmpty();
        // PI-XML is in GMT unless it says otherwise, and its totals end their hour.
        PredictionInputs gmt = read(fews("P.obs", "a", "mm", "2024-07-01 12:00 1", "2024-07-01 13:00 2"));
        assertThat(start(gmt)).isEqualTo("2024-07-01T12:00");
        assertThat(values(gmt, "rain")).containsExactly(1, 2);
        assertThat(read("time (UTC),rain" + hours("2024-07-01T12:00", 3, "1")).warnings())
                .anyMatch(warning -> warning.contains("states another zone"));
        assertThat(start(read("time,rain" + hours("2024-07-01T12:00", 3, "1"), "s: {zone: UTC, stamp: start}")))
                .isEqualTo("2024-07-01T13:00");
        assertThatThrownBy(() -> read("time,rain|2024-07-01T12:00,1", "watershed: {zone: UTC}"))
                .hasMessageContaining("clock is UTC+01:00");
    }

    @Test
    void aSingleReadingGoesToTheStepThatItHadInTraining() throws IOException {
        train("1h", "zone: UTC, stamp: end", AIR + "}", "time,air" + hours("2000-01-01T01:00", 3, "1"), "air");
        String readings = fews("air", "a", "degC", "2024-07-01 12:00 1", "2024-07-01 13:00 2")
                .replace("accumulative", "instantaneous");
        assertThat(start(read(readings))).isEqualTo("2024-07-01T11:00");

        train("1h", "", AIR + "}", readings.replace("instantaneous", "mean"), "air");
        assertThat(read("time,air" + hours("2024-07-01T12:00", 3, "1")).warnings())
                .anyMatch(warning -> warning.contains("`stamp` start"));
    }

    @Test
    void theEndOfAnHourIsNotTheEndOfADate() throws IOException {
        train("1d", "stamp: end", RAIN + "}", "time,rain" + hours("2000-01-01T01:00", 48, "1"), "rain");
        assertThat(start(read("date,rain|2024-03-05,1|2024-03-06,2"))).isEqualTo("2024-03-05");
    }

    @Test
    void stepsBeginWhereTheyDidInTraining() throws IOException {
        train("6h", "", RAIN + "}", "time,rain|2000-01-01T03:00,1|2000-01-01T09:00,1|2000-01-01T15:00,1", "rain");
        PredictionInputs record = read("time,rain" + hours("2024-01-01T03:00", 12, "1"));
        assertThat(start(record)).isEqualTo("2024-01-01T03:00");
        assertThat(values(record, "rain")).containsExactly(6, 6);
    }

    @Test
    void filesOfTwoKindsJoinIfTheyAgree() throws IOException {
        train("1d", "", RAIN + "}", "date,rain|2000-01-01,1|2000-01-02,2", "rain");
        String past = file("past.csv", "date,rain|2024-01-01,1|2024-01-02,2");
        String agreeing = file("a.xml", fews("P.fc", "a", "mm", "2024-01-03 00:00 2", "2024-01-04 00:00 3"));
        assertThat(values(readFiles("", past, agreeing), "rain")).containsExactly(1, 2, 3);
        String other = file("b.xml", fews("P.fc", "a", "mm", "2024-01-03 00:00 9", "2024-01-04 00:00 3"));
        assertThatThrownBy(() -> readFiles("", past, other)).hasMessageContaining("is 9 mm at 2024-01-02");
    }

    @Test
    void twoGaugesNeverShareOneColumn() throws IOException {
        String gauge = ": {kind: precipitation, source: s, unit: mm, column: P, where: {station: ";
        train(
                "1d",
                "",
                "north" + gauge + "N}}, south" + gauge + "S}}",
                "date,station,P|2000-01-01,N,1|2000-01-02,N,1|2000-01-01,S,2|2000-01-02,S,2",
                "north",
                "south");
        String one = file("one.csv", "date,P|2024-01-01,1|2024-01-02,2");
        String two = file("two.csv", "date,depth|2024-01-01,3|2024-01-02,4");
        assertThatThrownBy(() -> readFiles("", one)).hasMessageContaining("both \"north\" and \"south\"");
        assertThat(values(readFiles("", "north=" + one, "south=" + two), "south"))
                .containsExactly(3, 4);
        file("n.xml", fews("P", "N", "mm", "2024-01-02 00:00 1", "2024-01-03 00:00 2"));
        file("s.xml", fews("P", "S", "mm", "2024-01-02 00:00 3", "2024-01-03 00:00 4"));
        assertThat(values(readFiles("", "*.xml"), "south")).containsExactly(3, 4);
        assertThatThrownBy(() -> readFiles("", "n.xml")).hasMessageContaining("nothing matches {station=S}");
    }

    @Test
    void aBackupGaugeFillsGapsIfItIsGiven() throws IOException {
        train(
                "1d",
                "",
                RAIN + ", fill: {from: spare}}, spare: {kind: precipitation, source: s, unit: mm}",
                "date,rain,spare|2000-01-01,1,1|2000-01-02,,2|2000-01-03,3,1",
                "rain");
        assertThat(values(readFiles("", "old.txt"), "rain")).containsExactly(1, 2, 3);
        PredictionInputs record = read("date,rain|2024-07-01,1|2024-07-02,|2024-07-03,3");
        assertThat(values(record, "rain")).containsExactly(1, GAP, 3);
        assertThat(record.warnings()).anyMatch(warning -> warning.contains("no file has \"spare\""));
    }

    @Test
    void dataThatMayYetComeIsToldFromAMistake() throws IOException {
        train("1d", "", RAIN + "}", "date,rain|2000-01-01,1|2000-01-02,2", "rain");
        for (String name : List.of(
                "absent.csv",
                "absent-*.csv",
                file("a", ""),
                file("b", "date,rain"),
                file("c", fews("rain", "a", "mm")))) {
            assertThatThrownBy(() -> readFiles("", name)).as(name).isInstanceOf(MissingDataException.class);
        }
        for (String name : List.of("rian=old.txt", "gauge=old.txt", "", file("d", "<html>|<p>Not found</p>|</html>"))) {
            assertThatThrownBy(() -> readFiles("", name)).as(name).isExactlyInstanceOf(HydroException.class);
        }
        assertThat(readFiles("", "old.txt", "flow.txt").warnings())
                .containsExactly("flow.txt: no input of the model is taken from it");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rian: {column: a}            | did you mean "rain"
            rain: {colum: a}             | did you mean "column"
            rain: {unit: in}             | as `sourceUnit`
            rain: {sourceUnit: degC}     | not a unit of precipitation
            s: {zone: Mars/Olympus}      | is not a zone
            s: {dateFormat: qqqqqqqq}    | is not a date format
            watershed: {step: 1h}        | cannot be set here
            rain=RR                      | rain: {column: RR}
            rain: {column                | keys:
            """)
    void aMistakenKeyIsNamed(String keys, String message) throws IOException {
        train("1d", "", RAIN + "}", "date,rain|2000-01-01,1|2000-01-02,2", "rain");
        assertThatThrownBy(() -> readFiles(keys, "old.txt"))
                .isInstanceOf(HydroException.class)
                .hasMessageContaining(message);
    }

    /** What the first readers made of a file: as today's make of one that states nothing. */
    private void trainFirstEdition(String step, String source, String variables, String lines, String... read)
            throws IOException {
        train(step, source, variables, lines, read);
        conventions = new Conventions(conventions.columns(), conventions.basins());
    }

    @Test
    void aModelOfTheFirstReadersStillReadsWhatTheyOverlookedAsItLearntIt() throws IOException {
        String rows = "time,rain" + hours("2024-07-01T01:00", 2, "196");
        String stating = "rain = rain in 0.1 mm|Tijdzone: MET|Timestamps mark the end of the interval||" + rows;
        train("1h", "zone: UTC", RAIN + "}", rows, "rain");
        assertThatThrownBy(() -> read(stating)).hasMessageContaining("factor: 0.1");
        assertThat(start(read(stating, "rain: {factor: 0.1}"))).isEqualTo("2024-06-30T23:00");

        for (String source : List.of("zone: UTC", "stamp: start")) {
            trainFirstEdition("1h", source, RAIN + "}", rows, "rain");
            PredictionInputs read = read(stating);
            assertThat(start(read)).isEqualTo("2024-07-01T01:00");
            assertThat(values(read, "rain")).containsExactly(196, 196);
            assertThat(String.join("\n", read.warnings())).contains("0.1 mm", "end their intervals", "as in training");
        }
    }

    @Test
    void aColumnThatTheFirstReadersNamedAfterItsUnitIsStillFound() throws IOException {
        trainFirstEdition("1d", "", RAIN + ", column: 3}", "date,Celsius,x|2000-01-01,5,1|2000-01-02,6,2", "rain");
        assertThat(values(read("DAY,TMAX,RAIN|date,Celsius,x|2024-01-01,5,3|2024-01-02,6,4"), "rain"))
                .containsExactly(3, 4);
    }

    @Test
    void whatTheFirstReadersDidSeeStillCounts() throws IOException {
        trainFirstEdition("1d", "", RAIN + "}", "date,rain|2000-01-01,1|2000-01-02,2", "rain");
        for (String top : List.of("Unit: in||date,rain", "date,rain (in)", "Rainfall (in)|date,rain")) {
            assertThatThrownBy(() -> read(top + "|2024-01-01,1|2024-01-02,2")).hasMessageContaining("declares mm");
        }
    }

    @Test
    void aLastLineWithNoEndMayHaveBeenCut() throws IOException {
        train("1d", "", RAIN + "}, " + AIR + "}", "date,air,rain|2000-01-01,1,1|2000-01-02,2,2", "rain", "air");
        Files.write(root.resolve("cut.csv"), Project.resource("cut-in-last-number.csv"));
        assertThat(readFiles("", "cut.csv").warnings())
                .singleElement()
                .asString()
                .contains("cut.csv:31", "last line has no end");
    }

    @Test
    void theFlowAtTimeZeroSharesTheLastStepWithTheRainIfTimesEndTheirIntervals() throws IOException {
        Files.write(root.resolve("pi.xml"), Project.resource("pi-up-to-time-zero.xml"));
        String variables = RAIN + ", column: P.obs}, q: {kind: discharge, source: s, unit: m3/s, column: Q.obs}";
        define("1h", "s: {file: pi.xml}", variables, "rain", "q");
        PredictionInputs starting = readFiles("", "pi.xml");
        assertThat(starting.warnings())
                .anyMatch(warning -> warning.contains("\"q\" at 2024-03-01 06:00") && warning.contains("`stamp: end`"));
        double[] flow = values(starting, "q");

        define("1h", "s: {file: pi.xml, stamp: end}", variables, "rain", "q");
        PredictionInputs ending = readFiles("", "pi.xml");
        int last = ending.basin().axis().size() - 1;
        assertThat(ending.basin().axis().format(last + 1)).isEqualTo("2024-03-01T06:00");
        assertThat(values(ending, "rain")[last]).isNotNaN();
        assertThat(values(ending, "q")[last]).isEqualTo(flow[flow.length - 1]);
        assertThat(ending.warnings()).isEmpty();
    }
}
