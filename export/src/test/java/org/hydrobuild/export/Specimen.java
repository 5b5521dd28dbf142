package org.hydrobuild.export;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.engine.Parameter;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.model.BandCalibration;
import org.hydrobuild.model.DurationRange;
import org.hydrobuild.model.LossCurve;
import org.hydrobuild.model.ModelOrigin;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.ValueRange;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.sample.Output;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scalers;

/** A model with random weights, and a synthetic record that has gaps and leaves the training range. */
record Specimen(TrainedModel model, Basin basin) {
    private static final int STEPS = 420;
    private static final String WATERSHED = """
            model: specimen
            watershed:
              step: %s
              sources: {record: {file: %s}, table: {file: basins.csv}}
              variables:
                rain: {kind: precipitation, source: record, unit: mm}
                air: {kind: temperature, source: record, unit: degC}
                flow: {kind: discharge, source: record, unit: m3/s}
                upstream: {kind: discharge, source: record, unit: m3/s}
                stage: {kind: stage, source: record, unit: m}
            %s
            periods: {train: 1800..2200, validation: 2201..2300, test: 2301..2400}
            """;

    static ModelSpec spec(String step, String definition) {
        String watershed = definition.contains("attributes")
                ? WATERSHED.formatted(step, "'{basin}.csv'", "  basins: {ids: [a, b], attributesFrom: table}")
                : WATERSHED.formatted(step, "record.csv", "  area: 250km2\n  latitude: 47");
        return SpecYaml.read(watershed + definition, "specimen");
    }

    static Specimen of(String step, String definition) {
        return of(step, LocalDateTime.of(2023, 12, step.endsWith("h") ? 21 : 1, 0, 0), definition);
    }

    static Specimen of(String step, LocalDateTime start, String definition) {
        ModelSpec spec = spec(step, definition);
        TimeAxis axis = new TimeAxis(start, Span.parse(step), STEPS);
        Basin basin = record(axis, 1);
        List<SampleLayout> layouts = SampleLayout.of(spec);
        List<TrainedModel.Network> networks = new ArrayList<>();
        while (networks.size() < spec.training().restarts() * layouts.size()) {
            List<Parameter> parameters = NetworkSpec.parametersOf(spec).get(networks.size() % layouts.size());
            networks.add(new TrainedModel.Network(weights(parameters, networks.size()), new LossCurve(List.of(), 1)));
        }
        Map<String, ValueRange> ranges = new HashMap<>(Map.of(
                "rain", new ValueRange(0, 19.9),
                "air", new ValueRange(-4.9, 15),
                "flow", new ValueRange(0.5, 4),
                "upstream", new ValueRange(0, 9),
                "stage", new ValueRange(1500, 1503)));
        ranges.put(TrainedModel.attributeKey("slope"), new ValueRange(1, 2));
        ranges.put(TrainedModel.attributeKey("forest"), new ValueRange(0, 1));
        TrainedModel model = new TrainedModel(
                        spec,
                        Scalers.fit(spec, List.of(basin, record(axis, 2))),
                        ranges,
                        networks,
                        new ModelOrigin("0.1.0", "cpu", 7, Map.of(), null))
                .withDurations(DurationRange.fit(spec, List.of(record(axis, 3)), ranges));
        return new Specimen(model, basin).with(ranges, calibrations(spec, layouts));
    }

    Specimen with(Map<String, ValueRange> ranges, List<BandCalibration> calibrations) {
        return new Specimen(
                new TrainedModel(
                        model.spec(),
                        model.scalers(),
                        ranges,
                        model.durations(),
                        model.networks(),
                        calibrations,
                        model.physics(),
                        model.conventions(),
                        model.provenance()),
                basin);
    }

    /** The record with one value replaced. */
    Specimen with(String variable, int index, double value) {
        Map<String, Series> variables = new LinkedHashMap<>(basin.variables());
        Series series = basin.series(variable);
        double[] values = series.toArray();
        values[index] = value;
        variables.put(variable, new Series(series.kind(), series.unit(), values));
        return new Specimen(model, new Basin(basin.id(), basin.axis(), variables, basin.attributes()));
    }

    Specimen withAttribute(String name, double value) {
        Map<String, Double> attributes = new HashMap<>(basin.attributes());
        attributes.put(name, value);
        return new Specimen(model, new Basin(basin.id(), basin.axis(), basin.variables(), attributes));
    }

    /** Larger than initial weights, so that every input and gate moves the output by far more than the tolerance. */
    private static Weights weights(List<Parameter> parameters, int seed) {
        Random random = new Random(seed);
        Map<String, Tensor> tensors = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            float[] values = new float[Tensor.sizeOf(parameter.shape())];
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) (random.nextGaussian() / Math.sqrt(parameter.fanIn()));
            }
            tensors.put(parameter.name(), new Tensor(parameter.shape(), values));
        }
        return new Weights(tensors);
    }

    /** Shifts of either sign, so that quantiles cross and fall below zero. */
    private static List<BandCalibration> calibrations(ModelSpec spec, List<SampleLayout> layouts) {
        List<BandCalibration> calibrations = new ArrayList<>();
        if (spec.uncertainty() != null && spec.uncertainty().isCalibrated()) {
            Random random = new Random(3);
            for (Output output : layouts.stream()
                    .flatMap(layout -> layout.outputs().stream())
                    .toList()) {
                calibrations.add(new BandCalibration(
                        output.channel().variable(),
                        output.lead(),
                        random.nextDouble(),
                        spec.uncertainty().method() == Uncertainty.Method.ERRORS ? 1 : 0,
                        random.doubles(spec.uncertainty().quantiles().size(), -1, 1)
                                .boxed()
                                .toList()));
            }
        }
        return calibrations;
    }

    private static Basin record(TimeAxis axis, int seed) {
        Random random = new Random(seed);
        Map<String, Series> variables = new LinkedHashMap<>();
        variables.put("rain", series(Kind.PRECIPITATION, "mm", 150, i -> Math.max(0, 40 * random.nextDouble() - 20)));
        variables.put("air", series(Kind.TEMPERATURE, "degC", 260, i -> 20 * random.nextDouble() - 5));
        variables.put("flow", series(Kind.DISCHARGE, "m3/s", 200, i -> 9 * Math.pow(random.nextDouble(), 4)));
        variables.put("upstream", series(Kind.DISCHARGE, "m3/s", 310, i -> 9 * random.nextDouble()));
        variables.put(
                "stage", series(Kind.STAGE, "m", 330, i -> 1501 + Math.sin(i / 40.0) + random.nextDouble() / 100));
        return new Basin("basin" + seed, axis, variables, Map.of("slope", (double) seed, "forest", 0.3 * seed));
    }

    private static Series series(Kind kind, String unit, int gap, IntToDoubleFunction value) {
        double[] values = new double[STEPS];
        Arrays.setAll(values, value);
        values[gap] = Double.NaN;
        return new Series(kind, Unit.parse(unit), values);
    }
}
