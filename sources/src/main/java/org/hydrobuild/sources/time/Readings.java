package org.hydrobuild.sources.time;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.text.Statement;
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
    public @Nullable Statement unit;

    /** What the file says in so many words of its zone, and of what a time marks. */
    public @Nullable Statement zone;

    public @Nullable Statement stamp;

    /** Whether a stated unit is passed over, as it was when the model was trained. */
    public boolean unitOverlooked;

    /** Whether each value covers the time since the one before, however long that is. */
    public boolean sinceLast;

    /** The line of a value at which the file breaks off with no end of line, or 0. */
    public int unendedLine;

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

    /** The zone of times that state no offset: the declared one, or else the file's own, or else its format's. */
    public @Nullable String zoneId() {
        return file.settings().zone() == null && zone != null ? zone.value() : file.zone();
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
