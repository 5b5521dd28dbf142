package org.hydrobuild.sources.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The times of a file's rows as it writes them: seconds from 1970 on the file's own clock, and any stated offsets. */
public final class Timestamps {
    public static final long DAY = 86_400;

    private static final int FIRST_YEAR = 1000;
    private static final int LAST_YEAR = 9999;

    /** The years in which a time may lie, for messages. */
    public static final String YEARS = FIRST_YEAR + " to " + LAST_YEAR;

    public final long[] seconds;

    /** Each row's offset from UTC in seconds, if any row states one. */
    public int @Nullable [] offsets;

    /** The lowest offset without daylight saving. */
    int standardOffset = Integer.MAX_VALUE;

    /** Whether some row is stamped 24:00, which suggests that stamps end their intervals. */
    public boolean hour24;

    /** Whether the rows give dates alone. A date names its day, and is never moved. */
    public boolean datesOnly = true;

    public Timestamps(int size) {
        seconds = new long[size];
    }

    static boolean allows(int year) {
        return year >= FIRST_YEAR && year <= LAST_YEAR;
    }

    /** Sets a row, and says whether there is such a time. */
    boolean set(int row, int year, int month, int day, int clock) {
        if (!allows(year)
                || month < 1
                || month > 12
                || day < 1
                || clock < 0
                || (day > 28 && day > YearMonth.of(year, month).lengthOfMonth())) {
            return false;
        }
        seconds[row] = LocalDate.of(year, month, day).toEpochDay() * DAY + clock;
        hour24 |= clock == DAY;
        return true;
    }

    public boolean set(int row, LocalDateTime time) {
        int clock = time.toLocalTime().toSecondOfDay();
        return set(row, time.getYear(), time.getMonthValue(), time.getDayOfMonth(), clock);
    }

    /** Sets a row to so many seconds after a time, and says whether that is within the limits. */
    boolean set(int row, LocalDateTime origin, double secondsAfter) {
        return Math.abs(secondsAfter) < 1e12 && set(row, origin.plusSeconds(Math.round(secondsAfter)));
    }

    public void setOffset(int row, int offset, int standard) {
        if (offset == WrittenTime.NO_OFFSET) {
            return;
        }
        if (offsets == null) {
            offsets = new int[seconds.length];
            Arrays.fill(offsets, WrittenTime.NO_OFFSET);
        }
        offsets[row] = offset;
        standardOffset = Math.min(standardOffset, standard);
    }

    public static LocalDateTime time(long seconds) {
        return LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
    }

    public static long seconds(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC);
    }

    public static String show(long seconds) {
        return time(seconds).toString().replace('T', ' ');
    }
}
