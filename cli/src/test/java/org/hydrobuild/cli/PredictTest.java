package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hydrobuild.cli.forecast.Bulletin;
import org.hydrobuild.cli.forecast.BulletinIssuer;
import org.hydrobuild.cli.forecast.IssueTime;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.archive.PublishedModel;
import org.hydrobuild.sources.prediction.PredictionInputs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Four small models of synthetic rivers, asked as a scheduler would ask. */
class PredictTest {
    private static final String MODELS = """
            model: hourly
            watershed:
              step: 6h
              latitude: 60
              sources:
                weather: {file: data/weather.csv, zone: Europe/Oslo, stamp: end}
                gauge: {file: data/gauge.csv}
              variables:
                rain: {kind: precipitation, source: weather, column: RR, unit: mm, factor: 0.1}
                air: {kind: temperature, source: weather, column: 3, sourceUnit: degF, unit: degC, fill: {linear: 12h}}
                pet: {kind: evaporation, unit: mm, evaporation: {temperature: air}}
                flow: {kind: discharge, source: gauge, unit: m3/s}
            periods: {train: 2010-01..2010-02, validation: 2010-03, test: 2010-04}
            inputs:
              - window: {variables: [flow, pet], length: 2d}
              - window: {variables: [rain], length: 2d, end: lead, forecast: true}
            target: {variables: [flow], lead: 6h..12h}
            network: [{dense: {units: 4, activation: tanh}}, {dropout: {rate: 0.2}}]
            training: {epochs: 2}
            uncertainty: {method: dropout, samples: 5, quantiles: [0.1, 0.9], calibrate: true}
            ---
            model: region
            watershed:
              step: 1d
              basins: {attributesFrom: table, latitude: north}
              sources: {record: {file: "data/basin-{basin}.csv"}, table: {file: data/attributes.csv}}
              variables:
                rain: {kind: precipitation, source: record, unit: mm}
                air: {kind: temperature, source: record, unit: degC}
                pet: {kind: evaporation, unit: mm, evaporation: {temperature: air}}
                flow: {kind: discharge, source: record, unit: mm/d}
            periods: {train: 2010-01..2010-04, test: 2010-05}
            inputs: [{window: {variables: [rain], length: 3d}}, {attributes: {names: [slope]}}]
            target: {variables: [flow]}
            network: [{dense: {units: 3, activation: tanh}}]
            training: {epochs: 2}
            baselines: [gr4j: {warmUp: 24d, runs: 200}]
            hybrid: {baseline: gr4j, residual: true}
            ---
            model: derived
            watershed:
              step: 1d
              sources: {weather: {file: data/weather.csv, zone: Europe/Oslo, stamp: end}, gauge: {file: data/gauge.csv}}
              variables:
                rain: {kind: precipitation, source: weather, column: RR, unit: mm}
                air: {kind: temperature, source: weather, column: TA, unit: degF}
                flow: {kind: discharge, source: gauge, unit: m3/s}
                reach: {kind: discharge, unit: m3/s, mean: {flow: 1}}
            periods: {train: 2010-01..2010-03, test: 2010-04}
            inputs: [{window: {variables: [rain], length: 6d}}, {window: {variables: [air], length: 2d}}]
            target: {variables: [reach]}
            network: [{dense: {units: 2, activation: tanh}}]
            training: {epochs: 1}
            """;

    @TempDir
    static Path root;

    private static RiverProject project;

    @TempDir
    Path folder;

    private record Result(int exitCode, String out, String err) {
        List<Map<String, String>> rows() {
            assertThat(exitCode).as(err).isZero();
            return table(out);
        }
    }

