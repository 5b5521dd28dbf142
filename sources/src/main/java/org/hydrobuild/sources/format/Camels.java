package org.hydrobuild.sources.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hydrobuild.dsl.Area;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.Column;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.RawTable;
import org.hydrobuild.sources.table.Splitter;
import org.hydrobuild.sources.table.Table;
import org.hydrobuild.sources.text.Numbers;

/** The forcing and streamflow files of CAMELS-US (Newman et al. 2015). */
final class Camels {
    private static final List<String> DATE = List.of("year", "month", "day");
    private static final List<String> FLOW_NAMES = List.of("flow", "streamflow", "discharge", "q");

    /** Latitude, elevation and area in square metres stand above the header of a forcing file. */
    private static final int HEADER_ROW = 3;

    /** Year, month, day and an hour that is always noon. */
    private static final int TIME_COLUMNS = 4;

    private Camels() {}

    static boolean recognises(SourceFile file) {
        List<String> head = file.head();
        return (head.size() > HEADER_ROW && head.get(HEADER_ROW).matches("(?i)\\s*Year\\s+Mnth\\s+Day\\s+Hr\\s+dayl.*"))
                || (!head.isEmpty()
                        && head.get(0).matches("\\d{8,} \\d{4} \\d\\d \\d\\d +-?\\d+\\.\\d\\d +[AMP]\\S*\\s*"));
    }

    static List<FileSeries> read(SourceFile file) {
        RawTable raw = Splitter.split(file, Splitter.WHITESPACE);
        int[] rows = raw.contentRows();
        if (rows.length == 0) {
            throw file.notOfFormat("no rows");
        }
        return raw.width(rows[0]) == 1 ? forcing(file, raw, rows) : streamflow(raw, rows);
    }

    private static List<FileSeries> forcing(SourceFile file, RawTable raw, int[] rows) {
        if (rows.length <= HEADER_ROW || raw.width(rows[HEADER_ROW]) <= TIME_COLUMNS) {
            throw file.notOfFormat("no row of names under its latitude, elevation and area");
        }
        double latitude = Numbers.parse(raw.text(rows[0], 0), Source.Decimal.POINT);
        double squareMetres = Numbers.parse(raw.text(rows[2], 0), Source.Decimal.POINT);
        if (!(Math.abs(latitude) <= 90 && squareMetres > 0)) {
            throw file.notOfFormat("no latitude on its first line, or no area on its third");
        }
        file.area = new Area(squareMetres / 1e6);
        file.latitude = latitude;
        List<String> names = new ArrayList<>(raw.texts(rows[HEADER_ROW]));
        // The headers of a few published files lack the names of the time columns.
        names.removeIf(name -> name.matches("(?i)year|mnth|day|hr"));
        names.addAll(0, List.of("year", "month", "day", "hour"));
        int[] data = Arrays.copyOfRange(rows, HEADER_ROW + 1, rows.length);
        raw.checkWidths(data, names.size(), names.size());
        List<Column> columns = Column.named(names);
        Table table = new Table(raw, data, columns, DATE);
        return columns.stream()
                .skip(TIME_COLUMNS)
                .map(column -> table.series(column, null))
                .toList();
    }

    private static List<FileSeries> streamflow(RawTable raw, int[] rows) {
        raw.checkWidths(rows, 5, 6);
        List<Column> columns =
                new ArrayList<>(Column.named(List.of("station", "year", "month", "day", "flow", "flag")));
        columns.set(4, new Column(4, FLOW_NAMES, "ft3/s"));
        FileSeries flow = new Table(raw, rows, columns, DATE).series(columns.get(4), columns.get(5));
        flow.obvious = true;
        return List.of(flow);
    }
}
