package org.hydrobuild.sources.table;

import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.text.Statement;
import org.hydrobuild.sources.time.TimeParser;
import org.hydrobuild.sources.time.Timestamps;
import org.hydrobuild.sources.time.ZoneAbbreviation;
import org.jspecify.annotations.Nullable;

/** Which columns of a table tell the time, and how their cells join into one. */
final class TimeColumns {
    static final Pattern TIME_WORD =
            Pattern.compile(".*(date|time|datum|zeit|fecha|\\u65e5\\u6642|\\u65e5\\u4ed8|\\u5e74\\u6708|"
                    + "yyyy).*|data|dia|day|tag|jour|month|dt|ts|mess datum");

    private static final int SAMPLE = 400;
    private static final Pattern CLOCK_WORD =
            Pattern.compile("(.* )?(time|hour|hr|hh:?mm(:?ss)?|hh|zeit|uhrzeit|heure|hora|ora|\\w*tijd|tid|"
                    + "\\u6642\\u523b|\\u6642\\u9593|\\u6642)( (utc|gmt|local|lst|of day))?");
    private static final Pattern ZONE_WORD = Pattern.compile("tz|tz cd|time ?zone|zone|utc offset");
    private static final Pattern AFTER_CLOCK = Pattern.compile("(?i)[ap]m|[+-]\\d\\d:?\\d\\d");

    /** The parts of a time that is split over columns, with the names they go by. */
    private enum DatePart {
        YEAR(
                "year|yr|yyyy|yy|jahr|annee|ann\\u00e9e|a\\u00f1o|ano|agno|anio|anho|anno|jaar|\\u00e5r|aar|vuosi|rok|\\u5e74"),
        MONTH("month|mon|mo|mnth|mth|mm|monat|mois|m[e\\u00ea]s|mese|maand|m[a\\u00e5]n[ae]d|kuukausi|\\u6708"),
        DAY("day|dy|dd|da|tag|jour|dia|d\\u00eda|giorno|dag|p\\u00e4iv\\u00e4|\\u65e5"),
        DAY_OF_YEAR("doy|yday|jday|day of year|dayofyear|julian ?day|julian"),
        HOUR("hour|hr|hh|stunde|heure|hora|\\u6642"),
        MINUTE("minute|minutes|min|mi|mn|mm|\\u5206"),
        SECOND("second|seconds|sec|ss");

        private final String words;

        DatePart(String words) {
            this.words = words;
        }
    }

    private final SourceFile file;
    private final RawTable raw;
    private final List<Column> columns;
    private final int[] sample;
    private final @Nullable LocalDateTime start;
    private final @Nullable String dateFormat;
    private final Map<Column, Boolean> hoursAndMinutes = new HashMap<>();
    private final Map<DatePart, Column> parts = new EnumMap<>(DatePart.class);

    /** Whole cells: the date, unless it is in parts, then perhaps the time of day and the zone. */
    private final List<Column> cells = new ArrayList<>();

    TimeColumns(RawTable raw, int[] rows, List<Column> columns, List<String> fixed) {
        file = raw.file;
        this.raw = raw;
        this.columns = columns;
        sample = Arrays.copyOf(rows, Math.min(rows.length, SAMPLE));
        start = fixed.isEmpty() ? file.settings().start() : null;
        dateFormat = fixed.isEmpty() ? file.settings().dateFormat() : null;
        if (!fixed.isEmpty()) {
            take(fixed);
            return;
        }
        if (!file.settings().time().isEmpty()) {
            take(file.settings().time());
        } else if (!findDate() && !findParts(columns) && start == null && !findDigits()) {
            throw raw.error(
                    rows[0],
                    "no column holds a time that can be recognised",
                    "Name it in " + file.key("time") + ", with `dateFormat` if need be. If there is none, set `start`");
        }
        if (start != null && !used().isEmpty()) {
            throw raw.error(
                    rows[0], "the file has its own times, in " + Column.list(used()), "Remove " + file.key("start"));
        }
        file.detect(used().isEmpty() ? "times counted from " + start : "time in " + Column.list(used()));
    }

    List<Column> used() {
        return Stream.concat(parts.values().stream(), cells.stream()).toList();
    }

