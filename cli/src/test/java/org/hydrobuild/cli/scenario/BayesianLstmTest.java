package org.hydrobuild.cli.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hydrobuild.cli.ScenarioProject.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hydrobuild.cli.ScenarioProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BayesianLstmTest {
    private static final String DEFINITION = """
            model: river
            watershed:
              step: 1d
              sources:
                record: {file: "${synthetic.river}"}
              variables:
                rain: {kind: precipitation, source: record, unit: mm}
                air: {kind: temperature, source: record, unit: degC}
                flow: {kind: discharge, source: record, unit: m3/s}
            periods: {train: 2010..2012, validation: 2013..2017, test: 2018..2021}
            preset: {bLstm: {length: 20d, units: 8}}
            target: {variables: [flow]}
            training: {epochs: 10, learningRate: 0.01}
            uncertainty: {samples: 20, calibrate: true}
            gates:
              - {metric: coverage, atLeast: 80, atMost: 97}
            """;

    @Test
    void theBandIsCalibratedScoredAndReported(@TempDir Path root) throws IOException {
        ScenarioProject project = new ScenarioProject(root);
        project.define("river", DEFINITION);
        assertThat(project.run("package")).contains("Gate passed: coverage on test");

        assertThat(Files.readAllLines(project.result("river/predictions.csv")))
                .startsWith("time,basin,variable,lead,period,observed,predicted,q0.05,q0.5,q0.95,spread");
        List<Map<String, String>> test = project.table("river/predictions.csv").stream()
                .filter(row ->
                        row.get("period").equals("test") && !row.get("observed").isEmpty())
                .toList();
        assertThat(test)
                .hasSizeGreaterThan(1400)
                .allSatisfy(
                        row -> assertThat(List.of(0.0, number(row, "q0.05"), number(row, "q0.5"), number(row, "q0.95")))
                                .isSorted());
        assertThat(test).filteredOn(row -> number(row, "spread") > 0).hasSizeGreaterThan(9 * test.size() / 10);

        // The scores are those of the file's own columns.
        Map<String, Double> scores = project.table("river/metrics.csv").stream()
                .filter(row ->
                        row.get("period").equals("test") && !row.get("value").isEmpty())
                .collect(Collectors.toMap(row -> row.get("metric"), row -> number(row, "value")));
        long covered = test.stream()
                .filter(row -> number(row, "q0.05") <= number(row, "observed")
                        && number(row, "observed") <= number(row, "q0.95"))
                .count();
        double widths = test.stream()
                .mapToDouble(row -> number(row, "q0.95") - number(row, "q0.05"))
                .sum();
        assertThat(scores.get("coverage")).isCloseTo(100.0 * covered / test.size(), within(1e-6));
        assertThat(scores.get("width")).isCloseTo(widths / test.size(), within(1e-6));
        assertThat(scores.get("crps")).isLessThan(scores.get("mae"));
        assertThat(project.result("river/metrics.csv")).content().containsPattern("validation,.*,coverage,(89|90)");

        assertThat(project.result("river/report.html")).content(UTF_8).contains("Inside the 90 % band");
        assertThat(project.packaged("river/model-card.md")).contains("20 draws with dropout left on");
    }
}
