package org.hydrobuild.sources.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.Column;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.RawTable;
import org.hydrobuild.sources.table.Splitter;
import org.hydrobuild.sources.table.Table;
import org.hydrobuild.sources.text.StatedUnit;

/** A station file of the Global Runoff Data Centre, daily or monthly, with one value column or the older three. */
final class Grdc {
    private static final Pattern UNIT = Pattern.compile("#\\s*Unit[^:]*:\\s*(\\S+)\\s*");

    private static final Pattern STATION = Pattern.compile("(?s).*GRDC-No.*");

    private Grdc() {}

    static boolean recognises(SourceFile file) {
        return file.head().stream().anyMatch(line -> line.matches("(?i)\\W*YYYY-MM-DD\\W+hh:mm\\W+(value|original).*"));
    }

    static List<FileSeries> read(SourceFile file) {
        RawTable written = Splitter.split(file, Splitter.delimiter(file));
        int[] all = IntStream.of(written.contentRows())
                .dropWhile(row -> !written.text(row, 0).equalsIgnoreCase("YYYY-MM-DD"))
                .toArray();
        if (all.length == 0 || written.width(all[0]) < 3) {
            throw file.notOfFormat("no header YYYY-MM-DD;hh:mm; Value");
        }
        List<String> header = written.texts(all[0]);
        int[] rows = Arrays.copyOfRange(all, 1, all.length);
        written.checkWidths(rows, header.size(), header.size());
        RawTable raw = new RawTable(file);
        for (int row : rows) {
            List<String> cells = new ArrayList<>(written.texts(row));
            // Monthly files may give the day as 00.
            String date = cells.get(0).replaceFirst("-00$", "-01");
            cells.set(0, cells.get(1).matches("\\d.*") ? date + " " + cells.get(1) : date);
            raw.addRow(written.line(row), cells);
        }
        List<Column> columns = new ArrayList<>(Column.named(header));
        columns.set(2, new Column(2, List.of(header.get(2), "discharge", "flow"), null));
        Table table = new Table(raw, raw.contentRows(), columns, List.of("1"));
        table.markers = List.of("-999");
        List<String> comments = file.head();
        boolean monthly = comments.stream().anyMatch(line -> line.startsWith("#") && line.contains("MONTHLY"));
        String station = file.headLine(STATION).map(Matcher::group).orElse("");
        Column flags = Column.find(columns, "Flag");
        List<FileSeries> allSeries = new ArrayList<>();
        for (Column column : columns.subList(2, columns.size())) {
            if (!column.equals(flags)) {
                FileSeries series = table.series(column, flags);
                series.unit = comments.stream()
                        .map(UNIT::matcher)
                        .filter(Matcher::matches)
                        .map(unit -> unit.group(1))
                        .filter(unit -> StatedUnit.parse(unit) != null)
                        .findFirst()
                        .orElse("m3/s");
                series.label("station", station.replaceAll("\\D", ""));
                // In a monthly file the same column holds a percentage.
                series.doubtfulFlags = monthly ? Set.of() : Set.of("99");
                series.step = monthly ? Span.months(1) : null;
                series.obvious = true;
                allSeries.add(series);
            }
        }
        return allSeries;
    }
}
