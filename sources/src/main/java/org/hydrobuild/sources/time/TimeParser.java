package org.hydrobuild.sources.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.jspecify.annotations.Nullable;

/** Reads the times of all rows together, since only the whole file tells whether day or month comes first. */
public final class TimeParser {
    public static final LocalDateTime EXCEL_ORIGIN = LocalDateTime.of(1899, 12, 30, 0, 0);

    private static final int FIRST_SHORT_YEAR = 1950;
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)?(\\d\\d)?(\\d\\d)?(\\d\\d)?");

    private final SourceFile file;
    private final int[] lines;
    private final IntFunction<String> texts;
    private final Timestamps stamps;

    public TimeParser(SourceFile file, int[] lines, IntFunction<String> texts) {
        this.file = file;
        this.lines = lines;
        this.texts = texts;
        stamps = new Timestamps(lines.length);
    }

    public Timestamps parse(@Nullable String format) {
        if (format == null) {
            recognise();
        } else if (format.equals("excel")) {
            count(EXCEL_ORIGIN, Timestamps.DAY, false);
        } else if (format.equals("unix")) {
            count(LocalDateTime.of(1970, 1, 1, 0, 0), 1, true);
        } else {
            follow(format);
        }
        return stamps;
    }

    /** The month that a time names, if it is a month alone or the first day of one, in either order. */
    public static Optional<YearMonth> month(String text) {
        WrittenTime time = new WrittenTime();
        if (!time.read(text) && !time.read(spellOut(text))) {
            return Optional.empty();
        }
        boolean monthFirst = time.yearLast && !time.monthNamed && time.first != 1;
        int year = time.yearFirst ? time.first : time.third;
        int month = monthFirst ? time.first : time.second;
        int day = time.yearFirst ? time.third : monthFirst ? time.second : time.first;
        return day == 1 && month >= 1 && month <= 12 && Timestamps.allows(year)
                ? Optional.of(YearMonth.of(year, month))
                : Optional.empty();
    }

    private void recognise() {
        WrittenTime time = new WrittenTime();
        // For each row that ends with its year: the three numbers and the time of day.
        int[] open = new int[0];
        int dayFirst = -1;
        int monthFirst = -1;
        int doubtful = -1;
        int swappable = -1;
        boolean lateDay = false;
        boolean allLate = true;
        for (int i = 0; i < lines.length; i++) {
            String text = texts.apply(i);
            if (!time.read(text) && !time.read(spellOut(text))) {
                throw notATime(i);
            }
            if (time.unknownZone != null && file.settings().zone() == null) {
                throw file.error(
                        lines[i],
                        "the zone " + time.unknownZone + " is unknown or has several meanings",
                        "Set " + file.key("zone") + ", as in Europe/Dublin or UTC+5:30");
            }
            stamps.datesOnly &= !time.hasClock;
            stamps.setOffset(i, time.hasClock ? time.offset : WrittenTime.NO_OFFSET, time.standardOffset);
            if (time.yearFirst) {
                swappable = swappable < 0 && time.second != time.third ? i : swappable;
                lateDay |= time.third > 12;
                set(i, time.first, time.second, time.third, time.clock);
            } else if (!time.yearLast) {
                throw refusal(
                        i,
                        "has a year of two digits, so its order and century are in doubt",
                        "Set " + file.key("dateFormat") + ", as in "
                                + (time.monthNamed ? "d-MMM-yy" : "d/M/yy or M/d/yy")
                                + (time.hasClock ? " followed by H:mm" : "") + "; yy stands for 1950 to 2049");
            } else if (time.monthNamed) {
                set(i, time.third, time.second, time.first, time.clock);
            } else {
                open = open.length == 0 ? new int[4 * lines.length] : open;
                System.arraycopy(new int[] {time.third + 1, time.first, time.second, time.clock}, 0, open, 4 * i, 4);
                allLate &= Math.max(time.first, time.second) > 12;
                dayFirst = dayFirst < 0 && time.first > 12 ? i : dayFirst;
                monthFirst = monthFirst < 0 && time.second > 12 ? i : monthFirst;
                doubtful = doubtful < 0 && time.first != time.second ? i : doubtful;
            }
        }
        if (dayFirst >= 0 && monthFirst >= 0) {
            String cause = "has the month first, but " + Quote.of(texts.apply(dayFirst)) + " on line " + lines[dayFirst]
                    + " the day";
            throw dayFirst == monthFirst
                    ? notATime(dayFirst)
                    : refusal(monthFirst, cause, "Write all dates one way; a spreadsheet may have turned some round");
        }
        if (dayFirst < 0 && monthFirst < 0 && doubtful >= 0) {
            throw file.error(
                    lines[doubtful],
                    "in " + Quote.of(texts.apply(doubtful))
                            + " the day or the month may come first, and no date in the file settles it",
                    "Set " + file.key("dateFormat") + " to " + patternLike(texts.apply(doubtful), "d", "M") + " or "
                            + patternLike(texts.apply(doubtful), "M", "d"));
        }
        // A spreadsheet set for the other order takes for dates just those that it can turn round, and leaves the rest
        // text.
        if (swappable >= 0 && !lateDay && open.length > 0 && allLate) {
            throw refusal(
                    swappable,
                    "is spelled otherwise than the dates after the 12th of a month, so a spreadsheet may have swapped"
                            + " its day and month",
                    "Import the original file again with its own date order");
        }
        if (open.length > 0) {
            file.detect(monthFirst >= 0 ? "month before day" : "day before month");
        }
        int month = monthFirst >= 0 ? 1 : 2;
        int day = monthFirst >= 0 ? 2 : 1;
        for (int at = 0; at < open.length; at += 4) {
            if (open[at] > 0) {
                set(at / 4, open[at] - 1, open[at + month], open[at + day], open[at + 3]);
            }
        }
    }

    private static String patternLike(String example, String first, String second) {
        String pattern = example.replaceFirst("\\d+(\\D+)\\d+(\\D+)\\d+", first + "$1" + second + "$2yyyy")
                .replaceFirst("\\d+:\\d+:\\d+", "H:mm:ss")
                .replaceFirst("\\d+:\\d+", "H:mm")
                .replaceFirst("(?i)H(\\S+ ?)[ap]m", "h$1a");
        return "\"" + pattern + "\"";
    }

    /** Compact digits, a year alone, or a year with its day, in the ISO spelling. */
    private static String spellOut(String text) {
        if (text.matches("\\d{4}")) {
            return text + "-01-01";
        }
        if (text.matches("\\d{4}[-/ ]?\\d{3}")) {
            Year year = Year.of(Integer.parseInt(text.substring(0, 4)));
            int day = Integer.parseInt(text.substring(text.length() - 3));
            return day >= 1 && day <= year.length() ? year.atDay(day).toString() : text;
        }
        Matcher parts = COMPACT.matcher(text);
        // Six digits may as well be a date with a short year, or a day's number.
        if (!parts.matches() || (text.length() == 6 && !text.matches("(18|19|20)..(0[1-9]|1[0-2])"))) {
            return text;
        }
        StringBuilder iso = new StringBuilder(parts.group(1));
        for (int group = 2; group <= 6 && parts.group(group) != null; group++) {
            iso.append("--T::".charAt(group - 2)).append(parts.group(group));
        }
        return iso.toString();
    }

    private void count(LocalDateTime origin, long secondsEach, boolean utc) {
        for (int i = 0; i < lines.length; i++) {
            double count = Numbers.parse(texts.apply(i).replace(',', '.'), Source.Decimal.POINT);
            if (!stamps.set(i, origin, count * (double) secondsEach)) {
                throw notATime(i);
            }
            stamps.datesOnly &= !utc && count == Math.rint(count);
            stamps.setOffset(i, utc ? 0 : WrittenTime.NO_OFFSET, 0);
        }
    }

    private void follow(String pattern) {
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
        String[] pieces = pattern.split("(?<![yu])(yy|uu)(?![yu])", -1);
        for (int i = 0; i < pieces.length; i++) {
            if (i > 0) {
                builder.appendValueReduced(ChronoField.YEAR_OF_ERA, 2, 2, FIRST_SHORT_YEAR);
                file.detect("years of two digits taken as 1950 to 2049");
            }
            // Spreadsheets drop leading zeros, so a field that stands alone may have one digit.
            builder.appendPattern(pieces[i].replaceAll(
                    "(?<![A-Za-z])([dMHh])\\1(?![A-Za-z])",
                    pieces.length > 1 && !pattern.matches(".*\\W.*") ? "$1$1" : "$1"));
        }
        // Strict, or the 31st of April would be taken for the 30th.
        DateTimeFormatter formatter = builder.parseDefaulting(ChronoField.ERA, 1)
                .toFormatter(Locale.ENGLISH)
                .withResolverStyle(ResolverStyle.STRICT);
        for (int i = 0; i < lines.length; i++) {
            try {
                follow(i, formatter, pattern);
            } catch (DateTimeException e) {
                throw notATime(i);
            }
            if (pieces.length > 1
                    && i > 0
                    && Math.abs(stamps.seconds[i] - stamps.seconds[i - 1]) > 90 * 365 * Timestamps.DAY) {
                throw file.error(
                        lines[i],
                        "years of two digits cross from 49 to 50, which would put 1949 in 2049",
                        "Write the years with four digits");
            }
        }
    }

    private void follow(int i, DateTimeFormatter formatter, String pattern) {
        String text = texts.apply(i);
        String midnight = text.replaceFirst("(?<=[ T])24(?=:00)", "00");
        TemporalAccessor parsed = formatter.parse(midnight);
        LocalDate date = pattern.matches(".*[dD].*")
                ? LocalDate.from(parsed)
                : YearMonth.from(parsed).atDay(1);
        LocalTime clock = parsed.query(TemporalQueries.localTime());
        if (clock == null
                && (parsed.isSupported(ChronoField.HOUR_OF_AMPM) || parsed.isSupported(ChronoField.MINUTE_OF_HOUR))) {
            throw file.error(
                    lines[i],
                    "the pattern " + pattern + " leaves the time of day open",
                    "In " + file.key("dateFormat")
                            + " write HH for the hour and mm for the minute, or add a for AM and PM");
        }
        int second = clock == null ? 0 : clock.toSecondOfDay() + (midnight.equals(text) ? 0 : (int) Timestamps.DAY);
        set(i, date.getYear(), date.getMonthValue(), date.getDayOfMonth(), second);
        stamps.datesOnly &= clock == null;
        ZoneId zone = parsed.query(TemporalQueries.zone());
        if (zone != null && clock != null) {
            // The JDK reads EST as New York's time, daylight saving included.
            ZoneAbbreviation named = ZoneAbbreviation.of(text.substring(text.lastIndexOf(' ') + 1));
            int offset = zone.getRules().getOffset(date.atTime(clock)).getTotalSeconds();
            stamps.setOffset(
                    i, named == null ? offset : named.offset(), named == null ? offset : named.standardOffset());
        }
    }

    private void set(int i, int year, int month, int day, int clock) {
        if (!Timestamps.allows(year)) {
            throw refusal(
                    i, "is in the year " + year + ", outside the limits of " + Timestamps.YEARS, "Correct the year");
        }
        if (!stamps.set(i, year, month, day, clock)) {
            throw notATime(i);
        }
    }

    private HydroException refusal(int i, String cause, String cure) {
        return file.error(lines[i], Quote.of(texts.apply(i)) + " " + cause, cure);
    }

    private HydroException notATime(int i) {
        String text = texts.apply(i);
        String format = file.settings().dateFormat();
        return file.error(
                lines[i],
                text.isBlank()
                        ? "the row has no time"
                        : Quote.of(text) + " is not a time" + (format == null ? "" : " of the form " + format),
                "Correct or remove the row, or set " + file.key("dateFormat")
                        + " (a pattern such as dd/MM/yyyy HH:mm, or excel, or unix)");
    }
}
