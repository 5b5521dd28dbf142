package org.hydrobuild.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.evaluation.hindcast.ParallelTasks;
import org.hydrobuild.series.Basin;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasinScoresTest {
    @TempDir
    Path folder;

    private static SyntheticRegion region() {
        return new SyntheticRegion()
                .add("01", 0.9)
                .add("02", 0.7)
                .add("03", -3)
                .holdOut("10", 0.2)
                .holdOut("11", 0.4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            across: median                  | 0.700
            across: worst                   | -3.000
            across: median, basins: heldOut | 0.300
            basins: heldOut                 | 0.200
            basin: 01                       | 0.900
            basin: 11                       | 0.400
            """)
    void aGateJudgesTheBasinsThatItNames(String keys, String score) {
        assertThat(region().validate("{metric: nse, atLeast: 0.95, " + keys + "}")
                        .failures())
                .singleElement()
                .asString()
                .contains(" is " + score + ";");
    }

    @Test
    void heldOutBasinsHaveMediansOfTheirOwn() throws IOException {
        region().validate("").write(folder);
        Map<String, Double> medians = Files.readAllLines(folder.resolve("medians.csv")).stream()
                .map(line -> line.split(","))
                .filter(cells -> cells[0].equals("test") && cells[4].equals("nse"))
                .collect(Collectors.toMap(cells -> cells[1] + " " + cells[6], cells -> Double.valueOf(cells[5])));
        assertThat(medians).containsOnlyKeys("trained 3", "heldOut 2");
        assertThat(medians.get("trained 3")).isCloseTo(0.7, within(1e-5));
        assertThat(medians.get("heldOut 2")).isCloseTo(0.3, within(1e-5));
        assertThat(Files.readAllLines(folder.resolve("basins.csv"))).contains("test,10,flow,0d,heldOut,100");
    }

    @Test
    void aBasinWithNothingToScoreIsNamedAndFailsNoGate() {
        Validation validation = region().add("04", Double.NaN).validate("{metric: nse, atLeast: -4}");
        validation.write(folder);
        assertThat(validation.passed()).isTrue();
        assertThat(String.join("\n", validation.log()))
                .contains(
                        "3 of 4",
                        "Left out, with nothing to score: 1 basin (04)",
                        "Nothing could be scored in the test");
    }

    @Test
    void anUndefinedScoreLeavesAMedianOnlyWhileItIsRare() {
        String median = "{metric: nse, across: median, atLeast: 0.6}";
        SyntheticRegion region = region().add("flat", 1, 0);
        assertThat(region.validate(median).passed()).isTrue();
        assertThat(region.validate(median).markdown()).contains("score undefined: 1 basin (flat)");
        assertThat(region.validate("{metric: nse, atLeast: -4}").failures())
                .singleElement()
                .asString()
                .contains("undefined in 1 basin (flat)", "basins.exclude");
        assertThat(region.add("flat2", 1, 0).add("flat3", 1, 0).validate(median).passed())
                .isFalse();
    }

    @Test
    void aBasinWithTooFewStepsLiftsNoMedianAndOneBasinCannotAnswerForMany() {
        SyntheticRegion region = region().addBarelyMeasured("brief");
        assertThat(region.validate("{metric: nse, across: median, atLeast: 0.6}")
                        .markdown())
                .contains(
                        "| passed | median nse on test | 0.700 |",
                        "too few steps or the score undefined: 1 basin (brief)");
        assertThat(region.validate("{metric: nse, atLeast: -4}").passed()).isFalse();
        SyntheticRegion empty = new SyntheticRegion().add("a", 0.9).addWithoutInputs("b");
        assertThat(empty.validate("{metric: nse, across: median, atLeast: 0.6}").passed())
                .isTrue();
        assertThat(empty.addWithoutInputs("c")
                        .validate("{metric: nse, across: median, atLeast: 0.6}")
                        .passed())
                .isFalse();
    }

    @Test
    void theLogTheReportAndTheComparisonDoNotGrowWithTheBasins() throws IOException {
        SyntheticRegion region = region();
        IntStream.range(100, 160).forEach(id -> region.add("b" + id, id / 200.0));
        Validation validation = region.validate("{metric: nse, basin: b117, atLeast: 0}");
        validation.write(folder);
        Validation.compare(List.of(validation, validation), folder.resolve("comparison.html"));

        assertThat(validation.log()).hasSizeLessThan(25);
        Document page = Jsoup.parse(folder.resolve("report.html"));
        assertThat(page.select(".sortable tbody tr")).hasSize(65);
        assertThat(page.select("#hydrograph summary").eachText())
                .map(title -> title.split(" ")[0])
                .containsExactlyInAnyOrder("03", "b130", "01", "10", "b117");
        assertThat(Jsoup.parse(folder.resolve("comparison.html")).select("figure"))
                .isEmpty();
    }

    @Test
    void anyNumberOfThreadsWritesTheSameBytes(@TempDir Path other) throws IOException {
        String gate = "{metric: nse, noWorseThan: \"org.example:region\"}";
        region().validate(gate, 1).write(folder);
        region().validate(gate, 3).write(other);
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files)
                    .hasSizeGreaterThan(8)
                    .allSatisfy(file ->
                            assertThat(other.resolve(file.getFileName())).hasSameBinaryContentAs(file));
        }
    }

    @Test
    void ofSeveralBasinsThatFailTheFirstIsReported() {
        List<Basin> basins = IntStream.range(0, 6)
                .mapToObj(id -> new Basin("b" + id, SyntheticRiver.daily().axis, Map.of()))
                .toList();
        assertThatThrownBy(() -> ParallelTasks.map(basins, 3, basin -> basin.series("flow")))
                .isInstanceOf(HydroException.class)
                .hasMessageContaining("\"b0\"");
    }

    @Test
    void aBasinWithoutInputsDoesNotStopAReleaseInTheOthers() {
        Validation validation =
                region().addWithoutInputs("04").validate("{metric: nse, noWorseThan: \"org.example:region\"}", 2);
        assertThat(validation.failures()).isEmpty();
        assertThat(validation.markdown()).contains("share 300 scored values", "nothing to score: 1 basin (04)");
    }
}
