package org.hydrobuild.runtime;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.model.LossCurve;
import org.hydrobuild.model.ModelOrigin;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.ValueRange;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.Scaler;
import org.hydrobuild.series.sample.Scalers;

/** A model small enough to work out on paper: tomorrow's flow is 10 + 2 (yesterday's z + 3 today's z - 1). */
final class LinearModel {
    private LinearModel() {}

    static TrainedModel of(String file) {
        ModelSpec spec = SpecYaml.read("""
                model: linear
                watershed:
                  step: 1d
                  sources: {record: {file: '%s'}}
                  variables:
                    rain: {kind: precipitation, source: record, unit: mm}
                    flow: {kind: discharge, source: record, unit: m3/s}
                periods: {train: 2000, test: 2001}
                inputs: {window: {variables: [rain], length: 2d}}
                target: {variables: [flow], lead: 1d}
                network: [{dense: {units: 1}}]
                """.formatted(file), "linear");
        Scalers scalers = new Scalers(
                List.of(new Scalers.Entry(Channel.Measured.level("rain"), new Scaler(4, 2, 0))),
                List.of(new Scalers.Entry(Channel.Measured.level("flow"), new Scaler(10, 2, 0))));
        Map<String, Tensor> tensors = new LinkedHashMap<>();
        tensors.put("dense0.weight", new Tensor(List.of(1, 2), new float[] {1, 3}));
        tensors.put("dense0.bias", new Tensor(List.of(1), new float[] {0}));
        tensors.put("output.weight", new Tensor(List.of(1, 1), new float[] {1}));
        tensors.put("output.bias", new Tensor(List.of(1), new float[] {-1}));
        LossCurve curve = new LossCurve(List.of(new LossCurve.Epoch(0.5, null), new LossCurve.Epoch(0.25, 0.3)), 2);
        return new TrainedModel(
                spec,
                scalers,
                Map.of("rain", new ValueRange(0, 20), "flow", new ValueRange(1, 50)),
                List.of(new TrainedModel.Network(new Weights(tensors), curve)),
                new ModelOrigin("0.1.0", "cpu", 1, Map.of("record", "00"), null));
    }

    static Forcing rain(double... millimetres) {
        return Forcing.starting(LocalDate.of(2024, 2, 27), Span.days(1)).with("rain", "mm", millimetres);
    }
}
