package org.hydrobuild.sources.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.statement.Preamble;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.text.StatedUnit;
import org.jspecify.annotations.Nullable;

/** A table of no named format, from text or from a sheet. */
public final class PlainTable {
    /** In place of a delimiter: the cells of a sheet, which cannot slip. */
    public static final char SHEET = 0;

    private static final Pattern FLAG = Pattern.compile("\\p{L}{1,12}|[*#?!]+");
    private static final int LONGEST_LINE = 500;
    private static final int MOST_LINES = 500;

    public final SourceFile file;
    private final RawTable raw;
    private final char delimiter;
    private final Preamble preamble;
    private final Optional<DaysAcross> days;
    private final int[] rows;
    private final List<Column> columns;

    /** The file's own row of names, empty if it has none, where the source's {@code header} takes its place. */
    private @Nullable List<Column> replaced;

    /** @param skipped the last rows that {@code skip} passed over, the nearest first */
    public PlainTable(RawTable raw, char delimiter, List<List<String>> skipped) {
        file = raw.file;
        this.raw = raw;
        this.delimiter = delimiter;
        TableBody body = new TableBody(raw);
        TableHeader header = new TableHeader(raw, body, delimiter == Splitter.WHITESPACE);
        rows = body.rows(header);
        List<String> declared = file.settings().header();
        if (declared.isEmpty()) {
            columns = new ArrayList<>(header.columns());
            file.detect(header.exists() ? "header on line " + raw.line(header.chiefRow()) : "no header");
        } else {
            columns = new ArrayList<>(Column.named(declared));
            checkDeclared(header, body);
            replaced = ownColumns(header, skipped, raw.width(body.reference));
        }
        preamble = preamble(raw, around(header));
        days = DaysAcross.isHeader(columns)
                ? DaysAcross.in(table(List.of()), delimiter == Splitter.WHITESPACE)
                : Optional.empty();
        if (days.isEmpty()) {
            checkWidths(body, header.exists() || !declared.isEmpty());
        }
    }

    public static PlainTable of(SourceFile file) {
        char delimiter = Splitter.delimiter(file);
        RawTable raw = Splitter.split(file, delimiter);
        file.detect(Splitter.describe(delimiter));
        return new PlainTable(raw, delimiter, Splitter.skipped(file, delimiter));
    }

    public List<Column> columns() {
        return columns;
    }

    /** Its rows with their columns. If no time columns are given, they are looked for. */
    public Table table(List<String> timeColumns) {
        Table table = new Table(raw, rows, columns, timeColumns);
        table.decimal = null;
        table.continental = delimiter == ';' || delimiter == SHEET;
        table.preamble = preamble;
        table.markers = preamble.markers();
        return table;
    }

    public List<FileSeries> allSeries() {
        return days.map(DaysAcross::allSeries).orElseGet(() -> allSeries(table(List.of())));
    }

    public List<FileSeries> allSeries(Table table) {
        Column flags = trailingFlags();
        List<FileSeries> allSeries = table.allSeries(flags);
        Integer skip = file.settings().skip();
        RawTable top = skip == null || delimiter == SHEET ? new RawTable(file) : Splitter.top(file, delimiter, skip);
        Preamble skipped = preamble(top, IntStream.range(0, top.rows()).toArray());
        for (FileSeries series : allSeries) {
            series.skipped = skipped;
            series.obvious = allSeries.size() == (flags == null ? 1 : 2)
                    && series.names.isEmpty()
                    && (flags == null || series.number != flags.index() + 1);
            if (replaced != null) {
                List<String> own = series.number <= replaced.size()
                        ? replaced.get(series.number - 1).names()
                        : List.of();
                series.nameInFile = own.isEmpty() ? null : own.get(0);
            }
        }
        return allSeries;
    }

    /** The last column, if it has no name and some of its rows have a word in it and the others nothing. */
    private @Nullable Column trailingFlags() {
        Column last = columns.get(columns.size() - 1);
        boolean flags = last.names().isEmpty()
                && last.index() > 1
                && IntStream.of(rows)
                        .allMatch(row -> raw.isBlank(row, last.index()) || isFlag(raw.text(row, last.index())))
                && IntStream.of(rows).anyMatch(row -> !raw.isBlank(row, last.index()));
        return flags ? last : null;
    }

    private static boolean isFlag(String cell) {
        return FLAG.matcher(cell).matches() && (cell.length() == 1 || StatedUnit.parse(cell) == null);
    }

