package org.hydrobuild.training.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.Measurements;
import org.hydrobuild.series.sample.Output;
import org.hydrobuild.series.sample.Scaler;
import org.hydrobuild.series.statistics.Moments;

/** What one network should give in one basin: scaled, and missing wherever it was not measured within the period. */
final class Targets {
    /** Keeps the NSE loss finite for a gauge that hardly varies: in mm/d for a depth rate, else in scaled units. */
    private static final double NSE_FLOOR = 0.1;

    private static final Set<Training.Loss> BY_DEVIATION = Set.of(Training.Loss.NSE, Training.Loss.RSR);

    private final int[] leads;
    private final float[][] scaled;
    private final float[] weights;

    Targets(NetworkSpec network, Basin basin, Period period) {
        ModelSpec spec = network.spec();
        List<Output> outputs = network.layout().outputs();
        leads = outputs.stream().mapToInt(Output::lead).toArray();
        scaled = new float[outputs.size()][];
        weights = new float[outputs.size()];
        Map<Channel.Measured, float[]> byChannel = new HashMap<>();
        for (int output = 0; output < outputs.size(); output++) {
            Channel.Measured channel = outputs.get(output).channel();
            Scaler scaler = network.scalers().target(channel);
            scaled[output] = byChannel.computeIfAbsent(channel, key -> inPeriod(key, scaler, basin, period));
            weights[output] = BY_DEVIATION.contains(spec.training().loss())
                    ? nseWeight(channel, scaler, basin, spec.periods().train())
                    : 1;
        }
    }

    private static float[] inPeriod(Channel.Measured channel, Scaler scaler, Basin basin, Period period) {
        float[] values = new float[basin.axis().size()];
        int from = basin.axis().indexFrom(period.start());
        int to = basin.axis().indexFrom(period.end());
        for (int index = 0; index < values.length; index++) {
            values[index] =
                    index >= from && index < to ? (float) scaler.scale(channel.observed(basin, index)) : Float.NaN;
        }
        return values;
    }

    private static float nseWeight(Channel.Measured channel, Scaler scaler, Basin basin, Period train) {
        double[] values = Arrays.stream(Measurements.of(channel, basin, train))
                .map(scaler::scale)
                .toArray();
        double floor = NSE_FLOOR;
        if (basin.series(channel.variable()).unit() instanceof Unit.DepthRate unit && scaler.logShift() == 0) {
            floor *= Unit.DepthRate.MM_PER_DAY.metresPerSecond() / unit.metresPerSecond() / scaler.spread();
        }
        double deviation = (values.length == 0 ? 1 : Moments.deviation(values)) + floor;
        return (float) (1 / (deviation * deviation));
    }

    int outputs() {
        return leads.length;
    }

    /** The target of an output at an issue time, or NaN. */
    float value(int issue, int output) {
        int index = issue + leads[output];
        return index >= 0 && index < scaled[output].length ? scaled[output][index] : Float.NaN;
    }

    /** How many outputs have a target at an issue time. */
    int count(int issue) {
        int count = 0;
        for (int output = 0; output < leads.length; output++) {
            count += Float.isNaN(value(issue, output)) ? 0 : 1;
        }
        return count;
    }

    /** How much an error counts, for each output. */
    float[] weights() {
        return weights;
    }
}
