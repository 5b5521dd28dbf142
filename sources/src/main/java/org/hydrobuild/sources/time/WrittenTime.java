package org.hydrobuild.sources.time;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.sources.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A time as one cell spells it, before the whole file has settled whether day or month comes first. */
public final class WrittenTime {
    public static final int NO_OFFSET = Integer.MIN_VALUE;

    private static final String CLOCK = "(?:(?:\\s*[t_,@/-]\\s*|\\s+at\\s+|\\s+|(?<=\\u65e5)|:)(?<h>\\d{1,2})"
            + "(?:(?:[:.h\\u6642]|(?=\\d\\d))(?<m>\\d\\d)?\\u5206?"
            + "(?:[:.]?(?<s>\\d\\d)(?<f>[.,]\\d+)?)?)?\\s*(?<half>[ap]\\.?m\\.?)?(?: ?uhr)?)?"
            + "\\s*(?<zone>[a-z]{1,4})??\\s*(?<offset>[+-]\\d{1,2}(?::?\\d\\d)?)?(?:\\[[\\w/+-]+])?";
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?";
    private static final List<Pattern> SPELLINGS = Stream.of(
                    "(?<a>\\d{1,6})(?<sep>[-/. ]) ?(?<b>\\d{1,2})\\k<sep> ?(?<c>\\d{1,6})(?!\\d)\\.?",
                    "(?<a>\\d{4,6})\\u5e74(?<b>\\d{1,2})\\u6708(?:(?<c>\\d{1,2})\\u65e5)?",
                    "(?<a>\\d{4})(?<b>\\d\\d)(?<c>\\d\\d)(?=[t _/-])",
                    "(?<a>\\d{1,6})(?:st|nd|rd|th|\\.)?[-/ ]?(?:de )?(?<b>\\p{L}{3,10})"
                            + "\\.?,?[-/ ]?(?:de )?(?<c>\\d{1,6})(?!\\d)",
                    WEEKDAY
                            + "(?<b>\\p{L}{3,10})\\.?[-/ ](?<a>\\d{1,2})(?:st|nd|rd|"
                            + "th)?(?:, ?|[-/ ])(?<c>\\d{2,6})(?!\\d)",
                    "(?<a>\\d{4})[-/](?<b>\\d{1,2})(?<c>)$",
                    "(?<b>\\d{1,2}(?=/)|\\p{L}{3,10})\\.?[-/ ](?<a>\\d{4})(?<c>)$")
            .map(date -> Pattern.compile((date.startsWith(WEEKDAY) ? "" : WEEKDAY) + date + CLOCK))
            .toList();
    private static final List<List<String>> MONTHS = Stream.of(
                    "january januar janner janvier enero gennaio januari janeiro",
                    "february februar fevrier febrero febbraio februari fevereiro",
                    "march marz maerz mrz mars marzo maart mrt marco",
                    "april avril abril aprile",
                    "may mai mayo maggio mei maio",
                    "june juni juin junio giugno junho",
                    "july juli juillet julio luglio julho",
                    "august aout agosto augustus",
                    "september septembre septiembre settembre setembro",
                    "october oktober octobre octubre ottobre outubro",
                    "november novembre noviembre novembro",
                    "december dezember decembre diciembre dicembre dezembro")
            .map(names -> List.of(names.split(" ")))
            .toList();

    /** The date's three numbers in the order written; with a month name, that month is the second. */
    int first;

    int second;
    int third;
    boolean yearFirst;
    boolean yearLast;
    boolean monthNamed;
    public boolean hasClock;

    /** Seconds since midnight; a whole day for 24:00. Negative if there is no such time of day. */
    int clock;

    public int offset;

    /** The offset without daylight saving, as far as the cell tells. */
    int standardOffset;

    /** The zone's abbreviation, if it is one whose offset is not certain. */
    @Nullable
    String unknownZone;

    public boolean read(String cell) {
        monthNamed = false;
        unknownZone = null;
        offset = NO_OFFSET;
        standardOffset = NO_OFFSET;
        return readIso(cell) || readAny(cell);
    }

