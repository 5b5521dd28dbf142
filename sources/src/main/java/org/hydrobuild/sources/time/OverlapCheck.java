package org.hydrobuild.sources.time;

import java.util.Set;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.sources.fetch.SourceFile;

/** Refuses values that cover more time than their place among the rows gives them. */
public record OverlapCheck(Timeline timeline, SourceFile file) {
    /** A day by the wall clock may be an hour short. */
    private static final double NEARLY = 0.9;

    /** So many evenly spaced rows show the step of their file at that place. */
    private static final int EVEN_ROWS = 4;

    /** So many months or dekads in a row are no accident of missing rows. */
    private static final int CALENDAR_RUN = 5;

    private static final Set<Integer> CALENDAR_DATES = Set.of(1, 10, 11, 15, 16, 20, 21, 28, 29, 30, 31);
    private static final String APART = "each kind of file a source, and join them with `fill`";

    /** Totals of the last day, given every hour, would count each drop 24 times. */
    public void refuseOverlaps(Span covers) {
        long[] times = timeline.seconds;
        double least = NEARLY * Intervals.seconds(covers);
        for (int i = 1; i < times.length; i++) {
            if (times[i] - times[i - 1] < least) {
                throw timeline.error(
                        i,
                        "each value covers " + covers + ", so that of " + Timestamps.show(times[i])
                                + " overlaps the one before",
                        "Export values that do not overlap or, if the file is wrong, set " + file.key("step"));
            }
        }
    }

    /** The same under a declared step. Rows at uneven times, as of a tipping bucket, may come closer than that. */
    public void refuseMovingTotals(Span declared) {
        long[] times = timeline.seconds;
        double least = NEARLY * Intervals.seconds(declared);
        int[] close = IntStream.range(2, times.length)
                .filter(i -> times[i] - times[i - 1] < least && times[i] - times[i - 1] == times[i - 1] - times[i - 2])
                .toArray();
        if (!declared.followsCalendar() && close.length > 0 && close.length >= NEARLY * (times.length - 2)) {
            int i = close[0];
            throw timeline.error(
                    i,
                    "each total is declared to cover " + declared + ", but they come every "
                            + Intervals.span(times[i] - times[i - 1]) + " and so overlap",
                    "Export values that do not overlap, or correct " + file.key("step"));
        }
    }

    /** Two files whose rows fall between each other's would count the same water twice. */
    public void refuseInterleavedTotals(boolean ending) {
        long[] times = timeline.seconds;
        int towards = ending ? -1 : 1;
        for (int i = 0; i < times.length; i++) {
            Timeline.Origin own = timeline.origin(i);
            double covers = timeline.values[i] > 0 ? NEARLY * own.part().spacing(own.index(), EVEN_ROWS) : 0;
            for (int j = i + towards;
                    j >= 0 && j < times.length && Math.abs(times[j] - times[i]) < covers;
                    j += towards) {
                Timeline.Origin other = timeline.origin(j);
                if (timeline.values[j] > 0 && !other.part().equals(own.part())) {
                    throw timeline.error(
                            j,
                            "this total lies within the time of that at " + own.place()
                                    + ", so the same water would count twice",
                            "Give files that do not overlap, or give " + APART);
                }
            }
        }
    }

    /** A month's total among daily rows would pass for that of one day. */
    public void refuseCalendarRuns(Intervals intervals) {
        long[] times = timeline.seconds;
        for (int i = 1, run = 0; i < times.length; i++) {
            long spacing = times[i] - times[i - 1];
            long days = Math.round((double) spacing / Timestamps.DAY);
            boolean calendar = ((days >= 8 && days <= 11) || (days >= 28 && days <= 31))
                    && spacing > 2 * (intervals.ends[i - 1] - intervals.starts[i - 1])
                    && CALENDAR_DATES.contains(Timestamps.time(times[i]).getDayOfMonth());
            run = calendar ? run + 1 : 0;
            if (run == CALENDAR_RUN) {
                throw timeline.error(
                        i - run,
                        "from here rows come once a " + (days > 11 ? "month" : "dekad") + ", but elsewhere every "
                                + intervals.step,
                        "If each covers just " + intervals.step + ", set " + file.key("step")
                                + " to that; if not, give " + APART);
            }
        }
    }
}
