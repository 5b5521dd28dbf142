package org.hydrobuild.dsl.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeaningTest {
    private static final String SOUND = """
            model: m
            watershed:
              step: 1h
              sources: {s: {file: s.csv}}
              variables:
                rain: {kind: precipitation, source: s, unit: mm}
                flow: {kind: discharge, source: s, unit: m3/s}
            periods: {train: 2000..2005, test: 2007}
            inputs: {window: {variables: rain, length: 48h}}
            target: {variables: flow}
            network: [lstm: {units: 4}]
            """;

    @TempDir
    Path root;

    /** The sound model with some keys laid over it; {@code &&} starts a new line. */
    private Compilation<ModelSpec> compile(String changes) throws IOException {
        Files.writeString(root.resolve("sound.yaml"), SOUND);
        String name = changes.startsWith("model:") ? "" : "model: m\n";
        Files.writeString(root.resolve("m.yaml"), name + "extends: sound.yaml\n" + changes.replace(" && ", "\n"));
        return new Definitions(root, getClass().getClassLoader(), Map.of())
                .addFile(Path.of("m.yaml"))
                .compile();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model: ../up | cannot name a model's folder
            model: river. | cannot name a model's folder
            model: NUL | on Windows
            periods: {train: null, calibration: 2000..2005} | did you mean "train"?
            target: {lead: 1h-6h} | as in 1h..6h
            inputs: {window: {end: lead-1}} | "lead-1" is not a time
            trainig: {} | did you mean "training"?
            training: {learning_rate: 1} | did you mean "learningRate"?
            training: {epochs:5} | put a space after the colon
            scaling: {variables: {rain:log}} | "rain:log" has no value
            watershed: {attributes: {slope: 1,5}} | "5" has no value
            watershed: {variables: {rain: {where: {station:12}}}} | "station:12" has no value
            watershed: {variables: {all: {kind: precipitation, unit: mm, mean: {rain: 1, b:2}}}} | "b:2" has no value
            training: [1] | cannot be a list
            training: {epochs: 1.5} | a whole number
            training: {epochs: 3000000000} | a whole number
            training: {learningRate: NaN} | write a number
            training: {learningRate: 1e999} | write a number
            training: {learningRate: 0} | must be above 0
            training: {refit: yes} | true or false
            training: {optimizer: sgd} | choose from adam, nadam, adamw
            training: {schedule: step} | step lacks "every"
            training: {earlyStopping: {patience: 3}} | add a validation period or validationShare
            training: {validationShare: 0.1} && periods: {validation: 2006} | keep one
            training: {validationShare: 1} | above 0 and below 1
            training: {refit: true} | add validationShare
            training: {weightDecay: 0.1} | only adamw
            training: {schedule: {milestones: {after: [3, 4], factors: 0.5}}} | one factor for each
            training: {schedule: {milestones: {after: [4, 4], factors: [0.5, 0.1]}}} | do not rise
            periods: {validation: 2005..2006} | overlaps train
            periods: {test: 2009..2008} | ends before it starts
            periods: {test: null} | periods lacks "test"
            watershed: {step: 0h} | above zero
            watershed: {step: 1} | not a duration
            watershed: {sources: {s: {file: a, url: "https://example.org/a"}}} | has file and url
            watershed: {sources: {s: {file: null}}} | does not say where it is
            watershed: {sources: {s: {url: "https://example.org/a"}}} | needs sha256
            watershed: {sources: {s: {sha256: abc}}} | 64 hexadecimal digits
            watershed: {sources: {s: {artifact: "g:a:1"}}} | needs path
            watershed: {sources: {s: {artifact: "g:a", path: p}}} | group:artifact:version
            watershed: {sources: {s: {path: p}}} | inside an artifact
            watershed: {variables: {rain: {source: t}}} | no source "t"
            watershed: {variables: {rain: {unit: m3/s}}} | not a unit of precipitation
            watershed: {variables: {time: {kind: other, source: s, unit: h}}} | rename the variable
            scaling: {variables: {flw: log}} | did you mean "flow"?
            target: {variables: []} | name at least one
            target: {variables: [flow, flow]} | listed twice
            target: {lead: 90min} | not a whole number of steps
            target: {lead: -1h} | steps ahead
            target: {lead: 6h..1h} | the shorter first
            target: {lead: 0h..999999999h} | steps ahead
            target: {change: true, lead: 0h..3h} | always zero
            target: {lossSteps: 49} | fewer than the 49
            target: {lossSteps: 2, carryState: true} && inputs: [window: {variables: rain, length: 1d}, window: {variables: rain, length: 2d}] | one length
            target: {lossSteps: 2} && network: [dense: {units: 4}] | reads a sequence
            target: {lossSteps: 2} && inputs: {elastic: {variables: rain, length: 9d}} | only window, season
            inputs: [] | no input reads a variable
            inputs: season | no input reads a variable
            inputs: {window: {}, season: {}} | several go in a list
            inputs: {window: {length: 0h}} | above zero
            inputs: {window: {length: 1mo}} | do not convert to days
            inputs: {window: {length: 9999999d}} | shorten it
            inputs: {window: {variables: flow}} | at or after a time being predicted
            inputs: {window: {variables: flow, end: 1h, forecast: true}} && target: {lead: 1h} | even as a forecast
            inputs: {window: {variables: flow, end: lead-1h, forecast: true}} && target: {lead: 1h..2h} | even as a forecast
            inputs: {window: {variables: [rain, flow], end: lead-1h, forecast: true}} && target: {lead: 6h} | even as a forecast
            inputs: {window: {variables: flow, end: lead-1h, forecast: true}} && target: {lead: 1h..2h, networkPerLead: true} | even as a forecast
            inputs: {lags: {variables: flow, at: [2h, 0h]}} | at or after a time being predicted
            watershed: {variables: {rain: {column: flow}}} | holds values of the target
            watershed: {variables: {up: {kind: discharge, source: s, unit: l/s, fill: {from: flow}}}} && inputs: null | holds values
            watershed: {variables: {up: {kind: discharge, unit: l/s, mean: {flow: 1}}}} && inputs: null | holds values
            inputs: {window: {end: 1h}} | leakage
            inputs: {window: {end: lead}} && target: {lead: 0h..1h, networkPerLead: true} | leakage
            inputs: {lags: {variables: rain, at: [-1h]}} | negative
            inputs: {lags: {variables: rain, at: [24h, 1d]}} | listed twice
            inputs: {lags: {variables: rain, at: []}} | at is empty
            inputs: {parallel: {variables: rain, fine: 5h, coarse: 30h}} | whole number of means
            inputs: {concatenated: {variables: rain, fine: 5h, coarse: 9d}} | whole number of means
            inputs: {concatenated: {variables: rain, fine: 9d, coarse: 9d}} | longer than fine
            inputs: {elastic: {variables: rain, length: 9d, far: 6h}} | longer than near
            inputs: {elastic: {variables: rain, length: 9d, farWidth: 1h}} | longer than the step
            inputs: {elastic: {variables: rain, length: 9d, farWidth: 1mo}} | dekads or months
            network: [lsmt: {units: 4}] | did you mean "lstm"?
            network: [dropout: {rate: 1}] | at least 0 and below 1
            network: [tcn: {filters: 4, dilations: [1, 0]}] | at least 1
            network: [tcn: {filters: 4, dilations: []}] | dilations is empty
            network: [repeat, gru: {units: 4}] | before it
            network: [gru: {units: 4}, repeat, dense: {units: 4}] | the same value
            network: [gru: {units: 4}, repeat, gru: {units: 4}, repeat] | appears twice
            network: [gru: {units: 4}, repeat, gru: {units: 4}] && target: {lossSteps: 2} | remove one of the two
            gates: {metric: nse, period: validation, atLeast: 0} | validation period
            """)
    void oneMistakeGivesOneMessage(String changes, String message) {
        assertThatThrownBy(() -> compile(changes))
                .isInstanceOf(HydroException.class)
                .hasMessageContaining(message)
                .hasMessageMatching("\\w+\\.yaml:\\d+:\\d+: [^\n]+");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inputs: {window: {variables: flow}} && target: {lead: 1h..24h, change: true}
            inputs: {window: {variables: flow, end: -1h}}
            watershed: {variables: {rain: {column: v, where: {what: P}}, flow: {column: v, where: {what: Q}}}}
            inputs: {lags: {variables: flow, at: [1h, 2h]}} && network: []
            inputs: {window: {end: lead, forecast: true}} && target: {lead: 1h..6h}
            inputs: {window: {variables: flow, end: lead-2h}} && target: {lead: 1h..2h, networkPerLead: true}
            inputs: [window: {variables: rain, length: 2d}, season] && target: {lossSteps: 48}
            training: {optimizer: adamw, weightDecay: 0, validationShare: 0.1, refit: true, earlyStopping: {patience: 1}}
            periods: {validation: 2006}
            """)
    void theNearestSoundDefinitionsPass(String changes) throws IOException {
        assertThat(compile(changes).warnings()).isEmpty();
    }

    @Test
    void warnsOfAGateThatLimitsASignedErrorOnlyFromAbove() throws IOException {
        assertThat(compile("gates: [{metric: peak_error, atMost: 0.5}]").warnings())
                .singleElement()
                .asString()
                .contains("atLeast: -0.5");
        assertThat(compile("gates: [{metric: peak_error, atLeast: -0.5, atMost: 0.5}]")
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inputs: {window: {forecast: true}} && target: {lead: 6h} | add `end: lead`
            network: [lstm: {units: 4}, dense: {units: 1, activation: relu}] | the output layer is implied
            """)
    void warnsOfWhatCompilesButCannotBeMeant(String changes, String warning) throws IOException {
        assertThat(compile(changes).warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void warnsExactlyWhenATcnCannotSeeItsWholeWindow() throws IOException {
        String tcn = "network: [tcn: {filters: 4, dilations: [1, 2, 4, 8, 16]}] && inputs: ";
        assertThat(compile(tcn + "{window: {length: 63h}}").warnings()).isEmpty();
        assertThat(compile(tcn + "{window: {length: 64h}}").warnings())
                .singleElement()
                .asString()
                .contains("last 63 of its 64");
        assertThat(compile(tcn + "{elastic: {variables: rain, length: 365d}}")
                        .warnings()
                        .get(0))
                .contains("of its 69");
        assertThat(compile(tcn + "{concatenated: {variables: rain, fine: 5d, coarse: 365d}}")
                        .warnings()
                        .get(0))
                .contains("of its 480");
    }

    @ParameterizedTest
    @ValueSource(strings = {"15min", "1h", "7h", "1d", "7d", "1dekad", "1mo"})
    void theDefaultsSuitAnyStep(String step) throws IOException {
        ModelSpec spec = compile("inputs: null && network: null && watershed: {step: " + step + "}")
                .models()
                .get(0);
        assertThat(spec.inputs().stream().flatMap(scheme -> scheme.variables().stream()))
                .containsExactly("rain");
        assertThat(spec.readsSequence()).isTrue();
    }

    private static final String MEAN_TARGET = """
            watershed:
              variables:
                flow: {source: null, mean: {g1: 1, pair: 1}, fill: {from: spare}}
                pair: {kind: discharge, unit: m3/s, mean: {g2: 1}}
                g1: {kind: discharge, source: s, unit: m3/s, fill: {from: spare}}
                g2: {kind: discharge, source: s, unit: m3/s}
                alias: {kind: discharge, source: s, unit: m3/s, column: G2}
                sibling: {kind: discharge, unit: m3/s, mean: {g1: 1, spare: 1}}
                spare: {kind: discharge, source: s, unit: m3/s}
            """;

    @ParameterizedTest
    @ValueSource(strings = {"g1", "pair", "g2", "alias", "sibling"})
    void aPartOfTheTargetIsAnInputOnlyBeforeTheTimePredicted(String part) throws IOException {
        String reading = MEAN_TARGET + "inputs: {window: {variables: " + part + "}}";
        assertThatThrownBy(() -> compile(reading))
                .hasMessageContaining("\"" + part + "\" holds values of the target \"flow\"");
        assertThat(compile(reading + " && target: {lead: 1h}").warnings()).isEmpty();
    }

    @Test
    void theDefaultInputsLeaveOutATargetsPartsButNotWhatFillsIt() throws IOException {
        assertThat(compile(MEAN_TARGET + "inputs: null").models().get(0).variablesRead())
                .containsExactly("rain", "spare");
    }

    @ParameterizedTest
    @CsvSource({"rain, 1h, 1", "areal, 0h..2h, 1", "rain, 0h, 0", "flow, 1h, 0"})
    void warnsOfAForecastThatReadsSpreadValues(String input, String lead, int warnings) throws IOException {
        String changes = """
                watershed: {variables: {rain: {spread: true}, areal: {kind: precipitation, unit: mm, mean: {rain: 1}}}}
                inputs: {window: {variables: %s}}
                target: {lead: %s}
                """.formatted(input, lead);
        assertThat(compile(changes).warnings()).hasSize(warnings).allMatch(line -> line.contains("\"rain\" is spread"));
    }

    @Test
    void warnsOfASpreadTargetThatIsItsOwnInputWithoutALead() throws IOException {
        String spread = "watershed: {variables: {flow: {spread: true}}}";
        assertThat(compile(spread).warnings()).isEmpty();
        assertThat(compile(spread + " && inputs: {window: {variables: flow, end: -1h}}")
                        .warnings())
                .singleElement()
                .asString()
                .contains("\"flow\" is spread");
    }

    @Test
    void aNullThatIsWrittenOutLeavesANameOut() throws IOException {
        ModelSpec spec = compile("watershed: {attributes: {slope: 1.5, a: null, b: ~}}")
                .models()
                .get(0);
        assertThat(spec.watershed().attributes()).isEqualTo(Map.of("slope", 1.5));
    }

    @Test
    void aBaselineThatAveragesAMeanWithItsPartsIsWarnedOf() throws IOException {
        String mean = "watershed: {variables: {areal: {kind: precipitation, unit: mm, mean: {rain: 1}}}} && ";
        assertThat(compile(mean + "baselines: mlr").warnings())
                .singleElement()
                .asString()
                .contains("\"areal\" with its own parts [rain]");
        assertThat(compile(mean + "baselines: [mlr: {precipitation: areal}]").warnings())
                .isEmpty();
    }
}
