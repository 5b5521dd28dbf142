package org.hydrobuild.dsl.compiler.expand;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Preset;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.compiler.bind.Binder;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.compiler.bind.Outline;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Overlay;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.YamlReader;
import org.hydrobuild.dsl.syntax.YamlWriter;
import org.jspecify.annotations.Nullable;

/** Writes each {@link Preset} out as plain spec. Spans that a paper gives in its own hours are taken as steps. */
record PresetExpansion(Outline outline, Span step) {
    private static final String MULTI_TIME_SCALE = """
            inputs: {%s: {variables: %s, %s}}
            network: [lstm: {forgetBias: 0, units: %s}]
            training: {epochs: 500, batch: 256, optimizer: adam, loss: mse, earlyStopping: {patience: 50}}
            """;
    private static final String STAGE = """
            inputs: %s
            target: {networkPerLead: true, %s}
            network: [%s]
            training: {epochs: 25, batch: 100, optimizer: nadam, loss: mse, l1: 1e-7}
            """;
    private static final String HITOKOTO = """
            [lags: {variables: %s, at: %s},
             lags: {variables: %s, at: %s, difference: %s},
             lags: {variables: %s, at: %s, end: lead-%s, forecast: true}]""";
    private static final String TCN = """
            inputs: {window: {variables: %s, length: %s}}
            target: {lead: %s..%s}
            scaling: {inputs: zscore, target: zscore}
            network: [tcn: {filters: %s, dilations: [1, 2, 4, 8, 16]}, %s, dense: {units: 64, activation: relu}]
            training: {epochs: 100, optimizer: adam, loss: mse}
            """;
    private static final String MULTI_GAUGE = """
            inputs: {window: {variables: %s, length: %s}}
            target: {lossSteps: %s}
            scaling: {target: mean}
            network: [%s, lstm: {forgetBias: 0, units: %s}, %s]
            training: {optimizer: adam, loss: mse}
            """;
    private static final String BACK_PROPAGATION = """
            inputs: [lags: {variables: %s, at: %s}, lags: {variables: %s, at: %s}]
            network: [%s]
            training: {epochs: 900, loss: mse}
            """;
    private static final String SHORT_RECORD = """
            inputs: {window: {variables: %s, length: %s}}
            target: {lead: %s}
            scaling: {inputs: minmax, target: minmax}
            network: [lstm: {forgetBias: 0, units: %s}]
            training: {epochs: 100, batch: 10, optimizer: adam, learningRate: 0.001, loss: mse}
            """;

    /** The definition laid over its preset, if it has one. */
    static Node.Mapping expand(Node.Mapping model, Outline outline, Problems problems) {
        Node written = model.get("preset");
        Node.Mapping own = model.without("preset");
        if (written == null) {
            return own;
        }
        Bound preset = Binder.bind(written, Preset.class, "preset", problems);
        Place place = written.place();
        Node.Mapping plain = Node.Mapping.empty(place)
                .with("inputs", new Node.Mistaken(place))
                .with("network", new Node.Mistaken(place));
        if (preset.value() instanceof Preset sound
                && outline.step().isPresent()
                && !outline.targets().isEmpty()) {
            String yaml = new PresetExpansion(outline, outline.step().get()).yaml(sound);
            plain = (Node.Mapping) YamlReader.asIfAt(place, yaml);
        }
        return Overlay.ofModels(plain, own);
    }

