package org.hydrobuild.sources.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hydrobuild.sources.statement.UnitWords;
import org.hydrobuild.sources.text.StatedUnit;
import org.hydrobuild.sources.time.ZoneAbbreviation;
import org.jspecify.annotations.Nullable;

/** The names and units that the rows just above the data give to its columns. */
public final class TableHeader {
    /** How many rows above the data may belong to it. */
    public static final int DEPTH = 8;

    private static final int LONGEST_NAME = 500;
    private static final Pattern UNIT_LIKE =
            Pattern.compile("(?i)[(\\[].*[)\\]]|-+|%|ts|rn|utc|\\d+[snd]|[ymdhs]{2,4}([-/.: T][ymdhs]{2,4})+");

    private static final Pattern TIME = Pattern.compile("(?i)date|time|datetime|timestamp|datum");

    private final RawTable raw;
    private final TableBody body;
    private final boolean whitespace;
    private final int width;
    private final List<List<String>> lines = new ArrayList<>();

    /** The rows that it takes up, nearest the data first. */
    private final List<Integer> rows = new ArrayList<>();

    TableHeader(RawTable raw, TableBody body, boolean whitespace) {
        this.raw = raw;
        this.body = body;
        this.whitespace = whitespace;
        width = raw.width(body.reference);
        for (int row = body.first - 1; row >= 0 && rows.size() < DEPTH; row--) {
            if (raw.usedWidth(row) == 0 && !rows.isEmpty() && !lines.stream().allMatch(TableHeader::isUnits)) {
                break;
            }
            if (raw.usedWidth(row) == 0 || body.isRule(row)) {
                continue;
            }
            List<String> cells = aligned(row);
            if (cells == null) {
                if (raw.isComment(row) && rows.isEmpty()) {
                    continue;
                }
                break;
            }
            // Comments among the rows of a header are remarks, unless they give its units or are all there is.
            if (raw.isComment(row) && lines.stream().anyMatch(line -> !isUnits(line))) {
                break;
            }
            rows.add(row);
            lines.add(cells);
        }
    }

    static boolean isUnits(List<String> cells) {
        List<String> written = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        long units = written.stream().filter(cell -> isUnit(cell)).count();
        boolean logger = written.size() > 1
                && written.get(0).equals("TS")
                && written.get(1).equals("RN");
        return logger
                || (units > 0 && units * 2 >= written.size() && written.stream().noneMatch(TIME.asMatchPredicate()));
    }

    private static boolean isUnit(String cell) {
        return UNIT_LIKE.matcher(cell).matches() || UnitWords.isUnit(cell) || UnitWords.isKey(cell);
    }

    /** Under a row of names, one such as "date,Celsius,mm" gives units too. */
    private boolean givesUnits(int line) {
        List<String> cells = lines.get(line);
        if (isUnits(cells) || line + 1 == lines.size()) {
            return isUnits(cells);
        }
        List<String> rest =
                cells.stream().filter(TIME.asMatchPredicate().negate()).toList();
        return isUnits(rest)
                && rest.stream().anyMatch(UnitWords::isUnit)
                && lines.get(line + 1).size() == cells.size()
                && !isUnits(lines.get(line + 1))
                && (rest.size() > 1 || namesTime(lines.get(line + 1)));
    }

    private static boolean namesTime(List<String> cells) {
        return cells.stream()
                .anyMatch(cell -> !cell.endsWith(":")
                        && Column.named(List.of(cell)).get(0).isCalled(TimeColumns.TIME_WORD));
    }

    /** Whether it takes up a row: the chief one, or one below. */
    boolean holds(int row) {
        return exists() && rows.subList(0, chief() + 1).contains(row);
    }

    /** A row's cells, one for each column of the data, or null if it cannot be a header. */
    private @Nullable List<String> aligned(int row) {
        List<String> cells = new ArrayList<>(raw.texts(row));
        if (cells.stream()
                .anyMatch(cell ->
                        cell.length() > LONGEST_NAME || CellType.of(cell).isDate())) {
            return null;
        }
        if (raw.isComment(row)) {
            cells.set(0, Splitter.trim(cells.get(0).replaceFirst("^[#/]+", "")));
            if (whitespace && cells.get(0).isEmpty()) {
                cells.remove(0);
            }
        }
        if (whitespace) {
            return alignedWords(cells, row);
        }
        long written = cells.stream().filter(cell -> !cell.isEmpty()).count();
        // R leaves its column of row names without a cell in the header.
        if (cells.size() == width - 1 && written == cells.size() && hasRowNames()) {
            cells.add(0, "");
        }
        int used = raw.usedWidth(body.reference);
        // Rows of units or statistics leave the time's column empty, and often others.
        boolean sparse = cells.size() >= used && cells.get(0).isEmpty();
        boolean full = cells.size() >= Math.min(2, width)
                && written * 2 >= used
                && (written > 1 || used == 1 || cells.get(0).isEmpty());
        return sparse || full ? cells : null;
    }

