package org.hydrobuild.sources.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hydrobuild.sources.Project.FLOW;
import static org.hydrobuild.sources.Project.RAIN;
import static org.hydrobuild.sources.Project.STAGE;
import static org.hydrobuild.sources.Project.daily;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.sources.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectionTest {
    @TempDir
    Path root;

    /** A year of gentle waves with one flood, changed by a fault. */
    private Project year(String keys, BiFunction<Integer, Double, Double> fault) {
        return new Project(
                        root,
                        daily(IntStream.range(0, 366)
                                .mapToObj(i -> fault.apply(
                                        i, 2 + 0.2 * Math.sin(i / 3.0) + (i < 50 ? 0 : 9 * Math.exp((50 - i) / 3.0))))
                                .toArray()))
                .variable("q", keys);
    }

    private static List<String> suspects(Project project) {
        return project.read().describe().stream()
                .filter(line -> line.contains("suspect"))
                .toList();
    }

    @Test
    void describesWhatWasDetectedAndEachVariable() {
        assertThat(String.join(
                        "\n",
                        new Project(root, "Datum;q|13.01.2020;1,5|14.01.2020;-999|15.01.2020;|16.01.2020;2,5")
                                .read()
                                .describe()))
                .contains(
                        "semicolons",
                        "header on line 1",
                        "day before month",
                        "decimal commas",
                        "starts its interval",
                        "1 value marked missing by -999",
                        "span 2020-01-13 to 2020-01-16, 2 values",
                        "1 gap, 2 steps missing (50.0 %); the longest is 2 steps from 2020-01-14",
                        "range 1.5 to 2.5, mean 2");
    }

    @Test
    void findsEachKindOfSuspectAndNoneInAFlood() {
        assertThat(suspects(year(STAGE, (i, value) -> value))).isEmpty();
        assertThat(suspects(year(STAGE, (i, value) -> i == 200 ? 30 : value)))
                .singleElement()
                .asString()
                .contains("spike", "30 at 2020-07-19");
        assertThat(suspects(year(STAGE, (i, value) -> i >= 200 && i < 220 ? 2 : value)))
                .singleElement()
                .asString()
                .contains("flat run", "20 steps from 2020-07-19");
        assertThat(suspects(year(STAGE, (i, value) -> i >= 200 ? value - 1 : value)))
                .singleElement()
                .asString()
                .contains("datum jump", "2020-07-19");
        assertThat(suspects(year(RAIN, (i, value) -> i == 200 ? 900 : value)))
                .singleElement()
                .asString()
                .contains("spike");
    }

    @Test
    void comparesRunoffWithRainThroughTheArea() {
        Project project = year(FLOW, (i, value) -> value).variable("p", RAIN + ", column: q");
        assertThat(suspects(project.watershed("step: 1d, area: 90km2"))).isEmpty();
        assertThat(suspects(project.watershed("step: 1d, area: 80km2")))
                .singleElement()
                .asString()
                .contains("more runoff than rain");
    }

    @Test
    void writesTheSeries() throws IOException {
        Path file = root.resolve("series.csv");
        new Project(root, daily(0.00001, "", 12_000_000))
                .watershed("step: 1d, name: '=Upper, \"East\"'")
                .read()
                .writeSeries(file);
        String basin = ",\"'=Upper, \"\"East\"\"\",";
        assertThat(file)
                .hasContent("time,basin,q\n2020-01-01" + basin + "0.00001\n2020-01-02" + basin + "\n2020-01-03" + basin
                        + "12000000\n");
    }

    private List<String> check(String test) {
        Project project = year(FLOW, (i, value) -> i > 90 && i < 130 ? Double.NaN : value)
                .file("rain.csv", daily(Collections.nCopies(366, 1).toArray()))
                .source("r", "file: rain.csv")
                .variable("p", RAIN + ", source: r, column: q");
        return project.read()
                .checkPeriods(SpecYaml.read(
                        project.yaml() + "periods: {train: 2020-01..2020-02, test: " + test
                                + "}\ntarget: {variables: [q]}\n",
                        "river"));
    }

    @Test
    void aPeriodMustBeCovered() {
        assertThat(check("2020-06..2020-12")).isEmpty();
        assertThat(check("2020-06..2021-01")).singleElement().asString().contains("test period", "31 steps beyond");
        assertThatThrownBy(() -> check("2020-03..2021"))
                .hasMessageContainingAll("test period", "2020-01-01 to 2020-12-31", "`periods`");
        assertThatThrownBy(() -> check("2020-04-05..2020-04-30"))
                .hasMessageContaining("holds no value from the record of \"q\"");
    }
}
