package org.hydrobuild.model.head;

import java.util.List;
import java.util.Random;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scaler;
import org.hydrobuild.series.sample.Scalers;

/** A head for two targets at two leads, the first of them scaled by its logarithm, and a window of two issue times. */
record Example(Head head, Head.Input input, Observed observed) {
    static final Scaler LOGARITHM = new Scaler(0.5, 0.8, 0.1);
    static final Scaler Z_SCORE = new Scaler(3, 2, 0);
    static final int VALUES = 8;

    static Example of(String keys, long seed) {
        ModelSpec spec = SpecYaml.read("""
                model: example
                watershed:
                  step: 1d
                  sources: {record: {file: record.csv}}
                  variables:
                    rain: {kind: precipitation, source: record, unit: mm}
                    flow: {kind: discharge, source: record, unit: m3/s}
                    stage: {kind: stage, source: record, unit: m}
                periods: {train: 2000, test: 2001}
                inputs: {window: {variables: [rain], length: 9d}}
                target: {variables: [flow, stage], lead: 1d..2d, lossSteps: 2}
                network: [lstm: {units: 2}]
                """ + keys, "example");
        Scalers scalers = new Scalers(
                List.of(),
                List.of(
                        new Scalers.Entry(Channel.Measured.level("flow"), LOGARITHM),
                        new Scalers.Entry(Channel.Measured.level("stage"), Z_SCORE)));
        Head head = Heads.of(spec, SampleLayout.of(spec).get(0), scalers);
        Random random = new Random(seed);
        float[] targets = noise(VALUES, random);
        targets[5] = Float.NaN;
        return new Example(
                head,
                new Head.Input(2, noise(VALUES * head.units(), random), new float[0], new float[0]),
                new Observed(targets, new float[] {1, 2, 0.5f, 3}, 20));
    }

    static float[] noise(int count, Random random) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) random.nextGaussian();
        }
        return values;
    }

    Head.Input gradient() {
        return input.gradientIn(new float[input.body().length]);
    }
}
