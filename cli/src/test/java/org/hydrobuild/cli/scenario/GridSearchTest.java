package org.hydrobuild.cli.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hydrobuild.cli.ScenarioProject.SYNTHETIC_RIVER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.hydrobuild.cli.ScenarioProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridSearchTest {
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
            periods: {train: 2010..2013, validation: 2014, test: 2015..2016}
            target: {variables: [flow]}
            preset: bp
            training: {epochs: 4}
            tune:
              vary:
                preset.bp.layers: {values: [4, 16], lengths: [1, 2]}
                inputs:
                  - window: {variables: [rain, air], length: 10d}
                  - window: {variables: [rain, air], length: 40d}
                training.learningRate: [0.01, 1e30]
              require: layers never widen
              halving: {after: 2, keep: 0.2}
            """;

    private static final String TWIN = """
            # The same search, on a record whose test years are scrambled.
            model: twin
            extends: river.hydro.yaml
            watershed:
              sources:
                record: {file: scrambled.csv}
            """;

    private static String scrambled() throws IOException {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder();
        for (String line : Files.readAllLines(SYNTHETIC_RIVER)) {
            table.append(
                            line.matches("201[56]-.*")
                                    ? line.substring(0, 11) + random.nextInt(90) + "," + random.nextInt(30) + ","
                                            + random.nextInt(900)
                                    : line)
                    .append('\n');
        }
        return table.toString();
    }

    @Test
    void trialsAreRankedWithNoLookAtTheTestYears(@TempDir Path root) throws IOException {
        ScenarioProject project = new ScenarioProject(root);
        project.define("river", DEFINITION);
        project.define("twin", TWIN);
        project.write("scrambled.csv", scrambled());

        assertThat(project.run(4, "tune", "--time-budget=0s"))
                .contains("the time budget is spent")
                .doesNotContain("Winner:");
        // Five of the six lists of layers never widen, and half of the trials have a ruinous learning rate.
        assertThat(project.run("tune")).contains("river: 20 trials: 4 finished, 6 dropped, 10 diverged");

        String trials = Files.readString(project.result("river/tune/trials.csv"));
        List<String> rows = trials.lines().skip(1).toList();
        assertThat(rows).hasSize(20).noneMatch(row -> row.contains("[4, 16]"));
        List<Double> scores = rows.stream()
                .limit(4)
                .map(row -> Double.valueOf(row.split(",")[4]))
                .toList();
        assertThat(scores).isSorted();
        assertThat(scores.get(0)).isLessThan(1);
        assertThat(project.result("river/tune/report.html"))
                .content(UTF_8)
                .contains("Trial " + rows.get(0).split(",")[1] + " wins");
        assertThat(project.result("river/tune/winner.hydro.yaml")).content().contains("learningRate: 0.01\n");

        // Other test years change no rank, score or weight.
        assertThat(Files.readString(project.result("twin/tune/trials.csv")).replace("twin", "river"))
                .isEqualTo(trials);
    }
}
