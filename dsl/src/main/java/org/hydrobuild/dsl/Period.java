package org.hydrobuild.dsl;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;

/**
 * A stretch of time. It is written with both ends included, each as a year, month, day or minute: {@code 2000..2018}
 * runs to the end of 2018.
 *
 * @param start its first moment
 * @param end the first moment after it
 */
public record Period(LocalDateTime start, LocalDateTime end) {
    public Period {
        if (!start.isBefore(end)) {
            throw new HydroException("the period ends before it starts; put the earlier time first");
        }
    }

    /** Whole calendar years, both included. */
    public static Period years(int first, int last) {
        return new Period(LocalDateTime.of(first, 1, 1, 0, 0), LocalDateTime.of(last + 1, 1, 1, 0, 0));
    }

    /** Whole days, both included. */
    public static Period days(LocalDate first, LocalDate last) {
        return new Period(first.atStartOfDay(), last.plusDays(1).atStartOfDay());
    }

    /** Reads the written form, or throws a {@link HydroException} that says how to write it. */
    public static Period parse(String text) {
        String[] ends = text.split("\\.\\.", -1);
        try {
            if (ends.length <= 2) {
                return new Period(edge(ends[0].strip(), 0), edge(ends[ends.length - 1].strip(), 1));
            }
        } catch (DateTimeException e) {
            throw new HydroException(malformed(text), e);
        }
        throw new HydroException(malformed(text));
    }

    private static String malformed(String text) {
        return "\"" + text
                + "\" is not a period; write years or real dates, as in 2000..2018 or 1998-01-01..1999-12-31";
    }

    private static LocalDateTime edge(String text, int later) {
        return switch (text.length()) {
            case 4 -> Year.parse(text).plusYears(later).atDay(1).atStartOfDay();
            case 7 -> YearMonth.parse(text).plusMonths(later).atDay(1).atStartOfDay();
            case 10 -> LocalDate.parse(text).plusDays(later).atStartOfDay();
            default -> LocalDateTime.parse(text.replace(' ', 'T')).plusMinutes(later);
        };
    }

    public boolean contains(LocalDateTime time) {
        return !time.isBefore(start) && time.isBefore(end);
    }

    public boolean overlaps(Period other) {
        return start.isBefore(other.end) && other.start.isBefore(end);
    }

    @Override
    public String toString() {
        boolean wholeDays = start.toLocalTime().equals(LocalTime.MIDNIGHT)
                && end.toLocalTime().equals(LocalTime.MIDNIGHT);
        return wholeDays
                ? start.toLocalDate() + ".." + end.toLocalDate().minusDays(1)
                : start + ".." + end.minusMinutes(1);
    }
}
