package org.hydrobuild.cli.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hydrobuild.cli.ScenarioProject.number;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hydrobuild.cli.ScenarioProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainFloodTest {
    private static final String DEFINITION = """
            model: basin
            watershed:
              step: 1h
              sources:
                record: {file: synthetic-basin.csv}
              variables:
                near: {kind: precipitation, source: record, unit: mm}
                far: {kind: precipitation, source: record, unit: mm}
                stage: {kind: stage, source: record, unit: m}
            periods: {train: 2020-01..2020-04, test: 2020-05}
            preset: {stageMlp: {length: 7d, layers: [32, 16]}}
            target: {variables: [stage]}
            training: {learningRate: 0.005}
            """;

    /** Rain takes 2 hours from the near gauge and 8 from the far one. */
    private static String syntheticBasin() {
        Random random = new Random(1);
        int[] near = new int[152 * 24];
        int[] far = new int[near.length];
        boolean storm = false;
        double store = 0;
        StringBuilder table = new StringBuilder("time,near,far,stage\n");
        for (int hour = 0; hour < near.length; hour++) {
            storm = random.nextDouble() < (storm ? 0.8 : 0.04);
            if (storm) {
                near[hour] = random.nextInt(12);
                far[hour] = random.nextInt(12);
            }
            store = 0.6 * store + (hour < 8 ? 0 : near[hour - 2] + far[hour - 8]);
            LocalDateTime time = LocalDateTime.of(2020, 1, 1, 0, 0).plusHours(hour);
            table.append(time + "," + near[hour] + "," + far[hour] + "," + (1 + store / 10) + "\n");
        }
        return table.toString();
    }

    @Test
    void bothMethodsFindTheTravelTimes(@TempDir Path root) throws IOException {
        ScenarioProject project = new ScenarioProject(root);
        project.define("basin", DEFINITION);
        project.write("synthetic-basin.csv", syntheticBasin());

        assertThat(project.run("explain", "--flood=2020-03", "--method=gradients"))
                .containsPattern("The flood of 2020-03-.* by integrated gradients")
                .containsPattern("near +2h")
                .containsPattern("far +8h to 9h");
        assertThat(project.run("explain")).contains("training is skipped");
        project.run("package");

        Map<String, String> peak = project.table("basin/predictions.csv").stream()
                .filter(row -> row.get("period").equals("test"))
                .max(Comparator.comparingDouble(row -> number(row, "observed")))
                .orElseThrow();
        String time = peak.get("time");
        List<Map<String, String>> gauges = project.table("basin/explanation/travel-times.csv");
        assertThat(gauges).map(row -> row.get("peak")).containsExactly(time, time);
        // The elastic window takes the lags of 8 and 9 hours as one mean.
        assertThat(gauges)
                .map(row -> row.get("input") + " " + row.get("travel_hours"))
                .containsExactlyInAnyOrder("near 2", "far 8.5");

        double relevance = project.table("basin/explanation/relevance.csv").stream()
                .filter(row -> row.get("time").equals(time))
                .mapToDouble(row -> number(row, "relevance"))
                .sum();
        Map<String, String> balance = project.table("basin/explanation/balance.csv").stream()
                .filter(row -> row.get("time").equals(time))
                .findFirst()
                .orElseThrow();
        assertThat(number(balance, "base") + relevance).isCloseTo(number(peak, "predicted"), within(1e-3));

        // Packaging validates again, and must keep the map.
        assertThat(project.result("basin/report.html"))
                .content(UTF_8)
                .contains("data-kind=\"map\"", "by layer-wise relevance propagation");
    }
}
