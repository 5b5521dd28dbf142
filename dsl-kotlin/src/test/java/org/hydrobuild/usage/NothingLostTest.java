package org.hydrobuild.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts that could say one thing and mean another. They are the cases of one script, which is compiled once. */
class NothingLostTest {
    private static final String SCRIPT = """
            import org.hydrobuild.dsl.builder.HydroDsl
            val zone = "Europe/Oslo"
            val area = 157.km2
            val library = HydroDsl.model().inputs(HydroDsl.window(5.days, "rain")).network(HydroDsl.gru(3))
            model("script") {
                extend("parent.yaml")
                val rain by inherited()
                val flow by inherited()
                when (property("case")) {
                    "hidden in a block" -> source("old") { zone = zone }
                    "hidden in the model" -> area = area
                    "twice" -> for (gauge in 1..2) precipitation(source("old")["R$gauge"], mm) named "snow"
                    "stray" -> {
                        inputs = window(rain, length = 9.days)
                        season()
                        target = simulate(flow)
                        forecast(flow, lead = 1.days)
                    }
                    "column" -> precipitation(table("new.csv"), mm) named "rain"
                    "preset" -> { include(library); preset = sLstm() }
                    "own network" -> { include(library); network { gru(4) }; preset = sLstm() }
                    "read" -> training { epochs = 6; batch = epochs!! * 2 }
                }
            }""";

    private static ScriptProject project;
    private static Path script;

    @BeforeAll
    static void write(@TempDir Path root) throws IOException {
        project = new ScriptProject(root);
        script = project.write("cases.hydro.kts", SCRIPT);
        project.write("library.yaml", "{inputs: {window: {variables: rain, length: 5d}}, network: [gru: {units: 3}]}");
        project.write("parent.yaml", """
                watershed:
                  step: 1d
                  sources: {old: {file: old.csv}}
                  variables:
                    rain: {kind: precipitation, source: old, column: RR, unit: mm}
                    flow: {kind: discharge, source: old, unit: m3/s}
                periods: {train: 2000..2005, test: 2006..2007}
                target: {variables: flow}""");
    }

    private static Map<String, String> compile(String name, String yaml) throws IOException {
        project.properties.put("case", name);
        project.warnings.clear();
        return project.compile(script, project.write("same.yaml", "model: yaml\nextends: [parent.yaml" + yaml));
    }

    private static void assertRefused(String name, String message) {
        assertThatThrownBy(() -> compile(name, "]")).hasMessageStartingWith("cases.hydro.kts:" + message);
    }

    /** @param yaml what follows the first parent in a definition that must give the same spec */
    private static void assertMeans(String name, String yaml) throws IOException {
        Map<String, String> specs = compile(name, yaml);
        assertThat(specs.get("script")).isEqualTo(specs.get("yaml").replace("model: yaml", "model: script"));
    }

    @Test
    void aKeyThatHidesTheScriptsOwnValueCannotBeReadUntilItIsSet() throws IOException {
        assertRefused("hidden in a block", "10: `zone` here is the key of this block");
        assertRefused("hidden in the model", "11: `area` here is the key of this block");
        assertMeans("read", "]\ntraining: {epochs: 6, batch: 12}");
    }

    @Test
    void aVariableIsDeclaredOnce() {
        assertRefused("twice", "12: there is already a variable \"snow\", from line 12");
    }

    @Test
    void whatIsMadeAndNeverAssignedIsNamedEvenIfItsKeyHasAValue() throws IOException {
        compile("stray", "]");
        assertThat(project.warnings)
                .containsExactly(
                        "cases.hydro.kts:15: this is never used; assign it, as in `inputs = ...`",
                        "cases.hydro.kts:17: this is never used; assign it, as in `target = ...`");
    }

    @Test
    void aSourceAloneMeansTheVariablesOwnNameAndNotAParentsColumn() throws IOException {
        assertMeans("column", """
                ]
                watershed: {sources: {new: {file: new.csv}}, variables: {rain: {source: new, column: null}}}""");
    }

    @Test
    void aPresetReplacesWhatWasIncludedAsItDoesWhatAParentGave() throws IOException {
        assertMeans("preset", ", library.yaml]\npreset: sLstm");
        assertMeans("own network", ", library.yaml]\npreset: sLstm\nnetwork: [gru: {units: 4}]");
    }
}