    Timestamps read(int[] rows, int[] lines, Span step) {

        if (start != null) {
            Timestamps stamps = new Timestamps(rows.length);
            stamps.datesOnly = false;
            if (step.followsCalendar() && !step.addTo(start, 0).equals(start)) {
                throw file.error(
                        "steps of " + step + " cannot start on " + start.toLocalDate(),
                        "Set " + file.key("start") + " to the 1st of a month");
            }
            for (int i = 0; i < rows.length; i++) {
                if (!stamps.set(i, step.addTo(start, i))) {
                    throw file.error(
                            lines[i],
                            "the row falls outside the years " + Timestamps.YEARS,
                            "Correct " + file.key("start"));
                }
            }
            return stamps;
        }
        return new TimeParser(file, lines, i -> text(rows[i])).parse(parts.isEmpty() ? dateFormat : null);
    }

    /** The month of each row, if each gives a month or the first day of one. */
    Optional<List<YearMonth>> months(int[] rows) {
        List<YearMonth> months = new ArrayList<>();
        for (int row : used().isEmpty() ? new int[0] : rows) {
            String date = parts.isEmpty() ? raw.text(row, cells.get(0).index()) : joinParts(row);
            if (parts.isEmpty() && dateFormat != null) {
                date = Timestamps.show(read(new int[] {row}, new int[] {raw.line(row)}, Span.months(1)).seconds[0]);
            }
            Optional<YearMonth> month = TimeParser.month(date);
            // One bad row among months is a fault. Among the first few, it shows that the rows are something else.
            if (month.isEmpty() && months.stream().distinct().count() < 3) {
                return Optional.empty();
            }
            String written = date;
            months.add(month.orElseThrow(() -> raw.error(
                    row, Quote.of(written) + " is not a month, or the first day of one", "Correct or remove the row")));
        }
        return Optional.of(months).filter(found -> !found.isEmpty());
    }

    /** The columns that tell which day it is. */
    List<Column> dateColumns() {
        return parts.isEmpty() ? cells.subList(0, 1) : List.copyOf(parts.values());
    }

    /** What their names say, or the units under those. */
    Optional<Statement> stated(Function<String, Optional<String>> reading) {
        return used().stream()
                .flatMap(column -> Stream.concat(column.names().stream(), Stream.ofNullable(column.unit())))
                .flatMap(name -> reading.apply(name).map(value -> new Statement(value, name, 0)).stream())
                .findFirst();
    }

    private String text(int row) {
        if (parts.isEmpty() && cells.size() == 1) {
            return raw.text(row, cells.get(0).index());
        }
        StringBuilder text = new StringBuilder(parts.isEmpty() ? "" : joinParts(row));
        for (Column column : cells) {
            String cell = raw.text(row, column.index());
            if (text.length() > 0 && dateFormat == null) {
                // A spreadsheet may write a date with midnight, beside the column of the real time.
                if (column.isCalled(CLOCK_WORD) && text.indexOf("T00:00:00") == 10) {
                    text.setLength(10);
                }
                cell = countsMinutes(column) && cell.matches("\\d{1,3}")
                        ? "000".substring(cell.length() - 1) + cell
                        : cell;
            }
            text.append(text.length() == 0 || cell.isEmpty() ? "" : " ").append(cell);
        }
        return text.toString();
    }

    /** Whether a column of whole numbers holds 930 for half past nine, so that 15 in it is a quarter past midnight. */
    private boolean countsMinutes(Column column) {
        return hoursAndMinutes.computeIfAbsent(column, key -> values(key).anyMatch(cell -> cell.matches("\\d{3,4}")));
    }

