package org.hydrobuild.sources.basin;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.syntax.Spelling;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.format.Workbook;
import org.hydrobuild.sources.table.RawTable;
import org.hydrobuild.sources.table.Splitter;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.text.Sentinels;
import org.jspecify.annotations.Nullable;

/** The numbers that describe basins, joined by id from tables with a row of names and a row for each basin. */
public final class AttributeTables {
    /** A cell that holds no number has the value NaN. */
    private record Cell(double value, String text, String place) {}

    private final Map<String, Map<String, Cell>> rows = new HashMap<>();
    private final Set<String> columns = new TreeSet<>();

    void add(SourceFile file, @Nullable String idColumn) {
        if (Workbook.recognises(file)) {
            throw file.error("attributes are read from text tables only", "Save the sheet as CSV");
        }
        char delimiter = Splitter.delimiter(file);
        RawTable raw = Splitter.split(file, delimiter);
        int[] lines = raw.contentRows();
        if (lines.length == 0) {
            throw file.error("the table of attributes is empty", "Write a row of names, and a row for each basin");
        }
        List<String> declared = file.settings().header();
        List<String> names = declared.isEmpty() ? raw.texts(lines[0]) : declared;
        int key = idColumn == null ? 0 : names.indexOf(idColumn);
        if (key < 0) {
            throw raw.error(
                    lines[0],
                    "there is no column " + Quote.of(String.valueOf(idColumn)) + " among " + Quote.list(names),
                    "Correct `basins.idColumn`");
        }
        int[] data = Arrays.copyOfRange(lines, declared.isEmpty() ? 1 : 0, lines.length);
        raw.checkWidths(data, names.size(), names.size());
        for (int row : data) {
            String id = raw.text(row, key);
            String place = file.place(raw.line(row));
            for (int column = 0; column < names.size(); column++) {
                if (column != key) {
                    String text = raw.text(row, column);
                    put(id, names.get(column), new Cell(number(text, file.settings()), text, place));
                }
            }
        }
    }

    private static double number(String text, Source settings) {
        Source.Decimal decimal = Objects.requireNonNullElse(settings.decimal(), Source.Decimal.POINT);
        // Unless the source says which it is, a comma could be a decimal mark or group thousands.
        if (!Numbers.isNumber(text)
                || settings.missing().contains(text)
                || (settings.decimal() == null && text.contains(","))) {
            return Double.NaN;
        }
        double value = Numbers.parse(text, decimal);
        return Sentinels.isNegative(value) || Sentinels.isHuge(value) ? Double.NaN : value;
    }

    private void put(String id, String name, Cell cell) {
        columns.add(name);
        rows.computeIfAbsent(id, key -> new TreeMap<>()).merge(name, cell, (first, second) -> {
            if (!Double.isNaN(first.value + second.value) && first.value != second.value) {
                throw new HydroException(second.place + ": basin " + Quote.of(id) + " has " + second.text + " for "
                        + Quote.of(name) + ", but " + first.text + " at " + first.place
                        + ".\n  Remove one, or rename a column.");
            }
            return Double.isNaN(first.value) ? second : first;
        });
    }

    Set<String> ids() {
        return rows.keySet();
    }

    /** The attributes for which a basin has a number. */
    Map<String, Double> of(String id) {
        Map<String, Double> values = new TreeMap<>();
        rows.getOrDefault(id, Map.of()).forEach((name, cell) -> {
            if (!Double.isNaN(cell.value)) {
                values.put(name, cell.value);
            }
        });
        return values;
    }

    /** Why some basins have no number for an attribute, and the cure. */
    public String explain(String name, List<String> ids) {
        String fault = "the attribute " + Quote.of(name) + " is missing for " + BasinIds.named(ids);
        if (columns.isEmpty()) {
            return fault + "; give it under watershed.attributes, or in a table under watershed.basins.attributesFrom";
        }
        if (!columns.contains(name)) {
            return "no table has the attribute " + Quote.of(name) + "; " + Spelling.cure(name, columns);
        }
        Cell cell = rows.getOrDefault(ids.get(0), Map.of()).get(name);
        String cause = cell == null
                ? "its table has no row " + Quote.of(ids.get(0)) + BasinIds.lostZeros(ids, rows.keySet())
                : cell.place + " has " + Quote.of(cell.text)
                        + (cell.text.matches("[-+\\d.]*,[\\d,.]+") ? ", which needs `decimal` on the source" : "");
        return fault + "; " + cause + ". Supply it, leave the attribute out, or list the basin under basins.exclude";
    }
}
