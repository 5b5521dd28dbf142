package org.hydrobuild.evaluation.explain;

import java.util.BitSet;
import java.util.List;
import org.hydrobuild.series.sample.Bin;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.SampleLayout;

/** Some steps before the time predicted for, both ends included. */
public record Lags(int nearest, int furthest) {
    static Lags of(Bin bin, int lead) {
        return new Lags(lead - bin.newest(), lead - bin.oldest());
    }

    /** The lags that a network reads, cut wherever any of its bins starts or ends, nearest first. */
    static List<Lags> readBy(SampleLayout layout, int lead) {
        BitSet read = new BitSet();
        BitSet starts = new BitSet();
        List<Lags> bins = layout.columns().stream()
                .filter(column -> column.channel() instanceof Channel.Measured)
                .flatMap(column -> column.bins().stream())
                .map(bin -> of(bin, lead))
                .toList();
        // Forecast inputs can lie after the time predicted for.
        int first = bins.stream().mapToInt(Lags::nearest).min().orElse(0);
        for (Lags bin : bins) {
            read.set(bin.nearest - first, bin.furthest - first + 1);
            starts.set(bin.nearest - first);
            starts.set(bin.furthest - first + 1);
        }
        return starts.stream()
                .filter(read::get)
                .mapToObj(start -> new Lags(first + start, first + starts.nextSetBit(start + 1) - 1))
                .toList();
    }

    public int width() {
        return furthest - nearest + 1;
    }

    public double middle() {
        return (nearest + furthest) / 2.0;
    }
}
