package org.hydrobuild.series.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hydrobuild.series.Basin;

/** Writes the network input of any issue time of one basin. Its memory is that of the record. Safe across threads. */
public final class SampleReader {
    private final boolean sequence;
    private final int steps;
    private final int features;
    private final List<Column> columns = new ArrayList<>();

    /** A feature's bins as arrays; {@code plain} if they are single steps in a row. */
    private record Column(ScaledChannel channel, int[] newest, int[] widths, boolean plain, boolean constant) {}

    /** Readers for several basins, which share all but the values. */
    public static List<SampleReader> of(SampleLayout layout, Scalers scalers, List<Basin> basins) {
        List<int[]> newest = layout.columns().stream()
                .map(column -> column.bins().stream().mapToInt(Bin::newest).toArray())
                .toList();
        List<int[]> widths = layout.columns().stream()
                .map(column -> column.bins().stream().mapToInt(Bin::width).toArray())
                .toList();
        return basins.stream()
                .map(basin -> new SampleReader(layout, scalers, basin, newest, widths))
                .toList();
    }

    private SampleReader(SampleLayout layout, Scalers scalers, Basin basin, List<int[]> newest, List<int[]> widths) {
        sequence = layout.sequence();
        steps = layout.steps();
        features = layout.features();
        boolean averaged = !widths.stream().allMatch(SampleReader::allSingle);
        Map<Channel, ScaledChannel> channels = new HashMap<>();
        for (int i = 0; i < layout.columns().size(); i++) {
            Feature feature = layout.columns().get(i);
            ScaledChannel channel = channels.computeIfAbsent(
                    feature.channel(), key -> new ScaledChannel(key, scalers.input(key), basin, averaged));
            boolean plain = !feature.constant() && allSingle(widths.get(i));
            columns.add(new Column(channel, newest.get(i), widths.get(i), plain, feature.constant()));
        }
    }

    private static boolean allSingle(int[] widths) {
        return Arrays.stream(widths).allMatch(width -> width == 1);
    }

    /** The whole sample, as {@code [step][feature]}. */
    public float[] read(int issue) {
        float[] values = new float[steps * features];
        read(issue, values, 0, features, 1);
        return values;
    }

    /**
     * Writes each value to {@code into[offset + step * stepStride + feature * featureStride]}.
     *
     * @param issue a step that {@link Usability} allows
     */
    public void read(int issue, float[] into, int offset, int stepStride, int featureStride) {
        int at = offset;
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            int length = column.newest().length;
            if (sequence) {
                float front = column.constant() ? column.channel().mean(issue + column.newest()[0], 1) : 0;
                for (int step = 0; step < steps - length; step++) {
                    into[at + step * stepStride] = front;
                }
                write(column, issue, into, at + (steps - length) * stepStride, stepStride);
                at += featureStride;
            } else {
                write(column, issue, into, at, featureStride);
                at += length * featureStride;
            }
        }
    }

    private static void write(Column column, int issue, float[] into, int offset, int stride) {
        int[] newest = column.newest();
        if (column.plain()) {
            column.channel().copy(issue + newest[0], newest.length, into, offset, stride);
            return;
        }
        for (int bin = 0; bin < newest.length; bin++) {
            into[offset + bin * stride] = column.channel().mean(issue + newest[bin], column.widths()[bin]);
        }
    }
}
