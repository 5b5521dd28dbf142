package org.hydrobuild.sources;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the rows of data among preamble, header and footer. Only what stands above the first row or below the last is
 * passed over: a doubtful row in between is kept, so that reading it fails at its line.
 */
final class TableBody {
    private static final int SEARCHED = 3_000;
    private static final int SURE_RUN = 60;

    private final SourceFile file;
    private final Grid grid;

    /** A row that is surely data. */
    final int reference;

    /** The column that no row of data leaves empty: its date, or else its first number. */
    final int key;

    private final CellType keyType;
    final int first;

    TableBody(SourceFile file, Grid grid) {
        this.file = file;
        this.grid = grid;
        reference = reference();
        List<CellType> types = types(reference);
        key = IntStream.range(0, types.size())
                .filter(i -> types.get(i).isDate())
                .findFirst()
                .orElse(Math.max(0, types.indexOf(CellType.NUMBER)));
        keyType = types.get(key);
        first = first();
    }

    private List<CellType> types(int row) {
        return grid.texts(row).stream().map(this::type).toList();
    }

    private CellType type(String cell) {
        CellType type = CellType.of(cell);
        if (type == CellType.TEXT && file.settings().missing().contains(cell)) {
            return CellType.MARKER;
        }
        // A declared pattern may be one that is not recognised.
        boolean patterned =
                type == CellType.TEXT && file.settings().dateFormat() != null && cell.matches("\\d.*\\d.*\\d.*\\d.*");
        return patterned ? CellType.DATE : type;
    }

    boolean isEmpty(int row) {
        return grid.usedWidth(row) == 0 || grid.isComment(row);
    }

    private boolean looksLikeData(int row) {
        List<CellType> types = types(row);
        int numbers = Collections.frequency(types, CellType.NUMBER);
        return (types.stream().anyMatch(CellType::isDate) && types.size() > 1)
                || (numbers > 0 && numbers >= Collections.frequency(types, CellType.TEXT));
    }

