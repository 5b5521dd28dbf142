package org.hydrobuild.sources.time;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The readings of a counter, such as a rain gauge's, which rises with the rain and now and then starts again. */
public final class RunningTotal {
    private static final int FEWEST_RISES = 8;

    private final Timeline timeline;
    private final double[] readings;

    /** The rows that have a reading. */
    private final int[] rows;

    public RunningTotal(Timeline timeline) {
        this.timeline = timeline;
        readings = timeline.values.clone();
        rows = IntStream.range(0, readings.length)
                .filter(i -> !Double.isNaN(readings[i]))
                .toArray();
    }

    /** Rain eases about as often as it grows. A counter often holds, else rises, and when it falls it mostly falls to zero. */
    public static boolean isLikely(double[] values) {
        int rises = 0;
        int holds = 0;
        int falls = 0;
        int partFalls = 0;
        double last = 0;
        for (double value : values) {
            if (value >= 0 && last > 0) {
                rises += value > last ? 1 : 0;
                holds += value == last ? 1 : 0;
                falls += value < last ? 1 : 0;
                partFalls += value < last && value > 0 ? 1 : 0;
            }
            last = value >= 0 ? value : last;
        }
        return rises >= FEWEST_RISES && rises >= 4 * partFalls && 3 * holds >= rises && rises + holds >= 3 * falls;
    }

    /**
     * Replaces each reading by what it adds to the one before, or by a gap where that is not known.
     *
     * @param noise how far a reading may sink, as water evaporates from a weighed bucket, without having started again
     * @param adjoins whether a row's interval starts where that of the row before it ends
     * @return what was done, for the inspection
     */
    public String takeDifferences(double noise, IntPredicate adjoins) {
        Optional<Schedule> schedule = Stream.of(Schedule.DAY, Schedule.MONTH, Schedule.YEAR)
                .flatMap(every -> schedule(every).stream())
                .findFirst();
        double largest = largestRise();
        double[] values = timeline.values;
        Arrays.fill(values, Double.NaN);
        int resets = 0;
        int before = -1;
        double level = 0;
        for (int k = 0; k < rows.length; k++) {
            int i = rows[k];
            double reading = readings[i];
            boolean follows = before == i - 1 && i > 0 && adjoins.test(i);
            boolean due = schedule.isPresent()
                    && schedule.get().isDue(before < 0 ? written(i) - 1 : written(before), written(i));
            boolean fell = reading < level - Math.min(noise, level / 2);
            if (fell
                    && !due
                    && k + 1 < rows.length
                    && readings[rows[k + 1]] >= level
                    && readings[rows[k + 1]] - reading > largest) {
                // It is back at the next reading, so this one was lost.
                continue;
            }
            if (due || fell) {
                resets += level > 0 ? 1 : 0;
                // A bucket that is emptied by hand may keep some of its water.
                boolean known = due ? schedule.get().isDue(written(i) - 1, written(i)) : follows && reading <= largest;
                values[i] = known ? reading : Double.NaN;
                level = reading;
            } else if (before >= 0 && reading <= level) {
                Arrays.fill(values, before + 1, i + 1, 0);
            } else {
                // The difference of two short decimals is one too.
                values[i] = follows ? Math.rint((reading - level) * 1e9) / 1e9 : Double.NaN;
                level = reading;
            }
            before = i;
        }
        return "differences of a running total, which starts again " + resets + (resets == 1 ? " time" : " times")
                + schedule.map(found -> ", and is taken to do so every " + found.every())
                        .orElse("");
    }

    /** The largest rise, but for those that only undo a fall. */
    private double largestRise() {
        return IntStream.range(1, rows.length)
                .filter(k -> k < 2
                        || readings[rows[k - 1]] >= readings[rows[k - 2]]
                        || readings[rows[k]] < readings[rows[k - 2]])
                .mapToDouble(k -> readings[rows[k]] - readings[rows[k - 1]])
                .max()
                .orElse(0);
    }

    /** By the file's own clock, which is the one that a counter keeps. */
    private long written(int i) {
        Timeline.Origin origin = timeline.origin(i);
        return origin.part().stamps.seconds[origin.index()];
    }

    /**
     * The time of each day, month or year at which it starts again, if it keeps one. Only so can a new start be told on
     * a day when more falls in the first row than the counter held before.
     */
    private Optional<Schedule> schedule(String every) {
        Map<Schedule, Long> falls = IntStream.range(1, rows.length)
                .filter(k -> rows[k] == rows[k - 1] + 1 && readings[rows[k]] < readings[rows[k - 1]])
                .mapToObj(k -> Schedule.through(every, written(rows[k])))
                .collect(Collectors.groupingBy(Function.identity(), LinkedHashMap::new, Collectors.counting()));
        return falls.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(most -> most.getValue() >= 2 && holdsTo(most.getKey(), most.getValue()))
                .map(Map.Entry::getKey);
    }

    private boolean holdsTo(Schedule schedule, long falls) {
        int[] chances = IntStream.range(1, rows.length)
                .filter(k -> readings[rows[k - 1]] > 0
                        && schedule.equals(Schedule.through(schedule.every(), written(rows[k]))))
                .toArray();
        long holds = IntStream.of(chances)
                .filter(k -> readings[rows[k]] == readings[rows[k - 1]])
                .count();
        return 3 * falls >= 2L * chances.length && 10 * holds <= falls;
    }

    /** A time that comes back: a second of the day, and for the longer periods a day and a month, or else zeros. */
    private record Schedule(String every, int month, int day, int second) {
        static final String DAY = "day";
        static final String MONTH = "month";
        static final String YEAR = "year";

        static Schedule through(String every, long seconds) {
            LocalDateTime time = Timestamps.time(seconds);
            return new Schedule(
                    every,
                    every.equals(YEAR) ? time.getMonthValue() : 0,
                    every.equals(DAY) ? 0 : time.getDayOfMonth(),
                    time.toLocalTime().toSecondOfDay());
        }

        /** Whether it comes after one time, and no later than another. */
        boolean isDue(long after, long upTo) {
            long first = Math.floorDiv(after - second, Timestamps.DAY) * Timestamps.DAY + second + Timestamps.DAY;
            return LongStream.iterate(first, time -> time <= upTo, time -> time + Timestamps.DAY)
                    .anyMatch(time -> equals(through(every, time)));
        }
    }
}