    /** The spelling of most rows of most files, read without a regular expression. */
    private boolean readIso(String cell) {
        int length = cell.length();
        if ((length != 10 && length != 16 && length != 19)
                || cell.charAt(4) != cell.charAt(7)
                || "-/".indexOf(cell.charAt(4)) < 0) {
            return false;
        }
        hasClock = length > 10;
        if (hasClock
                && ("T ".indexOf(cell.charAt(10)) < 0 || cell.charAt(13) != ':' || cell.charAt(length - 3) != ':')) {
            return false;
        }
        first = digits(cell, 0, 4);
        second = digits(cell, 5, 7);
        third = digits(cell, 8, 10);
        int hour = hasClock ? digits(cell, 11, 13) : 0;
        int minute = hasClock ? digits(cell, 14, 16) : 0;
        int seconds = length == 19 ? digits(cell, 17, 19) : 0;
        clock = clock(hour, minute, seconds);
        yearFirst = true;
        yearLast = false;
        return (first | second | third | hour | minute | seconds) >= 0;
    }

    private boolean readAny(String cell) {
        if (cell.length() > 80) {
            return false;
        }
        String text = cell.toLowerCase(Locale.ROOT);
        if (!text.chars().allMatch(c -> c < 128)) {
            text = Normalizer.normalize(text, Normalizer.Form.NFKD)
                    .replaceAll("\\p{M}", "")
                    .replace((char) 0x2212, '-');
        }
        for (Pattern spelling : SPELLINGS) {
            Matcher parts = spelling.matcher(text);
            if (parts.matches() && date(parts) && time(parts)) {
                return true;
            }
        }
        return false;
    }

    private boolean date(Matcher parts) {
        String a = parts.group("a");
        String b = parts.group("b");
        String c = Objects.requireNonNullElse(parts.group("c"), "");
        monthNamed = !Character.isDigit(b.charAt(0));
        first = Integer.parseInt(a);
        second = monthNamed ? month(b) : Integer.parseInt(b);
        third = c.isEmpty() ? 1 : Integer.parseInt(c);
        yearFirst = a.length() > 2;
        yearLast = c.length() > 2;
        return !(yearFirst && yearLast) && (second > 0 || !monthNamed);
    }

    private boolean time(Matcher parts) {
        hasClock = parts.group("h") != null;
        int hour = Numbers.orZero(parts.group("h"));
        String half = parts.group("half");
        if (half != null) {
            hour = hour > 12 ? 99 : hour % 12 + (half.charAt(0) == 'p' ? 12 : 0);
        }
        clock = clock(hour, Numbers.orZero(parts.group("m")), Numbers.orZero(parts.group("s")));
        String fraction = parts.group("f");
        clock += clock >= 0 && fraction != null && fraction.charAt(1) >= '5' ? 1 : 0;
        String zone = parts.group("zone");
        String shift = parts.group("offset");
        if (shift != null) {
            String digits = shift.substring(1).replace(":", "");
            int value = Integer.parseInt(digits);
            offset = (shift.charAt(0) == '-' ? -60 : 60)
                    * (digits.length() > 2 ? value / 100 * 60 + value % 100 : value * 60);
            standardOffset = offset;
            return Math.abs(offset) <= 18 * 3600;
        }
        if (zone != null) {
            ZoneAbbreviation known = ZoneAbbreviation.of(zone);
            if (known == null) {
                unknownZone = zone.toUpperCase(Locale.ROOT);
                return hasClock;
            }
            offset = known.offset();
            standardOffset = known.standardOffset();
        }
        return true;
    }

    private static int clock(int hour, int minute, int second) {
        int seconds = hour * 3600 + minute * 60 + second;
        return (hour | minute | second) < 0 || hour > 24 || minute > 59 || second > 59 || seconds > 86_400
                ? -1
                : seconds;
    }

    /** The month that a name or its abbreviation stands for, or 0. */
    private static int month(String name) {
        int[] months = IntStream.range(0, 12)
                .filter(month -> MONTHS.get(month).stream().anyMatch(full -> full.startsWith(name)))
                .toArray();
        return months.length == 1 && name.length() >= 3 ? months[0] + 1 : 0;
    }

    private static int digits(String text, int start, int end) {
        int value = 0;
        for (int i = start; i < end; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = value * 10 + digit;
        }
        return value;
    }
}
