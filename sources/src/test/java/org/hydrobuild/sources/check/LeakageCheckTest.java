package org.hydrobuild.sources.check;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hydrobuild.sources.Project.FLOW;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.sources.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LeakageCheckTest {
    private static final double[] FLOWS =
            new Random(1).ints(60, 1, 9000).mapToDouble(flow -> flow / 100.0).toArray();

    /** The neighbour differs from the target on one day, by a hundredth. */
    private static final String ROWS = rows(day -> FLOWS[day], day -> FLOWS[day] + (day == 20 ? 0.01 : 0));

    @TempDir
    Path root;

    /** Forty days, in one of which the target was not measured. */
    private static String rows(IntToDoubleFunction target, IntToDoubleFunction near) {
        return IntStream.range(10, 50)
                .mapToObj(day -> LocalDate.ofYearDay(2020, day) + "," + (day == 30 ? "" : target.applyAsDouble(day))
                        + "," + near.applyAsDouble(day))
                .collect(Collectors.joining("|", "time,q,near|", ""));
    }

    private void check(String rows, String input, String end, String lead) {
        Project project = new Project(root, rows)
                .source("again", "file: data.txt")
                .variable("q", FLOW)
                .variable("near", FLOW)
                .variable("second", FLOW + ", column: 2")
                .variable("x", input.startsWith("kind") ? input : "kind: discharge, " + input);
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
        assertThatCode(() -> check(rows(day -> 1, day -> 1), "unit: m3/s, column: near", "0d", "0d"))
                .doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1      | 312.5 | 0  | 0d   | 0d | "q", but for
            -2.5   | 400   | 0  | 0d   | 0d | "q", but for
            1      | 0     | 1  | 0d   | 1d | "q" has 1d later
            0.0283 | 7     | 5  | 0d   | 2d | "q" has 5d later
            1      | 0     | -1 | lead | 1d..2d | "q" has 1d earlier
            1      | 0     | 1  | 0d   | 2d | "q" has 1d later
            1      | 0     | 0  | 1d   | 2d | "q", but for
            1      | 0     | 1  | -1d  | 2d |
            3      | 1     | -1 | 0d   | 0d |
            """)
    void aCopyIsFoundInAnyScaleAndAtAnyTimeThatLeaks(
            double factor, double offset, int shift, String end, String lead, String fault) {
        String rows = rows(day -> FLOWS[day], day -> (float) (factor * FLOWS[day + shift] + offset));
        for (String kind : List.of("kind: discharge, unit: m3/s", "kind: other, unit: any")) {
            if (fault == null) {
                assertThatCode(() -> check(rows, kind + ", column: near", end, lead))
                        .doesNotThrowAnyException();
            } else {
                assertThatThrownBy(() -> check(rows, kind + ", column: near", end, lead))
                        .hasMessageContaining(fault);
            }
        }
    }

    @Test
    void rainMayComeBeforeItsFlowButNotBeIt() {
        String rain = Project.RAIN + ", column: near";
        assertThatCode(() -> check(rows(day -> FLOWS[day], day -> FLOWS[day + 2]), rain, "0d", "0d"))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> check(rows(day -> FLOWS[day], day -> FLOWS[day]), rain, "0d", "0d"))
                .hasMessageContaining("same measured values");
    }

    @Test
    void theOwnPastOfARiverThatRepeatsItselfIsNoLeak() {
        for (IntToDoubleFunction flow : List.<IntToDoubleFunction>of(day -> day, day -> FLOWS[day % 7])) {
            assertThatCode(() -> check(rows(flow, flow), "unit: m3/s, column: near", "0d", "1d"))
                    .doesNotThrowAnyException();
        }
    }
}
