package org.hydrobuild.evaluation.explain;

import java.util.Arrays;
import java.util.List;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.Windows;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.sample.Bin;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.Feature;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.SampleReader;
import org.hydrobuild.series.sample.Scaler;

/** A network's inputs in the record and in a dry spell, and the way back from them to gauges and lags. */
final class Samples {
    private final TrainedModel model;
    private final SampleLayout layout;
    private final Basin basin;
    private final Basin dry;
    private final int lead;
    private final int runLength;
    private final List<String> inputs;
    private final List<Lags> lags;
    private final int[] nearestLags;
    private final List<SampleReader> readers;

    /** What the network reads for one issue time, and which of its output steps answers. */
    record Pair(float[] input, float[] reference, int outputStep) {}

    Samples(TrainedModel model, SampleLayout layout, Basin basin, int lead) {
        this.model = model;
        this.layout = layout;
        this.basin = basin;
        this.lead = lead;
        runLength = model.spec().target().runLength();
        inputs = layout.inputChannels().stream()
                .map(Channel.Measured::variable)
                .distinct()
                .toList();
        lags = Lags.readBy(layout, lead);
        nearestLags = lags.stream().mapToInt(Lags::nearest).toArray();
        dry = DrySpell.of(model.spec(), basin, inputs);
        readers = SampleReader.of(layout, model.scalers(), List.of(basin, dry));
    }

    List<String> inputs() {
        return inputs;
    }

    List<Lags> lags() {
        return lags;
    }

    Pair issuedAt(int issue) {
        float[][] values = new float[2][layout.steps() * layout.features()];
        for (int which = 0; which < values.length; which++) {
            window(readers.get(which), issue).read(0, values[which], 0, layout.features(), 1);
        }
        return new Pair(values[0], values[1], outputStep(issue));
    }

    private Windows window(SampleReader reader, int issue) {
        return new Windows(layout, reader, basin.axis(), runLength, new int[] {issue});
    }

    private int outputStep(int issue) {
        return window(readers.get(0), issue).outputStep(0);
    }

    /**
     * Relevance as {@code [input][lag]}; NaN where an input is not read. A bin is the mean of its steps, so each step's
     * part follows exactly from the bin's slope, and bins that overlap can be added up.
     */
    double[][] relevance(int issue, double[] slopes) {
        double[][] relevance = new double[inputs.size()][lags.size()];
        Arrays.stream(relevance).forEach(row -> Arrays.fill(row, Double.NaN));
        double[][] byBin = byBin(slopes, runLength - 1 - outputStep(issue));
        for (int column = 0; column < byBin.length; column++) {
            Feature feature = layout.columns().get(column);
            if (feature.channel() instanceof Channel.Measured channel) {
                for (int bin = 0; bin < byBin[column].length; bin++) {
                    add(
                            relevance[inputs.indexOf(channel.variable())],
                            channel,
                            feature.bins().get(bin),
                            issue,
                            byBin[column][bin]);
                }
            }
        }
        return relevance;
    }

    private void add(double[] byLag, Channel.Measured channel, Bin bin, int issue, double slope) {
        Scaler scaler = model.scalers().input(channel);
        Lags whole = Lags.of(bin, lead);
        int at = Arrays.binarySearch(nearestLags, whole.nearest());
        for (; at < nearestLags.length && nearestLags[at] <= whole.furthest(); at++) {
            double departure = 0;
            for (int lag = nearestLags[at]; lag <= lags.get(at).furthest(); lag++) {
                int step = issue + lead - lag;
                departure += scaler.scale(channel.value(basin, step)) - scaler.scale(channel.value(dry, step));
            }
            byLag[at] = (Double.isNaN(byLag[at]) ? 0 : byLag[at]) + slope * departure / bin.width();
        }
    }

    /** Undoes {@link SampleReader}'s layout, in a window that {@code carryState} has moved on by {@code shift} steps. */
    private double[][] byBin(double[] slopes, int shift) {
        int steps = layout.steps();
        int features = layout.features();
        double[][] byBin = new double[layout.columns().size()][];
        int at = 0;
        for (int column = 0; column < byBin.length; column++) {
            Feature feature = layout.columns().get(column);
            int bins = feature.bins().size();
            byBin[column] = layout.sequence() ? new double[bins] : Arrays.copyOfRange(slopes, at, at + bins);
            at += bins;
            for (int step = 0; layout.sequence() && step < steps - shift; step++) {
                int bin = feature.constant() ? 0 : step + shift - (steps - bins);
                if (bin >= 0) {
                    byBin[column][bin] += slopes[step * features + column];
                }
            }
        }
        return byBin;
    }
}
