package org.hydrobuild.sources.table;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.text.ColumnNames;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.text.StatedUnit;
import org.hydrobuild.sources.time.ZoneAbbreviation;
import org.jspecify.annotations.Nullable;

/** A table of no named format, from text or from a sheet. */
public final class PlainTable {
    /** In place of a delimiter: the cells of a sheet, which cannot slip. */
    public static final char SHEET = 0;

    private static final Pattern UNIT_LINE = Pattern.compile(
            "(?i)#?\\s*(?:\\w+ )?(?:units?(?: name| of measure)?|einheit|unit\\u00e9)\\s*[:=]?\\s+(.+)");
    private static final Pattern ZONE_LINE = Pattern.compile("(?i)#?\\s*(?:zeitbezug|time ?zone)\\s*[:=]?\\s+(\\S+)");
    private static final Pattern MISSING_LINE =
            Pattern.compile("(?i)#?\\s*(?:missing(?:[ _](?:values?|data))?|no ?data(?:[ _]value)?)"
                    + "(?: are indicated by| is)?\\s*[:=]?\\s+(-?[\\d.]+)");

    private final SourceFile file;
    private final RawTable raw;
    private final char delimiter;
    private final List<String> preamble;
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
        preamble = IntStream.range(0, header.exists() ? header.chiefRow() : body.first)
                .mapToObj(row -> String.join(" ", raw.texts(row)).strip())
                .filter(line -> line.length() < 300)
                .toList();
        checkWidths(body, header.exists() || !declared.isEmpty());
    }

    public static List<FileSeries> read(SourceFile file) {

        char delimiter = Splitter.delimiter(file);
        RawTable raw = Splitter.split(file, delimiter);
        file.detect(Splitter.describe(delimiter));
        return new PlainTable(raw, delimiter, Splitter.skipped(file, delimiter)).allSeries();
    }

    public List<FileSeries> allSeries() {
        Table table = new Table(raw, rows, columns, List.of());
        table.decimal = null;
        table.continental = delimiter == ';' || delimiter == SHEET;
        table.markers = stated(MISSING_LINE).toList();
        List<FileSeries> allSeries = table.allSeries();
        String unit = Stream.concat(
                        stated(UNIT_LINE),
                        preamble.stream().skip(Math.max(0, preamble.size() - 2)).flatMap(ColumnNames::bracketed))
                .filter(text -> StatedUnit.parse(text) != null)
                .findFirst()
                .orElse(null);
        for (FileSeries series : allSeries) {
            series.likelyUnit = unit;
            series.obvious = allSeries.size() == 1 && series.names.isEmpty();
            if (replaced != null) {
                List<String> own = series.number <= replaced.size()
                        ? replaced.get(series.number - 1).names()
                        : List.of();
                series.nameInFile = own.isEmpty() ? null : own.get(0);
            }
        }
        stated(ZONE_LINE).findFirst().ifPresent(this::stateZone);
        return allSeries;
    }

    private void stateZone(String zone) {
        ZoneAbbreviation known = ZoneAbbreviation.of(zone);
        try {
            file.statedZone = known == null
                    ? ZoneId.of(zone).getId()
                    : ZoneOffset.ofTotalSeconds(known.offset()).getId();
            file.detect("zone " + zone);
        } catch (DateTimeException e) {
            file.detect("the zone " + Quote.of(zone) + " is not known");
        }
    }

    private Stream<String> stated(Pattern line) {
        return preamble.stream().map(line::matcher).filter(Matcher::matches).map(found -> found.group(1));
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
            if (delimiter != SHEET && isLong(row, usual, named)) {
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

    private boolean isLong(int row, int usual, boolean named) {
        int known = columns.size();
        if (raw.width(row) <= known) {
            return false;
        }
        if (raw.usedWidth(row) > known) {
            // With no header, a flag may follow the numbers of some rows.
            return named || delimiter != Splitter.WHITESPACE || CellType.of(raw.text(row, known)) != CellType.TEXT;
        }
        // An empty surplus cell is harmless, unless it may be the last column's own, pushed there by 1,200 without
        // quotes.
        return raw.width(row) > usual
                && !raw.isBlank(row, known - 1)
                && IntStream.of(rows).limit(200).anyMatch(other -> raw.isBlank(other, known - 1));
    }

    private HydroException ragged(int row, String expected) {
        return raw.error(
                row,
                "the row has " + raw.width(row) + " cells against " + expected + ", so its values cannot be told apart",
                "Correct the row, writing NA for a missing value and quoting a cell that holds the delimiter; or set "
                        + file.key("delimiter") + " or `header`");
    }
}