    private String joinParts(int row) {
        String year = part(row, DatePart.YEAR, "");
        String month = part(row, DatePart.MONTH, "1");
        // With two digits each, a date is read without a regular expression.
        String date = year + "-" + twoDigits(month) + "-" + twoDigits(part(row, DatePart.DAY, "1"));
        if (parts.containsKey(DatePart.DAY_OF_YEAR)) {
            String day = part(row, DatePart.DAY_OF_YEAR, "");
            boolean sound = year.matches("\\d{4}")
                    && Numbers.ordinal(day) >= 1
                    && Numbers.ordinal(day) <= Year.parse(year).length();
            date = sound ? Year.parse(year).atDay(Numbers.ordinal(day)).toString() : "day " + day + " of " + year;
        }
        Column hours = parts.get(DatePart.HOUR);
        if (hours == null) {
            return date;
        }
        String hour = part(row, DatePart.HOUR, "");
        if (countsMinutes(hours) && hour.matches("\\d{1,4}")) {
            return date + " " + "0000".substring(hour.length()) + hour;
        }
        String rest =
                ":" + twoDigits(part(row, DatePart.MINUTE, "0")) + ":" + twoDigits(part(row, DatePart.SECOND, "0"));
        return date + " " + twoDigits(hour) + (hour.contains(":") ? "" : rest);
    }

    private static String twoDigits(String digits) {
        return digits.length() == 1 ? "0" + digits : digits;
    }

    /** A part's cell, without the leading zeros and the empty fraction that exports give to whole numbers. */
    private String part(int row, DatePart part, String otherwise) {
        Column column = parts.get(part);
        if (column == null) {
            return otherwise;
        }
        String cell = raw.text(row, column.index());
        double number = Numbers.simple(cell, 0, cell.length(), cell.indexOf(',') < 0 ? '.' : ',');
        return number == Math.rint(number) ? Long.toString((long) number) : cell;
    }

    private void take(List<String> declared) {
        List<Column> named = declared.stream()
                .map(name -> Column.require(file, columns, name, file.key("time")))
                .toList();
        if (dateFormat != null || named.size() == 1 || !mostly(named.get(0), TimeColumns::isSmallWhole)) {
            cells.addAll(named);
        } else if (!findParts(named) || used().size() != named.size()) {
            parts.clear();
            cells.clear();
            boolean ordinal = named.size() == 2 && values(named.get(1)).anyMatch(cell -> Numbers.ordinal(cell) > 12);
            List<DatePart> order = new ArrayList<>(List.of(DatePart.values()));
            order.removeAll(ordinal ? List.of(DatePart.MONTH, DatePart.DAY) : List.of(DatePart.DAY_OF_YEAR));
            for (int i = 0; i < Math.min(order.size(), named.size()); i++) {
                parts.put(order.get(i), named.get(i));
            }
        }
    }

    private boolean findDate() {
        List<Column> dates = columns.stream()
                .filter(column -> mostly(column, cell -> CellType.of(cell).isDate()))
                // The day of the export, repeated in every row, is not the time of the row.
                .sorted(Comparator.comparing(column -> distinct(column) == 1 && !column.isCalled(TIME_WORD)))
                .toList();
        if (dates.isEmpty()) {
            return false;
        }
        Column date = dates.get(0);
        for (Column other : dates.subList(1, dates.size())) {
            Column chosen = date;
            if (distinct(other) > distinct(date) && (distinct(date) == 1 || begins(other, chosen))) {
                date = other;
            } else if (!begins(chosen, other) && !begins(other, chosen) && distinct(other) > 1) {
                file.warn("times are taken from " + Quote.of(date.name())
                        + ", though other columns hold times too; set " + file.key("time") + " to choose");
            }
        }
        cells.add(date);
        addClock(date, mostly(date, cell -> CellType.of(cell) == CellType.DATE || cell.endsWith("T00:00:00")));
        return true;
    }

    private boolean begins(Column longer, Column shorter) {
        return IntStream.of(sample)
                .allMatch(row -> raw.text(row, longer.index()).startsWith(raw.text(row, shorter.index())));
    }

