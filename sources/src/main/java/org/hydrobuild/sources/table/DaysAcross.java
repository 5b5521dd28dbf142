package org.hydrobuild.sources.table;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.sources.text.ColumnNames;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.text.Sentinels;
import org.jspecify.annotations.Nullable;

/** A table with a row for each month and a column for each of its days, as in Vazao01 to Vazao31 or FLOW1 to FLOW31. */
final class DaysAcross {
    private static final int DAYS = 31;
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d\\d?)((?:\\D.*)?)");
    private static final Pattern FLAGS = Pattern.compile(".*(status|flag|symbol|qualit.*|\\b(sym|qc|code))");

    /** The units of Brazil's ANA and of Canada's HYDAT, which their files leave unsaid, by a column that tells them. */
    private static final Map<String, Map<String, String>> UNITS = Map.of(
            "nivelconsistencia", Map.of("vazao", "m3/s", "cota", "cm", "chuva", "mm"),
            "fullmonth", Map.of("flow", "m3/s", "level", "m"));

    private final Table table;
    private final RawTable raw;
    private final List<YearMonth> months;

    /** The 31 columns that share a name but for their numbers, under that name. */
    private final Map<String, List<Column>> groups;

    private DaysAcross(Table table, List<YearMonth> months) {
        this.table = table;
        this.months = months;
        raw = table.raw;
        groups = groups(table.columns);
    }

    static boolean isHeader(List<Column> columns) {
        return columns.size() > DAYS && !groups(columns).isEmpty();
    }

    /** Nothing if the numbered columns are something else, such as 31 stations or the members of an ensemble. */
    static Optional<DaysAcross> in(Table table, boolean spaces) {
        Optional<DaysAcross> days = table.time
                .months(table.rows)
                .map(months -> new DaysAcross(table, months))
                .filter(DaysAcross::followsCalendar);
        days.ifPresent(found -> found.checkWidths(spaces));
        return days;
    }

    private static Map<String, List<Column>> groups(List<Column> columns) {
        Map<String, TreeMap<Integer, Column>> numbered = new LinkedHashMap<>();
        for (Column column : columns) {
            Matcher name = NUMBERED.matcher(column.name());
            if (!column.names().isEmpty() && name.matches()) {
                String stem = (name.group(1).replaceFirst("[ _.-]+$", "") + " "
                                + name.group(3).replaceFirst("^[ _.-]+", ""))
                        .strip();
                numbered.computeIfAbsent(stem, key -> new TreeMap<>()).put(Integer.valueOf(name.group(2)), column);
            }
        }
        Map<String, List<Column>> groups = new LinkedHashMap<>();
        numbered.forEach((stem, days) -> {
            if (days.size() == DAYS && days.firstKey() == 1 && days.lastKey() == DAYS) {
                groups.put(stem, List.copyOf(days.values()));
            }
        });
        return groups;
    }

    private List<String> valueNames() {
        return groups.keySet().stream()
                .filter(name -> !FLAGS.matcher(ColumnNames.bare(name)).matches())
                .toList();
    }

    /** Whether most short months have no value for the days that they lack. */
    private boolean followsCalendar() {
        int[] shorter = IntStream.range(0, months.size())
                .filter(i -> months.get(i).lengthOfMonth() < DAYS)
                .toArray();
        return !valueNames().isEmpty()
                && 2 * IntStream.of(shorter).filter(this::overruns).count() <= shorter.length;
    }

    private boolean overruns(int i) {
        return valueNames().stream()
                .flatMap(name -> days(name).stream().skip(months.get(i).lengthOfMonth()))
                .map(day -> Numbers.parse(raw.text(table.rows[i], day.index()).replace(',', '.'), Source.Decimal.POINT))
                .anyMatch(value -> !Double.isNaN(value)
                        && value != 0
                        && !Sentinels.isNegative(value)
                        && !Sentinels.isPositive(value)
                        && Arrays.stream(Numbers.among(raw.file.settings().missing()))
                                .noneMatch(marker -> marker == value));
    }

    private List<Column> days(String name) {
        return Objects.requireNonNull(groups.get(name));
    }

    /** A row may stop after its month's last day, and where cells are delimited also before. */
    private void checkWidths(boolean spaces) {
        int full = table.columns.size();
        for (int i = 0; i < months.size(); i++) {
            int row = table.rows[i];
            int spare = groups.size() * (DAYS - months.get(i).lengthOfMonth());
            boolean exact = spaces && raw.width(row) != full - spare;
            raw.checkWidths(new int[] {row}, exact ? full : 1, full);
            if (overruns(i)) {
                throw raw.error(
                        row,
                        months.get(i) + " has " + months.get(i).lengthOfMonth()
                                + " days, but the row has a value for a later one",
                        "Correct the row or, if the value marks a missing one, add it to " + raw.file.key("missing"));
            }
        }
    }

    /** A daily series for each group of values, then the columns that describe whole months. */
    List<FileSeries> allSeries() {
        raw.file.detect("a month to a row, with the days across");
        List<FileSeries> allSeries = new ArrayList<>();
        valueNames().forEach(name -> allSeries.add(daily(name)));
        String daily = allSeries.get(0).name();
        for (FileSeries series : table.allSeries()) {
            if (isDay(table.columns.get(series.number - 1))) {
                series.reader = query -> {
                    throw raw.file.error(
                            Quote.of(series.name()) + " holds only one day of each month",
                            "For the daily series, set " + query.key("column") + " to " + Quote.of(daily));
                };
                series.offered = false;
            }
            allSeries.add(series);
        }
        return allSeries;
    }

    private boolean isDay(Column column) {
        return groups.values().stream().anyMatch(days -> days.contains(column));
    }

    /** Writes the values of one group down, a day to a row, with the month's other cells beside each. */
    private FileSeries daily(String name) {
        List<Column> values = days(name);
        List<Column> flags = flagsOf(name);
        List<Column> labels = table.columns.stream()
                .filter(column -> !isDay(column) && !table.time.dateColumns().contains(column))
                .toList();
        RawTable down = new RawTable(raw.file);
        for (int i = 0; i < months.size(); i++) {
            int row = table.rows[i];
            List<String> labelCells =
                    labels.stream().map(label -> raw.text(row, label.index())).toList();
            for (int day = 0; day < months.get(i).lengthOfMonth(); day++) {
                List<String> cells = new ArrayList<>(List.of(
                        months.get(i).atDay(day + 1).toString(),
                        raw.text(row, values.get(day).index()),
                        flags.isEmpty() ? "" : raw.text(row, flags.get(day).index())));
                cells.addAll(labelCells);
                down.addRow(raw.line(row), cells);
            }
        }
        boolean unnamed = ColumnNames.bare(name).matches("|d|day|dia|tag|jour|dag");
        List<Column> columns = new ArrayList<>(List.of(
                new Column(0, List.of(), null),
                new Column(
                        1,
                        unnamed ? List.of(("value " + name.replaceFirst("^\\p{L}* ?", "")).strip()) : List.of(name),
                        unit(name)),
                new Column(2, flags.isEmpty() ? List.of() : List.of("flag"), null)));
        labels.forEach(label -> columns.add(new Column(columns.size(), label.names(), null)));
        Table days = new Table(down, down.contentRows(), columns, List.of("1"));
        days.decimal = null;
        days.continental = table.continental;
        days.markers = table.markers;
        days.preamble = table.preamble;
        days.numbersLabel = true;
        FileSeries series = days.series(columns.get(1), flags.isEmpty() ? null : columns.get(2));
        series.number = 0;
        series.step = Span.days(1);
        series.obvious = true;
        return series;
    }

    private @Nullable String unit(String name) {
        String own = days(name).get(0).unit();
        return own != null && !own.matches("[-\\[\\]()]+")
                ? own
                : table.columns.stream()
                        .map(column -> UNITS.getOrDefault(column.bareName().replace(" ", ""), Map.of())
                                .get(ColumnNames.plain(name)))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    /** The flags that are named after the values, or else the only ones, or else those of quality. */
    private List<Column> flagsOf(String name) {
        List<String> flags = new ArrayList<>(groups.keySet());
        flags.removeAll(valueNames());
        return flags.stream()
                .filter(other -> other.startsWith(name) || valueNames().size() == 1)
                .min(Comparator.comparing(other -> !ColumnNames.plain(other).startsWith("q")))
                .map(this::days)
                .orElse(List.of());
    }
}
