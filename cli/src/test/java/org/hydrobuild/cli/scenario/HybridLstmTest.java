package org.hydrobuild.cli.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hydrobuild.cli.ScenarioProject.SYNTHETIC_RIVER;
import static org.hydrobuild.cli.ScenarioProject.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hydrobuild.cli.ScenarioProject;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HybridLstmTest {
    private static final LocalDate TODAY = LocalDate.of(2016, 4, 20);
    private static final String DEFINITION = """
            model: hybrid-river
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
            baselines: [gr4j: {snow: true, runs: 1500}]
            hybrid: {baseline: gr4j, residual: true}
            gates:
              - {metric: nse, atLeast: 0.8}
            """;

    private static Forcing lastDays(int days) throws IOException {
        LocalDate first = TODAY.minusDays(days - 1);
        List<String[]> rows = Files.readAllLines(SYNTHETIC_RIVER).stream()
                .dropWhile(line -> !line.startsWith(first + ","))
                .limit(days)
                .map(line -> line.split(","))
                .toList();
        return Forcing.starting(first, Span.days(1))
                .with("rain", "mm", column(rows, 1))
                .with("air", "degC", column(rows, 2));
    }

    private static double[] column(List<String[]> rows, int index) {
        return rows.stream().mapToDouble(row -> Double.parseDouble(row[index])).toArray();
    }

    @Test
    void theJarRunsItsConceptualModelOnJustTheHistoryThatItAsksFor(@TempDir Path root) throws IOException {
        ScenarioProject project = new ScenarioProject(root);
        project.define("hybrid-river", DEFINITION);
        assertThat(project.run("package")).containsOnlyOnce("calibrating gr4j");
        assertThat(project.packaged("hybrid-river/physics.json")).contains("\"x1\"");

        HydroModel model = HydroModel.fromJar(project.jar());
        int history = model.signature().inputs().get(0).history().inSteps(Span.days(1));
        assertThat(history).isEqualTo(365 + 10 - 1);

        Map<String, String> scored = project.table("hybrid-river/predictions.csv").stream()
                .filter(row -> row.get("time").equals(TODAY.toString()))
                .findFirst()
                .orElseThrow();
        double flow = model.predict(lastDays(history)).latest().get(0).value();
        assertThat(flow).isCloseTo(number(scored, "predicted"), within(1e-4 * flow));

        assertThatTheStormCheckRunsTheConceptualModelAgain(project, model);

        Forcing tooShort = lastDays(history - 1);
        assertThatThrownBy(() -> model.predict(tooShort))
                .isInstanceOf(HydroException.class)
                .hasMessageContaining("supply more history");
    }

    private static void assertThatTheStormCheckRunsTheConceptualModelAgain(ScenarioProject project, HydroModel model)
            throws IOException {
        Map<String, String> flood = project.table("hybrid-river/floods.csv").stream()
                .filter(row -> row.get("period").equals("test")
                        && row.get("metric").equals("storm_peak_2")
                        && !row.get("value").isEmpty())
                .findFirst()
                .orElseThrow();
        List<String[]> rows = Files.readAllLines(SYNTHETIC_RIVER).stream()
                .filter(line -> line.matches("\\d{4}-.*"))
                .map(line -> line.split(","))
                .toList();
        int peak = rows.stream().map(row -> row[0]).toList().indexOf(flood.get("peak"));
        double[] rain = column(rows, 1);
        IntStream.rangeClosed(peak - 7, peak).forEach(day -> rain[day] *= 2);
        Forcing doubled = Forcing.starting(LocalDate.parse(rows.get(0)[0]), Span.days(1))
                .with("rain", "mm", rain)
                .with("air", "degC", column(rows, 2));
        double[] flows = model.predict(doubled).hydrograph().values();
        assertThat(Arrays.stream(flows, peak - 4, peak + 5).max().orElseThrow())
                .isCloseTo(number(flood, "value"), within(1e-3));
    }
}
