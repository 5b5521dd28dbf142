package org.hydrobuild.sources.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.Column;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.RawTable;
import org.hydrobuild.sources.table.Splitter;
import org.hydrobuild.sources.table.Table;

/** The USGS's RDB: comments, then for each site a row of names, a row of widths and types, and tab-separated data. */
final class UsgsRdb {
    private static final Pattern TYPES = Pattern.compile("(?i)[\" ]*\\d+[sdn](?:[\" ]*([\\t,;])[\" ]*\\d+[sdn]){2}.*");
    private static final Pattern SERIES = Pattern.compile("\\d+_(\\d{5})(?:_(\\d{5}))?");

    private UsgsRdb() {}

    static boolean recognises(SourceFile file) {
        return file.headLine(TYPES).isPresent();
    }

    static List<FileSeries> read(SourceFile file) {
        RawTable raw = Splitter.split(
                file,
                file.headLine(TYPES).map(types -> types.group(1).charAt(0)).orElse('\t'));
        int[] rows = raw.contentRows();
        int[] headers = IntStream.range(0, rows.length - 1)
                .filter(k -> raw.text(rows[k + 1], 0).length() <= 4
                        && TYPES.matcher(String.join("\t", raw.texts(rows[k + 1])))
                                .matches())
                .toArray();
        if (headers.length == 0) {
            throw file.notOfFormat("no row of column types, such as 5s 15s 20d");
        }
        List<FileSeries> allSeries = new ArrayList<>();
        for (int h = 0; h < headers.length; h++) {
            int end = h + 1 < headers.length ? headers[h + 1] : rows.length;
            if (end > headers[h] + 2) {
                allSeries.addAll(site(raw, raw.texts(rows[headers[h]]), Arrays.copyOfRange(rows, headers[h] + 2, end)));
            }
        }
        return allSeries;
    }

    private static List<FileSeries> site(RawTable raw, List<String> header, int[] rows) {
        List<Column> columns = new ArrayList<>();
        for (String name : header) {
            Matcher coded = SERIES.matcher(name);
            if (coded.matches()) {
                List<String> names = UsgsParameter.names(coded.group(1), statistic(coded), name);
                columns.add(new Column(
                        columns.size(), names, UsgsParameter.of(coded.group(1)).unit()));
            } else {
                List<String> names = name.equals("site_no") ? List.of("station", name) : List.of(name);
                columns.add(new Column(columns.size(), names, null));
            }
        }
        // Editors strip the tabs from a row that ends in empty cells, but a row never gains any.
        raw.checkWidths(rows, 3, header.size());
        List<String> time =
                Stream.of("datetime", "tz_cd").takeWhile(header::contains).toList();
        Table table = new Table(raw, rows, columns, time);
        table.markers = UsgsParameter.MARKERS;
        List<FileSeries> allSeries = new ArrayList<>();
        for (Column column : columns) {
            Matcher coded = SERIES.matcher(column.name());
            if (coded.matches()) {
                FileSeries series = table.series(column, Column.find(columns, column.name() + "_cd"));
                series.label("statistic", statistic(coded));
                series.label("series", column.name());
                series.stamping = UsgsParameter.stamping(coded.group(1), statistic(coded));
                series.obvious = true;
                allSeries.add(series);
            }
        }
        return allSeries.isEmpty() ? table.allSeries() : allSeries;
    }

    private static String statistic(Matcher coded) {
        return Objects.requireNonNullElse(coded.group(2), "");
    }
}
