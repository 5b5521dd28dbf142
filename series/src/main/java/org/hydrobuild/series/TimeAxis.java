package org.hydrobuild.series;

import java.time.LocalDateTime;
import java.time.LocalTime;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Span;

/** Evenly spaced times on the watershed's clock. Each time starts the interval that its value describes. */
public record TimeAxis(LocalDateTime start, Span step, int size) {
    public TimeAxis {
        if (step.amount() <= 0 || size < 0) {
            throw new HydroException(
                    "a time axis needs a step above zero and no negative size, not " + size + " steps of " + step);
        }
        boolean monthly = step.isMultipleOf(Span.months(1));
        if (step.followsCalendar()
                && (monthly ? start.getDayOfMonth() != 1 : !step.addTo(start, 0).equals(start))) {
            throw new HydroException("steps of " + step + " cannot start on " + start.toLocalDate() + "; start on the "
                    + (monthly ? "1st" : "1st, 11th or 21st") + " of a month");
        }
    }

    /** The time of a step, which may lie off either end of the axis. */
    public LocalDateTime time(int index) {
        return step.addTo(start, index);
    }

    /** The step whose interval holds a time. It may lie off either end of the axis. */
    public int indexOf(LocalDateTime time) {
        return (int) Math.max(Integer.MIN_VALUE / 2, Math.min(Integer.MAX_VALUE / 2, step.countBetween(start, time)));
    }

    /** The first step that starts at or after a time. It may lie off either end of the axis. */
    public int indexFrom(LocalDateTime time) {
        int index = indexOf(time);
        return time(index).isBefore(time) ? index + 1 : index;
    }

    /** A step's time as files and messages write it: {@code 2000-01-01}, or {@code 2000-01-01T03:00} within days. */
    public String format(int index) {
        boolean wholeDays = (step.followsCalendar() || step.isMultipleOf(Span.days(1)))
                && start.toLocalTime().equals(LocalTime.MIDNIGHT);
        return wholeDays ? time(index).toLocalDate().toString() : time(index).toString();
    }
}
