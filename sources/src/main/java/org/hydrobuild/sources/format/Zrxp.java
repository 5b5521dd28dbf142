package org.hydrobuild.sources.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydrobuild.sources.fetch.Limits;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.statement.ZoneWords;
import org.hydrobuild.sources.table.Column;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.RawTable;
import org.hydrobuild.sources.table.Splitter;
import org.hydrobuild.sources.table.Table;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.text.Statement;
import org.jspecify.annotations.Nullable;

/** KISTERS's ZRXP: for each series, lines of keywords that start with # and are parted by |*|, then its rows. */
final class Zrxp {
    private static final Pattern PARTING = Pattern.compile("[|;]\\*[|;]");
    private static final Pattern KEYWORD =
            Pattern.compile("(SANR|REXCHANGE|CNAME|CUNIT|TZ|RINVAL|LAYOUT|TSPATH|TSNAME)(.*)");
    private static final String INVALID = "-777";

    private final SourceFile file;
    private final RawTable raw;
    private final Map<String, Statement> keywords = new HashMap<>();

    private Zrxp(SourceFile file) {
        this.file = file;
        raw = Splitter.split(file, Splitter.WHITESPACE);
    }

    static boolean recognises(SourceFile file) {
        return file.head().stream()
                .limit(20)
                .anyMatch(line ->
                        line.strip().startsWith("#") && PARTING.matcher(line).find());
    }

    static List<FileSeries> read(SourceFile file) {
        return new Zrxp(file).allSeries();
    }

    private List<FileSeries> allSeries() {
        List<FileSeries> allSeries = new ArrayList<>();
        List<Integer> rows = new ArrayList<>();
        boolean started = file.settings().skip() != null;
        for (int row = 0; row < raw.rows(); row++) {
            String first = raw.text(row, 0);
            if (first.startsWith("#")
                    && !first.startsWith("##")
                    && PARTING.matcher(raw.written(row)).find()) {
                if (!rows.isEmpty() || (first.startsWith("#ZRXPVERSION") && keywords.containsKey("LAYOUT"))) {
                    finish(rows, allSeries);
                }
                note(row);
                started = true;
            } else if (first.startsWith("#LAYOUT")) {
                note(row);
            } else if (started && !first.isEmpty() && !first.startsWith("#")) {
                rows.add(row);
            }
        }
        finish(rows, allSeries);
        return allSeries;
    }

    private void note(int row) {
        PARTING.splitAsStream(raw.written(row).substring(1))
                .map(item -> KEYWORD.matcher(item.strip()))
                .filter(Matcher::matches)
                .forEach(item ->
                        keywords.put(item.group(1), new Statement(item.group(2).strip(), item.group(), raw.line(row))));
    }

    private String text(String keyword, String otherwise) {
        Statement item = keywords.get(keyword);
        return item == null || item.value().isEmpty() ? otherwise : item.value();
    }

    /** Ends a block. Only its zone carries over to the next, since exports may state that once. */
    private void finish(List<Integer> rows, List<FileSeries> allSeries) {
        if (!rows.isEmpty()) {
            allSeries.add(series(rows.stream().mapToInt(Integer::intValue).toArray()));
        }
        rows.clear();
        keywords.keySet().retainAll(Set.of("TZ"));
    }

    private FileSeries series(int[] rows) {
        List<String> layout = List.of(text("LAYOUT", "timestamp,value,status")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[()\\s]", "")
                .split(",", -1));
        int value = layout.indexOf("value");
        if (value < 0 || !layout.contains("timestamp")) {
            throw raw.error(rows[0], "the LAYOUT of these rows has no timestamp and value", "Export the series again");
        }
        raw.checkWidths(
                rows,
                value + 1,
                layout.contains("remark") || !keywords.containsKey("LAYOUT") ? Limits.COLUMNS : layout.size());
        List<Column> columns = new ArrayList<>(Column.named(layout));
        List<String> header = file.settings().header();
        columns.set(
                value,
                new Column(
                        value,
                        Stream.of(value < header.size() ? header.get(value) : "", text("CNAME", ""), "value")
                                .filter(name -> !name.isEmpty())
                                .toList(),
                        null));
        // In a forecast, the timestamp is that of the run.
        Table table = new Table(raw, rows, columns, List.of(layout.contains("forecast") ? "forecast" : "timestamp"));
        table.markers = List.of(text("RINVAL", INVALID));
        FileSeries series = table.series(columns.get(value), Column.find(columns, "status"));
        series.nameInFile = null;
        series.obvious = true;
        series.label("station", text("SANR", ""));
        series.label("parameter", text("CNAME", ""));
        series.label("series", text("TSPATH", text("REXCHANGE", text("TSNAME", ""))));
        Statement unit = keywords.get("CUNIT");
        series.reader = series.reader.andThen(readings -> {
            readings.unit = unit;
            return readings;
        });
        series.zone = zone();
        return series;
    }

    private @Nullable Statement zone() {
        Statement written = keywords.get("TZ");
        if (written == null || written.value().isEmpty()) {
            return null;
        }
        Optional<String> zone = ZoneWords.ofKey("", written.value());
        if (zone.isEmpty() && file.settings().zone() == null) {
            throw file.error(
                    written.line(),
                    "the zone " + Quote.of(written.value()) + " is not known",
                    "Set " + file.key("zone"));
        }
        return zone.map(id -> new Statement(id, written.words(), written.line()))
                .orElse(null);
    }
}