    /** The rows above the data that are not its header, and those below it. */
    private int[] around(TableHeader header) {
        return IntStream.concat(
                        IntStream.range(0, Math.min(rows[0], MOST_LINES)).filter(row -> !header.holds(row)),
                        IntStream.range(rows[rows.length - 1] + 1, raw.rows()).limit(MOST_LINES))
                .toArray();
    }

    private Preamble preamble(RawTable text, int[] around) {
        int[] above = IntStream.of(around)
                .filter(row -> text.line(row) < raw.line(rows[0]))
                .toArray();
        List<Preamble.Line> lines = new ArrayList<>();
        for (int row : around) {
            List<String> cells = cells(text, row);
            String joined = String.join(
                    delimiter == SHEET || delimiter == Splitter.WHITESPACE ? "\t" : String.valueOf(delimiter), cells);
            if (!joined.isBlank() && joined.length() < LONGEST_LINE) {
                lines.add(new Preamble.Line(
                        text.line(row),
                        cells,
                        joined,
                        Arrays.binarySearch(above, row) >= Math.max(0, above.length - 2)));
            }
        }
        Stream<Column> named =
                Stream.concat(columns.stream(), Stream.ofNullable(replaced).flatMap(List::stream));
        return new Preamble(
                lines, named.flatMap(column -> column.names().stream()).toList());
    }

    /** A line's cells without the sign of a comment. Between spaces, it takes two of them to part cells of prose. */
    private List<String> cells(RawTable text, int row) {
        int width = text.usedWidth(row);
        if (width == 0) {
            return List.of();
        }
        List<String> cells = new ArrayList<>(
                delimiter == Splitter.WHITESPACE
                        ? List.of(
                                text.written(row).replaceFirst("^[#/]+\\s*", "").split("\\s{2,}|\\t", -1))
                        : text.texts(row).subList(0, width));
        cells.replaceAll(cell -> cell.replaceAll("\\p{Zs}", " "));
        cells.set(0, cells.get(0).replaceFirst("^[#/]+\\s*", ""));
        return cells;
    }

    /**
     * The names that {@code header} replaces, which {@code skip} may have passed over. A row of units comes last, since
     * it tells no two gauges apart.
     */
    private List<Column> ownColumns(TableHeader header, List<List<String>> skipped, int width) {
        boolean seen = header.exists() && !raw.isComment(header.chiefRow());
        if (seen && !TableHeader.isUnits(raw.texts(header.chiefRow()))) {
            return header.columns();
        }
        List<List<String>> worded = skipped.stream()
                .filter(row -> delimiter == SHEET
                        ? row.stream().filter(cell -> !cell.isEmpty()).count() > 1
                        : row.size() == columns.size() || row.size() == width)
                .filter(row -> row.stream().anyMatch(cell -> !cell.isEmpty()))
                .filter(row -> row.stream().allMatch(cell -> cell.isEmpty() || CellType.of(cell) == CellType.TEXT))
                .toList();
        return worded.stream()
                .filter(row -> !TableHeader.isUnits(row))
                .findFirst()
                .map(Column::named)
                .orElseGet(() -> seen ? header.columns() : Column.named(worded.isEmpty() ? List.of() : worded.get(0)));
    }

    private void checkDeclared(TableHeader header, TableBody body) {
        int width = raw.width(body.reference);
        if (file.settings().start() != null) {
            IntStream.of(raw.contentRows())
                    .takeWhile(row -> row < body.first)
                    .max()
                    .ifPresent(row -> file.warn(
                            raw.line(row),
                            "the lines up to this one are not taken as data, so `start` is the time of line "
                                    + raw.line(body.first) + "; set " + file.key("skip") + " to confirm"));
        }
        if (header.exists() && !raw.isComment(header.chiefRow())) {
            List<String> own = header.columns().stream().map(Column::bareName).toList();
            for (Column column : columns) {
                int at = own.indexOf(column.bareName());
                if (at >= 0 && at != column.index()) {
                    throw raw.error(
                            header.chiefRow(),
                            "the file's own header has " + Quote.of(column.name()) + " as column " + (at + 1)
                                    + ", but `header` has it as column " + (column.index() + 1),
                            "Remove " + file.key("header"));
                }
            }
        }
        if (delimiter == Splitter.WHITESPACE
                && columns.size() == width - 1
                && body.key < columns.size()
                && CellType.of(raw.text(body.reference, body.key + 1)) == CellType.CLOCK) {
            List<String> names = new ArrayList<>(file.settings().header());
            names.add(body.key + 1, "time of day");
            columns.clear();
            columns.addAll(Column.named(names));
        }
        if (columns.size() > width && delimiter != SHEET) {
            throw raw.error(
                    body.reference,
                    "the row has " + width + " cells, but `header` names " + columns.size(),
                    "Give " + file.key("header") + " one name for each column");
        }
    }

