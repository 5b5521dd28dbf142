package org.hydrobuild.cli.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import org.hydrobuild.cli.ScenarioProject;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.Forecast;
import org.hydrobuild.runtime.HydroModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Synthetic rivers that shed a share of their rain over three days, and whose record holds no day above 20 mm. */
class RunoffTest {
    private static final double[] UNIT_HYDROGRAPH = {0.2, 0.6, 0.2};

    /** One mm/d from 86.4 km2 is 1 m3/s. */
    private static final String RIVER = """
            model: river
            watershed:
              step: 1d
              area: %s
              sources: {record: {file: record.csv}}
              variables:
                rain: {kind: precipitation, source: record, unit: mm}
                flow: {kind: discharge, source: record, unit: m3/s}
                stage: {kind: stage, source: record, unit: m}
            periods: {train: 2010..2011, test: 2012}
            """;

    private static final String NETWORK = """
            inputs: {window: {variables: [rain], length: 30d}}
            target: {variables: [%s], lossSteps: 15, carryState: true}
            network: [lstm: {units: 6}]
            training: {epochs: 12, batch: 16, learningRate: 0.03, schedule: cosine, clip: 1}
            """;

    private static ScenarioProject river(Path root, double share, String area, String keys) throws IOException {
        Random random = new Random(1);
        double[] rain = random.doubles(1100).map(x -> Math.max(0, 60 * x - 40)).toArray();
        StringBuilder table = new StringBuilder("date,rain,flow,stage\n");
        for (int day = 2; day < rain.length; day++) {
            double flow = 0.5;
            for (int lag = 0; lag < UNIT_HYDROGRAPH.length; lag++) {
                flow += share * UNIT_HYDROGRAPH[lag] * rain[day - lag];
            }
            table.append(LocalDate.of(2010, 1, 1).plusDays(day - 2) + "," + rain[day] + "," + flow + "," + stage(flow)
                    + "\n");
        }
        ScenarioProject project = new ScenarioProject(root);
        project.write("record.csv", table.toString());
        project.define("river", RIVER.formatted(area) + keys);
        return project;
    }

    private static double stage(double flow) {
        return 310 + 0.4 * Math.sqrt(flow);
    }

    /** The day after a storm. */
    private static Forecast after(double millimetres, ScenarioProject project) {
        double[] rain = new double[30];
        rain[28] = millimetres;
        Forcing forcing =
                Forcing.starting(LocalDate.of(2025, 1, 1), Span.days(1)).with("rain", "mm", rain);
        return HydroModel.fromJar(project.jar()).predict(forcing).latest().get(0);
    }

    @Test
    void aStormOfTenTimesTheRecordGivesItsFloodWhereALinearHeadStopsRising(@TempDir Path root) throws IOException {
        String gates = "gates: [{metric: nse, atLeast: 0.95}]\n";
        ScenarioProject runoff = river(
                root.resolve("runoff"),
                0.5,
                "86.4km2",
                NETWORK.formatted("flow") + gates + "head: {runoff: {routing: 6d}}\nuncertainty: {method: mixture}");
        ScenarioProject linear = river(root.resolve("linear"), 0.5, "86.4km2", NETWORK.formatted("flow") + gates);
        runoff.run("package");
        linear.run("package");

        // The true river gives 60 m3/s, and all of the rain with the most correction would give 180.
        assertThat(after(200, runoff).value()).isBetween(45.0, 180.0);
        assertThat(after(200, linear).value()).isLessThan(25);
        assertThat(width(after(200, runoff))).isGreaterThan(5 * width(after(10, runoff)));
        assertThat(after(0, runoff).value()).isCloseTo(0.5, within(0.25));
        assertThat(runoff.packaged("river/manifest.json")).contains("\"format\" : 2");
        assertThat(linear.packaged("river/manifest.json")).contains("\"format\" : 1");
        assertThat(linear.packaged("river/model.hydro.yaml")).doesNotContain("\nhead:", "lowFlows");
        assertThat(linear.packaged("river/scalers.json")).doesNotContain("rivers");
    }

    private static double width(Forecast forecast) {
        return forecast.quantiles().get(0.95) - forecast.quantiles().get(0.05);
    }

    @Test
    void aStageNeedsNeitherAreaNorRating(@TempDir Path root) throws IOException {
        ScenarioProject project = river(
                root,
                0.5,
                "null",
                NETWORK.formatted("stage") + "head: {runoff: {routing: 6d}}\ngates: [{metric: nse, atLeast: 0.95}]");
        project.run("package");
        assertThat(after(200, project).value()).isBetween(stage(30), stage(200));
    }

    @Test
    void aChildInheritsTheHeadAndLearnsItsOwnRiver(@TempDir Path root) throws IOException {
        ScenarioProject parent =
                river(root.resolve("parent"), 0.3, "null", NETWORK.formatted("flow") + "head: {runoff: {routing: 6d}}");
        parent.run("package");
        String keys = """
                fineTune: {file: "%s", freeze: [lstm0, output]}
                training: {learningRate: 0.03}
                gates: [{metric: nse, atLeast: 0.95}]
                """.formatted(parent.jar().toString().replace('\\', '/'));
        ScenarioProject child = river(root.resolve("child"), 0.9, "null", keys);
        child.run("package");
        assertThat(after(15, child).value() - 0.5)
                .isCloseTo(3 * (after(15, parent).value() - 0.5), within(1.0));

        child.define("river", RIVER.formatted("86.4km2") + keys);
        assertThat(child.run("compile")).contains("give both an area, or neither");
        child.define("river", RIVER.formatted("null") + keys + "head: linear");
        assertThat(child.run(1, "compile")).contains("the parent has head: {runoff:", "leave head out");
    }
}
