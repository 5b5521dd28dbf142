package org.hydrobuild.dsl;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A length of time, such as {@code 15min}, {@code 60d}, {@code 3dekad} or {@code 1mo}. Also the step of a series. */
public record Span(int amount, Scale scale) {
    private static final Pattern TEXT = Pattern.compile("([+-]?\\d{1,9}) ?([a-z]+)");

    /** What a span is counted in. Dekads and months follow the calendar, so they do not convert to days. */
    public enum Scale {
        MINUTE("min", 1, false),
        HOUR("h", 60, false),
        DAY("d", 1440, false),
        /** A third of a month, starting on its 1st, 11th or 21st. */
        DEKAD("dekad", 1, true),
        MONTH("mo", 3, true);

        private final String symbol;
        private final int ticks;
        private final boolean calendar;

        Scale(String symbol, int ticks, boolean calendar) {
            this.symbol = symbol;
            this.ticks = ticks;
            this.calendar = calendar;
        }
    }

    public static Span minutes(int amount) {
        return new Span(amount, Scale.MINUTE);
    }

    public static Span hours(int amount) {
        return new Span(amount, Scale.HOUR);
    }

    public static Span days(int amount) {
        return new Span(amount, Scale.DAY);
    }

    /** Thirds of a month. */
    public static Span dekads(int amount) {
        return new Span(amount, Scale.DEKAD);
    }

    public static Span months(int amount) {
        return new Span(amount, Scale.MONTH);
    }

    /** Reads the written form, or throws a {@link HydroException} that says how to write it. */
    public static Span parse(String text) {
        Matcher parts = TEXT.matcher(text.strip());
        if (parts.matches()) {
            for (Scale scale : Scale.values()) {
                if (scale.symbol.equals(parts.group(2))) {
                    return new Span(Integer.parseInt(parts.group(1)), scale);
                }
            }
        }
        throw new HydroException(
                "\"" + text + "\" is not a duration; write a whole number with min, h, d, dekad or mo, as in 60d");
    }

    /** Whether this span's length in days depends on the date. */
    public boolean followsCalendar() {
        return scale.calendar;
    }

    /** This span so many times over, counted in the same scale. */
    public Span times(int factor) {
        return new Span(Math.multiplyExact(amount, factor), scale);
    }

    /** Whether this span is a whole number of steps. */
    public boolean isMultipleOf(Span step) {
        return amount == 0
                || (scale.calendar == step.scale.calendar
                        && step.amount > 0
                        && ticks() % step.ticks() == 0
                        && Math.abs(ticks() / step.ticks()) <= Integer.MAX_VALUE);
    }

    /** This span as a number of steps. */
    public int inSteps(Span step) {
        if (!isMultipleOf(step)) {
            throw new HydroException(this + " is not a whole number of steps of " + step);
        }
        return amount == 0 ? 0 : (int) (ticks() / step.ticks());
    }

    /** The time {@code count} spans later. For a calendar span, {@code time} must start a dekad. */
    public LocalDateTime addTo(LocalDateTime time, long count) {
        if (!scale.calendar) {
            return time.plusMinutes(ticks() * count);
        }
        long dekad = dekadOf(time) + ticks() * count;
        int inYear = Math.floorMod(dekad, 36);
        return LocalDate.of((int) Math.floorDiv(dekad, 36), inYear / 3 + 1, inYear % 3 * 10 + 1)
                .atTime(time.toLocalTime());
    }

    /** The number of whole spans from one time to another, rounded towards the past. */
    public long countBetween(LocalDateTime from, LocalDateTime to) {
        if (!scale.calendar) {
            return Math.floorDiv(Duration.between(from, to).toSeconds(), 60 * ticks());
        }
        long count = Math.floorDiv(dekadOf(to) - dekadOf(from), ticks());
        return addTo(from, count).isAfter(to) ? count - 1 : count;
    }

    /** The length in minutes; for a calendar span, its mean over the years. */
    public double meanMinutes() {
        return scale.calendar ? ticks() * 365.25 * 1440 / 36 : (double) ticks();
    }

    private long ticks() {
        return (long) amount * scale.ticks;
    }

    private static long dekadOf(LocalDateTime time) {
        return time.getYear() * 36L + (time.getMonthValue() - 1) * 3L + Math.min(2, (time.getDayOfMonth() - 1) / 10);
    }

    @Override
    public String toString() {
        return amount + scale.symbol;
    }
}
