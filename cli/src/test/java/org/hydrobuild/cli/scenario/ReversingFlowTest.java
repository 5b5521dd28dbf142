package org.hydrobuild.cli.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hydrobuild.cli.ScenarioProject.number;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.hydrobuild.cli.ScenarioProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReversingFlowTest {
    @Test
    void aFlowThatKeepsItsNegativeValuesIsPredictedBelowZero(@TempDir Path root) throws IOException {
        StringBuilder table = new StringBuilder("time,tide,flow\n");
        for (int hour = 0; hour < 240; hour++) {
            double phase = 2 * Math.PI * hour / 12.42;
            table.append(LocalDateTime.of(2021, 1, 1, 0, 0).plusHours(hour) + "," + Math.sin(phase) + ","
                    + (10 - 60 * Math.cos(phase)) + "\n");
        }
        ScenarioProject project = new ScenarioProject(root);
        project.write("tide.csv", table.toString());
        project.define("estuary", """
                model: estuary
                watershed:
                  step: 1h
                  sources:
                    s: {file: tide.csv}
                  variables:
                    tide: {kind: stage, source: s, unit: m}
                    flow: {kind: discharge, source: s, unit: m3/s, negative: keep}
                periods: {train: 2021-01-01..2021-01-08, test: 2021-01-09..2021-01-10}
                inputs: {window: {variables: [tide], length: 6h}}
                target: {variables: [flow]}
                network: [dense: {units: 8}]
                training: {epochs: 10, batch: 4, learningRate: 0.02}
                gates: [{metric: nse, atLeast: 0.99}]
                """);
        project.run("validate");
        assertThat(project.table("estuary/predictions.csv")).anyMatch(row -> number(row, "predicted") < -45);
    }
}
