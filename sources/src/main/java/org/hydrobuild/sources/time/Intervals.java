package org.hydrobuild.sources.time;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Span;
import org.jspecify.annotations.Nullable;

/** The stretch of time that each reading stands for, found from the spacing of the readings. */
public final class Intervals {
    /** So many equal spacings in a row mean that the gauge was read at that step, not that readings are missing. */
    private static final int STEADY = 24;

    /** So many are enough to return to a step that the record is known to have. */
    private static final int RETURNING = 3;

    /** Loggers and spreadsheets miss the minute by some seconds either way. */
    private static final long JITTER = 30;

    /** Midnight in summer time is an hour before midnight on the model's clock. */
    private static final long SUMMER = 2 * 3600;

    public final Span step;
    public final long[] starts;
    public final long[] ends;

    /** Whether daily readings at changing times of day were each given their whole day. */
    public final boolean movedToDays;

    /** The steps at which parts of the record were read, in seconds; none if it follows the calendar. */
    public final NavigableSet<Long> steps = new TreeSet<>();

    /** The readings that were made at a coarser step than both the usual one and the model's. */
    public final BitSet coarser = new BitSet();

    /**
     * @param stated the step of the rows, if the source or the file states it
     * @param ofFiles spacings that a whole file keeps, which are steps even if the file is short
     * @param ending whether a time ends its interval
     */
    public Intervals(
            long[] written, @Nullable Span stated, Set<Long> ofFiles, Span model, boolean ending, boolean datesOnly) {
        long[] steady = snapped(written, 60, JITTER);
        // Readings once a day at changing hours would otherwise each be smeared over two days.
        long[] times = datesOnly || seconds(model) < Timestamps.DAY ? steady : snapped(steady, Timestamps.DAY, SUMMER);
        movedToDays = !Arrays.equals(times, steady);
        long lone = datesOnly && !model.followsCalendar() ? Timestamps.DAY : seconds(model);
        long usual = stated != null ? seconds(stated) : times.length < 2 ? lone : usualSpacing(times, seconds(model));
        Span calendar = stated != null ? (stated.followsCalendar() ? stated : null) : calendarStep(times, usual, model);
        step = calendar != null ? calendar : stated != null ? stated : span(usual);
        starts = new long[times.length];
        ends = new long[times.length];
        if (calendar != null) {
            followCalendar(times, ending);
        } else {
            steps.add(usual);
            if (stated == null) {
                steps.addAll(ofFiles);
                addSteadySteps(times, usual, seconds(model));
            }
            followSpacing(times, usual, seconds(model), ending);
        }
    }

    public static long seconds(Span span) {
        return Math.round(span.meanMinutes() * 60);
    }

    public static Span span(long seconds) {
        int minutes = (int) Math.min(Integer.MAX_VALUE, Math.max(1, Math.round(seconds / 60.0)));
        return minutes % 1440 == 0
                ? Span.days(minutes / 1440)
                : minutes % 60 == 0 ? Span.hours(minutes / 60) : Span.minutes(minutes);
    }

    /** Null unless the seconds are whole minutes, and more than none. */
    public static @Nullable Span exactSpan(long seconds) {
        return seconds > 0 && seconds % 60 == 0 ? span(seconds) : null;
    }

    /** Moves uneven times to the start of their minute or day, or if {@code early} to the next, unless two would meet. */
    private static long[] snapped(long[] times, long unit, long early) {
        boolean uneven = false;
        for (int i = 1; i < times.length; i++) {
            if (Math.floorDiv(times[i] + early, unit) == Math.floorDiv(times[i - 1] + early, unit)) {
                return times;
            }
            uneven |= (times[i] - times[0]) % unit != 0;
        }
        LongUnaryOperator snap = time -> Math.floorDiv(time + early, unit) * unit;
        return uneven ? Arrays.stream(times).map(snap).toArray() : times;
    }

    /** The commonest spacing; but the model's own step where the others are only that step with rows left out. */
    private static long usualSpacing(long[] times, long model) {
        Map<Long, Integer> counts = new TreeMap<>();
        for (int i = 1, from = 1; i < times.length; i++) {
            if (i + 1 == times.length || times[i + 1] - times[i] != times[i] - times[i - 1]) {
                counts.merge(times[i] - times[i - 1], i - from + 1, Integer::sum);
                from = i + 1;
            }
        }
        long usual =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        boolean irregular = times.length > 2 && counts.getOrDefault(usual, 0) * 2 < times.length && usual < 7 * model;
        boolean thinned = usual > model
                && (irregular || counts.getOrDefault(model, 0) * 10 >= times.length)
                && counts.keySet().stream().allMatch(spacing -> spacing % model == 0);
        return thinned ? model : usual;
    }

