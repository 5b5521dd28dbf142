package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hydrobuild.atomic.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchTest {
    private static final String TRAINING = "training: {epochs: 10, learningRate: 0.02}";

    private static RiverProject validated(Path root) throws IOException {
        RiverProject project = RiverProject.createIn(root);
        project.edit("train: 2010..2011,", "train: 2010, validation: 2011,");
        return project;
    }

    @Test
    void theWinnerIsADefinitionToBuild(@TempDir Path root) throws IOException {
        RiverProject project = validated(root);
        assertThat(project.log(Hydro.MISTAKE, "tune")).contains("no model has anything to tune");
        project.edit("A first try.", "Costs $${price}.");
        project.edit(TRAINING, TRAINING + """

                tune:
                  vary:
                    training.learningRate: [1e-5, 0.05, 1e30]
                    network: [[dense: {units: 3}], [dense: {units: 4}, dense: {units: 2}]]
                  halving: {after: 3}""");
        assertThat(project.log(0, "tune")).contains("6 trials: 3 finished, 1 dropped, 2 diverged");
        List<String> rows = Files.readAllLines(project.result("tune/trials.csv"));
        assertThat(rows.get(0))
                .isEqualTo("rank,trial,outcome,epochs,score,training.learningRate,network,parameters,weights,failure");
        assertThat(rows.get(1)).matches("1,[34],finished,10,0\\.\\d+,0.05,.*,(37|57),\\p{XDigit}{24},");
        assertThat(rows.get(6)).startsWith(",6,diverged,0,,1e30,");
        assertThat(project.result("tune/report.html")).content().contains("wins with", "diverged in epoch 1");

        Files.write(project.definition(), Files.readAllBytes(project.result("tune/winner.hydro.yaml")));
        project.build();
        assertThat(project.result("model.hydro.yaml")).content().contains("learningRate: 0.05", "Costs ${price}.");
    }

    @Test
    void theDataIsCheckedOnceForEachSetOfInputs(@TempDir Path root) throws IOException {
        RiverProject project = validated(root);
        Files.copy(project.data(), root.resolve("data/again.csv"));
        project.edit("  variables:\n", """
                    again: {file: data/again.csv}
                  variables:
                    copy: {kind: discharge, source: again, column: flow, unit: m3/s}
                """);
        project.edit(TRAINING, TRAINING + """

                tune:
                  vary:
                    training.learningRate: [0.01, 0.02]
                    network[1].dense.units: [3, 4]
                    inputs.window.variables: [[rain], [rain, copy]]""");

        assertThat(project.log(Hydro.MISTAKE, "tune")).contains("\"copy\" has the same measured values");
    }

    @Test
    void restartsAreInTheReportAndTheirTimesInNoJar(@TempDir Path root, @TempDir Path cache) throws IOException {
        RiverProject project = validated(root);
        project.edit("0.02}", "0.02, restarts: 5}");
        project.edit("[flow]}", "[flow], lead: 0d..1d}");
        project.edit("atLeast: 0.5", "atLeast: -1");
        project.build("--threads=1");
        byte[] jar = Files.readAllBytes(project.jar());
        assertThat(project.result("report.html"))
                .content()
                .contains("5 restarts were trained", "Restarts by lead", "Epochs to the best", "Seconds an epoch");
        List<String> rows = Files.readAllLines(project.result("restarts.csv"));
        assertThat(rows).hasSize(1 + 5 * 2 * 2);
        String[] shipped = rows.stream()
                .filter(row -> row.contains(",shipped,") && row.contains(",test,") && row.contains(",1d,"))
                .findFirst()
                .orElseThrow()
                .split(",");
        assertThat(Files.readAllLines(project.result("metrics.csv")))
                .anyMatch(row -> row.matches("test,.*,flow,1d?,nse," + shipped[9]));

        AtomicFiles.delete(root.resolve("target"));
        assertThat(project.log(Hydro.OUT_OF_TIME, "package", "--cache=" + cache, "--time-budget=0s"))
                .contains("the time budget is spent, with 0 of 5 restarts done");
        project.build("--cache=" + cache, "--threads=2");
        assertThat(project.jar()).hasBinaryContent(jar);
        AtomicFiles.delete(root.resolve("target"));
        assertThat(project.build("--cache=" + cache)).contains("5 of 5 restarts are taken from earlier builds");
        assertThat(project.jar()).hasBinaryContent(jar);

        Files.writeString(project.data(), Files.readString(project.data()).replace("2010-03-01,", "2010-03-01,1"));
        assertThat(project.build("--cache=" + cache)).doesNotContain("earlier builds");
    }

    @Test
    void theMembersOfAnEnsembleAreScoredAlone(@TempDir Path root) throws IOException {
        RiverProject project = validated(root);
        project.edit("0.02}", "0.02, restarts: 2, ship: ensemble}\nuncertainty: {method: ensemble, calibrate: true}");
        project.build();
        assertThat(Files.readAllLines(project.result("restarts.csv")))
                .filteredOn(row -> row.matches("\\d,shipped,10,\\d+,[\\d.]+,test,river,flow,0d,0\\.\\d+,.*"))
                .hasSize(2);
    }

    @Test
    void badOptionsAreNamed(@TempDir Path root) throws IOException {
        RiverProject project = RiverProject.createIn(root);
        assertThat(project.log(Hydro.MISTAKE, "train", "--time-budget=soon")).contains("\"soon\"", "50min");
        assertThat(project.log(Hydro.MISTAKE, "train", "--spark-master=local"))
                .contains("Spark is not on the class path");
    }
}