    private String yaml(Preset preset) {
        if (preset instanceof Preset.OrigLstm p) {
            return MULTI_TIME_SCALE.formatted("window", drivers(p.variables()), "length: " + p.length(), p.units());
        } else if (preset instanceof Preset.ParaLstm p) {
            return twoScales("parallel", p.variables(), p.fine(), p.coarse(), p.units());
        } else if (preset instanceof Preset.ConcLstm p) {
            return twoScales("concatenated", p.variables(), p.fine(), p.coarse(), p.units());
        } else if (preset instanceof Preset.StageMlp p) {
            return STAGE.formatted(elastic(p.rain(), p.length(), ""), "change: false", dense(p.layers(), "prelu"));
        } else if (preset instanceof Preset.Ht p) {
            return change(hitokoto(p), p.layers());
        } else if (preset instanceof Preset.Pcl p) {
            return change(elastic(p.rain(), p.length(), ", end: lead-" + step + ", forecast: true"), p.layers());
        } else if (preset instanceof Preset.Tcn p) {
            return tcn(p.variables(), p.length(), p.filters(), false);
        } else if (preset instanceof Preset.TcnEd p) {
            return tcn(p.variables(), p.length(), p.filters(), true);
        } else if (preset instanceof Preset.A1 p) {
            return multiGauge(p.variables(), p.length(), p.units(), false, dense(List.of(50, 30), "relu"));
        } else if (preset instanceof Preset.A2 p) {
            return multiGauge(p.variables(), p.length(), p.units(), true, dense(List.of(50, 30), "relu"));
        } else if (preset instanceof Preset.A3 p) {
            return multiGauge(p.variables(), p.length(), p.units(), false, dense(List.of(50, 30), "linear"));
        } else if (preset instanceof Preset.B1 p) {
            return multiGauge(p.variables(), p.length(), p.units(), false, dense(List.of(50, 100, 30), "relu"));
        } else if (preset instanceof Preset.B2 p) {
            return multiGauge(p.variables(), p.length(), p.units(), false, dense(List.of(50, 100, 50, 30), "relu"));
        } else if (preset instanceof Preset.Bp p) {
            int newest =
                    outline.lead().filter(lead -> lead.first().amount() > 0).isPresent() ? 0 : 1;
            return BACK_PROPAGATION.formatted(
                    YamlWriter.inline(outline.targets()),
                    lags(newest, newest + 1),
                    rain(p.rain()),
                    lags(0, 2),
                    dense(p.layers(), "sigmoid"));
        } else if (preset instanceof Preset.BLstm p) {
            String lstm = p.units() + ", recurrentDropout: " + p.dropout();
            return SHORT_RECORD.formatted(drivers(p.variables()), p.length(), step, lstm)
                    + "uncertainty: {method: dropout}";
        } else if (preset instanceof Preset.SLstm p) {
            return SHORT_RECORD.formatted(drivers(p.variables()), p.length(), step, p.units());
        }
        throw new IllegalStateException("No expansion of " + preset);
    }

    private String twoScales(String scheme, List<String> variables, Span fine, Span coarse, int units) {
        return MULTI_TIME_SCALE.formatted(scheme, drivers(variables), "fine: " + fine + ", coarse: " + coarse, units);
    }

    private String elastic(List<String> rain, Span length, String more) {
        return "{elastic: {variables: " + rain(rain) + ", length: " + length + more + "}}";
    }

    private String change(String inputs, List<Integer> layers) {
        return STAGE.formatted(inputs, "change: true, lead: " + step, dense(layers, "prelu"));
    }

    private String hitokoto(Preset.Ht preset) {
        Kind kind = outline.kindOf(outline.targets().get(0)).orElse(Kind.STAGE);
        String targets = YamlWriter.inline(outline.targets());
        String gauges = YamlWriter.inline(preset.gauges().isEmpty() ? outline.ofKind(kind) : preset.gauges());
        return HITOKOTO.formatted(targets, lags(0, 1), gauges, lags(0, 2), step, rain(preset.rain()), lags(0, 4), step);
    }

    private String tcn(List<String> variables, @Nullable Span length, int filters, boolean decoder) {
        String second = decoder
                ? "repeat, tcn: {filters: %s, dilations: [1, 2, 4, 8]}".formatted(Math.max(1, filters / 2))
                : "tcn: {filters: %s, dilations: [1, 2, 4, 8, 16]}".formatted(Math.max(1, filters / 2));
        String inputs = YamlWriter.inline(variables.isEmpty() ? outline.withoutSimulations() : variables);
        return TCN.formatted(inputs, length == null ? step.times(48) : length, step, step.times(24), filters, second);
    }

    private String multiGauge(List<String> variables, @Nullable Span length, int units, boolean relu, String after) {
        Span sequence = length != null ? length : step.times(step.followsCalendar() ? 50 : 180);
        int steps = sequence.isMultipleOf(step) ? Math.max(1, sequence.inSteps(step)) : 1;
        String before = (relu ? dense(List.of(units), "relu") + ", " : "") + dense(List.of(units), "linear");
        return MULTI_GAUGE.formatted(drivers(variables), sequence, steps, before, units, after);
    }

    private static String dense(List<Integer> units, String activation) {
        return units.stream()
                .map(count -> "dense: {units: " + count + ", activation: " + activation + "}")
                .collect(Collectors.joining(", "));
    }

    private String lags(int first, int last) {
        return YamlWriter.inline(
                IntStream.rangeClosed(first, last).mapToObj(step::times).toList());
    }

    private String drivers(List<String> chosen) {
        return YamlWriter.inline(chosen.isEmpty() ? outline.drivers() : chosen);
    }

    private String rain(List<String> chosen) {
        return YamlWriter.inline(chosen.isEmpty() ? outline.ofKind(Kind.PRECIPITATION) : chosen);
    }
}