    @BeforeAll
    static void train() throws IOException {
        project = RiverProject.createIn(root);
        Files.writeString(project.definition().resolveSibling("more.hydro.yaml"), MODELS);
        Random random = new Random(2);
        StringBuilder weather = new StringBuilder("time,RR,TA\n");
        StringBuilder gauge = new StringBuilder("time,flow\n");
        double flow = 1;
        for (int hour = 0; hour < 120 * 24; hour++) {
            OffsetDateTime time = LocalDateTime.of(2010, 1, 1, 0, 0)
                    .atOffset(ZoneOffset.ofHours(1))
                    .plusHours(hour);
            int tenths = random.nextInt(5) == 0 ? random.nextInt(40) : 0;
            flow = 0.95 * flow + 0.01 * tenths + 0.05;
            weather.append(time.plusHours(1)
                            .atZoneSameInstant(ZoneId.of("Europe/Oslo"))
                            .toLocalDateTime() + "," + tenths + "," + (hour / 6 == 400 ? "" : 40 + random.nextInt(20))
                    + "\n");
            gauge.append(time.toInstant() + "," + (hour / 6 == 420 ? "" : flow) + "\n");
        }
        Files.writeString(root.resolve("data/weather.csv"), weather);
        Files.writeString(root.resolve("data/gauge.csv"), gauge);
        Files.writeString(root.resolve("data/attributes.csv"), "id,slope,north\na,1,40\nb,3,60\n");
        for (String basin : List.of("a", "b")) {
            Files.writeString(
                    root.resolve("data/basin-" + basin + ".csv"),
                    IntStream.range(0, 151)
                            .mapToObj(day -> LocalDate.of(2010, 1, 1).plusDays(day) + "," + random.nextInt(9) + ",10,"
                                    + (1 + random.nextDouble()))
                            .collect(Collectors.joining("\n", "date,rain,air,flow\n", "\n")));
        }
        project.build("--threads=1");
    }

