package org.hydrobuild.sources.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.fetch.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * The clock of the model's time axis: one fixed offset from UTC, so that every day has 24 hours.
 *
 * @param home the watershed's zone, if it has one
 */
public record ModelClock(
        @Nullable ZoneOffset offset, @Nullable String home) {
    /** Zones have changed their standard time; a fixed date keeps the clock the same for old and new files. */
    private static final Instant STANDARD_AT = Instant.parse("2025-01-01T00:00:00Z");

    public ModelClock(@Nullable ZoneOffset offset) {
        this(offset, null);
    }

    /** The standard time of the watershed's zone, or else of the first readings whose times have one. */
    public static ModelClock of(@Nullable String zone, List<Readings> all) {
        ZoneOffset offset = zone != null
                ? standard(zone)
                : all.stream()
                        .filter(readings -> !namesDays(readings.stamps))
                        .map(ModelClock::standard)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
        return new ModelClock(offset, zone);
    }

    private static ZoneOffset standard(String zone) {
        return ZoneId.of(zone).getRules().getStandardOffset(STANDARD_AT);
    }

    private static @Nullable ZoneOffset standard(Readings readings) {
        String zone = readings.zoneId();
        if (zone != null
                && (readings.stamps.offsets == null || readings.file.settings().zone() != null)) {
            return standard(zone);
        }
        return readings.stamps.offsets == null ? null : ZoneOffset.ofTotalSeconds(readings.stamps.standardOffset);
    }

    /** Midnights name their days, whatever zone they are in. */
    public static boolean namesDays(Timestamps stamps) {
        return stamps.datesOnly
                || (stamps.seconds.length > 1
                        && Arrays.stream(stamps.seconds).allMatch(time -> time % Timestamps.DAY == 0));
    }

    /** The times of readings on this clock. */
    public long[] place(Readings readings) {
        Timestamps stamps = readings.stamps;
        SourceFile file = readings.file;
        if (offset == null || namesDays(stamps)) {
            return stamps.seconds;
        }
        ZoneOffset own = standard(readings);
        if (own == null) {
            file.warn(
                    "its times state no zone and are taken as " + this + "; if they are not, set " + file.key("zone"));
            return stamps.seconds;
        }
        long[] placed = new long[stamps.seconds.length];
        boolean daily = placed.length > 1
                && Arrays.stream(stamps.seconds).allMatch(time -> (time - stamps.seconds[0]) % Timestamps.DAY == 0);
        // A daily reading at nine by the wall clock, or rows counted from `start`, are evenly spaced as they stand.
        if (daily || file.settings().start() != null) {
            return placeEvenly(readings, offset, own, daily);
        }
        String zone = readings.zoneId();
        WallClock wall = zone == null ? null : new WallClock(ZoneId.of(zone).getRules(), readings);
        int[] offsets = stamps.offsets;
        for (int i = 0; i < placed.length; i++) {
            int stated = offsets == null ? WrittenTime.NO_OFFSET : offsets[i];
            if (stated == WrittenTime.NO_OFFSET && wall == null) {
                throw file.error(
                        readings.lines[i],
                        "this time states no offset, though others in the file do",
                        "Set " + file.key("zone") + " for such times");
            }
            placed[i] = stamps.seconds[i]
                    + offset.getTotalSeconds()
                    - (stated != WrittenTime.NO_OFFSET || wall == null ? stated : wall.offset(i));
        }
        return placed;
    }

    /** Moves all rows by one amount. */
    private long[] placeEvenly(Readings readings, ZoneOffset clock, ZoneOffset own, boolean daily) {
        Timestamps stamps = readings.stamps;
        String zone = readings.zoneId();
        ZoneOffset first =
                daily || zone == null ? own : ZoneId.of(zone).getRules().getOffset(Timestamps.time(stamps.seconds[0]));
        int stated = stamps.offsets == null
                ? first.getTotalSeconds()
                : IntStream.of(stamps.offsets)
                        .filter(each -> each != WrittenTime.NO_OFFSET)
                        .min()
                        .orElseThrow();
        boolean foreign = daily && (stamps.offsets != null || readings.zone != null || !own.equals(clock));
        // Local midnights name their days even when they are written in UTC, and in summer.
        int target = Stream.of(home, zone)
                .filter(Objects::nonNull)
                .filter(local -> foreign && standard(local).equals(clock))
                .map(local -> ZoneId.of(local).getRules())
                .map(rules -> Arrays.stream(stamps.seconds)
                        .mapToObj(time -> rules.getOffset(Instant.ofEpochSecond(time - stated)))
                        .distinct()
                        .toList())
                .filter(offsets -> offsets.size() == 1)
                .mapToInt(offsets -> offsets.get(0).getTotalSeconds())
                .filter(local -> (stamps.seconds[0] - stated + local) % Timestamps.DAY == 0)
                .findFirst()
                .orElse(clock.getTotalSeconds());
        return Arrays.stream(stamps.seconds).map(time -> time - stated + target).toArray();
    }

    @Override
    public String toString() {
        return offset == null ? "the files' own time" : offset.getTotalSeconds() == 0 ? "UTC" : "UTC" + offset;
    }

    /** Local times, with the hour that daylight saving skips and the hour that it repeats. */
    private static final class WallClock {
        private final ZoneRules rules;
        private final Readings readings;
        private final long[] seconds;
        private final Map<Integer, Integer> repeated = new HashMap<>();

        WallClock(ZoneRules rules, Readings readings) {
            this.rules = rules;
            this.readings = readings;
            seconds = readings.stamps.seconds;
        }

        int offset(int i) {
            LocalDateTime time = Timestamps.time(seconds[i]);
            ZoneOffsetTransition change = rules.getTransition(time);
            if (change == null) {
                return rules.getOffset(time).getTotalSeconds();
            }
            if (change.isOverlap()) {
                if (!repeated.containsKey(i)) {
                    settle(change);
                }
                return Objects.requireNonNull(repeated.get(i));
            }
            boolean endsInterval =
                    readings.file.settings().stamp() == Source.Stamp.END && time.equals(change.getDateTimeBefore());
            if (!endsInterval && !Double.isNaN(readings.values[i])) {
                throw readings.file.error(
                        readings.lines[i],
                        Timestamps.show(seconds[i]) + " does not exist in " + readings.zoneId()
                                + ", where the clocks went forward",
                        "If the file keeps standard time all year, set " + readings.file.key("zone") + " to UTC"
                                + change.getOffsetBefore());
            }
            return change.getOffsetBefore().getTotalSeconds();
        }

        /** Tells the two passes through a repeated hour apart by the order of the rows. */
        private void settle(ZoneOffsetTransition change) {
            long from = Timestamps.seconds(change.getDateTimeAfter());
            long to = Timestamps.seconds(change.getDateTimeBefore());
            int[] rows = IntStream.range(0, seconds.length)
                    .filter(i -> seconds[i] >= from && seconds[i] < to)
                    .toArray();
            int first = rows[0];
            int last = rows[rows.length - 1];
            boolean rising = (first == 0 || seconds[first - 1] < from)
                    && (last == seconds.length - 1 || seconds[last + 1] >= to);
            boolean falling = (first == 0 || seconds[first - 1] >= to)
                    && (last == seconds.length - 1 || seconds[last + 1] < from);
            long distinct =
                    IntStream.of(rows).mapToLong(i -> seconds[i]).distinct().count();
            boolean twice = distinct * 2 == rows.length;
            if (distinct < rows.length && (last - first >= rows.length || !(rising || falling))) {
                throw readings.file.error(
                        readings.lines[last],
                        Timestamps.show(seconds[last])
                                + " falls in the hour that daylight saving repeats, and the rows are not in order",
                        "Sort the rows by time, or write each time with its offset");
            }
            Set<Long> seen = new HashSet<>();
            boolean second = false;
            long previous = Long.MIN_VALUE;
            for (int k = 0; k < rows.length; k++) {
                int row = rows[rising || !falling ? k : rows.length - 1 - k];
                second = twice ? !seen.add(seconds[row]) : second || ((rising || falling) && seconds[row] <= previous);
                previous = seconds[row];
                repeated.put(row, (second ? change.getOffsetAfter() : change.getOffsetBefore()).getTotalSeconds());
            }
            if (!second) {
                readings.file.warn(
                        readings.lines[first],
                        Timestamps.show(seconds[first])
                                + " came twice as the clocks went back, but the file has it once; it is taken as the first");
            }
        }
    }
}