    /** A row from the longest run of rows that look like data. */
    private int reference() {
        List<Integer> best = List.of();
        List<Integer> run = new ArrayList<>();
        for (int row = 0; row < Math.min(grid.rows(), SEARCHED) && best.size() < SURE_RUN; row++) {
            if (isEmpty(row)) {
                continue;
            }
            if (!looksLikeData(row)) {
                run = new ArrayList<>();
                continue;
            }
            run.add(row);
            best = run.size() >= best.size() ? run : best;
        }
        if (best.isEmpty()) {
            throw file.error(
                    0,
                    grid.rows() == 0 ? "the file is empty" : "no rows of times and numbers were found",
                    "Check that it is the right file. If it is, set " + file.key("delimiter") + ", `skip` or `format`");
        }
        // The row of the commonest shape, since the run may start with a header of station numbers and end with totals.
        Map<List<Object>, List<Integer>> shapes = best.stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(
                                types(row).stream().anyMatch(CellType::isDate),
                                types(row).get(0)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Integer> commonest = List.of();
        for (List<Integer> rows : shapes.values()) {
            boolean dated = types(rows.get(0)).stream().anyMatch(CellType::isDate);
            boolean beaten =
                    commonest.isEmpty() || !types(commonest.get(0)).stream().anyMatch(CellType::isDate) || dated;
            commonest =
                    rows.size() > commonest.size() || (rows.size() == commonest.size() && beaten) ? rows : commonest;
        }
        return commonest.get(commonest.size() / 2);
    }

    private boolean hasKey(int row) {
        CellType type = type(grid.text(row, key));
        return keyType.isDate() ? type.isDate() : type == CellType.NUMBER;
    }

    /** Whether a row that touches the data belongs to it, even if it is damaged. */
    private boolean adjoins(int row) {
        String cell = grid.text(row, key);
        List<CellType> types = types(row);
        if (!keyType.isDate()) {
            int values = Collections.frequency(types, CellType.NUMBER) + Collections.frequency(types, CellType.MARKER);
            return values > 0
                    && values >= Collections.frequency(types, CellType.TEXT)
                    && !isRule(row)
                    && !(types.contains(CellType.TEXT) && TableHeader.isUnits(grid.texts(row)));
        }
        boolean digits = cell.matches("\\d[\\d\\W_T]{5,}.*") && !cell.matches(".*\\p{L}{5}.*");
        return (hasKey(row)
                        && (grid.width(row) > 1 || grid.isBlank(row, key + 1))
                        && !(grid.usedWidth(row) > key + 1
                                && !types.contains(CellType.NUMBER)
                                && types.contains(CellType.TEXT)
                                && row < reference
                                && !hasHeaderAbove(row)))
                || (digits && types.contains(CellType.NUMBER) && grid.usedWidth(row) > 1);
    }

    private boolean hasHeaderAbove(int row) {
        return IntStream.range(0, row).anyMatch(above -> !isEmpty(above));
    }

    /** A line of dashes or the like, drawn under a header. */
    boolean isRule(int row) {
        String line = String.join("", grid.texts(row));
        return line.matches("[-=_+*|: ]+") && grid.texts(row).stream().anyMatch(cell -> cell.length() > 3);
    }

    private int first() {
        int top = reference;
        boolean touching = true;
        for (int row = reference - 1; row >= 0; row--) {
            if (isEmpty(row)) {
                continue;
            }
            // Rows of the data's very shape above a line of text: that line is a fault, not the header.
            boolean alike = hasKey(row)
                    && type(grid.text(row, key)) == keyType
                    && grid.usedWidth(row) > 1
                    && grid.width(row) == grid.width(reference)
                    && Collections.frequency(types(row), CellType.TEXT)
                            <= Collections.frequency(types(reference), CellType.TEXT)
                    && Collections.frequency(types(row), CellType.NUMBER) * 2
                            > Collections.frequency(types(reference), CellType.NUMBER);
            touching = alike || (touching && adjoins(row));
            top = touching ? row : top;
        }
        return top;
    }

    /** The rows of data. Headers repeated among them, as in files that were joined, are left out. */
    int[] rows(List<Integer> headerRows) {
        int last = grid.rows() - 1;
        while (last > reference && (isEmpty(last) || isFooter(last))) {
            last--;
        }
        int footer = (int) IntStream.range(last + 1, grid.rows())
                .filter(row -> !isEmpty(row))
                .count();
        if (footer > 0) {
            file.detect(footer + (footer == 1 ? " line" : " lines") + " of footer after line " + grid.line(last));
        }
        Set<List<String>> repeated = new HashSet<>();
        IntStream.range(0, first)
                .filter(row -> !isEmpty(row) && (headerRows.contains(row) || !hasKey(row)))
                .forEach(row -> repeated.add(grid.texts(row)));
        boolean counted = file.settings().start() != null;
        IntStream.Builder rows = IntStream.builder();
        for (int row = first; row <= last; row++) {
            boolean digit =
                    !grid.isBlank(row, key) && Character.isDigit(grid.content().charAt(grid.start(row, key)));
            if (digit && !grid.isComment(row)) {
                rows.add(row);
            } else if (counted && grid.usedWidth(row) == 0 && (grid.width(row) > 0 || grid.width(reference) == 1)) {
                throw file.error(
                        grid.line(row),
                        "an empty row, in a file with no times, may or may not stand for a step",
                        "Remove it, or write NA for each missing value");
            } else if (!isEmpty(row) && !repeated.contains(grid.texts(row)) && (counted || !isRule(row))) {
                rows.add(row);
            }
        }
        return rows.build().toArray();
    }

    private boolean isFooter(int row) {
        if (hasKey(row) && keyType.isDate()) {
            return false;
        }
        String cell = grid.text(row, key);
        boolean worded = IntStream.rangeClosed(0, key)
                .anyMatch(column -> type(grid.text(row, column)) == CellType.TEXT
                        && type(grid.text(reference, column)) != CellType.TEXT
                        && grid.text(row, column).matches("(?s)\\D.*|.*\\p{L}{4}.*"));
        if (worded || isRule(row)) {
            return true;
        }
        List<CellType> types = types(row);
        if (keyType.isDate()) {
            return !cell.matches("\\d[\\d\\W_T]{3,}.*") && !(cell.isEmpty() && types.contains(CellType.NUMBER));
        }
        // Such as "7670 rows".
        return grid.width(row) < grid.width(reference)
                && types.contains(CellType.TEXT)
                && Collections.frequency(types, CellType.NUMBER) <= 1;
    }
}
