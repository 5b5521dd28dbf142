package org.hydrobuild.sources.time;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.sources.fetch.Limits;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.jspecify.annotations.Nullable;

/** The readings of one variable from all its files, on the model's clock, in order and with each time once. */
public final class Timeline {
    private final List<Readings> parts;

    /** The position of each part's first reading among them all. No part is empty. */
    private final int[] firsts;

    /** For each value, its position among all the parts' readings; null while that is its own index. */
    private int @Nullable [] origins;

    public long[] seconds;
    public double[] values;
    public boolean sorted;
    public int merged;

    public Timeline(List<Readings> parts, ModelClock clock, String variable) {
        this.parts = parts;
        firsts = new int[parts.size()];
        for (int part = 1; part < firsts.length; part++) {
            firsts[part] = firsts[part - 1] + parts.get(part - 1).values.length;
        }
        Readings only = parts.get(0);
        seconds = parts.size() == 1
                ? clock.place(only)
                : parts.stream().map(clock::place).flatMapToLong(Arrays::stream).toArray();
        values = parts.size() == 1
                ? only.values
                : parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.values))
                        .toArray();
        if (IntStream.range(1, seconds.length).anyMatch(i -> seconds[i] <= seconds[i - 1])) {
            order(variable);
        }
    }

    private void order(String variable) {
        long[] times = seconds;
        double[] all = values;
        if (times.length > Limits.ROWS) {
            throw error(0, "the source has more than " + Limits.ROWS + " rows", "Narrow its pattern");
        }
        // Times within the limits take 39 bits and positions 25, so both sort as one number.
        long earliest = Arrays.stream(times).min().orElseThrow() + (1L << 38);
        long[] keys = new long[times.length];
        Arrays.setAll(keys, i -> ((times[i] - earliest) << 25) | i);
        Arrays.sort(keys);
        int[] kept = new int[times.length];
        int count = 0;
        for (int k = 0; k < keys.length; k++) {
            int i = (int) (keys[k] & ((1 << 25) - 1));
            sorted |= i != k;
            if (count == 0 || times[kept[count - 1]] != times[i]) {
                kept[count++] = i;
            } else if (Double.isNaN(all[kept[count - 1]])) {
                kept[count - 1] = i;
            } else if (!Double.isNaN(all[i]) && all[i] != all[kept[count - 1]]) {
                throw conflict(kept[count - 1], i, variable);
            }
        }
        int[] order = Arrays.copyOf(kept, count);
        merged = times.length - count;
        seconds = IntStream.of(order).mapToLong(i -> times[i]).toArray();
        values = IntStream.of(order).mapToDouble(i -> all[i]).toArray();
        origins = order;
    }

    private HydroException conflict(int one, int other, String variable) {
        Origin first = origin(one);
        Origin second = origin(other);
        Readings part = second.part();
        Optional<String> label =
                first.part().equals(part) ? part.difference.apply(first.index(), second.index()) : Optional.empty();
        String cure = "Remove the wrong row";
        if (label.isPresent()) {
            cure = "The rows differ in " + Quote.of(label.get())
                    + "; if it tells series apart, choose one with `where` on variable \"" + variable + "\"";
        } else if (part.stamps.datesOnly) {
            cure += ". If another column holds the time of day, name all time columns in " + part.file.key("time");
        } else if (part.stamps.offsets == null && part.file.settings().zone() == null) {
            cure = "If the file is in local time, set " + part.file.key("zone") + "; if not, remove the wrong row";
        }
        String time = Timestamps.show(part.stamps.seconds[second.index()]);
        String both = Numbers.exact(values[one]) + ", " + Numbers.exact(values[other]);
        String cause = " appears twice with different values of \"" + variable + "\" (" + both + "); the first is at ";
        return error(other, (part.stamps.datesOnly ? time.replace(" 00:00", "") : time) + cause + first.place(), cure);
    }

    public HydroException error(int i, String cause, String cure) {
        Origin origin = origin(i);
        return origin.part().file.error(origin.line(), cause, cure);
    }

    public void warn(int i, String what) {
        Origin origin = origin(i);
        origin.part().file.warn(origin.line(), what);
    }

    public record Origin(Readings part, int index) {
        int line() {
            return part.lines[index];
        }

        String place() {
            return part.file.place(line());
        }
    }

    public Origin origin(int i) {
        int index = origins == null ? i : origins[i];
        int found = Arrays.binarySearch(firsts, index);
        int part = found >= 0 ? found : -found - 2;
        return new Origin(parts.get(part), index - firsts[part]);
    }
}
