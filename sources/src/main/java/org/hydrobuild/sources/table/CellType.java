package org.hydrobuild.sources.table;

import java.util.regex.Pattern;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.time.WrittenTime;

/** What a cell looks like. */
enum CellType {
    BLANK,
    /** A word or sign that stands for a missing value. */
    MARKER,
    NUMBER,
    DATE,
    DATE_TIME,
    /** A time of day. */
    CLOCK,
    TEXT;

    private static final Pattern TIME_OF_DAY =
            Pattern.compile("(?i)\\d{1,2}:\\d\\d(:\\d\\d([.,]\\d+)?)?( ?[a-z]{1,4}| ?[+-][\\d:]{2,5})?");

    static CellType of(String cell) {
        if (cell.isEmpty()) {
            return BLANK;
        }
        if (Numbers.isMarker(cell)) {
            return MARKER;
        }
        if (cell.length() > 60) {
            return TEXT;
        }
        if (Numbers.isNumber(cell)) {
            return NUMBER;
        }
        if (TIME_OF_DAY.matcher(cell).matches()) {
            return CLOCK;
        }
        WrittenTime time = new WrittenTime();
        return !time.read(cell) ? TEXT : time.hasClock ? DATE_TIME : DATE;
    }

    boolean isDate() {
        return this == DATE || this == DATE_TIME;
    }
}
