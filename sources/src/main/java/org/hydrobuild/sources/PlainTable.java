package org.hydrobuild.sources;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;

/** A table of no named format, from text or from a sheet. */
final class PlainTable {
    private static final Pattern UNIT_LINE =
            Pattern.compile("(?i)#?\\s*(?:units?(?: name| of measure)?|einheit|unit\\u00e9)\\s*[:=]?\\s+(.+)");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]");
    private static final Pattern ZONE_LINE = Pattern.compile("(?i)#?\\s*(?:zeitbezug|time ?zone)\\s*[:=]?\\s+(\\S+)");
    private static final Pattern MISSING_LINE = Pattern.compile(
            "(?i)#?\\s*(?:missing(?:[ _](?:values?|data))?|no ?data(?:[ _]value)?)(?: are indicated by| is)?\\s*[:=]?\\s+(-?[\\d.]+)");

    private final SourceFile file;
    private final Grid grid;
    private final char delimiter;
    private final List<String> preamble;
    final int[] rows;
    final List<Column> columns;

    /** The delimiter is 0 for a sheet, whose cells cannot slip. */
    PlainTable(SourceFile file, Grid grid, char delimiter) {
        this.file = file;
        this.grid = grid;
        this.delimiter = delimiter;
        TableBody body = new TableBody(file, grid);
        TableHeader header = new TableHeader(grid, body, delimiter == Splitter.WHITESPACE);
        rows = body.rows(header.rows);
        List<String> declared = file.settings().header();
        if (declared.isEmpty()) {
            columns = new ArrayList<>(header.columns());
            file.detect(header.exists() ? "header on line " + grid.line(header.chiefRow()) : "no header");
        } else {
            columns = new ArrayList<>(Column.named(declared));
            checkDeclared(header, body);
        }
        preamble = IntStream.range(0, header.exists() ? header.chiefRow() : body.first)
                .mapToObj(row -> String.join(" ", grid.texts(row)).strip())
                .filter(line -> line.length() < 300)
                .toList();
        checkWidths(body, header.exists() || !declared.isEmpty());
    }

    static List<Channel> read(SourceFile file) {
        return of(file).channels();
    }

    static PlainTable of(SourceFile file) {
        char delimiter = Splitter.delimiter(file);
        Grid grid = Splitter.split(file, delimiter);
        file.detect(Splitter.describe(delimiter));
        return new PlainTable(file, grid, delimiter);
    }

    List<Channel> channels() {
        Table table = new Table(file, grid, rows, columns, List.of());
        table.decimal = null;
        table.semicolons = delimiter == ';';
        table.markers = stated(MISSING_LINE).toList();
        List<Channel> channels = table.channels();
        String unit = Stream.concat(
                        stated(UNIT_LINE),
                        preamble.stream()
                                .skip(Math.max(0, preamble.size() - 2))
                                .flatMap(line -> BRACKETED.matcher(line).results())
                                .map(found -> found.group(1)))
                .filter(text -> StatedUnit.parse(text) != null)
                .findFirst()
                .orElse(null);
        for (Channel channel : channels) {
            channel.likelyUnit = unit;
            channel.obvious = channels.size() == 1 && channel.names.isEmpty();
        }
        stated(ZONE_LINE)
                .findFirst()
                .ifPresent(zone -> file.detect("the preamble gives the zone as " + Names.quote(zone)
                        + ", which counts only if `zone` is set"));
        return channels;
    }

    private Stream<String> stated(Pattern line) {
        return preamble.stream().map(line::matcher).filter(Matcher::matches).map(found -> found.group(1));
    }

    private void checkDeclared(TableHeader header, TableBody body) {
        int width = grid.width(body.reference);
        if (header.exists() && !grid.isComment(header.chiefRow())) {
            List<String> own = header.columns().stream()
                    .map(column -> Names.bare(column.name()))
                    .toList();
            for (Column column : columns) {
                int at = own.indexOf(Names.bare(column.name()));
                if (at >= 0 && at != column.index()) {
                    throw file.error(
                            grid.line(header.chiefRow()),
                            "the file's own header has " + Names.quote(column.name()) + " as column " + (at + 1)
                                    + ", but `header` has it as column " + (column.index() + 1),
                            "Remove " + file.key("header"));
                }
            }
        }
        if (delimiter == Splitter.WHITESPACE
                && columns.size() == width - 1
                && body.key < columns.size()
                && CellType.of(grid.text(body.reference, body.key + 1)) == CellType.CLOCK) {
            List<String> names = new ArrayList<>(file.settings().header());
            names.add(body.key + 1, "time of day");
            columns.clear();
            columns.addAll(Column.named(names));
        }
        if (columns.size() > width && delimiter != 0) {
            throw file.error(
                    grid.line(body.reference),
                    "the row has " + width + " cells, but `header` names " + columns.size(),
                    "Give " + file.key("header") + " one name for each column");
        }
    }

    /** A row with a cell too many or too few may have all its values under the wrong names. */
    private void checkWidths(TableBody body, boolean named) {
        int usual = grid.width(body.reference);
        int lastNumber = usual - 1;
        while (lastNumber > 0 && CellType.of(grid.text(body.reference, lastNumber)) == CellType.TEXT) {
            lastNumber--;
        }
        boolean warned = false;
        for (int row : rows) {
            int width = grid.width(row);
            // Under a header that ends in a delimiter, a surplus cell is as suspect as beyond the header.
            if (width > columns.size() && grid.usedWidth(row) > columns.size()) {
                if (delimiter != 0
                        && (named
                                || CellType.of(grid.text(row, columns.size())) != CellType.TEXT
                                || delimiter != Splitter.WHITESPACE)) {
                    throw ragged(
                            row, named ? columns.size() + " names" : usual + " in line " + grid.line(body.reference));
                }
                while (columns.size() < grid.usedWidth(row)) {
                    columns.add(new Column(columns.size(), List.of(), null));
                }
            } else if (delimiter != 0
                    && width > usual
                    && usual >= columns.size()
                    && CellType.of(grid.text(row, usual - 1)) == CellType.NUMBER
                    && IntStream.of(rows)
                                    .limit(1000)
                                    .filter(other -> !grid.isBlank(other, usual - 1))
                                    .count()
                            == 1) {
                throw ragged(row, usual + " in line " + grid.line(body.reference));
            } else if (delimiter != 0 && width <= lastNumber && width > body.key + 1) {
                boolean cutOff = row == grid.rows() - 1
                        && !file.text().endsWith("\n")
                        && !file.text().endsWith("\r");
                if (delimiter == Splitter.WHITESPACE || cutOff || !named) {
                    throw ragged(row, usual + " in line " + grid.line(body.reference));
                }
                if (!warned && !grid.isBlank(body.reference, lastNumber)) {
                    file.warn(
                            grid.line(row),
                            "the row has " + width + " cells where others have " + usual
                                    + "; in such rows the last columns are taken as missing");
                    warned = true;
                }
            }
        }
        if (named
                && delimiter != 0
                && usual < columns.size()
                && !columns.get(usual).names().isEmpty()
                && IntStream.of(rows).allMatch(row -> grid.width(row) <= usual)) {
            file.warn(
                    grid.line(body.first),
                    "the header has " + columns.size() + " names for " + usual
                            + " cells a row; they are matched from the left");
        }
    }

    private HydroException ragged(int row, String expected) {
        return file.error(
                grid.line(row),
                "the row has " + grid.width(row) + " cells against " + expected
                        + ", so its values cannot be told apart",
                "Correct the row, writing NA for a missing value and quoting a cell that holds the delimiter; or set "
                        + file.key("delimiter") + " or `header`");
    }
}
