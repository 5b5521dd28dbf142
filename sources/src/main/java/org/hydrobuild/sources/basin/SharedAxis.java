package org.hydrobuild.sources.basin;

import java.time.LocalDateTime;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.sources.fetch.Limits;
import org.hydrobuild.sources.time.Intervals;
import org.hydrobuild.sources.time.Timeline;
import org.hydrobuild.sources.time.Timestamps;

/** Lays one time axis under all gauges: from the first row of any to the last. */
public final class SharedAxis {
    private SharedAxis() {}

    /** @param boundary a time at which a step starts, unless rows of that step show otherwise */
    public static TimeAxis of(Collection<GaugeRecord> gauges, Span step, long boundary) {
        long length = Intervals.seconds(step);
        // Six-hourly rows at 3, 9, 15 and 21 o'clock, or weeks from Monday, keep their times. Days start at midnight.
        long phase = step.followsCalendar()
                ? 0
                : gauges.stream()
                        .filter(gauge -> gauge.intervals.step.meanMinutes() == step.meanMinutes())
                        .mapToLong(gauge -> gauge.intervals.phase(length, 0))
                        .findFirst()
                        .orElse(Math.floorMod(boundary, length));
        long origin = phase - phase % (length % Timestamps.DAY == 0 ? Timestamps.DAY : 60);
        gauges.forEach(gauge -> gauge.align(origin));

        GaugeRecord earliest = Collections.min(gauges, Comparator.comparingLong(gauge -> gauge.intervals.starts[0]));
        GaugeRecord latest = Collections.max(gauges, Comparator.comparingLong(gauge -> gauge.intervals.end()));
        long end = latest.intervals.end();
        LocalDateTime anchor = Timestamps.time(origin);
        LocalDateTime start =
                step.addTo(anchor, step.countBetween(anchor, Timestamps.time(earliest.intervals.starts[0])));
        long size = step.countBetween(start, Timestamps.time(end - 1)) + 1;
        if (size > Limits.STEPS
                || size * 16 * gauges.size() > Runtime.getRuntime().maxMemory()) {
            long[] times = latest.timeline.seconds;
            long middle = times[times.length / 2];
            boolean late = end - middle > middle - earliest.intervals.starts[0];
            Timeline stray = (late ? latest : earliest).timeline;
            String excess = size > Limits.STEPS ? "past the limit of " + Limits.STEPS : "too many for the heap";
            throw stray.error(
                    late ? times.length - 1 : 0,
                    "the data runs from " + start + " to " + Timestamps.time(end) + ", which is " + size + " steps of "
                            + step + ", " + excess,
                    "Check the year in this row, or lengthen the watershed's `step`");
        }
        return new TimeAxis(start, step, (int) size);
    }
}