    private static @Nullable Span calendarStep(long[] times, long usual, Span model) {
        long days = Math.round((double) usual / Timestamps.DAY);
        if (times.length < 2) {
            return model.followsCalendar() ? model : null;
        }
        if (days < 8 || (!model.followsCalendar() && usual == seconds(model))) {
            return null;
        }
        Set<Integer> dates = Arrays.stream(times)
                .mapToObj(time -> Timestamps.time(time).getDayOfMonth())
                .collect(Collectors.toSet());
        if (days >= 28 && days <= 31 && dates.size() <= 4) {
            return Span.months(1);
        }
        boolean dekads = Set.of(1, 11, 21).containsAll(dates)
                || Set.of(10, 20, 28, 29, 30, 31).containsAll(dates);
        return days <= 11 && dekads ? Span.dekads(1) : null;
    }

    private void followCalendar(long[] times, boolean ending) {
        LocalDateTime origin = LocalDateTime.of(2000, 1, 1, 0, 0);
        for (int i = 0; i < times.length; i++) {
            long index = step.countBetween(origin, Timestamps.time(ending ? times[i] - 1 : times[i]));
            starts[i] = Timestamps.seconds(step.addTo(origin, index));
            ends[i] = Timestamps.seconds(step.addTo(origin, index + 1));
        }
    }

    private void addSteadySteps(long[] times, long usual, long model) {
        for (int i = 1, run = 0; i < times.length; i++) {
            long spacing = times[i] - times[i - 1];
            run = i > 1 && spacing == times[i - 1] - times[i - 2] ? run + 1 : 1;
            if (run == STEADY
                    || (run == RETURNING && spacing == model && spacing > usual && spacing >= Timestamps.DAY)) {
                steps.add(spacing);
            }
        }
    }

    /**
     * A reading covers the time up to its neighbour, but no more than the step of its own part of the record. The walk
     * goes the way the intervals point, so that a reading beside a gap has the step of those it belongs with.
     */
    private void followSpacing(long[] times, long usual, long model, boolean ending) {
        int last = times.length - 1;
        IntToLongFunction spacing = k -> ending ? times[last - k] - times[last - k - 1] : times[k + 1] - times[k];
        IntPredicate setsStep = k -> k + RETURNING <= last
                && steps.contains(spacing.applyAsLong(k))
                && IntStream.range(k + 1, k + RETURNING)
                        .allMatch(next -> spacing.applyAsLong(next) == spacing.applyAsLong(k));
        long current = IntStream.range(0, last)
                .filter(setsStep)
                .mapToLong(spacing)
                .findFirst()
                .orElse(usual);
        for (int k = 0; k <= last; k++) {
            long length = current;
            if (k < last) {
                long room = spacing.applyAsLong(k);
                current = room != current && setsStep.test(k) ? room : current;
                length = Math.min(room, current);
            } else if (last > 1 && spacing.applyAsLong(last - 1) == spacing.applyAsLong(last - 2)) {
                // The outermost reading has no neighbour, and the step may have just become finer.
                length = Math.min(spacing.applyAsLong(last - 1), current);
            }
            int i = ending ? last - k : k;
            starts[i] = ending ? times[i] - length : times[i];
            ends[i] = starts[i] + length;
            if (length > usual && length > model) {
                coarser.set(i);
            }
        }
    }

    /** How far the intervals start after the steps of an axis through {@code origin}, if that is the same for all. */
    public long phase(long length, long origin) {
        long phase = Math.floorMod(starts[0] - origin, length);
        for (int i = 1; i < starts.length; i++) {
            if (starts[i] - starts[i - 1] != length && Math.floorMod(starts[i] - origin, length) != phase) {
                return 0;
            }
        }
        return phase;
    }

    /**
     * In a record that changes its step, moves each row that covers {@code length} into the step in which it starts.
     * Its neighbours give way or follow, so that there is no overlap and no new gap.
     *
     * @return how far the first such row was moved, or 0 if none was
     */
    public long alignWhole(long length, long origin) {
        long first = 0;
        long vacated = Long.MIN_VALUE;
        for (int i = 0; i < starts.length; i++) {
            long phase = Math.floorMod(starts[i] - origin, length);
            long stepEnd = starts[i] - phase + length;
            boolean follows = starts[i] == vacated;
            if (phase != 0 && ends[i] > stepEnd && (follows || ends[i] - starts[i] == length)) {
                first = first == 0 ? phase : first;
                vacated = ends[i];
                starts[i] = i == 0 ? stepEnd - length : Math.max(stepEnd - length, ends[i - 1]);
                ends[i] = stepEnd;
            } else if (follows) {
                starts[i] = Math.max(stepEnd - length, ends[i - 1]);
            }
        }
        return first;
    }

    /** Lets each interval but the first start where the one before it ends. Only an {@code indivisible} one can be too coarse. */
    public void reachBack(Span model, IntPredicate indivisible) {
        for (int i = 1; i < starts.length; i++) {
            starts[i] = ends[i - 1];
            coarser.set(i, ends[i] - starts[i] > seconds(model) && indivisible.test(i));
        }
    }

    public long end() {
        return ends[ends.length - 1];
    }

    public void shift(long seconds) {
        for (int i = 0; i < starts.length; i++) {
            starts[i] += seconds;
            ends[i] += seconds;
        }
    }
}
