package org.hydrobuild.dsl.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.ForgetBias;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Layer;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Offset;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Schedule;
import org.hydrobuild.dsl.Scheme;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.syntax.YamlWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpecYamlTest {
    static final String RIVER = """
            model: east-river
            watershed:
              step: 1d
              sources:
                record: {file: data/record.dat, header: [rain, tmax, flow], start: 1998-01-01}
              variables:
                rain: {kind: precipitation, source: record, unit: mm}
                tmax: {kind: temperature, source: record, unit: degF}
                flow: {kind: discharge, source: record, unit: in/d}
            periods: {train: 1998-01-01..1999-12-31, test: 2000..2018}
            inputs:
              window: {variables: [rain, tmax], length: 60d}
            target: {variables: [flow], lead: 1d}
            network:
              - lstm: {units: 20}
            training: {epochs: 100, learningRate: 1e-3}
            gates:
              - {metric: nse, period: test, atLeast: 0.6}
            """;

    private static ModelSpec read(String yaml) {
        return SpecYaml.read(yaml, "river.yaml");
    }

    @Test
    void readsEachPartAndFillsDefaults() {
        ModelSpec spec = read(RIVER);
        assertThat(spec.periods().test()).isEqualTo(Period.years(2000, 2018));
        assertThat(spec.inputs())
                .containsExactly(new Scheme.Window(List.of("rain", "tmax"), Span.days(60), Offset.ISSUE_TIME, false));
        assertThat(spec.network()).containsExactly(new Layer.Lstm(20, new ForgetBias(0, 4), 0));
        assertThat(spec.training().learningRate()).isEqualTo(0.001);
        assertThat(spec.training().schedule()).isEqualTo(new Schedule.Constant());
        assertThat(spec.watershed().variable("tmax").unit()).isEqualTo(Unit.Temperature.DEG_F);
    }

    @Test
    void theCanonicalFormReadsBackAsTheSameSpec() {
        String canonical = SpecYaml.write(read(RIVER));
        assertThat(read(canonical)).isEqualTo(read(RIVER));
        assertThat(canonical).contains("  - lstm: {units: 20, forgetBias: 0..4, recurrentDropout: 0}\n", "  seed: 1\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"01013500", "no", "1e3", "2000", "0x1F", "1_000", "1.10", "true", "12:30", ".inf", "+1", "0o17"})
    void textIsNeverTakenForAnotherType(String id) {
        ModelSpec spec = read(RIVER.replace("step: 1d", "step: 1d\n  name: " + id));
        assertThat(spec.watershed().name()).isEqualTo(id);
        assertThat(read(SpecYaml.write(spec))).isEqualTo(spec);
    }

    @Test
    void anyTextSurvivesWritingAndReading() {
        Random random = new Random(1);
        List<String> pieces = List.of(
                "null",
                "~",
                " ",
                ":",
                "#",
                "\"",
                "'",
                "\\",
                "\n",
                "\r",
                "\t",
                "-",
                "a",
                "1",
                ",",
                "[",
                "{",
                "&",
                "*",
                "!",
                "%",
                "${x}",
                "\u0085",
                "\u2028",
                "\uFEFF",
                "\uD83C\uDF0A",
                "\u77F3",
                "\0",
                "\u00A0",
                "---");
        for (int trial = 0; trial < 300; trial++) {
            String text = random.ints(random.nextInt(4), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            ModelSpec spec = read(RIVER + "description: " + YamlWriter.quoted(text));
            assertThat(spec.description()).isEqualTo(text);
            assertThat(read(SpecYaml.write(spec))).isEqualTo(spec);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "~", "null"})
    void nullIsAKeyLeftOut(String nothing) {
        assertThat(read(RIVER + "description: " + nothing)).isEqualTo(read(RIVER));
    }

    @Test
    void aliasesStandForValuesListsAndMaps() {
        String shared = RIVER.replace(
                        "rain: {kind: precipitation, source: record",
                        "rain: &r {kind: precipitation, source: &s record")
                .replace("tmax: {kind: temperature, source: record,", "tmax: {<<: *r, kind: temperature,")
                .replace("discharge, source: record", "discharge, source: *s");
        assertThat(read(shared)).isEqualTo(read(RIVER));
    }

    @Test
    void allMistakesComeAtOnceWithPlaceCauseAndCure() {
        String wrong = RIVER.replace("unit: degF", "unit: mm")
                .replace("test: 2000", "test: 1999")
                .replace("[rain, tmax], length", "[rian, tmax], length")
                .replace("units: 20", "unts: 20")
                .replace("epochs: 100", "epochs: 0, epochs: 3");
        assertThatThrownBy(() -> read(wrong)).isInstanceOf(HydroException.class).hasMessage("""
                river.yaml:8:53: "mm" is not a unit of temperature; use one of degC, degF, K
                river.yaml:10:48: test 1999-01-01..2018-12-31 overlaps train 1998-01-01..1999-12-31; both ends are \
                included, so end one before the other starts
                river.yaml:12:24: no variable "rian"; did you mean "rain"?
                river.yaml:15:12: no key "unts" in lstm; did you mean "units"?
                river.yaml:16:20: epochs is 0; it must be at least 1
                river.yaml:16:23: "epochs" is given twice, first on line 16; keep one""");
    }

    @Test
    void sizeNestingAndAliasesAreLimited() {
        assertThatThrownBy(() -> read("#".repeat(3 << 20))).hasMessageContaining("at most 2 MiB");
        assertThatThrownBy(() -> read("a: " + "[".repeat(5_000))).hasMessageContaining("nested more than 40 deep");
        StringBuilder doubling = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 35; i++) {
            doubling.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
        }
        assertThatThrownBy(() -> read(doubling.toString())).hasMessageContaining("once aliases are expanded");
        assertThatThrownBy(() -> read("a: &a [*a]")).hasMessageContaining("no anchor &a ends before this alias");
    }

    @Test
    void aDamagedDefinitionGivesASpecOrAMessageWithItsPlace() {
        Random random = new Random(2);
        List<String> pieces = List.of(
                "",
                " ",
                "\n",
                "\t",
                ":",
                "-",
                "[",
                "]",
                "{",
                "}",
                "*",
                "&",
                "!",
                "!!int ",
                "!!binary ",
                "?",
                "\"",
                "'",
                "0",
                "99999999",
                "~",
                ",",
                "..",
                "\0",
                "|",
                "%",
                "\n---\n",
                "\\");
        for (int trial = 0; trial < 1_500; trial++) {
            StringBuilder damaged = new StringBuilder(RIVER);
            int at = random.nextInt(damaged.length());
            damaged.replace(at, at + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
            try {
                ModelSpec spec = read(damaged.toString());
                assertThat(read(SpecYaml.write(spec))).isEqualTo(spec);
            } catch (HydroException e) {
                assertThat(e.getMessage()).startsWith("river.yaml").doesNotContain("Exception", "org.");
            }
        }
    }
}
