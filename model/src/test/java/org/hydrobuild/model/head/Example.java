package org.hydrobuild.model.head;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.Feature;
import org.hydrobuild.series.sample.RiverScale;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scaler;
import org.hydrobuild.series.sample.Scalers;

/** A head for two targets at two leads, the first of them scaled by its logarithm, and a window of two issue times. */
record Example(Head head, Head.Input input, Observed observed) {
    static final Scaler LOGARITHM = new Scaler(0.5, 0.8, 0.1);
    static final Scaler Z_SCORE = new Scaler(3, 2, 0);
    static final int VALUES = 8;

    /** The keys may bring inputs and a target of their own, with as many values; the flow is then a z-score. */
    static Example of(String keys, long seed) {
        String inputs = keys.contains("inputs:") ? "" : "inputs: {window: {variables: [rain], length: 9d}}\n";
        boolean ownTarget = keys.contains("target:");
        String target = ownTarget ? "" : "target: {variables: [flow, stage], lead: 1d..2d, lossSteps: 2}\n";
        ModelSpec spec = SpecYaml.read("""
                model: example
                watershed:
                  step: 1d
                  sources: {record: {file: record.csv}}
                  variables:
                    rain: {kind: precipitation, source: record, unit: mm}
                    hills: {kind: precipitation, source: record, unit: in}
                    air: {kind: temperature, source: record, unit: degC}
                    flow: {kind: discharge, source: record, unit: m3/s}
                    depth: {kind: discharge, source: record, unit: mm/d}
                    stage: {kind: stage, source: record, unit: m}
                periods: {train: 2000, test: 2001}
                network: [lstm: {units: 2}]
                """ + inputs + target + keys, "example");
        SampleLayout layout = SampleLayout.of(spec).get(0);
        Scalers scalers = new Scalers(
                List.of(),
                layout.outputs().stream()
                        .map(output -> new Scalers.Entry(
                                output.channel(),
                                output.channel().variable().equals("flow") && !ownTarget ? LOGARITHM : Z_SCORE))
                        .toList(),
                Map.of(),
                Map.of(
                        "flow", new RiverScale(0, 2, 1, 0.3, 3),
                        "depth", new RiverScale(0, 2, 1, 0.5, 3),
                        "stage", new RiverScale(1, 1.5, 0.6, 0.4, 3)));
        Head head = Heads.of(spec, layout, scalers);
        Random random = new Random(seed);
        float[] targets = noise(VALUES, random);
        targets[5] = Float.NaN;
        return new Example(
                head,
                new Head.Input(
                        2,
                        noise(head.steps(2) * head.width(), random),
                        weather(spec, head, random),
                        times(0.3, noise(head.initialWeights().length, random))),
                new Observed(targets, new float[] {1, 2, 0.5f, 3}, 20));
    }

    /** Around freezing, so that it rains, snows and melts. */
    private static float[] weather(ModelSpec spec, Head head, Random random) {
        List<Feature> columns = head.unscaledInputs();
        float[] values = times(4, noise(head.steps(2) * columns.size(), random));
        for (int i = 0; i < values.length; i++) {
            String name = ((Channel.Measured) columns.get(i % columns.size()).channel()).variable();
            values[i] = spec.watershed().variable(name).kind() == Kind.TEMPERATURE ? values[i] : Math.abs(values[i]);
        }
        return values;
    }

    static float[] noise(int count, Random random) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) random.nextGaussian();
        }
        return values;
    }

    static float[] times(double factor, float[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= (float) factor;
        }
        return values;
    }

    Head.Input gradient() {
        return input.gradientIn(new float[input.body().length]);
    }
}
