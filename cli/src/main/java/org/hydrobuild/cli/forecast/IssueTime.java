package org.hydrobuild.cli.forecast;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.series.TimeAxis;
import org.jspecify.annotations.Nullable;

/**
 * The time at which a user asks for a forecast to be issued.
 *
 * @param time null for now
 */
public record IssueTime(
        @Nullable LocalDateTime time, @Nullable ZoneOffset offset) {
    public static IssueTime parse(String text) {
        String iso = text.strip().replace(' ', 'T');
        try {
            if (iso.equals("now")) {
                return new IssueTime(null, null);
            }
            if (iso.matches("\\d{4}-[^T]*T.*[Z+-].*")) {
                OffsetDateTime zoned = OffsetDateTime.parse(iso);
                return new IssueTime(zoned.toLocalDateTime(), zoned.getOffset());
            }
            if (iso.matches("\\d{4}-.*")) {
                return new IssueTime(LocalDateTime.parse(iso.contains("T") ? iso : iso + "T00:00"), null);
            }
        } catch (DateTimeException e) {
            throw new HydroException(malformed(text), e);
        }
        throw new HydroException(malformed(text));
    }

    private static String malformed(String text) {
        return "\"" + text + "\" is not a time; write 2024-03-01, 2024-03-01T06:00, 2024-03-01T05:00Z or now";
    }

    /** Whether it is an instant, and so depends on the zone of the model's clock. */
    boolean followsTheClock() {
        return time == null || offset != null;
    }

    /** The step that holds this time; for now, the last that has ended. It may lie off the axis. */
    int stepOn(TimeAxis axis, WallClock clock) {
        if (time == null) {
            return axis.indexOf(clock.now("--issued now")) - 1;
        }
        return axis.indexOf(offset == null ? time : clock.local(time.toInstant(offset), "a time with an offset"));
    }
}
