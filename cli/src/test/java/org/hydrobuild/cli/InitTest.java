package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.dsl.Leads;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Periods;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.dsl.compiler.Definitions;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All records are synthetic. */
class InitTest {
    private static final LocalDate START = LocalDate.of(2010, 1, 1);
    private static final int TEN_YEARS = 3652;
    private static final String STATED = "date,rain (mm),flow (m3/s)";

    @TempDir
    Path folder;

    private Path root() {
        return folder.resolve("my project");
    }

    /** A file outside the project. */
    private Path table(String name, String header, int rows, IntFunction<String> row) throws IOException {
        return Files.write(
                folder.resolve(name),
                Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row))
                        .toList());
    }

    private Path daily(String header, IntFunction<String> cells) throws IOException {
        return table("river.csv", header, TEN_YEARS, i -> START.plusDays(i) + "," + cells.apply(i));
    }

    /** Ten years in which every column varies in its own way. */
    private Path daily(String header) throws IOException {
        return daily(header, i -> numbers(i, header.split(",", -1).length - 1));
    }

    private static String numbers(int row, int count) {
        return IntStream.range(0, count)
                .mapToObj(column -> Integer.toString(1 + row * (column + 3) % (11 + 2 * column)))
                .collect(Collectors.joining(","));
    }

    private String init(int exitCode, Path data, String... options) {
        List<String> arguments = new ArrayList<>(List.of("init", "--data=" + data));
        arguments.addAll(List.of(options));
        return new RiverProject(root()).log(exitCode, arguments.toArray(String[]::new));
    }

    /** What a build makes of the definition that is written. */
    private ModelSpec drafted(Path data, String... options) throws IOException {
        init(0, data, options);
        Definitions definitions = new Definitions(root(), getClass().getClassLoader(), Map.of());
        try (Stream<Path> files = Files.list(root().resolve("src/main/hydro"))) {
            files.forEach(definitions::addFile);
        }
        return definitions.compile().models().get(0);
    }

    /** The first row of series.csv, as the new project reads it. */
    private String firstRow(ModelSpec spec) throws IOException {
        new RiverProject(root()).log(0, "inspect");
        return Files.readAllLines(root().resolve("target/hydro/" + spec.model() + "/series.csv"))
                .get(1);
    }

    private static List<String> declared(ModelSpec spec) {
        return spec.watershed().variables().entrySet().stream()
                .map(one -> one.getKey() + " " + one.getValue().kind() + " "
                        + one.getValue().unit())
                .toList();
    }

    @Test
    void takesKindsAndUnitsFromTheHeaderAndLeavesOutWhatIsNoWeather() throws IOException {
        ModelSpec spec = drafted(daily(
                "date,Niederschlag [mm],T (°C),PET_mm,Q_obs [l/s],Q_sim [l/s],water temp (°C),P (mg/l),flow_flag,note",
                i -> numbers(i, 8) + ",fine"));

        assertThat(declared(spec))
                .containsExactly(
                        "niederschlag precipitation mm",
                        "t temperature degC",
                        "pet_mm evaporation mm",
                        "q_obs discharge l/s");
        assertThat(spec.target().variables()).containsExactly("q_obs");
        assertThat(spec.watershed().step()).isEqualTo(Span.days(1));
        assertThat(spec.periods())
                .isEqualTo(new Periods(Period.years(2010, 2016), Period.years(2017, 2017), Period.years(2018, 2019)));
        assertThat(root().resolve("pom.xml")).content().contains("<artifactId>river</artifactId>");
        assertThat(root().resolve("data/river.csv")).hasSameBinaryContentAs(folder.resolve("river.csv"));
    }

    @Test
    void asksForAllUnstatedUnitsAtOnceAndWritesNothing() throws IOException {
        Path data = daily("date,rain,air (degF),flow");

        assertThat(init(1, data))
                .contains("What is the unit of rain (precipitation, 1 to 11)?", " --units=rain=UNIT,flow=UNIT")
                .doesNotContain("unit of air");
        assertThat(init(1, data, "--units=rain=mm,flow=UNIT")).contains(" --units=rain=mm,flow=UNIT");
        assertThat(init(1, data, "--units=rain=degC,flow=cfs"))
                .contains("--units: degC is not a unit of precipitation");
        assertThat(init(1, data, "--units=rian=mm")).contains("did you mean \"rain\"");
        assertThat(init(1, data, "--units=rain=mm,flow=cfs,air=degC")).contains("in \"degf\", but variable \"air\"");
        assertThat(root()).doesNotExist();
        assertThat(declared(drafted(data, "--units=rain=mm,flow=cfs")))
                .containsExactly("rain precipitation mm", "air temperature degF", "flow discharge ft3/s");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aShellReadsThePrintedCommandAsItWasGiven() throws IOException {
        Path data = Files.move(daily("date,rain,flow"), folder.resolve("Tom's $HOME & \"mill\".csv"));
        String command = init(1, data).lines().reduce((one, last) -> last).orElseThrow();

        Process shell = new ProcessBuilder("sh", "-c", "printf '%s\\n' " + command).start();

        assertThat(shell.inputReader(StandardCharsets.UTF_8).lines())
                .containsExactly(
                        "hydro", "init", "--project=" + root(), "--data=" + data, "--units=rain=UNIT,flow=UNIT");
    }

    @Test
    void convertsUnitsThatADefinitionCannotName() throws IOException {
        ModelSpec spec = drafted(table(
                "river.csv",
                "time;rain [0.1 mm];temp [0.1 °C];runoff [mm]",
                400,
                i -> START.atStartOfDay().plusHours(6L * i) + ";" + (25 + i % 7) + ";" + (i % 9 - 15) + ";1,"
                        + (5 + i % 4)));

        assertThat(declared(spec))
                .containsExactly("rain precipitation mm", "temp temperature degC", "runoff discharge mm/d");
        assertThat(firstRow(spec)).isEqualTo("2010-01-01T00:00,river,2.5,-1.5,6");
    }

    @Test
    void keepsMonthlyDepthsAsTheyAre() throws IOException {
        ModelSpec spec = drafted(table(
                "river.csv",
                "date,rain [mm/month],runoff [mm]",
                240,
                i -> START.plusMonths(i) + "," + numbers(i + 1, 2)));

        assertThat(spec.watershed().step()).isEqualTo(Span.months(1));
        assertThat(declared(spec)).containsExactly("rain precipitation mm", "runoff other mm");
        assertThat(firstRow(spec)).endsWith(",river,4,5");
    }

    @Test
    void asksWhichOfFlowAndStageAndDoesNotReadTheOther() throws IOException {
        Path data = daily("date,rain_mm,flow_cfs,Level (m)");

        assertThat(init(1, data))
                .contains("flow_cfs (discharge", "level (column \"Level (m)\", stage", "--target=NAME");
        assertThat(declared(drafted(data, "--target=Level (m)")))
                .containsExactly("rain_mm precipitation mm", "level stage m");
    }

    @Test
    void oddNamesStayText() throws IOException {
        Path data =
                daily("date,雨量 (mm),rain: #1 ${x} {id} (mm),rain (mm),Rain (mm),\"flow \"\"a\\b\"\" ${y}\n(m3/s)\"");
        ModelSpec spec = drafted(Files.move(data, folder.resolve("<a> & ${b}.csv")));

        assertThat(spec.model()).isEqualTo("a-b");
        assertThat(spec.watershed().variables().keySet())
                .containsExactly("precipitation", "rain_1_x_id", "rain", "rain_2", "flow_a_b_y");
        assertThat(firstRow(spec)).isEqualTo("2010-01-01,a-b,1,1,1,1,1");
        assertThat(root().resolve("target/hydro/a-b/series.csv")).content().contains("2010-01-02,a-b,4,5,6,7,8");
    }

    @Test
    void splitsATableInLongForm() throws IOException {
        List<String> parameters = List.of("rain,mm", "flow,m3/s");
        ModelSpec spec = drafted(table(
                "river.csv",
                "date,parameter,unit,value",
                800,
                i -> START.plusDays(i / 2) + "," + parameters.get(i % 2) + "," + (1 + i % 9)));

        assertThat(declared(spec)).containsExactly("rain precipitation mm", "flow discharge m3/s");
        assertThat(firstRow(spec)).isEqualTo("2010-01-01,river,1,2");
    }

    @Test
    void joinsFilesAtTheCoarserStep() throws IOException {
        Path rain = table(
                "gauge.csv", "time,rain (mm)", 2400, i -> START.atStartOfDay().plusHours(i) + "," + i % 2);
        ModelSpec spec = drafted(daily("date,flow (m3/s)"), "--data=" + rain);

        assertThat(firstRow(spec)).isEqualTo("2010-01-01,river,12,1");
    }

    @Test
    void aFileWithNoNamesOrTimesNeedsToBeTold() throws IOException {
        Path data = table("river.dat", "1,1", 400, i -> numbers(i, 2));
        String start = "--keys=record: {start: 2010-01-01}";

        assertThat(init(1, data)).contains("no column holds a time", "--keys=record: {start: DATE}");
        assertThat(init(1, data, start)).contains("--step=STEP");
        assertThat(init(1, data, start, "--step=1d")).contains("--target=NAME --inputs=NAMES");
        assertThat(declared(drafted(
                        data,
                        start,
                        "--step=1d",
                        "--target=column2",
                        "--kinds=column1=precipitation,column2=stage",
                        "--units=column1=in,column2=ft")))
                .containsExactly("column1 precipitation in", "column2 stage ft");
    }

    @Test
    void aFaultInAUsedColumnIsReportedWithTheKeyThatMendsIt() throws IOException {
        Path data = daily(STATED, i -> i == 40 ? "-0.01,frozen" : numbers(i, 2));

        assertThat(init(1, data)).contains("river.csv:42: \"frozen\"", "--keys=record: {missing: [VALUE]}");
        assertThat(init(1, data, "--keys=record: {missing: [frozen]}")).contains("is below zero");
        assertThat(init(1, data, "--keys=record: {missing: [frozen]}, rein: {negative: zero}"))
                .contains("did you mean \"rain\"");
        ModelSpec spec = drafted(data, "--keys=record: {missing: [frozen]}, rain: {negative: zero}");
        assertThat(spec.watershed().variable("rain").negative()).isEqualTo(Variable.Negative.ZERO);
    }

    @Test
    void rainIsNeverLeftOutInSilence() throws IOException {
        String header = "date,rain,air (degC),flow (m3/s)";

        assertThat(init(1, daily(header, i -> i % 5 + " mm," + numbers(i, 2)))).contains("\"0 mm\" in \"rain\"");
        assertThat(init(0, daily(header, i -> (i % 5 == 0 ? "wet," : "dry,") + numbers(i, 2))))
                .contains("warning: no precipitation was recognised");
    }

    @Test
    void periodsHoldOnlyYearsWithAMeasuredTarget() throws IOException {
        ModelSpec spec = drafted(daily(STATED, i -> {
            int year = START.plusDays(i).getYear();
            return i % 5 + "," + (i == 3 || i == TEN_YEARS - 1 || (year >= 2012 && year <= 2017) ? 1 + i % 7 : "");
        }));

        assertThat(spec.periods())
                .isEqualTo(new Periods(Period.years(2012, 2015), Period.years(2016, 2016), Period.years(2017, 2017)));
    }

    @Test
    void bridgesShortGapsAndLooksBackLessOverLongOnes() throws IOException {
        ModelSpec spec = drafted(daily(STATED, i -> (i % 200 > 194 || i % 200 == 50 ? "" : i % 5) + "," + (1 + i % 7)));

        assertThat(SpecYaml.write(spec)).contains("linear: 3d", "length: 60d");
    }

    @Test
    void doesNotInterpolateRainOverTheDryDaysThatAnObserverLeftBlank() throws IOException {
        Path data = daily(STATED, i -> (i % 3 == 0 ? 4 + i % 5 : "") + "," + (1 + i % 7));
        String cure = "--keys=rain: {fill: {zero: true}}";

        assertThat(init(1, data)).contains("rain lacks 2434 steps", cure);
        assertThat(root()).doesNotExist();
        assertThat(firstRow(drafted(data, cure))).isEqualTo("2010-01-01,river,4,1");
        assertThat(root().resolve("target/hydro/river/series.csv"))
                .content()
                .contains("2010-01-02,river,0,2", "2010-01-04,river,7,4");
    }

    @Test
    void warnsOfADailyFlowInAnHourlyTable() throws IOException {
        Path data = table(
                "river.csv",
                STATED,
                2400,
                i -> START.atStartOfDay().plusHours(i) + "," + i % 5 + "," + (i % 24 == 0 ? 1 + i % 7 : ""));

        assertThat(init(0, data)).contains("most values of flow stand alone, and each is taken for one step of 1h");
    }

    @Test
    void leavesOutARunningTotalOfRain() throws IOException {
        ModelSpec spec =
                drafted(daily("date,rain_total (mm),rain (mm),flow (m3/s)", i -> i % 365 / 3 + "," + numbers(i, 2)));

        assertThat(declared(spec)).containsExactly("rain precipitation mm", "flow discharge m3/s");
        assertThat(new RiverProject(root()).definition()).content().contains("it seems to be a running total");
    }

    @Test
    void aRiverAloneIsForecastFromItsPastAndHeldAgainstPersistence() throws IOException {
        ModelSpec spec = drafted(daily("date,flow (m3/s)"));

        assertThat(spec.target().lead()).isEqualTo(Leads.of(Span.days(1)));
        assertThat(spec.gates()).extracting(Gate::metric).containsOnly(Metric.PERSISTENCE_SKILL);
    }

    @Test
    void theGateStopsAModelOfNoise() throws IOException {
        Random random = new Random(1);
        drafted(table(
                "river.csv",
                STATED,
                150,
                i -> START.plusDays(i) + "," + random.nextInt(20) + "," + random.nextInt(20)));
        RiverProject project = new RiverProject(root());
        project.edit("gates:", "training: {restarts: 1, ship: best}\ngates:");

        assertThat(project.log(Hydro.GATE_MISSED, "package")).contains("it must be at least 0.3");
    }

    @Test
    void refusesARecordThatIsTooShort() throws IOException {
        Path data = table("river.csv", STATED, 20, i -> START.plusDays(i) + "," + numbers(i, 2));

        assertThat(init(1, data)).contains("only 20 steps of 1d");
        assertThat(root()).doesNotExist();
    }

    @Test
    void overwritesNothing() throws IOException {
        Path data = daily(STATED);
        Path pom = Files.writeString(Files.createDirectory(root()).resolve("pom.xml"), "<project/>");
        Path definition = root().resolve("src/main/hydro/river.hydro.yaml");

        assertThat(init(0, data)).contains("pom.xml was left as it is", "<artifactId>hydro-maven-plugin");
        assertThat(init(1, data, "--language=kotlin")).contains("river.hydro.yaml is in the way", "--model=NAME");
        Path renamed = Files.move(definition, definition.resolveSibling("other.hydro.yaml"));
        assertThat(init(1, data)).contains("other.hydro.yaml is in the way");
        assertThat(init(0, data, "--model=second")).doesNotContain("Copied");
        Files.writeString(data, "2020-01-01,1,1\n", StandardOpenOption.APPEND);
        assertThat(init(1, data, "--model=third")).contains("would be copied over another file");

        assertThat(pom).hasContent("<project/>");
        assertThat(renamed).content().contains("model: river");
    }

    @Test
    void takesBackWhatItWroteIfAFileCannotBeWritten() throws IOException {
        Path obstacle = Files.writeString(Files.createDirectory(root()).resolve("src"), "not a folder");

        assertThat(init(1, daily(STATED))).contains("cannot read or write a file");
        try (Stream<Path> left = Files.list(root())) {
            assertThat(left).containsExactly(obstacle);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--model=../up | cannot name a model's folder",
                "--language=java | neither yaml nor kotlin",
                "--step=daily | --step: \"daily\" is not a duration",
                "--step=1h | has a value every 1d",
                "--lead=6h | --lead: 6h is not a whole number of steps",
                "--lead=3d..1d | --lead: leads must rise",
                "--kinds=rain=wet | --kinds: \"wet\" is not a kind",
                "--kinds=rain=temperature | The file states it",
                "--inputs=flow | flow is the target",
                "--units=mm | write name=value",
                "--keys=zone: UTC | keys go under the name",
                "--keys=record: {zone | --keys:",
                "--keys=record: {zon: UTC} | did you mean \"zone\"",
                "--keys=rain: {fill: {from: flow}} | `from` cannot be set here",
                "--data=nowhere.csv | there is no file"
            })
    void namesTheSettingThatIsWrong(String option, String message) throws IOException {
        assertThat(init(1, daily(STATED), option)).contains(message);
        assertThat(root()).doesNotExist();
    }

    @Test
    void pressureIsNoRainAndSunshineNoFlowWhateverTheirLetters() throws IOException {
        Random random = new Random(1);
        IntFunction<String> cells = i -> (990 + random.nextInt(40)) + ","
                + Math.round((1500 - 1200 * Math.cos(2 * Math.PI * i / 365)) * (0.3 + 0.7 * random.nextDouble())) + ","
                + numbers(i, 2);
        assertThat(declared(drafted(daily("date,P,Q,rain (mm),level (m)", cells))))
                .containsExactly("rain precipitation mm", "level stage m");
    }

    @Test
    void aLegendGivesKindsAndUnits() throws IOException {
        ModelSpec spec = drafted(daily(
                "P = Luchtdruk (in 0.1 hPa)\nQ = Globale straling\nRH = Etmaalsom van de neerslag (in 0.1 mm)\nW = Waterstand (in cm)\n\ndate,P,Q,RH,W",
                i -> numbers(i, 4)));
        assertThat(declared(spec)).containsExactly("rh precipitation mm", "w stage cm");
        assertThat(spec.watershed().variable("rh").factor()).isEqualTo(0.1);
    }

    @Test
    void aCounterIsNamedWithTheKeyThatMakesItRain() throws IOException {
        Path data = daily(STATED, i -> i % 12 / 2 + "," + numbers(i, 1));
        assertThat(init(0, data, "--model=first")).contains("running total of a counter", "rain: {cumulative: true}");
        assertThat(init(0, data, "--model=second", "--inputs=rain")).contains("The record of \"rain\" cannot be true");
        assertThat(init(0, data, "--model=third", "--keys=rain: {cumulative: true}"))
                .contains("from rain")
                .doesNotContain("counter");
    }
}
