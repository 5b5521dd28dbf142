package org.hydrobuild.cli.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hydrobuild.cli.ScenarioProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BaselinesTest {
    private static final String DEFINITION = """
            model: river
            watershed:
              step: 1d
              area: 250km2
              latitude: 47
              sources:
                record: {file: "${synthetic.river}"}
              variables:
                rain: {kind: precipitation, source: record, unit: mm}
                air: {kind: temperature, source: record, unit: degC}
                flow: {kind: discharge, source: record, unit: m3/s}
            periods: {train: 2010..2014, test: 2015..2016}
            inputs: {window: {variables: [rain, air], length: 10d}}
            target: {variables: [flow]}
            network: [lstm: {units: 8}]
            training: {epochs: 5, batch: 32, learningRate: 0.005}
            baselines:
              - "${baselines}"
              - mlr
              - bp: {epochs: 20}
              - gr4j: {snow: true, runs: 1500}
              - xinanjiang: {snow: true, runs: 2500}
            gates:
              - {metric: nse, beats: gr4j, margin: "${margin}"}
            """;

    @Test
    void baselinesAreFittedOnceAndCanFailTheBuild(@TempDir Path root) throws IOException {
        ScenarioProject project = new ScenarioProject(root);
        project.define("river", DEFINITION);

        String first = project.run("package", "-Dbaselines=persistence", "-Dmargin=-100");
        assertThat(first.lines().filter(line -> line.contains("calibrating"))).hasSize(2);
        assertThat(first)
                .contains("training the bp baseline", "Passed 1 of 1 gate")
                .containsPattern("persistence +0d +731 ");
        assertThat(project.jar()).exists();

        // Another baseline and another margin: nothing is fitted again, and ten days of weather do not beat GR4J.
        assertThat(project.run(3, "package", "-Dbaselines=climatology", "-Dmargin=0.01"))
                .contains("river: up to date", "it must be at least 0.01 better than gr4j")
                .doesNotContain("calibrating", "bp baseline");
        assertThat(project.jar()).doesNotExist();

        Map<String, String[]> nse = Files.readAllLines(project.result("river/baselines.csv")).stream()
                .map(line -> line.split(","))
                .filter(cells -> cells[0].equals("test") && cells[6].equals("nse"))
                .collect(Collectors.toMap(cells -> cells[4], cells -> cells));
        assertThat(nse).containsOnlyKeys("climatology", "mlr", "bp", "gr4j", "xinanjiang");
        for (String fitted : List.of("mlr", "bp", "gr4j", "xinanjiang")) {
            assertThat(Double.parseDouble(nse.get(fitted)[7])).as(fitted).isGreaterThan(0.75);
        }
        String own = Files.readAllLines(project.result("river/metrics.csv")).stream()
                .filter(line -> line.startsWith("test,river,flow,0d,nse,"))
                .findFirst()
                .orElseThrow();
        assertThat(nse.values()).allSatisfy(cells -> {
            assertThat(cells[5]).isEqualTo("731");
            assertThat(own).endsWith("," + cells[8]);
        });
        assertThat(project.result("river/report.html")).content(UTF_8).contains("Parameters of xinanjiang");
    }
}
