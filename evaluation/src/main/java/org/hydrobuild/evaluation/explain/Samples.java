package org.hydrobuild.evaluation.explain;

import java.util.Arrays;
import java.util.List;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.model.Windows;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.sample.Bin;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.Feature;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.SampleReader;
import org.hydrobuild.series.sample.Scaler;
import org.hydrobuild.series.sample.Scalers;

/** A network's inputs in the record and in a dry spell, and the way back from them to gauges and lags. */
final class Samples {

    private final Basin basin;
    private final Basin dry;
    private final int lead;
    private final int runLength;
    private final List<String> inputs;
    private final List<Lags> lags;
    private final int[] nearestLags;
    private final List<Part> parts;

    /** What the body reads, or the head; with a reader of the record, and one of the dry spell. */
    private record Part(SampleLayout layout, Scalers scalers, List<SampleReader> readers) {}

    /** What the network reads for one issue time, and which of its output steps answers. */
    record Pair(float[] input, float[] reference, int outputStep) {}

    Samples(NetworkSpec network, Basin basin, int lead) {
        SampleLayout layout = network.layout();
        this.basin = basin;
        this.lead = lead;
        runLength = network.spec().target().runLength();
        inputs = layout.inputChannels().stream()
                .map(Channel.Measured::variable)
                .distinct()
                .toList();
        lags = Lags.readBy(layout, lead);
        nearestLags = lags.stream().mapToInt(Lags::nearest).toArray();
        dry = DrySpell.of(network.spec(), basin, inputs);
        List<Basin> both = List.of(basin, dry);
        parts = List.of(
                new Part(layout, network.scalers(), SampleReader.of(layout, network.scalers(), both)),
                new Part(network.unscaled(), network.unitsOfHead(), network.unscaledReaders(both)));
    }

    List<String> inputs() {
        return inputs;
    }

    List<Lags> lags() {
        return lags;
    }

    Pair issuedAt(int issue) {
        return new Pair(read(0, issue), read(1, issue), outputStep(issue));
    }

    private float[] read(int reader, int issue) {
        float[] body = window(parts.get(0), reader, issue).read(0);
        float[] head = window(parts.get(1), reader, issue).read(0);
        float[] both = Arrays.copyOf(body, body.length + head.length);
        System.arraycopy(head, 0, both, body.length, head.length);
        return both;
    }

    private Windows window(Part part, int reader, int issue) {
        return new Windows(part.layout(), part.readers().get(reader), basin.axis(), runLength, new int[] {issue});
    }

    private int outputStep(int issue) {
        return window(parts.get(0), 0, issue).placeOf(0);
    }

    /**
     * Relevance as {@code [input][lag]}; NaN where an input is not read. A bin is the mean of its steps, so each step's
     * part follows exactly from the bin's slope, and bins that overlap can be added up.
     */
    double[][] relevance(int issue, double[] slopes) {
        double[][] relevance = new double[inputs.size()][lags.size()];
        Arrays.stream(relevance).forEach(row -> Arrays.fill(row, Double.NaN));
        int from = 0;
        for (Part part : parts) {
            int to = from + part.layout().steps() * part.layout().features();
            double[][] byBin =
                    byBin(part.layout(), Arrays.copyOfRange(slopes, from, to), runLength - 1 - outputStep(issue));
            for (int column = 0; column < byBin.length; column++) {
                Feature feature = part.layout().columns().get(column);
                if (feature.channel() instanceof Channel.Measured channel) {
                    double[] byLag = relevance[inputs.indexOf(channel.variable())];
                    Scaler scaler = part.scalers().input(channel);
                    for (int bin = 0; bin < byBin[column].length; bin++) {
                        add(byLag, channel, scaler, feature.bins().get(bin), issue, byBin[column][bin]);
                    }
                }
            }
            from = to;
        }
        return relevance;
    }

    private void add(double[] byLag, Channel.Measured channel, Scaler scaler, Bin bin, int issue, double slope) {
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
    private static double[][] byBin(SampleLayout layout, double[] slopes, int shift) {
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