    private static Result run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Hydro.execute(List.of(arguments), new PrintWriter(out, true), new PrintWriter(err, true), false);
        return new Result(code, out.toString(), err.toString());
    }

    private static Result predict(String model, String... arguments) {
        return run(Stream.concat(
                        Stream.of("predict", project.jar().toString(), "--model=" + model, "--directory=" + root),
                        Stream.of(arguments))
                .toArray(String[]::new));
    }

    private static Result hourly(String... options) {
        return predict(
                "hourly",
                Stream.concat(Stream.of("data/weather.csv", "data/gauge.csv"), Stream.of(options))
                        .toArray(String[]::new));
    }

    private static List<Map<String, String>> table(String csv) {
        List<String[]> lines = csv.lines().map(line -> line.split(",", -1)).toList();
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, cells.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])))
                .toList();
    }

    private static List<String> cells(List<Map<String, String>> rows, String... columns) {
        return rows.stream()
                .map(row -> Stream.of(columns).map(row::get).collect(Collectors.joining(",")))
                .toList();
    }

    private static List<Map<String, String>> validated(String model) throws IOException {
        return table(Files.readString(root.resolve("target/hydro/" + model + "/predictions.csv")));
    }

    /** A file of daily rain whose last row is of this day. */
    private String rainUntil(LocalDate last, int... millimetres) throws IOException {
        return Files.writeString(
                        folder.resolve("rain.csv"),
                        IntStream.range(0, millimetres.length)
                                .mapToObj(i -> last.minusDays(millimetres.length - 1 - i) + ","
                                        + (millimetres[i] < 0 ? "" : millimetres[i]))
                                .collect(Collectors.joining("\n", "date,rain\n", "\n")))
                .toString();
    }

    @Test
    void aSeriesIsWhatValidationScored() throws IOException {
        String[] columns = {"time", "basin", "variable", "lead", "predicted", "q0.1", "q0.9", "spread"};
        Result result = hourly("--series");
        assertThat(cells(result.rows(), columns))
                .hasSizeGreaterThan(800)
                .containsExactlyInAnyOrderElementsOf(cells(validated("hourly"), columns));
        assertThat(result.err())
                .contains("nothing is issued at 2010-04-11T00:00, 2010-04-16T00:00", "\"pet\" is filled in");
    }

    @Test
    void eachBasinOfAHybridHasItsOwnAttributesAndCalibration() throws IOException {
        List<Map<String, String>> rows = new ArrayList<>();
        for (String basin : List.of("a", "b")) {
            rows.addAll(predict("region", "data/basin-{basin}.csv", "--series", "--basin", basin)
                    .rows());
        }
        assertThat(cells(rows, "time", "basin", "predicted"))
                .hasSizeGreaterThan(200)
                .containsExactlyInAnyOrderElementsOf(cells(validated("region"), "time", "basin", "predicted"));
        assertThat(predict("region", "data/basin-a.csv").err()).contains("has 2 basins");
        assertThat(predict("region", "data/basin-a.csv", "--basin=c").err()).contains("no value for \"slope\"");
        Result steep = predict("region", "data/basin-a.csv", "--basin=a", "--keys=watershed: {attributes: {slope: 9}}");
        assertThat(cells(steep.rows(), "inputs_out_of_range")).containsExactly("true");
        assertThat(steep.err()).contains("\"slope\" is outside the range seen in training (1 to 3)");
    }

    @Test
    void oneForecastIsThatOfTheSeries() {
        List<Map<String, String>> series = hourly("--series").rows();
        Result latest = hourly();
        assertThat(cells(latest.rows(), "issued", "time", "zone"))
                .containsExactly(
                        "2010-04-30T06:00,2010-04-30T12:00,UTC+01:00", "2010-04-30T06:00,2010-04-30T18:00,UTC+01:00");
        assertThat(series).containsAll(latest.rows());
        assertThat(latest.err()).contains("observations reach to 2010-04-30T18:00");
        List<Map<String, String>> earlier = hourly("--issued=2010-03-29T23:00Z").rows();
        assertThat(cells(earlier, "issued")).containsExactly("2010-03-30T00:00", "2010-03-30T00:00");
        assertThat(hourly("--series", "--issued=2010-03-30").rows())
                .containsAll(earlier)
                .last()
                .isEqualTo(earlier.get(1));
    }

    @Test
    void missingHistoryIsNamedByVariableAndHour() {
        Result early = hourly("--issued=2010-01-01T12:00");
        assertThat(early.exitCode()).isEqualTo(5);
        assertThat(early.out()).isEmpty();
        assertThat(early.err().lines().filter(line -> line.contains(" needs ")))
                .hasSize(3)
                .anyMatch(line -> line.matches(".*\"flow\".*missing at 2009-12-30T18:00.*2009-12-31T18:00;.*"))
                .anyMatch(line -> line.matches(".*\"rain\".*missing at 2009-12-31T06:00.*2009-12-31T18:00;.*"));
        assertThat(hourly("--issued=2010-04-17T00:00").err()).contains("\"flow\"", "missing at 2010-04-16T00:00;");
    }

    @Test
    void oldDataDoesNotPassForTodays() throws IOException {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        Path output = Files.writeString(folder.resolve("forecast.csv"), "the last one");
        String stale = rainUntil(today.minusDays(9), new int[12]);
        for (String guard : List.of("--max-age=2d", "--issued=now", "--issued=" + today)) {
            assertThat(predict("river", stale, guard, "--to=" + output).exitCode())
                    .as(guard)
                    .isEqualTo(5);
            assertThat(predict("river", stale, guard, "--series").exitCode())
                    .as(guard)
                    .isEqualTo(5);
        }
        assertThat(output).hasContent("the last one");
        assertThat(predict("river", stale).err()).containsPattern("a step that ended [78]d ago");
        Result fresh = predict("river", rainUntil(today.minusDays(1), new int[12]), "--max-age=2d", "--to=" + output);
        assertThat(fresh.err()).doesNotContain(" ago");
        assertThat(cells(table(Files.readString(output)), "time"))
                .containsExactly(today.minusDays(1).toString());
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("forecast.csv", "rain.csv");
        assertThat(predict("river", rainUntil(today.plusDays(9), new int[12]), "--max-age=2d")
                        .err())
                .contains("has not come yet");
        // A clock on which it is about noon, so that the day cannot end during the test.
        ZoneOffset zone = ZoneOffset.ofHours(12 - LocalTime.now(ZoneOffset.UTC).getHour());
        String partial = rainUntil(LocalDate.now(zone), new int[12]);
        String clock = "--keys=watershed: {zone: '" + zone + "'}";
        assertThat(predict("river", partial, clock).err()).contains("has not ended");
        assertThat(cells(predict("river", partial, clock, "--issued=now").rows(), "issued"))
                .containsExactly(LocalDate.now(zone).minusDays(1).toString());
    }

    /** The warnings on a daily file that ends with 10 March, at a given moment. */
    private List<String> warningsAt(String now, List<String> keys, Function<BulletinIssuer, Bulletin> request)
            throws IOException {
        TrainedModel model = PublishedModel.in(project.jar(), "river").model();
        List<String> files = List.of(rainUntil(LocalDate.of(2024, 3, 10), new int[12]));
        PredictionInputs record = PredictionInputs.read(
                model.spec(),
                model.conventions(),
                List.of("rain"),
                new PredictionInputs.Request(root, files, keys, null));
        return request.apply(new BulletinIssuer(model, record, Instant.parse(now))).warnings().stream()
                .filter(warning -> !warning.contains("seen in training"))
                .toList();
    }

    @Test
    void theRainOfADayThatHasNotEndedNeverPassesForAllOfIt() throws IOException {
        IssueTime today = IssueTime.parse("2024-03-10");
        List<String> denver = List.of("watershed: {zone: UTC-7}");
        List<Function<BulletinIssuer, Bulletin>> requests = List.of(
                issuer -> issuer.forecast(null, null),
                issuer -> issuer.forecast(today, null),
                issuer -> issuer.series(null, null),
                issuer -> issuer.series(today, null));
        for (Function<BulletinIssuer, Bulletin> request : requests) {
            assertThat(warningsAt("2024-03-11T06:59:00Z", denver, request))
                    .singleElement(STRING)
                    .contains("2024-03-10 has not ended");
            assertThat(warningsAt("2024-03-11T07:00:00Z", denver, request)).isEmpty();
            assertThat(warningsAt("2024-03-10T15:00:00Z", List.of(), request))
                    .singleElement(STRING)
                    .contains("2024-03-10 may not have ended", "stated no zone");
            assertThat(warningsAt("2024-03-11T06:00:00Z", List.of(), request)).isEmpty();
        }
    }

    @Test
    void nowIsNotTakenForUtcInSilence() throws IOException {
        Function<BulletinIssuer, Bulletin> now = issuer -> issuer.forecast(IssueTime.parse("now"), null);
        // Seven in the morning of the 11th in Japan, where the 10th has ended.
        assertThat(warningsAt("2024-03-10T22:00:00Z", List.of(), now))
                .singleElement(STRING)
                .contains("may be a day off");
        assertThat(warningsAt("2024-03-10T22:00:00Z", List.of("watershed: {zone: UTC+9}"), now))
                .isEmpty();
    }

    @Test
    void aRangeWarningTellsHowFarAndHowLongAgo() throws IOException {
        LocalDate last = LocalDate.of(2024, 1, 12);
        // Training saw 0 to 29 mm. The first row is older than the model reads.
        assertThat(predict("river", rainUntil(last, 900, 0, 0, 58, 0, 0, 0, 0, 0, 30, 0, 0))
                        .err())
                .contains("\"rain\" is outside the range seen in training (0 to 29) by 100 % of it, with 58 at"
                        + " 2024-01-04, 8d before the issue step; most recently 30 at 2024-01-10, 2d before the issue"
                        + " step");
    }

    @Test
    void onlyValuesThatWereReadAreBlamed() throws IOException {
        Path file = Files.writeString(folder.resolve("days.csv"), """
                date,RR,TA
                2024-01-01,0,50
                2024-01-02,800,50
                2024-01-03,0,50
                2024-01-04,0,110
                2024-01-05,0,50
                2024-01-06,0,50
                """);
        assertThat(predict("derived", file.toString()).err())
                .contains("\"rain\" is outside")
                .doesNotContain("\"air\" is outside");
    }

    @Test
    void aHybridTellsWhenOnlyItsSimulationIsOutOfRange() throws IOException {
        // The wettest day of training, for a month on end.
        Path file = Files.writeString(
                folder.resolve("wet.csv"),
                IntStream.rangeClosed(1, 30)
                        .mapToObj(day -> LocalDate.of(2024, 3, day) + ",8,10")
                        .collect(Collectors.joining("\n", "date,rain,air\n", "\n")));
        Result result = predict("region", file.toString(), "--basin=a");
        assertThat(cells(result.rows(), "inputs_out_of_range")).containsExactly("true");
        assertThat(result.err()).contains("of flow\" is outside").doesNotContain("\"rain\" is outside");
    }

    @Test
    void oneBasinsValuesDoNotPassForAnothers() throws IOException {
        String rain = rainUntil(LocalDate.of(2024, 1, 12), new int[12]);
        assertThat(predict("river", rain, "--basin=mill").err()).contains("knows no basin \"mill\"");
        assertThat(predict("river", rain, "--basin=river").err()).doesNotContain("knows no basin");
        Result stranger = predict(
                "region", "data/basin-a.csv", "--basin=c", "--keys=watershed: {latitude: 50, attributes: {slope: 2}}");
        assertThat(stranger.exitCode()).isEqualTo(1);
        assertThat(stranger.err()).contains("not calibrated on the basin \"c\"; choose from a, b");
    }

    @Test
    void aDerivedTargetIsStampedAsItsGaugesAre() {
        assertThat(predict("derived", "data/weather.csv", "--issued=2010-02-10", "--format=fews")
                        .out())
                .contains("<type>mean</type>", "<event date=\"2010-02-11\" time=\"00:00:00\"");
    }

    @Test
    void exitCodesTellWhatToDo() throws IOException {
        String rain = rainUntil(LocalDate.of(2024, 1, 12), 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0);
        assertThat(predict("river", rain).exitCode()).isEqualTo(5);
        assertThat(predict("river", rain, "--series").exitCode()).isEqualTo(5);
        assertThat(predict("river", "absent.csv").exitCode()).isEqualTo(5);
        assertThat(predict("river", "data/gauge.csv").exitCode()).isEqualTo(1);
        assertThat(predict("brook", rain).exitCode()).isEqualTo(1);
        for (String mistake : List.of("--issued=soon", "--issued=2024-02-30", "--max-age=6", "--format=xls")) {
            assertThat(predict("river", rain, mistake).exitCode()).as(mistake).isEqualTo(2);
        }
        for (Path kept : List.of(project.data(), project.jar(), folder)) {
            assertThat(predict("river", "data/r*.csv", "--to=" + kept).exitCode())
                    .as("%s", kept)
                    .isEqualTo(1);
        }
        assertThat(run("predict", "org.example:river:1.0", rain, "--repository=" + folder)
                        .err())
                .contains("dependency:get -Dtransitive=false -Dartifact=org.example:river:1.0");
        assertThat(predict("hourly", "--needs").out())
                .contains(
                        "on UTC+01:00",
                        "rain: the last 36h and a forecast of the next 12h",
                        "air: column \"TA\" of source \"weather\", in degF",
                        "\"weather\", unless the file says otherwise: in Europe/Oslo, each at the end of its interval",
                        "\"gauge\", unless the file says otherwise: on the model's clock, each at the start");
    }

    @Test
    void jsonHoldsTheValuesAndTheWarnings() {
        Result result = hourly("--format=json");
        JsonNode json = JsonMapper.shared().readTree(result.out());
        assertThat(json.get("zone").asString()).isEqualTo("+01:00");
        assertThat(json.get("warnings").valueStream().map(warning -> "warning: " + warning.asString()))
                .containsExactlyElementsOf(result.err().lines().toList());
        Map<String, String> row = hourly().rows().get(1);
        JsonNode value = json.get("forecasts").get(1);
        assertThat(value.get("time").asString()).isEqualTo(row.get("time"));
        assertThat(value.get("predicted").doubleValue()).isEqualTo(Double.parseDouble(row.get("predicted")));
        assertThat(value.get("quantiles").get("0.9").doubleValue()).isEqualTo(Double.parseDouble(row.get("q0.9")));
    }

    /** What {@code inspect} makes of one series of a PI-XML file. */
    private List<String> readBack(String step, String keys) throws IOException {
        RiverProject reader = new RiverProject(folder);
        Files.createDirectories(reader.definition().getParent());
        Files.writeString(reader.definition(), """
                model: river
                watershed:
                  step: %s
                  zone: UTC+1
                  sources: {s: {file: out.xml}}
                  variables: {flow: {kind: discharge, source: s, unit: m3/s, %s}}
                """.formatted(step, keys));
        reader.log(0, "inspect");
        return cells(table(Files.readString(reader.result("series.csv"))), "time", "flow").stream()
                .filter(row -> !row.endsWith(","))
                .toList();
    }

    @Test
    void piXmlIsReadBackAsItWasPredicted() throws Exception {
        Path xml = folder.resolve("out.xml");
        hourly("--series", "--to=" + xml);
        assertThat(readBack("6h", "column: flow.q0.9, where: {qualifier: 12h}"))
                .isEqualTo(cells(
                        hourly("--series").rows().stream()
                                .filter(row -> row.get("lead").equals("12h"))
                                .toList(),
                        "time",
                        "q0.9"));
        hourly("--to=" + xml);
        assertThat(readBack("6h", "")).isEqualTo(cells(hourly().rows(), "time", "predicted"));

        String flood = rainUntil(LocalDate.of(2024, 1, 10), 0, 0, 0, 0, 0, 0, 0, 0, 0, 500);
        predict("river", flood, "--to=" + xml);
        assertThat(readBack("1d", "")).isEqualTo(cells(predict("river", flood).rows(), "time", "predicted"));
        Document document = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(xml.toFile());
        String namespace = "http://www.wldelft.nl/fews/PI";
        NodeList header =
                ((Element) document.getElementsByTagNameNS(namespace, "header").item(0)).getElementsByTagName("*");
        // The schema's sequence.
        assertThat(IntStream.range(0, header.getLength())
                        .mapToObj(i -> header.item(i).getLocalName()))
                .containsExactly(
                        "type",
                        "locationId",
                        "parameterId",
                        "timeStep",
                        "startDate",
                        "endDate",
                        "forecastDate",
                        "missVal",
                        "units",
                        "sourceSystem");
        assertThat(((Element) document.getElementsByTagNameNS(namespace, "event")
                                .item(0))
                        .getAttribute("flag"))
                .isEqualTo("3");
    }
}
