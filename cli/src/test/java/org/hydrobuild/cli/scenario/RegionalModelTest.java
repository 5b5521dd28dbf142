package org.hydrobuild.cli.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hydrobuild.cli.ScenarioProject.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.cli.ScenarioProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegionalModelTest {
    private static final String REGION = """
            model: region
            watershed:
              step: 1d
              basins: {idsFrom: list, heldOut: [1], attributesFrom: table}
              sources:
                record: {file: "data/basin-{basin}.csv"}
                table: {file: data/attributes.csv}
                list: {file: "data/${list}.txt"}
              variables:
                rain: {kind: precipitation, source: record, unit: mm}
                flow: {kind: discharge, source: record, unit: mm/d}
            periods: {train: 2010, test: 2011}
            inputs:
              - window: {variables: [rain], length: 30d}
              - attributes: {names: [recession, runoff]}
            target: {variables: [flow], lossSteps: 15, carryState: true}
            network: [{lstm: {units: 12}}]
            training: {epochs: 8, batch: 32, learningRate: 0.02, schedule: cosine, loss: nse, clip: 1}
            gates:
              - {metric: nse, across: median, atLeast: 0.9}
              - {metric: nse, basins: heldOut, atLeast: 0.8}
            """;

    private static final String PARENT = """
            model: region
            watershed:
              step: 1d
              basins: {exclude: [local], attributesFrom: table}
              sources:
                record: {file: "data/basin-{basin}.csv"}
                table: {file: data/attributes.csv}
              variables:
                rain: {kind: precipitation, source: record, unit: mm}
                flow: {kind: discharge, source: record, unit: mm/d}
            periods: {train: 2010, test: 2011}
            inputs:
              - window: {variables: [rain], length: 30d}
              - attributes: {names: [recession, runoff]}
            target: {variables: [flow], lossSteps: 15, carryState: true}
            network: [{lstm: {units: 12}}]
            training: {epochs: 8, batch: 32, learningRate: 0.02, schedule: cosine, loss: nse, clip: 1, seed: "${seed}"}
            """;

    private static final String LOCAL = """
            model: local
            watershed:
              step: 1d
              attributes: {recession: 0.6, runoff: 0.5}
              sources:
                record: {file: data/basin-local.csv}
              variables:
                rain: {kind: precipitation, source: record, unit: mm}
                flow: {kind: discharge, source: record, unit: mm/d}
            periods: {train: 2010, test: 2011}
            fineTune: {artifact: "org.example.it:synthetic-region:1.0-SNAPSHOT", freeze: [lstm0]}
            training: {learningRate: 0.03}
            gates:
              # The parent, which gives half of this basin's flow, is far from this.
              - {metric: nse, atLeast: 0.9}
            """;

    /** A linear reservoir, which keeps a share of the rain and lets it go at its own pace. */
    private record Reservoir(String id, double recession, double runoff) {
        String table(int seed) {
            Random random = new Random(seed);
            StringBuilder table = new StringBuilder("date,rain,flow\n");
            double flow = 0;
            for (int day = 0; day < 730; day++) {
                int rain = random.nextInt(3) == 0 ? random.nextInt(20) : 0;
                flow = recession * flow + (1 - recession) * runoff * rain;
                // One gauge closes after the first year.
                String gauged = id.equals("04") && day >= 365 ? "NA" : Double.toString(flow);
                table.append(LocalDate.of(2010, 1, 1).plusDays(day) + "," + rain + "," + gauged + "\n");
            }
            return table.toString();
        }
    }

    private static final List<Reservoir> BASINS = List.of(
            new Reservoir("01", 0.3, 0.9),
            new Reservoir("011", 0.8, 0.8),
            new Reservoir("02", 0.4, 0.4),
            new Reservoir("03", 0.7, 0.3),
            new Reservoir("04", 0.55, 0.7),
            new Reservoir("1", 0.5, 0.55));

    private static ScenarioProject withSyntheticBasins(Path root) throws IOException {
        ScenarioProject project = new ScenarioProject(root);
        StringBuilder attributes = new StringBuilder("id,recession,runoff\n");
        for (Reservoir basin : BASINS) {
            project.write("data/basin-" + basin.id() + ".csv", basin.table(BASINS.indexOf(basin)));
            attributes.append(basin.id() + "," + basin.recession() + "," + basin.runoff() + "\n");
        }
        project.write("data/attributes.csv", attributes.toString());
        // It is not in that table, and sheds twice the rain that its definition's attributes suggest.
        project.write("data/basin-local.csv", new Reservoir("local", 0.6, 1).table(BASINS.size()));
        return project;
    }

    private static double nse(List<Map<String, String>> rows) {
        double mean = rows.stream().mapToDouble(row -> number(row, "observed")).sum() / rows.size();
        double errors = 0;
        double variation = 0;
        for (Map<String, String> row : rows) {
            errors += Math.pow(number(row, "observed") - number(row, "predicted"), 2);
            variation += Math.pow(number(row, "observed") - mean, 2);
        }
        return 1 - errors / variation;
    }

    @Test
    void oneNetworkIsScoredOnItsBasinsAndOnOneHeldOut(@TempDir Path root) throws IOException {
        ScenarioProject project = withSyntheticBasins(root);
        project.define("region", REGION);
        project.write("data/listed.txt", "01\n011\n02\n03\n04\n");
        project.write("data/with-stranger.txt", "01\n011\nlocal\n");

        assertThat(project.run("package", "-Dlist=listed"))
                .contains("holds no value of \"flow\" in basin \"04\"", "Passed 2 of 2 gates")
                .containsPattern("test +trained +4 of 5")
                .containsPattern("test +held out +1 of 1");
        assertThat(project.run("package", "-Dlist=listed")).contains("training is skipped");
        assertThat(project.run(1, "package", "-Dlist=with-stranger"))
                .contains("the attribute \"recession\" is missing for basin \"local\"")
                .doesNotContain("samples;");

        Map<String, List<Map<String, String>>> predictions = project.table("region/predictions.csv").stream()
                .filter(row -> row.get("period").equals("test"))
                .collect(Collectors.groupingBy(row -> row.get("basin")));
        assertThat(predictions)
                .containsOnlyKeys("01", "011", "02", "03", "04", "1")
                .allSatisfy((basin, rows) -> assertThat(rows).hasSize(365));

        // The median that is published, against one worked out here from the predictions.
        double[] scores = Stream.of("01", "011", "02", "03")
                .mapToDouble(basin -> nse(predictions.get(basin)))
                .sorted()
                .toArray();
        String[] median = Files.readAllLines(project.result("region/medians.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[0].equals("test") && cells[1].equals("trained") && cells[4].equals("nse"))
                .findFirst()
                .orElseThrow();
        assertThat(Double.parseDouble(median[5])).isCloseTo((scores[1] + scores[2]) / 2, within(1e-8));
    }

    @Test
    void fineTuningLearnsABasinThatItsParentGetsWrong(@TempDir Path root) throws IOException, NoSuchAlgorithmException {
        ScenarioProject parent = withSyntheticBasins(root.resolve("parent"));
        parent.define("region", PARENT);
        ScenarioProject child = withSyntheticBasins(root.resolve("child"));
        child.define("local", LOCAL);
        String repository = "--repository=" + root;
        Path installed = Files.createDirectories(root.resolve("org/example/it/synthetic-region/1.0-SNAPSHOT"))
                .resolve("synthetic-region-1.0-SNAPSHOT.jar");

        parent.run("package", "-Dseed=1");
        Files.copy(parent.jar(), installed);
        assertThat(child.run("package", repository)).contains("Passed 1 of 1 gate");
        assertThat(child.run("package", repository)).contains("training is skipped");

        // Another parent under the same coordinates.
        parent.run("package", "-Dseed=2");
        Files.write(installed, Files.readAllBytes(parent.jar()));
        assertThat(child.run("package", repository)).contains("because its parent changed");

        byte[] manifest = parent.packaged("region/manifest.json").getBytes(UTF_8);
        String checksum =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(manifest));
        assertThat(child.packaged("local/provenance.json"))
                .contains(checksum, "org.example.it:synthetic-region:1.0-SNAPSHOT");
        assertThat(child.packaged("local/model-card.md")).contains(checksum);
        assertThat(child.packaged("local/scalers.json")).isEqualTo(parent.packaged("region/scalers.json"));
    }
}
