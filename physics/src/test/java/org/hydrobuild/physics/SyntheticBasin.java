package org.hydrobuild.physics;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.hydrobuild.dsl.Conceptual;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;

/** Seeded weather with a snowy winter from 2000 on, over 86.4 km2, so that 1 mm a day is 1 m3/s. */
final class SyntheticBasin {
    final TimeAxis axis;
    final double[] rain;
    final double[] air;
    double[] flow;
    String unit = "mm/d";

    SyntheticBasin(String step, int size) {
        axis = new TimeAxis(LocalDateTime.of(2000, 1, 1, 0, 0), Span.parse(step), size);
        rain = new double[size];
        air = new double[size];
        flow = new double[size];
        Random random = new Random(1);
        double days = axis.step().meanMinutes() / 1440;
        for (int i = 0; i < size; i++) {
            rain[i] = random.nextDouble() < 0.35 ? -12 * Math.sqrt(days) * Math.log(random.nextDouble()) : 0;
            air[i] = 7 - 12 * Math.cos(2 * Math.PI * i * days / 365) + 3 * random.nextGaussian();
        }
    }

    ModelSpec spec(String baseline) {
        return SpecYaml.read("""
                model: synthetic
                watershed:
                  step: %s
                  latitude: 45
                  area: 86.4km2
                  sources: {record: {file: synthetic.csv}}
                  variables:
                    rain: {kind: precipitation, source: record, unit: mm}
                    air: {kind: temperature, source: record, unit: degC}
                    flow: {kind: discharge, source: record, unit: %s}
                periods: {train: 2000..2002, test: 2003}
                target: {variables: flow}
                baselines: [%s]
                """.formatted(axis.step(), unit, baseline), "synthetic");
    }

    Conceptual model(String baseline) {
        return (Conceptual) spec(baseline).baselines().get(0);
    }

    /** The simulation on this record from a step on. */
    Simulation simulation(String baseline, int from) {
        int size = axis.size();
        Basin basin = new Basin(
                "synthetic",
                new TimeAxis(axis.time(from), axis.step(), size - from),
                Map.of(
                        "rain", new Series(Kind.PRECIPITATION, Unit.Length.MM, Arrays.copyOfRange(rain, from, size)),
                        "air",
                                new Series(
                                        Kind.TEMPERATURE, Unit.Temperature.DEG_C, Arrays.copyOfRange(air, from, size)),
                        "flow", new Series(Kind.DISCHARGE, Unit.parse(unit), Arrays.copyOfRange(flow, from, size))));
        return new Simulation(model(baseline), spec(baseline).watershed(), "flow", basin);
    }

    CalibrationTask task(String baseline) {
        return simulation(baseline, 0).calibrationOn(spec(baseline).periods().train());
    }
}
