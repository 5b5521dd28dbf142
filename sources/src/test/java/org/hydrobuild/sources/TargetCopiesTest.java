package org.hydrobuild.sources;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hydrobuild.sources.Project.FLOW;

import java.nio.file.Path;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TargetCopiesTest {
    private static final String ROWS = "time,q,near|2020-01-01,0,0|2020-01-02,2,2|2020-01-03,,7|2020-01-04,3,3.01";

    @TempDir
    Path root;

    private void check(String rows, String input, String end, String lead) {
        Project project = new Project(root, rows)
                .source("again", "file: data.txt")
                .variable("q", FLOW)
                .variable("near", FLOW)
                .variable("second", FLOW + ", column: 2")
                .variable("x", "kind: discharge, " + input);
        String model = """
                periods: {train: 2020, test: 2021}
                inputs: {window: {variables: [x], length: 2d, end: %s, forecast: true}}
                target: {variables: [q], lead: %s}
                """.formatted(end, lead);
        project.read().checkInputs(SpecYaml.read(project.yaml() + model, "test"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "unit: m3/s, column: 2",
                "unit: m3/s, source: again, column: q",
                "unit: l/s, sourceUnit: m3/s, column: 2",
                "unit: m3/s, column: 2, fill: {linear: 1d}",
                "unit: m3/s, mean: {second: 1, near: 1}"
            })
    void aCopyOfTheTargetIsAnInputOnlyBeforeTheTimePredicted(String input) {
        assertThatThrownBy(() -> check(ROWS, input, "0d", "0d"))
                .isInstanceOf(HydroException.class)
                .hasMessageContainingAll("input \"x\"", "same measured values as the target \"q\"");
        assertThatThrownBy(() -> check(ROWS, input, "lead-1d", "1d..2d")).hasMessageContaining("same measured values");
        assertThatCode(() -> check(ROWS, input, "0d", "1d")).doesNotThrowAnyException();
    }

    @Test
    void neitherACloseNeighbourNorAConstantIsACopy() {
        assertThatCode(() -> check(ROWS, "unit: m3/s, column: near", "0d", "0d"))
                .doesNotThrowAnyException();
        assertThatCode(() -> check("time,q,near|2020-01-01,1,1|2020-01-02,1,1", "unit: m3/s, column: near", "0d", "0d"))
                .doesNotThrowAnyException();
    }
}
