package org.hydrobuild.sources.time;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.sources.fetch.SourceFile;
import org.jspecify.annotations.Nullable;

/** The values of one series as one file holds them, in the file's order. */
public final class Readings {
    public final SourceFile file;
    public final Timestamps stamps;
    public final double[] values;

    /** The line of each value; zeros for a file that has no lines. */
    public final int[] lines;

    public @Nullable IntFunction<String> flags;

    /** The unit that the rows themselves state. */
    public @Nullable String unit;

    /** The time that each value covers, if the rows state it, whatever their spacing. */
    public @Nullable Span covers;

    /** The labels that all the rows share, such as their station. */
    public final Map<String, String> labels = new TreeMap<>();

    /** Names a column of labels in which two rows differ, if there is one. */
    public BiFunction<Integer, Integer, Optional<String>> difference = (one, other) -> Optional.empty();

    public Readings(SourceFile file, Timestamps stamps, double[] values, int[] lines) {
        this.file = file;
        this.stamps = stamps;
        this.values = values;
        this.lines = lines;
    }

    /** The spacing that so many rows around one all keep, in seconds; 0 if they are uneven or too few. */
    public long spacing(int around, int rows) {
        long[] times = stamps.seconds;
        if (times.length < rows) {
            return 0;
        }
        int from = Math.max(0, Math.min(around - rows / 2, times.length - rows));
        long spacing = times[from + 1] - times[from];
        return IntStream.range(from + 2, from + rows).allMatch(i -> times[i] - times[i - 1] == spacing)
                ? Math.abs(spacing)
                : 0;
    }
}
