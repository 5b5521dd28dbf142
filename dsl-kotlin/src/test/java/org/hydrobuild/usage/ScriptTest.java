package org.hydrobuild.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptTest {
    private static final String BASIN = """
            fun river(name: String, more: ModelScope.() -> Unit) = model(name) {
                step = 1.days
                val gauges = table("gauges.csv")
                val rain by precipitation(gauges, mm)
                val flow by discharge(gauges, m3PerSecond)
                periods { train = 2000..2005; test = 2006..2007 }
                target = simulate(flow)
                more()
            }
            """;

    private final ScriptProject project;

    ScriptTest(@TempDir Path root) {
        project = new ScriptProject(root.resolve("with space"));
    }

    @Test
    void mistakesNameTheirLinesWhetherTheCompilerOrTheChecksFindThem() throws IOException {
        Path typed = project.write("hydro/typed.hydro.kts", """
                model("typed") {
                    val air by temperature(table("a.csv"), mm)
                    inputs = window(rain, length = 3.days)
                    network { training { epochs = 1 } }
                    training { lstm(3) }
                    model("inner") {}
                    val snow = precipitation(table("a.csv"), mm)
                    target = simulate(snow)
                }""");
        Path checked = project.write("hydro/2 checked.hydro.kts", BASIN + """
                river("checked") {
                    training { epochs = 0 }
                    val air = temperature(table("a.csv"), degC)
                    season()
                }
                listOf(1)[2]""");
        assertThatThrownBy(() -> project.compile(typed, checked))
                .isInstanceOf(HydroException.class)
                .hasMessageMatching("""
                        hydro/2 checked.hydro.kts:11: epochs is 0; it must be at least 1
                        hydro/2 checked.hydro.kts:12: this variable has no name.*
                        hydro/2 checked.hydro.kts:13: this is never used; assign it, as in `inputs = ...`
                        hydro/2 checked.hydro.kts:15: the definition threw java.lang.IndexOutOfBoundsException.*
                        hydro/typed.hydro.kts:2:44: .*Use a unit that suits the variable's kind.
                        hydro/typed.hydro.kts:3:21: Unresolved reference 'rain'.*
                        hydro/typed.hydro.kts:4:15: .*It belongs to an outer block.*
                        hydro/typed.hydro.kts:5:16: Unresolved reference 'lstm'.*
                        hydro/typed.hydro.kts:6:5: .*move it to the top level.*
                        hydro/typed.hydro.kts:8:23: .*Declare the variable with `by`, not `=`.""");
    }

    @Test
    void aScriptIsCompiledAgainOnlyWhenItOrALibraryChangesOrTheCacheIsDamaged() throws IOException {
        String library = "package acme; public class Team { public static final int EPOCHS = %d; }";
        project.javac(project.write("Team.java", library.formatted(7)));
        String text = BASIN + """
                for (name in projectFile("names.txt").readLines()) {
                    river(name) { training { epochs = acme.Team.EPOCHS; batch = property("batch", "5").toInt() } }
                }""";
        Path names = project.write("names.txt", "a\n");
        Path script = project.write("family.hydro.kts", text);
        assertThat(project.compile(script).get("a")).contains("epochs: 7\n", "batch: 5\n");
        assertThat(project.watched).contains(script, names);

        project.write("family.hydro.kts", text);
        project.write("names.txt", "a\nb\n");
        project.write("classes/data.csv", "not code");
        project.properties.put("batch", "6");
        assertThat(project.compile(script).get("b")).contains("batch: 6\n");
        assertThat(project.compilerRequests).isEqualTo(1);

        project.javac(project.write("Team.java", library.formatted(8)));
        assertThat(project.compile(script).get("a")).contains("epochs: 8\n");
        assertThat(project.compilerRequests).isEqualTo(2);

        Path edited = project.write("family.hydro.kts", text.replace("EPOCHS", "EPOCHS + 1"));
        assertThat(project.compile(edited).get("a")).contains("epochs: 9\n");

        try (Stream<Path> cached = Files.list(project.root.resolve("cache"))) {
            Path only = cached.findFirst().orElseThrow();
            Files.write(only, Arrays.copyOf(Files.readAllBytes(only), 200));
        }
        assertThat(project.compile(edited).get("a")).contains("epochs: 9\n");
        assertThat(project.compilerRequests).isEqualTo(4);
    }

    @Test
    void laterBlocksAddToWarningLevelsAndConstraints() throws IOException {
        Path script = project.write("twice.hydro.kts", BASIN + """
                river("twice") {
                    evaluation { warningLevel("alert", at = 80) }
                    evaluation { warningLevel("flood", at = 120) }
                    training { validationShare = 0.2 }
                    tune { vary("training.batch", 8, 16); require(property("first")) }
                    tune { require("training.batch > 1") }
                }""");
        project.properties.put("first", "training.batch < 10");
        assertThat(project.compile(script).get("twice")).contains("name: alert, at: 80", "name: flood, at: 120");
        project.properties.put("first", "training.batch < 8");
        assertThatThrownBy(() -> project.compile(script)).hasMessageContaining("no combination satisfies");
    }

    @Test
    void aSourceCalledAfterItsFileNeverReplacesAnInheritedOne() throws IOException {
        project.write("upstream.yaml", "watershed: {sources: {gauges: {file: upstream/gauges.csv}}}");
        Path script = project.write("clash.hydro.kts", BASIN + """
                river("extended") { extend("upstream.yaml") }
                model("included") {
                    extend("upstream.yaml")
                    table("downstream/gauges.csv", name = "gauges")
                    include(org.hydrobuild.dsl.builder.HydroDsl.model().watershed(
                        org.hydrobuild.dsl.builder.HydroDsl.watershed()
                            .source("rain", org.hydrobuild.dsl.builder.HydroDsl.file("north/rain.csv"))))
                    table("south/rain.csv")
                }""");
        assertThatThrownBy(() -> project.compile(script))
                .hasMessageContaining("clash.hydro.kts:3: this source would be called \"gauges\"")
                .hasMessageContaining("clash.hydro.kts:17: this source would be called \"rain\"")
                .hasMessageNotContaining("clash.hydro.kts:13");
    }
}
