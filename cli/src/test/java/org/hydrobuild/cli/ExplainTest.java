package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainTest {
    private static final String DEFINITION = """
            model: river
            watershed:
              step: 1h
              sources: {record: {file: data/river.csv}}
              variables:
                near: {kind: precipitation, source: record, unit: mm}
                far: {kind: precipitation, source: record, unit: mm}
                outside: {kind: precipitation, source: record, unit: mm}
                flow: {kind: discharge, source: record, unit: m3/s}
            periods: {train: 2020-01..2020-04, test: 2020-05}
            inputs: {window: {variables: [near, far, outside], length: 14h}}
            target: {variables: [flow], lead: 1h}
            network: [%s]
            training: {epochs: 25, batch: 32, learningRate: 0.01, schedule: cosine}
            gates: [{metric: nse, atLeast: 0.9}]
            """;
    private static final String DENSE = "dense: {units: 16, activation: prelu}";

    @TempDir
    Path root;

    /** A synthetic basin. Rain takes 3 hours from one gauge and 9 from another; the third shares only their storms. */
    private RiverProject basin(String network) throws IOException {
        RiverProject project = RiverProject.createIn(root);
        Random random = new Random(3);
        double[][] rain = new double[3][152 * 24];
        StringBuilder table = new StringBuilder("time,near,far,outside,flow\n");
        boolean storm = false;
        for (int hour = 0; hour < rain[0].length; hour++) {
            storm = random.nextDouble() < (storm ? 0.8 : 0.04);
            for (double[] gauge : rain) {
                gauge[hour] = storm ? random.nextInt(12) : 0;
            }
            double flow = 2 + Math.pow(routed(rain[0], hour - 3) + routed(rain[1], hour - 9), 1.2);
            table.append(String.format(
                    Locale.ROOT,
                    "%s,%.0f,%.0f,%.0f,%.3f\n",
                    LocalDateTime.of(2020, 1, 1, 0, 0).plusHours(hour),
                    rain[0][hour],
                    rain[1][hour],
                    rain[2][hour],
                    flow));
        }
        Files.writeString(project.data(), table);
        Files.writeString(project.definition(), DEFINITION.formatted(network));
        return project;
    }

    private static double routed(double[] rain, int hour) {
        return hour < 1 ? 0 : 0.2 * rain[hour - 1] + 0.6 * rain[hour] + 0.2 * rain[hour + 1];
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {DENSE + " | layer-wise relevance", "lstm: {units: 16} | integrated gradients"})
    void findsTheDelaysOfASyntheticBasin(String network, String method) throws IOException {
        RiverProject project = basin(network);

        assertThat(project.log(0, "explain")).contains(method).containsPattern("far +9h");
        assertThat(Files.readAllLines(project.result("explanation/travel-times.csv")).stream()
                        .skip(1)
                        .map(line -> line.split(",", -1))
                        .map(cells -> cells[4] + "=" + cells[7]))
                .containsExactly("near=3", "far=9", "outside=");
    }

    @Test
    void aHybridAddsUpWithItsSimulationAsInputAndBase() throws IOException {
        RiverProject project = RiverProject.createIn(root);
        project.edit("  step: 1d", "  step: 1d\n  area: 86.4km2");
        project.edit(
                "    flow:",
                "    demand: {kind: evaporation, source: record, column: rain, factor: 0.2, unit: mm}\n    flow:");
        project.edit(
                "gates:",
                "baselines: [gr4j: {warmUp: 30d, runs: 200}]\nhybrid: {baseline: gr4j, residual: true}\ngates:");

        assertThat(project.log(0, "explain")).containsPattern("(?i)gr4j of flow .* not a rain or river gauge");
        assertThat(Files.readAllLines(project.result("explanation/balance.csv")).stream()
                        .skip(1)
                        .map(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1))))
                .isNotEmpty()
                .allSatisfy(remainder -> assertThat(remainder).isBetween(-1e-3, 1e-3));
    }

    @Test
    void theReportKeepsAnExplanationForAsLongAsItsWeights() throws IOException {
        RiverProject project = basin(DENSE);
        project.edit("epochs: 25", "epochs: 1");
        project.edit("atLeast: 0.9", "atLeast: 1");
        assertThat(project.log(0, "explain", "--flood=2020-03", "--method=gradients"))
                .contains("The flood of 2020-03-");

        assertThat(project.log(Hydro.MISTAKE, "explain", "--lead=2h")).contains("cannot explain \"river\"");
        project.edit("atLeast: 1", "atLeast: -1");
        project.build();
        assertThat(Files.readString(project.result("report.html"))).contains("Relevance by input and lag");

        project.edit("epochs: 1", "epochs: 2");
        project.build();
        assertThat(Files.readString(project.result("report.html"))).doesNotContain("Relevance by input and lag");
        assertThat(project.result("explanation")).doesNotExist();
    }
}
