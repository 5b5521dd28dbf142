package org.hydrobuild.series.sample;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;

/** A synthetic hourly record whose values say where they came from: a is the step's number, b its square. */
final class Ramp {
    static final int SIZE = 9000;

    private Ramp() {}

    static ModelSpec spec(String inputs, String target, String layer) {
        return SpecYaml.read("""
                model: ramp
                watershed:
                  step: 1h
                  sources: {record: {file: ramp.csv}}
                  variables:
                    a: {kind: other, source: record, unit: x}
                    b: {kind: other, source: record, unit: x}
                    y: {kind: other, source: record, unit: x}
                periods: {train: 2001-01-01..2001-01-10, test: 2002}
                inputs: %s
                target: %s
                scaling: {inputs: zscore, target: zscore}
                network: [{%s: {units: 2}}]
                """.formatted(inputs, target, layer), "ramp");
    }

    static Series series(IntToDoubleFunction value) {
        return new Series(
                Kind.OTHER,
                Unit.parse("x"),
                IntStream.range(0, SIZE).mapToDouble(value).toArray());
    }

    static Basin basin(Series a) {
        return new Basin(
                "ramp",
                new TimeAxis(LocalDateTime.of(2001, 1, 1, 0, 0), Span.hours(1), SIZE),
                Map.of("a", a, "b", series(i -> i * (double) i), "y", series(i -> -i)));
    }

    static Basin basin() {
        return basin(series(i -> i));
    }

    /** The unscaled sample of the first network, as {@code [step][feature]}. */
    static float[][] sample(ModelSpec spec, Basin basin, int issue) {
        SampleLayout layout = SampleLayout.of(spec).get(0);
        Scalers none = new Scalers(
                layout.inputChannels().stream()
                        .map(channel -> new Scalers.Entry(channel, Scaler.IDENTITY))
                        .toList(),
                List.of());
        int width = layout.features();
        float[] flat = new float[layout.steps() * width];
        Arrays.fill(flat, Float.NaN);
        SampleReader.of(layout, none, List.of(basin)).get(0).read(issue, flat, 0, width, 1);
        return IntStream.range(0, layout.steps())
                .mapToObj(step -> Arrays.copyOfRange(flat, step * width, (step + 1) * width))
                .toArray(float[][]::new);
    }
}
