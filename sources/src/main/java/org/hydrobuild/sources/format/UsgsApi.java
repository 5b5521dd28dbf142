package org.hydrobuild.sources.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.table.Column;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.PlainTable;
import org.hydrobuild.sources.table.Query;
import org.hydrobuild.sources.table.Table;
import org.hydrobuild.sources.text.Statement;
import org.hydrobuild.sources.time.Readings;

/** The daily and continuous values of api.waterdata.usgs.gov, as CSV or GeoJSON: a row for each value, in any order. */
final class UsgsApi {
    private static final String STATION = "monitoring_location_id";
    private static final String PARAMETER = "parameter_code";
    private static final String STATISTIC = "statistic_id";
    private static final String SERIES = "time_series_id";

    /** The letters by which the older service gave the same flags, and a definition may still name them. */
    private static final Map<String, String> LETTERS = Map.of(
            "Approved", "A", "Provisional", "P", "ESTIMATED", "e", "LESSTHAN", "<", "GREATERTHAN", ">", "ICE", "Ice");

    private UsgsApi() {}

    static boolean recognises(PlainTable table) {
        return present(table.columns(), "time", "value", PARAMETER).size() == 3
                && !present(table.columns(), STATION, SERIES).isEmpty();
    }

    private static List<Column> present(List<Column> columns, String... names) {
        return Stream.of(names)
                .map(name -> Column.find(columns, name))
                .filter(Objects::nonNull)
                .toList();
    }

    static List<FileSeries> read(PlainTable plain) {
        plain.file.detect("USGS Water Data API");
        Source settings = plain.file.settings();
        Table table =
                plain.table(settings.time().isEmpty() && settings.dateFormat() == null ? List.of("time") : List.of());
        List<Column> keys = present(table.columns(), PARAMETER, STATION, STATISTIC, SERIES);
        List<FileSeries> allSeries = new ArrayList<>();
        for (List<String> cells : table.distinctRows(keys)) {
            Map<String, String> key = new LinkedHashMap<>();
            IntStream.range(0, keys.size())
                    .forEach(i -> key.put(keys.get(i).bareName().replace(' ', '_'), cells.get(i)));
            allSeries.add(series(table, key));
        }
        return allSeries;
    }

    private static FileSeries series(Table table, Map<String, String> key) {
        String code = code(key.getOrDefault(PARAMETER, ""));
        String statistic = code(key.getOrDefault(STATISTIC, ""));
        Column value = present(table.columns(), "value").get(0);
        List<String> names = Stream.concat(UsgsParameter.names(code, statistic).stream(), value.names().stream())
                .toList();
        FileSeries series = table.flaggedSeries(
                new Column(value.index(), names, UsgsParameter.of(code).unit()),
                present(table.columns(), "approval_status", "qualifier"));
        Function<Query, Readings> rows = series.reader;
        series.reader = query -> withLetters(rows.apply(query.among(key)));
        series.label("station", key.getOrDefault(STATION, "").replaceFirst("^USGS-", ""));
        series.label("parameter", code);
        series.label("statistic", statistic);
        series.label(SERIES, key.getOrDefault(SERIES, ""));
        series.obvious = true;
        series.doubtfulFlags = Set.of("LESSTHAN", "GREATERTHAN");
        series.stamping = UsgsParameter.stamping(code, statistic);
        if (series.stamping == FileSeries.Stamping.END) {
            series.stateStamp(new Statement(Source.Stamp.END.toString(), PARAMETER + " " + code, 0));
        }
        return series;
    }

    /** A spreadsheet drops the leading zeros. */
    private static String code(String cell) {
        return cell.matches("\\d{1,4}") ? "0".repeat(5 - cell.length()) + cell : cell;
    }

    /** In CSV a list of qualifiers is written as in Python: ['ESTIMATED', 'ICE']. */
    private static Readings withLetters(Readings readings) {
        IntFunction<String> written = readings.flags;
        Map<String, String> known = new HashMap<>();
        if (written != null) {
            readings.flags = i -> known.computeIfAbsent(
                    written.apply(i),
                    cell -> Stream.of(cell.split("[\\s,\\[\\]'\"{}]+", -1))
                            .filter(flag -> !flag.isEmpty())
                            .flatMap(flag -> Stream.concat(Stream.of(flag), Stream.ofNullable(LETTERS.get(flag))))
                            .collect(Collectors.joining(" ")));
        }
        return readings;
    }
}
