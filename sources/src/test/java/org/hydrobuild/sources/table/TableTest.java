package org.hydrobuild.sources.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hydrobuild.sources.Project.AIR;
import static org.hydrobuild.sources.Project.FLOW;
import static org.hydrobuild.sources.Project.RAIN;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.OfferedSeries;
import org.hydrobuild.sources.Project;
import org.hydrobuild.sources.SourceSurvey;
import org.hydrobuild.sources.fetch.Locations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,q|2020-01-13,1.5|2020-01-14,1200",
                "Datum; Q |13.01.2020;1,5|14.01.2020;1.200",
                "date\tq|2020-01-13\t1,5|2020-01-14\t1 200",
                "date;q|2020-01-13;1.5|2020-01-14;1'200",
                "\"date\",\"q\"|\"2020-01-13\",\"1.5\"|\"2020-01-14\",\"1,200\"",
                "date   q (m3/s)|----   ----|2020-01-13   1.5|2020-01-14   1.2D+03",
                "sep=;|date;q|2020-01-13;1.5;|;|2020-01-14;1200;",
                "The 5\" gauge, by the mill|Start,2020-01-13|Number,12||date,q|,m3/s|"
                        + "2020-01-13,1.5||2020-01-14,1200||Total,1201.5|(c) 2021",
                "# made up|#Unit Name,cumec|#date,q,flag|2020-01-13,1.5,A|# a remark|2020-01-14,1200",
                "Datum:;Hoehe|01.01.1976;316,78|Einheit: ;m³/s|Werte:|13.01.2020 00:00 ; 1,5|14.01.2020 00:00 ; 1200",
                "date,q|2020-01-13,1.5|date,q|2020-01-14,1200",
                "place\tdate\tq|Mill 12 of 1905\t2020-01-13\t1.5|Mill 12 of 1905\t2020-01-14\t1200",
                "date,q|2020-01-14,1200|2020-01-13,1.5|2020-01-14,1200.0|2020-01-13,",
                "date,q|1,2020-01-13,1.5|2,2020-01-14,1200",
                ",q|2020-01-13,1.5|2020-01-14,1200",
                "TOA5,logger|TIMESTAMP,RECORD,q|TS,RN,m3/s|,,Avg|2020-01-13,1,1.5|2020-01-14,2,1200",
                "date,q,note|2020-01-13,1.5,\"two|lines, \"\"quoted\"\"\"|2020-01-14,1200,",
                "date,q,note|2020-01-13,1.5,\"|2020-01-14,1200,\"",
                "id,exported,date,q|1,2021-05-05,2020-01-13,1.5|2,2021-05-05,2020-01-14,1200",
            })
    void readsOneRecordInManyShapes(String lines) {
        assertThat(new Project(root, lines).values()).isEqualTo("2020-01-13: 1.5 1200");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '^', textBlock = """
        date,q|2020-01-01,1|2020-01-02,12 m ~ data.txt:3 ~ `missing`
        date,q|2020-01-01,1|2020-01-02,Infinity ~ data.txt:3 ~ not a number
        date,q|2020-01-01,1,5|2020-01-02,2,5 ~ data.txt:2 ~ 3 cells against 2 names
        date,q,f|2020-01-01,900,|2020-01-02,1,200,|2020-01-03,950, ~ data.txt:3 ~ 4 cells
        date p q|2020-01-01 1|2020-01-02 3|2020-01-03 1 2 ~ data.txt:2 ~ 2 cells
        date;q|2020-01-01;1.234|2020-01-02;987 ~ data.txt:2 ~ `decimal`
        date,q|2020-01-01,"1,234"|2020-01-02,987 ~ data.txt:2 ~ `decimal`
        date;q|2020-01-01;1,5|2020-01-02;2.5 ~ data.txt:3 ~ `decimal`
        date,q|2020-13-45,1|2020-01-02,2|2020-01-03,3 ~ data.txt:2 ~ not a time
        date,q|2020-01-01,1|gauge moved|2020-01-02,2|2020-01-03,3 ~ data.txt:3 ~ not a time
        date,q,p|2020-01-01,1,2|date,p,q|2020-01-02,2,1|2020-01-03,2,1 ~ data.txt:3 ~ not a time
        date,q,Q |2020-01-01,1,2|,3,4 ~ data.txt:3 ~ no time
        date,q,q|2020-01-01,1,2 ~ columns 2 and 3 ~ `column`
        date,flow|2020-01-01,1 ~ no column "q" ~ "flow"
        site,date,q|A,2020-01-01,1|B,2020-01-02,2 ~ data.txt:3 ~ `where`
        kind,date,q|low,2020-01-01,1|high,2020-01-01,2 ~ differ in "kind" ~ `where`
        p,q|1,2|3,4 ~ no column holds a time ~ `start`
        date,q ~ no rows ~ data.txt
        <html><body>404</body></html> ~ web page ~ data.txt
        """)
    void refusesWhatIsInDoubt(String lines, String one, String other) {
        new Project(root, lines).refuses(one, other);
    }

    @Test
    void warnsOfRowsThatItPassesOverOrCompletes() {
        new Project(root, "date,q|2020-01-01,1|2020-01-02,2|3 Jxn 2020,3").warns("data.txt:4", "passed over");
        new Project(root, "date,p,q|2020-01-01,1,1|2020-01-02,2|2020-01-03,3,3")
                .warns("data.txt:3", "taken as missing");
    }

    @Test
    void aDateAloneIsARowWithNoValues() {
        assertThat(new Project(root, "date,q|2020-01-01|2020-01-02,2|2020-01-03|2020-01-04,4").values())
                .isEqualTo("2020-01-01: _ 2 _ 4");
    }

    @Test
    void refusesALastRowThatWasCutOff() {
        new Project(root)
                .file(
                        "data.txt",
                        "date,q,p\n2020-01-01,125,1\n2020-01-02,125,1\n2020-01-03,12".getBytes(StandardCharsets.UTF_8))
                .refuses("data.txt:4");
    }

    @Test
    void countsRowsFromStartAndNeverLosesOne() {
        String keys = "header: [p, q], start: 2020-02-28";
        assertThat(new Project(root, "NA NA|1e0 2.5e+00||3 4").source(keys).values())
                .isEqualTo("2020-02-28: _ 2.5 4");
        new Project(root, "1,2|,|3,4").source(keys).refuses("data.txt:2", "empty row");
        new Project(root, "1.2x|2|3").source("header: [q], start: 2020-01-01").refuses("data.txt:1");
        new Project(root, "q|1,5|2,5").source("start: 2020-01-01").refuses("`decimal`");
        new Project(root, "q,p|1,2|3,4").source(keys).refuses("own header");
        new Project(root, "date,q|2020-01-01,2").source("start: 2020-01-01").refuses("Remove `start`");
    }

    @Test
    void followsTheSettingsThatEndDoubt() {
        assertThat(new Project(root, "date;q|2020-01-01;1.234|2020-01-02;987")
                        .source("decimal: comma")
                        .values())
                .isEqualTo("2020-01-01: 1234 987");
        assertThat(new Project(root, "q|1,5|2,5")
                        .source("start: 2020-01-01, decimal: comma")
                        .values())
                .isEqualTo("2020-01-01: 1.5 2.5");
        assertThat(new Project(root, "2019-01-01!7|date!q [ft]|2020-01-01!1")
                        .source("delimiter: '!', skip: 2, header: [date, q]")
                        .values())
                .isEqualTo("2020-01-01: 1");
    }

    @Test
    void findsColumnsByNumberOrByNamesThatAreNumbers() {
        Project project = new Project(root, "date,54001,54002|2020-01-01,1,2|2020-01-02,3,4");
        assertThat(project.variable("a", FLOW + ", column: 54002")
                        .variable("b", FLOW + ", column: 2")
                        .values())
                .isEqualTo("2020-01-01: 2 4 / 1 3");
        new Project(root, "date,1,2|2020-01-01,1,2")
                .variable("a", FLOW + ", column: 2")
                .refuses("both the number");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,Température °C",
        "UTF-16,気温",
        "x-UTF-16LE-BOM,Größe",
        "UTF-16LE,Größe",
        "UTF-16BE,Größe",
        "windows-1252,élément",
        "Shift_JIS,平均気温"
    })
    void recognisesEncodings(String charset, String name) {
        byte[] content = ("date," + name + "\r2020-01-01,-1.5\r").getBytes(Charset.forName(charset));
        assertThat(new Project(root)
                        .file("data.txt", content)
                        .variable("t", AIR + ", column: " + name)
                        .values())
                .isEqualTo("2020-01-01: -1.5");
    }

    @Test
    void followsADeclaredEncoding() {
        Project project = new Project(root)
                .file("data.txt", "дата,сток\n2020-01-01,2\n".getBytes(Charset.forName("windows-1251")))
                .variable("q", FLOW + ", column: сток");
        assertThat(project.source("encoding: windows-1251").values()).isEqualTo("2020-01-01: 2");
        project.source("encoding: UTF-8").refuses("data.txt:1", "`encoding`");
    }

    @Test
    void picksSeriesFromLongForm() {
        Project project = new Project(
                        root,
                        "station,date,parameter,value,unit|A,2020-01-01,Q,1,m3/s|A,2020-01-01,P,2,mm|"
                                + "B,2020-01-01,Q,3,cfs|A,2020-01-02,Q,4,m3/s")
                .variable("q", FLOW + ", column: value, where: {parameter: Q}");
        project.source("where: {station: B}").refuses("cfs", "ft3/s");
        project.source("where: {station: C}").refuses("station can be \"A\", \"B\"");
        assertThat(project.source("where: {station: A}")
                        .variable("p", RAIN + ", column: value, where: {parameter: P}")
                        .values())
                .isEqualTo("2020-01-01: 1 4 / 2 _");
    }

    @Test
    void joinsFilesByPatternAndSourcesOnOneAxis() {
        Project project = new Project(root)
                .file("in/a/2.csv", "q,date|3,2020-01-03|2,2020-01-02")
                .file("in/1.csv", "date,q|2020-01-01,1|2020-01-02,2")
                .file("in/.hidden.csv", "junk")
                .file("rain.csv", "date,p|2020-01-03,5|2020-01-04,6")
                .source("s", "file: 'in/**/*.csv'")
                .source("r", "file: rain.csv")
                .variable("p", RAIN + ", source: r")
                .variable("q", FLOW);
        assertThat(project.values()).isEqualTo("2020-01-01: _ _ 5 6 / 1 2 3 _");
        project.file("in/3.csv", "date,q|2020-01-01,9").refuses("in/3.csv:2", "in/1.csv:2", "(1, 9)");
    }

    @Test
    void reportsTheFaultsOfAllVariablesAtOnce() {
        new Project(root, "date,p,q|2020-01-01,-3,x|2020-01-02,1,1")
                .source("r", "file: none.csv")
                .variable("p", RAIN)
                .variable("q", FLOW)
                .variable("t", AIR + ", source: r")
                .refuses("below zero", "not a number", "none.csv");
    }

    @Test
    void aRowOfTotalsMayStandUnderAColumnOfNames() {
        String rows = "site,date,q|Minnow,2020-01-01,1|Minnow,2020-01-02,2|";
        assertThat(new Project(root, rows + "Total,,3").values()).isEqualTo("2020-01-01: 1 2");
        new Project(root, rows + "Minnow,,3").refuses("the row has no time");
    }

    @Test
    void aSurveyDoesNotSplitAWideTableIntoThousandsOfSeries() {
        StringBuilder lines = new StringBuilder("date,variable");
        IntStream.range(0, 60).forEach(column -> lines.append(",c" + column));
        IntStream.range(0, 100).forEach(row -> lines.append("|" + (1900 + row) + "-01-01," + row + ",1.5".repeat(60)));
        Source source = new Project(root, lines.toString()).compile().sources().get("s");
        assertThat(SourceSurvey.of(Locations.under(root), "s", Objects.requireNonNull(source)))
                .hasSize(61)
                .noneMatch(OfferedSeries::isReadable);
    }
}
