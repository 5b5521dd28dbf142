package org.hydrobuild.sources;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Span;
import org.jspecify.annotations.Nullable;

/** The values of one series as one file holds them, in the file's order. */
final class Readings {
    final SourceFile file;
    final Stamps stamps;
    final double[] values;

    /** The line of each value; zeros for a file that has no lines. */
    final int[] lines;

    @Nullable
    IntFunction<String> flags;

    /** The unit that the rows themselves state. */
    @Nullable
    String unit;

    /** The time that each value covers, if the rows state it, whatever their spacing. */
    @Nullable
    Span covers;

    /** The labels that all the rows share, such as their station. */
    final Map<String, String> labels = new TreeMap<>();

    /** Names a column of labels in which two rows differ, if there is one. */
    BiFunction<Integer, Integer, Optional<String>> difference = (one, other) -> Optional.empty();

    Readings(SourceFile file, Stamps stamps, double[] values, int[] lines) {
        this.file = file;
        this.stamps = stamps;
        this.values = values;
        this.lines = lines;
    }

    /** The spacing that so many rows around one all keep, in seconds; 0 if they are uneven or too few. */
    long spacing(int around, int rows) {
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
