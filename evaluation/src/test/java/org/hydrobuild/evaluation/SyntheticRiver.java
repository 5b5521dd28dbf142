package org.hydrobuild.evaluation;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.model.LossCurve;
import org.hydrobuild.model.ModelOrigin;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.ValueRange;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.Scaler;
import org.hydrobuild.series.sample.Scalers;

/**
 * A synthetic record, and a real model whose weights make it repeat the series {@code sim} at every lead. A test thus
 * chooses the predictions, and they still pass through the runtime.
 */
final class SyntheticRiver {
    private static final String SPEC = """
            model: %s
            watershed:
              step: %s
              area: 86.4km2
              sources: {record: {file: synthetic.csv}}
              variables:
                sim: {kind: other, source: record, unit: any}
                north: {kind: precipitation, source: record, unit: mm%s}
                south: {kind: precipitation, source: record, unit: cm}
                flow: {kind: %s, source: record, unit: %s}
                upper: {kind: discharge, source: record, unit: m3/s}
            periods: {%s}
            inputs: {lags: {variables: [sim, north, south], at: %s}}
            target: {%s}
            network: [{dense: {units: 1}}]
            %s
            """;

    String name = "synthetic";
    String basin = "basin";
    String northKeys = "";
    String kind = "discharge";
    String unit = "m3/s";
    String periods = "train: 2000, test: 2001..2003";
    String target = "variables: [flow]";
    String history = "[0h]";
    String checksum = "00aa";
    /** What the model multiplies {@code sim} by. */
    float gain = 1;

    /** The target's lowest value in training, as the model holds it. */
    double lowest = 0;

    final TimeAxis axis;
    final double[] flow;
    final double[] upper;
    final double[] sim;
    final double[] north;
    final double[] south;
    final BitSet filled = new BitSet();

    /** A steady flow of 1, perfectly predicted. */
    SyntheticRiver(String start, String step, int size) {
        axis = new TimeAxis(LocalDate.parse(start).atStartOfDay(), Span.parse(step), size);
        flow = DoubleStream.generate(() -> 1).limit(size).toArray();
        upper = flow.clone();
        sim = flow.clone();
        north = flow.clone();
        south = new double[size];
    }

    /** The days of 2000 to 2003. */
    static SyntheticRiver daily() {
        return new SyntheticRiver("2000-01-01", "1d", 1461);
    }

    /** Seeded storms through a linear store, predicted a little late and low. */
    SyntheticRiver stormy() {
        Random random = new Random(1);
        double store = 0;
        for (int step = 0; step < flow.length; step++) {
            north[step] = random.nextDouble() < 0.1 ? -10 * Math.log(random.nextDouble()) : 0;
            south[step] = north[step] * random.nextDouble() / 5;
            store = 0.8 * store + 0.2 * north[step];
            flow[step] = 0.5 + store;
            upper[step] = flow[step] / 2;
            sim[step] = 0.6 + 0.7 * store + 0.2 * (flow[Math.max(0, step - 1)] - 0.5);
        }
        return this;
    }

    int at(String time) {
        return axis.indexOf(Period.parse(time).start());
    }

    /** Writes values into a series from a time on. */
    SyntheticRiver set(double[] series, String time, double... values) {
        System.arraycopy(values, 0, series, at(time), values.length);
        return this;
    }

    ModelSpec spec(String more) {
        return SpecYaml.read(
                SPEC.formatted(name, axis.step(), northKeys, kind, unit, periods, history, target, more),
                "synthetic.hydro.yaml");
    }

    Dataset data() {
        Map<String, Series> variables = new LinkedHashMap<>();
        variables.put("sim", new Series(Kind.OTHER, Unit.parse("any"), sim));
        variables.put("north", new Series(Kind.PRECIPITATION, Unit.Length.MM, north));
        variables.put("south", new Series(Kind.PRECIPITATION, Unit.Length.CM, south));
        variables.put(
                "flow",
                new Series(Kind.valueOf(kind.toUpperCase(Locale.ROOT)), Unit.parse(unit), flow, filled, new BitSet()));
        variables.put("upper", new Series(Kind.DISCHARGE, Unit.VolumeRate.M3_PER_SECOND, upper));
        return new Dataset(List.of(new Basin(basin, axis, variables)), Map.of("record", checksum));
    }

    /** The model, with more lines of YAML in its spec. */
    HydroModel model(String more) {
        return HydroModel.of(trained(more));
    }

    TrainedModel trained(String more) {
        ModelSpec spec = spec(more);
        int outputs = spec.target().variables().size()
                * spec.target().lead().inSteps(axis.step()).size();
        float[] gains = new float[outputs];
        Arrays.fill(gains, gain);
        float[] picked = new float[3 * history.split(",").length];
        picked[0] = 1;
        Weights weights = new Weights(Map.of(
                "dense0.weight", new Tensor(List.of(1, picked.length), picked),
                "dense0.bias", new Tensor(List.of(1), new float[1]),
                "output.weight", new Tensor(List.of(outputs, 1), gains),
                "output.bias", new Tensor(List.of(outputs), new float[outputs])));
        List<String> inputs = List.of("sim", "north", "south");
        Map<String, ValueRange> ranges = new HashMap<>();
        Stream.concat(inputs.stream(), spec.target().variables().stream())
                .forEach(variable -> ranges.put(variable, new ValueRange(0, 20)));
        ranges.put("flow", new ValueRange(lowest, lowest + 20));
        LossCurve curve = new LossCurve(List.of(new LossCurve.Epoch(0.5, 0.6), new LossCurve.Epoch(0.2, 0.4)), 2);
        return new TrainedModel(
                spec,
                new Scalers(unscaled(inputs), unscaled(spec.target().variables())),
                ranges,
                List.of(new TrainedModel.Network(weights, curve)),
                new ModelOrigin("0.1.0", "cpu", 1, Map.of("record", checksum), null));
    }

    private static List<Scalers.Entry> unscaled(List<String> variables) {
        return variables.stream()
                .map(variable -> new Scalers.Entry(Channel.Measured.level(variable), Scaler.IDENTITY))
                .toList();
    }

    Validation validate(String more) {
        return Validation.of(model(more), data());
    }

    /** The test period of the first target at the first lead. */
    StepSubset test(String more) {
        return Hindcast.of(model(more), data(), 1).wholes(Split.TEST).get(0);
    }
}
