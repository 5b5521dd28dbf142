package org.hydrobuild.export;

import java.util.List;
import org.hydrobuild.model.graph.ElementType;
import org.hydrobuild.model.graph.Graph;
import org.hydrobuild.model.graph.Value;
import org.hydrobuild.series.sample.Bin;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.Feature;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.SampleReader;
import org.hydrobuild.series.sample.Scaler;
import org.hydrobuild.series.sample.Scalers;

/**
 * Cuts a network's input out of the raw series, as {@link SampleReader} does. Changes, scaling and means are taken in
 * double precision, where a millimetre of stage survives a datum of a thousand metres.
 */
record SampleGraph(Graph graph, RawInputs inputs, Scalers scalers) {
    /** The input as {@code [batch, step, feature]}. */
    Value of(SampleLayout layout) {
        if (!layout.sequence()) {
            return Value.concat(1, layout.columns().stream().map(this::bins).toList())
                    .reshape(1, layout.features());
        }
        return Value.concat(
                2,
                layout.columns().stream()
                        .map(column -> filled(column, layout.steps()).reshape(layout.steps(), 1))
                        .toList());
    }

    private Value filled(Feature column, int steps) {
        Value bins = bins(column);
        int lacking = steps - column.bins().size();
        if (lacking == 0) {
            return bins;
        }
        return column.constant() ? bins.tile(1, steps) : bins.apply("Pad", graph.integers(0, lacking, 0, 0));
    }

    /** The mean of each bin, as {@code [batch, bin]}. */
    private Value bins(Feature column) {
        List<Bin> bins = column.bins();
        int oldest = bins.get(0).oldest();
        int newest = bins.get(bins.size() - 1).newest();
        Value values = scaled(column.channel(), oldest, newest);
        if (bins.size() == newest - oldest + 1) {
            return values.as(ElementType.FLOAT);
        }
        Value sums = values.apply("CumSum", graph.scalar(ElementType.INT64, 1));
        Value through = sums.gather(1, bins.stream().mapToInt(bin -> bin.newest() - oldest));
        Value before = sums.minus(values).gather(1, bins.stream().mapToInt(bin -> bin.oldest() - oldest));
        Value widths = graph.constant(
                ElementType.DOUBLE, bins.stream().mapToDouble(Bin::width).toArray(), bins.size());
        return through.minus(before).over(widths).as(ElementType.FLOAT);
    }

    private Value scaled(Channel channel, int oldest, int newest) {
        if (channel instanceof Channel.Season season) {
            // Older runtimes have no cosine in double precision.
            Value angle =
                    inputs.time().shareOfYear(oldest, newest).times(2 * Math.PI).as(ElementType.FLOAT);
            return angle.apply(season.cosine() ? "Cos" : "Sin").as(ElementType.DOUBLE);
        }
        Scaler scaler = scalers.input(channel);
        Value values = raw(channel, oldest, newest);
        if (scaler.logShift() > 0) {
            values = values.apply("Max", values.scalar(0))
                    .plus(scaler.logShift())
                    .apply("Log");
        }
        return values.minus(scaler.centre())
                .over(scaler.spread())
                .apply("Clip", values.scalar(-Scaler.BOUND), values.scalar(Scaler.BOUND));
    }

    private Value raw(Channel channel, int oldest, int newest) {
        if (channel instanceof Channel.Attribute attribute) {
            return inputs.attribute(attribute.name());
        }
        Channel.Measured measured = (Channel.Measured) channel;
        Value levels = inputs.series(measured.variable(), oldest, newest);
        return inputs.base(measured, oldest, newest).map(levels::minus).orElse(levels);
    }
}
