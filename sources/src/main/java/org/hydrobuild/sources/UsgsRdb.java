package org.hydrobuild.sources;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The USGS's RDB: comments, then for each site a row of names, a row of widths and types, and tab-separated data. */
final class UsgsRdb {
    private static final Pattern TYPES = Pattern.compile("(?i)[\" ]*\\d+[sdn](?:[\" ]*([\\t,;])[\" ]*\\d+[sdn]){2}.*");
    private static final Pattern SERIES = Pattern.compile("\\d+_(\\d{5})(?:_(\\d{5}))?");

    private UsgsRdb() {}

    static boolean recognises(SourceFile file) {
        return file.headLine(TYPES).isPresent();
    }

    static List<Channel> read(SourceFile file) {
        Grid grid = Splitter.split(
                file,
                file.headLine(TYPES).map(types -> types.group(1).charAt(0)).orElse('\t'));
        int[] rows = grid.contentRows();
        int[] headers = IntStream.range(0, rows.length - 1)
                .filter(k -> grid.text(rows[k + 1], 0).length() <= 4
                        && TYPES.matcher(String.join("\t", grid.texts(rows[k + 1])))
                                .matches())
                .toArray();
        if (headers.length == 0) {
            throw file.notOfFormat("no row of column types, such as 5s 15s 20d");
        }
        List<Channel> channels = new ArrayList<>();
        for (int h = 0; h < headers.length; h++) {
            int[] data = Arrays.copyOfRange(
                    rows,
                    headers[h] + 2,
                    Math.max(headers[h] + 2, h + 1 < headers.length ? headers[h + 1] : rows.length));
            if (data.length > 0) {
                channels.addAll(site(file, grid, grid.texts(rows[headers[h]]), data));
            }
        }
        return channels;
    }

    private static List<Channel> site(SourceFile file, Grid grid, List<String> header, int[] rows) {
        List<Column> columns = new ArrayList<>();
        for (String name : header) {
            Matcher series = SERIES.matcher(name);
            columns.add(
                    series.matches()
                            ? new Column(
                                    columns.size(),
                                    UsgsParameter.names(series.group(1), statistic(series), name),
                                    UsgsParameter.of(series.group(1)).unit())
                            : new Column(
                                    columns.size(),
                                    name.equals("site_no") ? List.of("station", name) : List.of(name),
                                    null));
        }
        // Editors strip the tabs from a row that ends in empty cells, but a row never gains any.
        Table.checkWidths(file, grid, rows, 3, header.size());
        Table table = new Table(
                file,
                grid,
                rows,
                columns,
                header.contains("datetime")
                        ? Stream.of("datetime", "tz_cd")
                                .filter(header::contains)
                                .toList()
                        : List.of());
        table.markers = UsgsParameter.MARKERS;
        List<Channel> channels = new ArrayList<>();
        for (Column column : columns) {
            Matcher series = SERIES.matcher(column.name());
            if (series.matches()) {
                Channel channel = table.channel(column, Column.find(columns, column.name() + "_cd"));
                channel.label("statistic", statistic(series));
                channel.label("series", column.name());
                channel.stamping = UsgsParameter.stamping(series.group(1), statistic(series));
                channel.obvious = true;
                channels.add(channel);
            }
        }
        return channels.isEmpty() ? table.channels() : channels;
    }

    private static String statistic(Matcher series) {
        return Objects.requireNonNullElse(series.group(2), "");
    }
}
