package org.hydrobuild.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hydrobuild.dsl.builder.HydroDsl.file;
import static org.hydrobuild.dsl.builder.HydroDsl.model;
import static org.hydrobuild.dsl.builder.HydroDsl.periods;
import static org.hydrobuild.dsl.builder.HydroDsl.precipitation;
import static org.hydrobuild.dsl.builder.HydroDsl.stage;
import static org.hydrobuild.dsl.builder.HydroDsl.target;
import static org.hydrobuild.dsl.builder.HydroDsl.watershed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Preset;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.builder.ModelBuilder;
import org.hydrobuild.dsl.builder.PresetBuilder;
import org.hydrobuild.dsl.builder.Presets;
import org.hydrobuild.dsl.compiler.Definitions;
import org.hydrobuild.dsl.syntax.Shape;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** YAML, Java and Kotlin give the same canonical spec. */
class SameSpecTest {
    private static final Span NINE = Span.days(9);
    private static final String YAML = """
            model: %s
            watershed:
              step: 1h
              sources: {gauges: {file: data/gauges.csv}}
              variables:
                rain1: {kind: precipitation, source: gauges, unit: mm}
                rain2: {kind: precipitation, source: gauges, unit: mm}
                level: {kind: stage, source: gauges, column: h, unit: m}
            periods: {train: 2000..2005, validation: 2006, test: 2007}
            target: {variables: level}
            preset: {%1$s: {%s}}
            """;
    private static final ModelBuilder JAVA = model().watershed(watershed(Span.hours(1))
                    .source("gauges", file("data/gauges.csv"))
                    .variable("rain1", precipitation(Unit.Length.MM).source("gauges"))
                    .variable("rain2", precipitation(Unit.Length.MM).source("gauges"))
                    .variable("level", stage(Unit.Length.M).source("gauges").column("h")))
            .periods(periods()
                    .train(Period.years(2000, 2005))
                    .validation(Period.years(2006, 2006))
                    .test(Period.years(2007, 2007)))
            .target(target("level"));

    private static Map<String, String> kotlin;

    record Forms(String name, String yaml, PresetBuilder java) {}

    @BeforeAll
    static void runScript(@TempDir Path root) throws IOException {
        ScriptProject project = new ScriptProject(root);
        kotlin = project.compile(project.write("same.hydro.kts", resource("same.hydro.kts")));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = SameSpecTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    static Stream<Forms> presets() {
        return Stream.of(
                new Forms(
                        "origLstm",
                        "variables: rain2, length: 9d, units: 3",
                        Presets.origLstm().variables("rain2").length(NINE).units(3)),
                new Forms(
                        "paraLstm",
                        "variables: rain2, fine: 2d, coarse: 9d, units: 3",
                        Presets.paraLstm()
                                .variables("rain2")
                                .fine(Span.days(2))
                                .coarse(NINE)
                                .units(3)),
                new Forms(
                        "concLstm",
                        "variables: rain2, fine: 2d, coarse: 9d, units: 3",
                        Presets.concLstm()
                                .variables("rain2")
                                .fine(Span.days(2))
                                .coarse(NINE)
                                .units(3)),
                new Forms(
                        "stageMlp",
                        "rain: rain2, length: 9d, layers: 3",
                        Presets.stageMlp().rain("rain2").length(NINE).layers(3)),
                new Forms(
                        "ht",
                        "rain: rain2, gauges: rain2, layers: 3",
                        Presets.ht().rain("rain2").gauges("rain2").layers(3)),
                new Forms(
                        "pcl",
                        "rain: rain2, length: 9d, layers: 3",
                        Presets.pcl().rain("rain2").length(NINE).layers(3)),
                new Forms(
                        "tcn",
                        "variables: rain2, length: 9d, filters: 3",
                        Presets.tcn().variables("rain2").length(NINE).filters(3)),
                new Forms(
                        "tcnEd",
                        "variables: rain2, length: 9d, filters: 3",
                        Presets.tcnEd().variables("rain2").length(NINE).filters(3)),
                new Forms(
                        "a1",
                        "variables: rain2, length: 9d, units: 3",
                        Presets.a1().variables("rain2").length(NINE).units(3)),
                new Forms(
                        "a2",
                        "variables: rain2, length: 9d, units: 3",
                        Presets.a2().variables("rain2").length(NINE).units(3)),
                new Forms(
                        "a3",
                        "variables: rain2, length: 9d, units: 3",
                        Presets.a3().variables("rain2").length(NINE).units(3)),
                new Forms(
                        "b1",
                        "variables: rain2, length: 9d, units: 3",
                        Presets.b1().variables("rain2").length(NINE).units(3)),
                new Forms(
                        "b2",
                        "variables: rain2, length: 9d, units: 3",
                        Presets.b2().variables("rain2").length(NINE).units(3)),
                new Forms(
                        "bp",
                        "rain: rain2, layers: 3",
                        Presets.bp().rain("rain2").layers(3)),
                new Forms(
                        "bLstm",
                        "variables: rain2, length: 9d, units: 3, dropout: 0.2",
                        Presets.bLstm().variables("rain2").length(NINE).units(3).dropout(0.2)),
                new Forms(
                        "sLstm",
                        "variables: rain2, length: 9d, units: 3",
                        Presets.sLstm().variables("rain2").length(NINE).units(3)));
    }

    @ParameterizedTest
    @MethodSource("presets")
    void forEachPreset(Forms preset) {
        String yaml = SpecYaml.write(SpecYaml.read(YAML.formatted(preset.name(), preset.yaml()), "preset.yaml"));
        Definitions java = new Definitions(Path.of(""), getClass().getClassLoader(), Map.of())
                .add(JAVA.model(preset.name()).preset(preset.java()));
        assertThat(SpecYaml.write(java.compile().models().get(0))).isEqualTo(yaml);
        assertThat(kotlin.get(preset.name())).isEqualTo(yaml);
    }

    @Test
    void noPresetIsLeftOut() {
        assertThat(presets().map(Forms::name))
                .containsExactlyInAnyOrderElementsOf(
                        new Shape.Choice(Preset.class).options().keySet());
    }

    @Test
    void forAModelWithEveryKindOfPart() throws IOException {
        assertThat(kotlin.get("rich")).isEqualTo(SpecYaml.write(SpecYaml.read(resource("rich.yaml"), "rich.yaml")));
    }
}