    /** Adds the columns that complete a date: time of day, AM or PM, zone. */
    private void addClock(Column date, boolean needed) {
        Column last = date;
        for (Column column : needed ? columns : List.<Column>of()) {
            boolean called = column.isCalled(CLOCK_WORD);
            boolean beside =
                    column.index() == date.index() + 1 && (column.names().isEmpty() || distinct(date) < sample.length);
            if (!used().contains(column)
                    && (((called || beside) && mostly(column, cell -> CellType.of(cell) == CellType.CLOCK))
                            || (called && mostly(column, TimeColumns::isSmallWhole)))) {
                cells.add(column);
                last = column;
                break;
            }
        }
        if (needed && last.equals(date)) {
            return;
        }
        for (Column column : columns) {
            boolean follows =
                    column.index() == last.index() + 1 && column.names().isEmpty();
            Predicate<String> completes = cell -> AFTER_CLOCK.matcher(cell).matches()
                    || ZoneAbbreviation.of(cell) != null
                    || column.names().contains("tz_cd");
            if ((follows || column.isCalled(ZONE_WORD)) && mostly(column, completes)) {
                cells.add(column);
                last = column;
            }
        }
    }

    private boolean findParts(List<Column> among) {
        for (DatePart part : DatePart.values()) {
            Pattern words = Pattern.compile(part.words);
            // "min" and "mm" may as well be a minimum and millimetres, so a fine part must follow the coarser one.
            Column coarser = parts.get(part == DatePart.SECOND ? DatePart.MINUTE : DatePart.HOUR);
            among.stream()
                    .filter(column -> column.isCalled(words) && !parts.containsValue(column))
                    .filter(column -> part.compareTo(DatePart.HOUR) <= 0
                            || (coarser != null
                                    && column.index() == coarser.index() + 1
                                    && mostly(column, TimeColumns::isSmallWhole)))
                    .findFirst()
                    .ifPresent(column -> parts.put(part, column));
        }
        Column day = parts.get(DatePart.DAY);
        if (day != null && parts.containsKey(DatePart.MONTH)) {
            parts.remove(DatePart.DAY_OF_YEAR);
        } else if (day != null) {
            parts.remove(DatePart.DAY);
            parts.putIfAbsent(DatePart.DAY_OF_YEAR, day);
        }
        if (!parts.containsKey(DatePart.YEAR)
                || !(parts.containsKey(DatePart.MONTH) || parts.containsKey(DatePart.DAY_OF_YEAR))) {
            parts.clear();
            return false;
        }
        if (!parts.containsKey(DatePart.HOUR)) {
            addClock(Collections.max(parts.values(), Comparator.comparing(Column::index)), true);
        }
        return true;
    }

    /** Times that look like numbers: compact digits, counts of days or seconds, or parts in a file with no header. */
    private boolean findDigits() {
        for (Column column : columns) {
            boolean compact =
                    mostly(column, cell -> cell.matches("(1[6-9]|2[0-2])\\d\\d(0[1-9]|1[0-2])[0-3]\\d(\\d\\d){0,3}"));
            if ((compact && distinct(column) > 1) || column.isCalled(TIME_WORD)) {
                cells.add(column);
                if (dateFormat == null) {
                    addClock(column, mostly(column, cell -> cell.length() == 8));
                }
                return true;
            }
        }
        if (dateFormat != null) {
            cells.add(columns.get(0));
            return true;
        }
        for (int i = 0; i + 3 < columns.size() && columns.get(i).names().isEmpty(); i++) {
            if (mostly(columns.get(i), cell -> cell.matches("(1[6-9]|2[0-2])\\d\\d"))
                    && mostly(columns.get(i + 1), cell -> cell.matches("0?[1-9]|1[0-2]"))
                    && mostly(columns.get(i + 2), cell -> cell.matches("0?[1-9]|[12]\\d|3[01]"))) {
                take(List.of(String.valueOf(i + 1), String.valueOf(i + 2), String.valueOf(i + 3)));
                return true;
            }
        }
        return false;
    }

    private static boolean isSmallWhole(String cell) {
        return cell.matches("\\d{1,4}([.,]0+)?");
    }

    private Stream<String> values(Column column) {
        return IntStream.of(sample).mapToObj(row -> raw.text(row, column.index()));
    }

    private boolean mostly(Column column, Predicate<String> test) {
        int probes = Math.min(sample.length, 15);
        IntPredicate passes = i -> test.test(raw.text(sample[i * sample.length / probes], column.index()));
        return 2 * IntStream.range(0, probes).filter(passes).count() > probes;
    }

    private long distinct(Column column) {
        return values(column).distinct().count();
    }
}
