package org.hydrobuild.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.Hydrograph;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class ResultFilesTest {
    private static final String ODD_NAME = "=1+1, \"</script><img src=x> | [a](b) *c* & \u00e9\u5ddd";

    private final SyntheticRiver river = SyntheticRiver.daily().stormy();

    @TempDir
    Path folder;

    private List<NamedCsvRecord> csv(String file) throws IOException {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(folder.resolve(file))) {
            return reader.stream().toList();
        }
    }

    private Document page(String file) throws IOException {
        return Jsoup.parse(folder.resolve(file));
    }

    @Test
    void aPredictionStandsAtTheTimeItIsForAndInThatTimesPeriod() throws IOException {
        river.target = "variables: [flow], lead: 48h";
        river.set(river.sim, "2000-12-30", 4.5).set(river.flow, "2001-01-01", 0.00001, 7);
        river.filled.set(river.at("2001-01-02"));
        river.validate("").write(folder);
        List<String> lines = Files.readAllLines(folder.resolve("predictions.csv"));
        assertThat(lines.get(0)).isEqualTo("time,basin,variable,lead,period,observed,predicted");
        assertThat(lines.get(1)).startsWith("2000-01-03,basin,flow,2d,train,");
        assertThat(lines)
                .hasSize(1460)
                .contains("2001-01-01,basin,flow,2d,test,0.00001,4.5")
                .anyMatch(line -> line.startsWith("2001-01-02,basin,flow,2d,test,,"));
    }

    @Test
    void theFilesHoldExactlyWhatTheRuntimePredictsAndItsScores() throws IOException {
        river.filled.set(500, 600);
        river.validate("").write(folder);
        Hydrograph runtime = river.model("")
                .predict(Forcing.of(river.data().basins().get(0)))
                .hydrograph();
        List<NamedCsvRecord> rows = csv("predictions.csv");
        assertThat(rows.stream()
                        .mapToDouble(row -> Double.parseDouble(row.getField("predicted")))
                        .toArray())
                .isEqualTo(runtime.values());
        double mae = rows.stream()
                .filter(row -> row.getField("period").equals("test")
                        && !row.getField("observed").isEmpty())
                .mapToDouble(row -> Math.abs(
                        Double.parseDouble(row.getField("observed")) - Double.parseDouble(row.getField("predicted"))))
                .average()
                .orElseThrow();
        List<String> metrics = Files.readAllLines(folder.resolve("metrics.csv"));
        assertThat(metrics.get(0)).isEqualTo("period,basin,variable,lead,metric,value");
        String start = "test,basin,flow,0d,mae,";
        assertThat(metrics.stream()
                        .filter(line -> line.startsWith(start))
                        .map(line -> Double.valueOf(line.substring(start.length()))))
                .singleElement()
                .satisfies(value -> assertThat(value).isCloseTo(mae, within(1e-9)));
    }

    @Test
    void anUndefinedScoreIsAnEmptyCellWithItsReason() throws IOException {
        SyntheticRiver.daily().validate("").write(folder);
        assertThat(Files.readAllLines(folder.resolve("metrics.csv"))).contains("test,basin,flow,0d,nse,");
        assertThat(Files.readAllLines(folder.resolve("years.csv")))
                .contains("test,basin,flow,0d,2002,nse,,the observed values do not vary");
        assertThat(page("report.html").select("#scores").text()).contains("n/a: the observed values do not vary");
    }

    @Test
    void usersNamesStayTextInEveryFormat() throws Exception {
        river.basin = "@SUM(A1)";
        river.validate("""
                description: '%1$s'
                evaluation: {warningLevels: [{name: '%1$s', at: 3}, {name: "bell\\a", at: 4}]}
                gates:
                  - {metric: hits, level: '%1$s', atLeast: 999}
                  - {metric: hits, level: "bell\\a", atLeast: 999, grade: warn}
                  - {metric: nse, atLeast: 0}
                """.formatted(ODD_NAME)).write(folder);

        NamedCsvRecord row = csv("warning-levels.csv").get(0);
        assertThat(List.of(row.getField("basin"), row.getField("level"))).containsExactly("'@SUM(A1)", "'" + ODD_NAME);

        Document report = page("report.html");
        assertThat(report.select("img")).isEmpty();
        assertThat(report.select("#levels td").first().text()).isEqualTo(ODD_NAME);

        List<Extension> tables = List.of(TablesExtension.create());
        Document summary = Jsoup.parse(HtmlRenderer.builder()
                .extensions(tables)
                .build()
                .render(Parser.builder()
                        .extensions(tables)
                        .build()
                        .parse(Files.readString(folder.resolve("summary.md")))));
        assertThat(summary.select("img, a, em")).isEmpty();
        assertThat(summary.select("td").get(1).text()).isEqualTo("hits on test (level " + ODD_NAME + ")");

        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("gates.xml").toFile())
                .getDocumentElement();
        assertThat(Stream.of("tests", "failures", "skipped").map(suite::getAttribute))
                .containsExactly("3", "1", "1");
        assertThat(suite.getElementsByTagName("failure").item(0).getTextContent())
                .contains(ODD_NAME, "at least 999");
    }

    @Test
    void onlyWhatAppliesIsShownAndNothingStaleIsLeft() throws IOException {
        river.validate("evaluation: {warningLevels: [{name: alert, at: 3}]}").write(folder);
        assertThat(page("report.html").select("section").eachAttr("id"))
                .containsExactly(
                        "hydrograph",
                        "floods",
                        "storms",
                        "levels",
                        "fit",
                        "skill",
                        "scores",
                        "learning",
                        "data",
                        "provenance");
        assertThat(page("report.html").text()).contains("Baseflow index", "KGE").doesNotContain("by lead");
        river.kind = "stage";
        river.unit = "m";
        river.validate("").write(folder);
        assertThat(page("report.html").text()).doesNotContain("Warning levels", "Baseflow index", "KGE");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "predictions.csv",
                        "metrics.csv",
                        "years.csv",
                        "flow-classes.csv",
                        "floods.csv",
                        "rain-shares.csv",
                        "gates.xml",
                        "summary.md",
                        "report.html");
    }

    @Test
    void theLocaleChangesNoByte() throws IOException {
        Locale before = Locale.getDefault();
        river.validate("gates: [{metric: nse, atLeast: 0.5}]").write(folder.resolve("one"));
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            river.validate("gates: [{metric: nse, atLeast: 0.5}]").write(folder.resolve("other"));
        } finally {
            Locale.setDefault(before);
        }
        for (String file : folder.resolve("one").toFile().list()) {
            assertThat(folder.resolve("other").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("one").resolve(file));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1mo | 48 | train: 2000, test: 2001..2003",
                "1dekad | 144 | train: 2000, validation: 2003, test: 2001",
                "7d | 200 | train: 2002, test: 2000",
                "15min | 500 | train: 2000-01-01, test: 2000-01-02T00:00..2000-01-02T00:10",
                "1d | 400 | train: 2000, test: 2010"
            })
    void anyStepAndPeriodGetsAReport(String step, int size, String periods) throws IOException {
        SyntheticRiver other = new SyntheticRiver("2000-01-01", step, size).stormy();
        other.periods = periods;
        other.validate("evaluation: {warningLevels: [{name: alert, at: 1}]}").write(folder);
        assertThat(page("report.html").text()).contains("Hydrograph").doesNotContain("NaN", "Infinity", "finite");
    }

    @Test
    void dryFlatNegativeAndMissingStretchesNeverBreakAReport() throws IOException {
        double[] awkward = {0, 0, 1, 1, 5, -1, 1e9, 1e-9, Double.NaN, Double.NaN};
        for (int seed = 0; seed < 36; seed += 3) {
            Random random = new Random(seed);
            SyntheticRiver other = new SyntheticRiver("2000-12-10", "1d", 50);
            other.target = "variables: [flow], lead: " + (seed % 9 == 0 ? "0d..1d" : "0d");
            other.kind = seed % 2 == 0 ? "discharge" : "stage";
            other.unit = seed % 2 == 0 ? "m3/s" : "m";
            for (double[] series : List.of(other.flow, other.sim, other.north)) {
                for (int from = 2; from < series.length; from += 1 + random.nextInt(2 + seed)) {
                    Arrays.fill(series, from, series.length, awkward[random.nextInt(awkward.length)]);
                }
            }
            Validation validation = other.validate("""
                    evaluation: {floods: {listed: [2001-01-10]}, warningLevels: [{name: alert, at: 1}]}
                    gates: [{metric: peak_timing, atLeast: 0}, {metric: flv, atLeast: 0}, {metric: csi, atLeast: 0}]
                    """);
            validation.write(folder);
            assertThat(page("report.html").text() + validation.log())
                    .as("seed %d", seed)
                    .doesNotContain("NaN", "Infinity", "finite");
        }
    }

    @Test
    void modelsAreComparedOnTheStepsThatTheyShare() throws IOException {
        SyntheticRiver later = new SyntheticRiver("2001-01-01", "1d", 1095);
        later.set(later.flow, "2001", Arrays.copyOfRange(river.flow, 366, 1461)).set(later.sim, "2001", later.flow);
        later.name = "later";
        later.periods = "train: 2001, test: 2002..2003";
        later.set(later.sim, "2003-01-01", Double.NaN);
        SyntheticRiver elsewhere = SyntheticRiver.daily();
        elsewhere.name = "elsewhere";
        Validation.compare(
                List.of(river.validate(""), later.validate(""), elsewhere.validate("")), folder.resolve("all.html"));
        Document page = page("all.html");
        assertThat(page.select("header a").eachAttr("href"))
                .containsExactly("./synthetic/report.html", "./later/report.html", "./elsewhere/report.html");
        assertThat(page.select("section").text()).contains("729 test steps");
        assertThat(page.select("section tbody tr").eachText())
                .hasSize(2)
                .first()
                .asString()
                .startsWith("later 0d 1.000");
    }

    @Test
    void aFolderThatCannotBeWrittenIsNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("taken"), "");
        assertThatThrownBy(() -> river.validate("").write(file))
                .isInstanceOf(HydroException.class)
                .hasMessageContaining("taken");
    }

    @Test
    void predictionsCanBeNarrowedAndCompressed(@TempDir Path results) throws IOException {
        SyntheticRiver leads = SyntheticRiver.daily().stormy();
        leads.target = "variables: [flow], lead: 1d..3d";
        String baseline = "baselines: [persistence: {}]\n";
        leads.validate(baseline).write(results);
        String scores = Files.readString(results.resolve("metrics.csv"));
        Map<String, List<String>> whole = new HashMap<>();
        for (String name : List.of("predictions.csv", "baseline-predictions.csv")) {
            whole.put(name, Files.readAllLines(results.resolve(name)));
        }

        leads.validate(baseline + "evaluation: {predictions: {compress: true, periods: test, leads: [24h, 3d]}}")
                .write(results);
        for (String name : whole.keySet()) {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(results.resolve(name + ".gz")))) {
                assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8).lines())
                        .hasSize(1 + 2 * 1095)
                        .containsExactlyElementsOf(whole.get(name).stream()
                                .filter(row -> row.matches("time,.*|.*,[13]d,test,.*"))
                                .toList());
            }
            assertThat(results.resolve(name)).doesNotExist();
        }
        assertThat(results.resolve("metrics.csv")).hasContent(scores);

        leads.validate("").write(results);
        assertThat(results).isDirectoryNotContaining("glob:**.gz");
        assertThatThrownBy(() -> leads.spec("evaluation: {predictions: {leads: 4d, periods: validation}}"))
                .hasMessageContainingAll("does not predict at lead 4d", "no validation period");
    }
}