    private boolean hasRowNames() {
        return body.key > 0 && raw.text(body.first, 0).equals("1");
    }

    private @Nullable List<String> alignedWords(List<String> words, int row) {
        List<String> joined = new ArrayList<>();
        for (String word : words) {
            String before = joined.isEmpty() ? "" : joined.get(joined.size() - 1);
            if (!before.isEmpty()
                    && before.length() < LONGEST_NAME
                    && (before.matches(".*[(\\[][^)\\]]*")
                            || (word.matches("[(\\[].*") && !before.matches(".*[)\\]]")))) {
                joined.set(joined.size() - 1, before + " " + word);
            } else {
                joined.add(word);
            }
        }
        String line = raw.content()
                .substring(raw.start(row, 0), raw.end(row, raw.width(row) - 1))
                .replaceFirst("^#+\\s*", "");
        for (List<String> names : List.of(joined, words, List.of(line.split("\\s{2,}|\\t")))) {
            List<String> cells = new ArrayList<>(names);
            // One name stands over a date and the time of day, with its zone, that spaces have split from it.
            for (int next = body.key + 1; cells.size() < width && next <= cells.size() && continuesTime(next); next++) {
                cells.add(next, "");
            }
            if (cells.size() == width - 1 && hasRowNames()) {
                cells.add(0, "");
            }
            if (cells.size() == width || (cells.size() > width && cells.size() == widest())) {
                return cells;
            }
        }
        return null;
    }

    private int widest() {
        return IntStream.range(body.first, Math.min(raw.rows(), body.first + 10_000))
                .map(raw::width)
                .max()
                .orElse(0);
    }

    private boolean continuesTime(int column) {
        String cell = raw.text(body.reference, column);
        return CellType.of(cell) == CellType.CLOCK
                || cell.matches("(?i)[ap]m|[+-]\\d\\d:?\\d\\d")
                || ZoneAbbreviation.of(cell) != null;
    }

    boolean exists() {
        return !lines.isEmpty();
    }

    /** The chief row: the nearest that names a time column, or else the nearest that is not of units. */
    private int chief() {
        int[] named =
                IntStream.range(0, lines.size()).filter(i -> !givesUnits(i)).toArray();
        return IntStream.of(named)
                .filter(i -> namesTime(lines.get(i)))
                .findFirst()
                .orElse(named.length > 0 ? named[0] : lines.size() - 1);
    }

    int chiefRow() {
        return rows.get(chief());
    }

    List<Column> columns() {
        int chief = exists() ? chief() : -1;
        List<Column> columns = new ArrayList<>();
        List<List<String>> units = lines.stream().filter(TableHeader::isUnits).toList();
        List<Integer> dated = IntStream.range(0, chief)
                .filter(i -> givesUnits(i) && !isUnits(lines.get(i)))
                .boxed()
                .toList();
        for (int index = 0; index < (exists() ? Math.max(lines.get(chief).size(), 1) : width); index++) {
            List<String> names = new ArrayList<>();
            String unit = null;
            for (int i = chief; i >= 0; i--) {
                String cell = index < lines.get(i).size() ? lines.get(i).get(index) : "";
                if (!cell.isEmpty() && dated.contains(i)) {
                    // A definition may know the column by this row, which looks like one of names.
                    names.add(cell);
                    unit = unit == null ? cell : unit;
                } else if (!cell.isEmpty()
                        && (i == chief || (!units.contains(lines.get(i)) && StatedUnit.parse(cell) == null))) {
                    names.add(cell);
                } else if (!cell.isEmpty() && unit == null) {
                    unit = cell;
                }
            }
            columns.add(new Column(index, List.copyOf(names), unit));
        }
        return columns;
    }
}
