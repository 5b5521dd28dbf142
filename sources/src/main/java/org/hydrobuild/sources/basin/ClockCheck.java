package org.hydrobuild.sources.basin;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.basin.SeriesChoice.Part;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.text.KindWords;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.text.Statement;
import org.hydrobuild.sources.time.ModelClock;
import org.hydrobuild.sources.time.Readings;
import org.hydrobuild.sources.time.Timestamps;

/** Holds what a file states of its zone, and of what its times mark, against what the source declares. */
final class ClockCheck {
    /** How near to a change of the clocks rows must lie on both sides for their absence within it to tell. */
    private static final long NEAR = 3600;

    private ClockCheck() {}

    static void checkZone(Readings readings) {
        String declared = readings.file.settings().zone();
        Statement stated = readings.zone;
        if (declared == null
                || stated == null
                || readings.stamps.offsets != null
                || ModelClock.namesDays(readings.stamps)) {
            return;
        }
        ZoneRules ours = ZoneId.of(declared).getRules();
        ZoneRules theirs = ZoneId.of(stated.value()).getRules();
        long[] times = readings.stamps.seconds;
        Instant first = Instant.ofEpochSecond(times[0]);
        // Files say CET or EST for the wall clock too, and CST for China's time as well as Chicago's.
        boolean loosely = ours.getStandardOffset(first).equals(theirs.getStandardOffset(first))
                ? isDaily(times) || followsClocks(times, ours)
                : KindWords.words(stated.words()).contains(abbreviation(declared));
        if (!loosely
                && Arrays.stream(times)
                        .mapToObj(Timestamps::time)
                        .anyMatch(time -> !ours.getOffset(time).equals(theirs.getOffset(time)))) {
            throw readings.file.error(
                    stated.line(),
                    "the file gives its times in " + stated.value() + " (by " + Quote.of(stated.words())
                            + "), but its source declares " + declared,
                    "Remove " + readings.file.key("zone") + "; the model's own clock is the watershed's `zone`."
                            + ifWrong(stated));
        }
    }

    private static boolean isDaily(long[] times) {
        return times.length > 1 && Arrays.stream(times).allMatch(time -> (time - times[0]) % Timestamps.DAY == 0);
    }

    private static String abbreviation(String zone) {
        return zone.contains("/")
                ? TimeZone.getTimeZone(zone)
                        .getDisplayName(false, TimeZone.SHORT, Locale.ENGLISH)
                        .toLowerCase(Locale.ROOT)
                : "";
    }

    /** Whether the rows skip an hour as the clocks go forward, or repeat one as they go back. */
    private static boolean followsClocks(long[] times, ZoneRules rules) {
        long[] sorted = Arrays.stream(times).sorted().toArray();
        return IntStream.range(1, sorted.length).anyMatch(i -> {
            long room = sorted[i] - sorted[i - 1];
            long between = room == 0 ? sorted[i] : sorted[i] - 1;
            ZoneOffsetTransition change = room <= 2 * NEAR ? rules.getTransition(Timestamps.time(between)) : null;
            return change != null
                    && (change.isOverlap()
                            ? room == 0
                            : sorted[i - 1] < Timestamps.seconds(change.getDateTimeBefore())
                                    && sorted[i] >= Timestamps.seconds(change.getDateTimeAfter())
                                    && i > 1
                                    && sorted[i - 1] - sorted[i - 2] < room);
        });
    }

    private static String ifWrong(Statement stated) {
        return " If the file is wrong, "
                + (stated.line() > 0
                        ? "pass over that line with `skip`"
                        : "correct it, or replace its names with `header`");
    }

    /** Whether the times of a variable's files end their intervals. */
    static boolean ending(List<Part> parts, boolean gathered) {
        SourceFile file = parts.get(0).file();
        Source.Stamp declared = file.settings().stamp();
        if (declared != null) {
            parts.forEach(part -> checkStamp(part.readings(), declared));
            return declared == Source.Stamp.END;
        }
        boolean ending = ends(parts.get(0), gathered);
        for (Part part : parts) {
            if (ends(part, gathered) != ending) {
                throw part.file()
                        .error(
                                "its times " + (ending ? "start" : "end") + " their intervals, but those of "
                                        + file.label + (ending ? " end" : " start") + " them",
                                "If they do the same, set " + file.key("stamp")
                                        + "; if not, give each kind of file a source, and join them with `fill`");
            }
            if (part.series().stamping == FileSeries.Stamping.UNSTATED && part.readings().stamps.hour24) {
                file.warn("times run to 24:00, so they may end their intervals, but are taken to start them; set "
                        + file.key("stamp") + " to end or start");
            }
        }
        return ending;
    }

    private static void checkStamp(Readings readings, Source.Stamp declared) {
        Statement stated = readings.stamp;
        if (stated != null && !readings.stamps.datesOnly && !stated.value().equals(declared.toString())) {
            throw readings.file.error(
                    stated.line(),
                    "the file's times " + stated.value() + " their intervals (by " + Quote.of(stated.words())
                            + "), but its source declares `stamp: " + declared + "`",
                    "Remove " + readings.file.key("stamp"));
        }
    }

    /** A date names its day, whatever the format does with times. */
    private static boolean ends(Part part, boolean gathered) {
        FileSeries.Stamping stamping = part.series().stamping;
        return !part.readings().stamps.datesOnly
                && (stamping == FileSeries.Stamping.END || (stamping == FileSeries.Stamping.TOTALS_END && gathered));
    }
}