    /** A row with a cell too many or too few may have all its values under the wrong names. */
    private void checkWidths(TableBody body, boolean named) {
        int usual = raw.width(body.reference);
        int widest = IntStream.of(rows).map(raw::usedWidth).max().orElse(0);
        boolean spaces = delimiter == Splitter.WHITESPACE;
        for (int row : rows) {
            if (delimiter != SHEET && isLong(row, body, named)) {
                throw ragged(row, named ? columns.size() + " names" : usual + " in line " + raw.line(body.reference));
            }
        }
        while (columns.size() < widest) {
            columns.add(new Column(columns.size(), List.of(), null));
        }
        // Between spaces an empty cell leaves no trace, so there the widest row sets the measure.
        int full = IntStream.of(rows)
                .filter(row -> spaces && raw.width(row) == widest)
                .findFirst()
                .orElse(body.reference);
        int needed = raw.texts(full).stream().map(CellType::of).toList().lastIndexOf(CellType.NUMBER) + 1;
        int[] wanting = IntStream.of(rows)
                .filter(row -> delimiter != SHEET && raw.width(row) < needed && raw.width(row) > body.key + 1)
                .toArray();
        if (wanting.length > 0) {
            int last = wanting[wanting.length - 1];
            boolean cutOff = last == raw.rows() - 1
                    && !file.text().endsWith("\n")
                    && !file.text().endsWith("\r");
            if (spaces || cutOff || !named) {
                throw ragged(cutOff ? last : wanting[0], raw.width(full) + " in line " + raw.line(full));
            }
            file.warn(
                    raw.line(wanting[0]),
                    "the row has " + raw.width(wanting[0]) + " cells where others have " + usual + "; in "
                            + wanting.length + " such rows the last columns are taken as missing");
        }
        if (named
                && delimiter != SHEET
                && usual < columns.size()
                && !columns.get(usual).names().isEmpty()
                && IntStream.of(rows).allMatch(row -> raw.width(row) <= usual)) {
            file.warn(
                    raw.line(body.first),
                    "the header has " + columns.size() + " names for " + usual
                            + " cells a row; they are matched from the left");
        }
        if (!named
                && delimiter == ','
                && body.first > 0
                && raw.usedWidth(body.first - 1) == 1
                && usual == 2
                && file.settings().start() != null
                && file.settings().delimiter() == null) {
            throw raw.error(
                    body.first,
                    "under one name, the comma may be a decimal mark or a delimiter",
                    "Set " + file.key("decimal") + " or `delimiter`");
        }
    }

    private boolean isLong(int row, TableBody body, boolean named) {
        int known = columns.size();
        if (raw.width(row) <= known) {
            return false;
        }
        if (raw.usedWidth(row) > known) {
            boolean remark =
                    !named && delimiter == Splitter.WHITESPACE && CellType.of(raw.text(row, known)) == CellType.TEXT;
            return !remark && !endsInFlag(row, body);
        }
        // An empty surplus cell is harmless, unless it may be the last column's own, pushed there by 1,200 without
        // quotes.
        return raw.width(row) > raw.width(body.reference)
                && !raw.isBlank(row, known - 1)
                && (named || !isFlag(raw.text(row, known - 1)))
                && IntStream.of(rows).limit(200).anyMatch(other -> raw.isBlank(other, known - 1));
    }

    /** Whether a row is like the others but for a flag after its last number. */
    private boolean endsInFlag(int row, TableBody body) {
        int known = columns.size();
        IntPredicate worded = column -> CellType.of(raw.text(row, column)) == CellType.TEXT;
        return raw.usedWidth(row) == known + 1
                && isFlag(raw.text(row, known))
                && CellType.of(raw.text(body.reference, known - 1)) == CellType.NUMBER
                && IntStream.range(0, known)
                        .filter(worded)
                        .allMatch(column -> CellType.of(raw.text(body.reference, column)) == CellType.TEXT);
    }

    private HydroException ragged(int row, String expected) {
        return raw.error(
                row,
                "the row has " + raw.width(row) + " cells against " + expected + ", so its values cannot be told apart",
                "Correct the row, writing NA for a missing value and quoting a cell that holds the delimiter; or set "
                        + file.key("delimiter") + " or `header`");
    }
}
