package org.hydrobuild.sources.format;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.sources.fetch.Limits;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.Column;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.RawTable;
import org.hydrobuild.sources.table.Splitter;
import org.hydrobuild.sources.table.Table;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.time.Intervals;
import org.jspecify.annotations.Nullable;

/**
 * SWAT's {@code output.rch}: a row for each reach and step, with yearly and overall summaries among the monthly ones.
 */
final class SwatReaches {
    private static final String AREA = "AREAkm2";
    private static final int NAME_WIDTH = 12;
    private static final Pattern HEADER =
            Pattern.compile("\\s*RCH\\s+GIS\\s+(MON|MO\\s+DA\\s+YR|DAY\\s+DET)\\s+" + AREA + "(.*)");

    /** Where the time starts in a row: after the word REACH, its number and its GIS code. */
    private static final int TIME = 3;

    private final SourceFile file;
    private final RawTable written;
    private final int[] rows;
    private final int timeWidth;
    private @Nullable Span step = Span.days(1);

    private SwatReaches(SourceFile file, int timeWidth) {
        this.file = file;
        this.timeWidth = timeWidth;
        written = Splitter.split(file, Splitter.WHITESPACE);
        rows = IntStream.of(written.contentRows())
                .dropWhile(row -> !written.text(row, 0).equals("RCH"))
                // With more names than one line of the header takes, it starts again for the rest.
                .filter(row -> !written.text(row, 0).equals("RCH"))
                .toArray();
    }

    static boolean recognises(SourceFile file) {
        return file.head().stream().limit(30).anyMatch(HEADER.asMatchPredicate());
    }

    static List<FileSeries> read(SourceFile file) {
        Matcher header =
                file.headLine(HEADER).orElseThrow(() -> file.notOfFormat("no header that starts with RCH and GIS"));
        // Names fill twelve characters each, so that some touch and some hold a space.
        String rest = header.group(2).stripTrailing();
        String between = rest.length() % NAME_WIDTH == 0 ? "(?<=\\G.{" + NAME_WIDTH + "})" : "\\s+";
        List<String> names = Stream.of(rest.split(between))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        return new SwatReaches(file, header.group(1).split("\\s+").length).allSeries(names);
    }

    private List<FileSeries> allSeries(List<String> heading) {
        int firstValue = TIME + timeWidth + 1;
        written.checkWidths(rows, firstValue + 1, Limits.COLUMNS);
        List<String> times = timeWidth == 3
                ? calendarDays()
                : timeWidth == 1 && IntStream.of(rows).anyMatch(row -> number(row, 0) > 366) ? months() : countedDays();
        // SWAT's header and rows share their order, but not always their length; its summaries are shorter still.
        int[] steps = IntStream.range(0, rows.length)
                .filter(k -> !times.get(k).isEmpty())
                .map(k -> rows[k])
                .toArray();
        int width = IntStream.of(steps).map(written::usedWidth).max().orElse(firstValue);
        written.checkWidths(steps, width, width);
        List<String> names = heading.subList(0, Math.min(heading.size(), width - firstValue));
        RawTable raw = new RawTable(file);
        for (int k = 0; k < rows.length; k++) {
            if (!times.get(k).isEmpty()) {
                List<String> cells = new ArrayList<>(List.of(times.get(k), written.text(rows[k], 1)));
                cells.addAll(written.texts(rows[k]).subList(firstValue, firstValue + names.size()));
                raw.addRow(written.line(rows[k]), cells);
            }
        }
        List<Column> columns = new ArrayList<>(
                List.of(new Column(0, List.of("time"), null), new Column(1, List.of("reach", "RCH", "station"), null)));
        for (String name : names) {
            columns.add(new Column(
                    columns.size(),
                    List.of(name, name.replaceFirst("(cms|degc)$", "")),
                    name.endsWith("cms") ? "m3/s" : name.endsWith("degc") ? "degC" : null));
        }
        Table table = new Table(raw, raw.contentRows(), columns, List.of("time"));
        List<FileSeries> allSeries = new ArrayList<>();
        for (Column column : columns.subList(2, columns.size())) {
            FileSeries series = table.series(column, null);
            series.number = firstValue + column.index() - 1;
            series.step = step;
            allSeries.add(series);
        }
        return allSeries;
    }

    private int number(int row, int part) {
        return Numbers.ordinal(written.text(row, TIME + part));
    }

    private List<String> calendarDays() {
        return IntStream.of(rows)
                .mapToObj(row ->
                        written.text(row, TIME + 2) + "-" + written.text(row, TIME) + "-" + written.text(row, TIME + 1))
                .toList();
    }

    /**
     * A month's year is in the summary that follows it. The last rows, whose time has a fraction, are the mean of all
     * years.
     */
    private List<String> months() {
        String[] times = new String[rows.length];
        int year = 0;
        for (int k = rows.length - 1; k >= 0; k--) {
            int month = number(rows[k], 0);
            year = month > 366 ? month : year;
            times[k] = month > 366 || written.text(rows[k], TIME).contains(".") ? "" : year + "-" + month + "-1";
        }
        step = Span.months(1);
        return List.of(times);
    }

    private List<String> countedDays() {
        LocalDateTime start = file.settings().start();
        if (start == null || rows.length == 0 || start.getDayOfYear() != number(rows[0], 0)) {
            throw file.error(
                    rows.length == 0 ? 0 : written.line(rows[0]),
                    "the rows give the day of the year but not the year"
                            + (start == null ? "" : ", and the first is not that of " + start.toLocalDate()),
                    "Set " + file.key("start") + " to the first day printed, after the years of warm-up");
        }
        int perDay = timeWidth == 1
                ? 1
                : IntStream.of(rows).map(row -> number(row, 1)).max().orElse(1);
        int minutes = 1440 / Math.max(1, Math.min(1440, perDay));
        step = Intervals.span(minutes * 60L);
        List<String> times = new ArrayList<>();
        LocalDate day = start.toLocalDate();
        for (int row : rows) {
            day = number(row, 0) == day.getDayOfYear() ? day : day.plusDays(1);
            if (number(row, 0) != day.getDayOfYear()) {
                throw written.error(
                        row,
                        "day " + Quote.of(written.text(row, TIME)) + " stands where " + day + ", day "
                                + day.getDayOfYear() + ", should",
                        "Check the year in " + file.key("start"));
            }
            LocalDateTime time = day.atStartOfDay().plusMinutes((number(row, 1) - 1L) * minutes);
            times.add(timeWidth == 1 ? day.toString() : time.toString());
        }
        return times;
    }
}
