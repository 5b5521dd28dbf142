package org.hydrobuild.sources.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.text.Quote;

/**
 * Finds the rows of data among preamble, header and footer. Only what stands above the first row or below the last is
 * passed over: a doubtful row in between is kept, so that reading it fails at its line.
 */
public final class TableBody {
    private static final int SEARCHED = 3_000;
    private static final int SURE_RUN = 60;
    private static final Pattern DAMAGED_DATE = Pattern.compile("\\d[\\d\\W_T]{3}.*");
    private static final Pattern SUMMARY =
            Pattern.compile("(?iu).*(total|sum|mean|average|avg|min|max|mittel|count|rows).*");

    private final SourceFile file;
    private final RawTable raw;

    /** Whether the rows have no times, so that one row lost would move all the others. */
    private final boolean counted;

    /** A row that is surely data. */
    final int reference;

    private final List<CellType> shape;

    /** The column that no row of data leaves empty: its date, or else its first number. */
    final int key;

    private final boolean dated;
    final int first;

    TableBody(RawTable raw) {
        file = raw.file;
        this.raw = raw;
        counted = file.settings().start() != null;
        List<Integer> run = likeliestRun(raw);
        if (run.isEmpty()) {
            String cause = raw.rows() == 0 ? "the file is empty" : "no rows of times and numbers were found";
            String cure =
                    "Check that it is the right file. If it is, set " + file.key("delimiter") + ", `skip` or `format`";
            throw raw.contentRows().length <= 1 ? file.lack(cause, cure) : file.error(cause, cure);
        }
        reference = typical(run);
        shape = types(raw, reference);
        dated = hasDate(shape);
        key = IntStream.range(0, shape.size())
                .filter(i -> dated ? shape.get(i).isDate() : shape.get(i) == CellType.NUMBER)
                .findFirst()
                .orElseThrow();
        first = first();
    }

    /** The run of rows that looks most like data, or the first that is long enough to leave no doubt. */
    public static List<Integer> likeliestRun(RawTable raw) {
        List<Integer> best = List.of();
        List<Integer> run = new ArrayList<>();
        int bestWeight = 0;
        int weight = 0;
        for (int row = 0; row < Math.min(raw.rows(), SEARCHED) && best.size() < SURE_RUN; row++) {
            if (!raw.hasContent(row)) {
                continue;
            }
            List<CellType> types = types(raw, row);
            if (types.size() == 1 && hasDate(types)) {
                continue;
            }
            int likeness = likeness(types);
            weight = likeness == 0 ? 0 : weight + likeness;
            run = likeness == 0 ? new ArrayList<>() : run;
            if (likeness > 0) {
                run.add(row);
                best = weight >= bestWeight ? run : best;
                bestWeight = Math.max(weight, bestWeight);
            }
        }
        return best;
    }

    /** Preambles hold dates and numbers too, but mostly one to a line and after a label. */
    private static int likeness(List<CellType> types) {
        int numbers = Collections.frequency(types, CellType.NUMBER);
        int texts = Collections.frequency(types, CellType.TEXT);
        if (hasDate(types)) {
            return numbers > 0 ? 8 : types.get(0) == CellType.TEXT ? 1 : 4;
        }
        return numbers == 0 || numbers < texts ? 0 : numbers > 1 ? 4 : 1;
    }

    /** A row of the commonest shape, since a run may start with a header of station numbers and end with totals. */
    private int typical(List<Integer> run) {
        Map<List<Object>, List<Integer>> shapes = run.stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(hasDate(types(raw, row)), types(raw, row).get(0), raw.width(row)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Integer> commonest = Collections.max(
                shapes.values(),
                Comparator.comparingInt((List<Integer> rows) -> rows.stream()
                                .mapToInt(row -> likeness(types(raw, row)))
                                .sum())
                        .thenComparingInt(rows -> Collections.frequency(types(raw, rows.get(0)), CellType.NUMBER)));
        return Collections.max(
                commonest,
                Comparator.comparingInt((Integer row) -> Collections.frequency(types(raw, row), CellType.NUMBER))
                        .thenComparingInt(row -> -Math.abs(row - commonest.get(commonest.size() / 2))));
    }

    private static boolean hasDate(List<CellType> types) {
        return types.stream().anyMatch(CellType::isDate);
    }

    private static List<CellType> types(RawTable raw, int row) {
        return raw.texts(row).stream()
                .map(cell -> type(raw.file.settings(), cell))
                .toList();
    }

    private static CellType type(Source settings, String cell) {
        CellType type = CellType.of(cell);
        if (type == CellType.TEXT && settings.missing().contains(cell)) {
            return CellType.MARKER;
        }
        // A declared pattern may be one that is not recognised.
        boolean patterned = type == CellType.TEXT
                && settings.dateFormat() != null
                && cell.length() < 60
                && cell.matches("(\\D*+\\d){4}.*")
                && cell.chars().filter(Character::isDigit).count() * 3 >= cell.length();
        return patterned ? CellType.DATE : type;
    }

    private CellType keyType(int row) {
        return type(file.settings(), raw.text(row, key));
    }

    private boolean hasKey(int row) {
        return dated ? keyType(row).isDate() : keyType(row) == CellType.NUMBER;
    }

    /** A line of dashes or the like, drawn under a header. */
    boolean isRule(int row) {
        return String.join("", raw.texts(row)).matches("[-=_+*|: ]+")
                && raw.texts(row).stream().anyMatch(cell -> cell.length() > (counted ? 3 : 2));
    }

    private int first() {
        int top = reference;
        boolean touching = true;
        for (int row = reference - 1; row >= 0; row--) {
            if (raw.hasContent(row)) {
                // Rows of the data's very shape above a line of text make that line a fault, not the header.
                touching = (raw.usedWidth(row) > 1 && keyType(row) == shape.get(key) && hasValues(row))
                        || (touching && belongs(row));
                top = touching ? row : top;
            }
        }
        return top;
    }

    /** Whether a row is as wide as the data and, apart from the key, has numbers for the data's numbers. */
    private boolean hasValues(int row) {
        List<CellType> types = types(raw, row);
        int[] values = IntStream.range(0, shape.size())
                .filter(i -> i != key && shape.get(i) == CellType.NUMBER)
                .toArray();
        return types.size() == shape.size()
                && IntStream.of(values).noneMatch(i -> types.get(i) == CellType.TEXT)
                && IntStream.of(values).anyMatch(i -> types.get(i) == CellType.NUMBER);
    }

    /** Whether a row that touches the data belongs to it, even if it is damaged. */
    private boolean belongs(int row) {
        List<CellType> types = types(raw, row);
        int texts = Collections.frequency(types, CellType.TEXT);
        if (dated) {
            // A date alone is a row with no values if a row stands above it, and otherwise a title.
            return (hasKey(row) && (raw.width(row) > 1 || (row > 0 && (raw.width(row - 1) > 1 || hasKey(row - 1)))))
                    || (DAMAGED_DATE.matcher(raw.text(row, key)).matches()
                            && types.contains(CellType.NUMBER)
                            && raw.usedWidth(row) > 1);
        }
        if (!counted) {
            return hasKey(row) && texts * 2 <= types.size();
        }
        return !isRule(row)
                && !(texts > 0 && TableHeader.isUnits(raw.texts(row)))
                && (texts * 2 <= types.size() || raw.texts(row).stream().allMatch(cell -> cell.matches("[-+.]?\\d.*")));
    }

    /** The rows of data. Lines of the top that come again among them, as in files that were joined, are left out. */
    int[] rows(TableHeader header) {
        int last = raw.rows() - 1;
        while (last > reference && (!raw.hasContent(last) || isFooter(last))) {
            last--;
        }
        int[] footer =
                IntStream.range(last + 1, raw.rows()).filter(raw::hasContent).toArray();
        if (footer.length > 0) {
            file.detect(footer.length + (footer.length == 1 ? " line" : " lines") + " of footer after line "
                    + raw.line(last));
        }
        IntStream.concat(IntStream.range(header.exists() ? header.chiefRow() + 1 : first, first), IntStream.of(footer))
                .filter(row -> raw.hasContent(row) && hasValues(row))
                .filter(row ->
                        !SUMMARY.matcher(raw.text(row, key) + raw.text(row, 0)).matches())
                .limit(3)
                .forEach(row -> file.warn(
                        raw.line(row),
                        "the row was passed over, since " + Quote.of(raw.text(row, key)) + " is not a "
                                + (dated ? "time" : "number")));
        Set<List<String>> repeated = IntStream.range(0, first)
                .filter(row -> raw.hasContent(row) && !hasKey(row))
                .mapToObj(raw::texts)
                .collect(Collectors.toSet());
        IntStream.Builder rows = IntStream.builder();
        for (int row = first; row <= last; row++) {
            boolean digit =
                    !raw.isBlank(row, key) && Character.isDigit(raw.content().charAt(raw.start(row, key)));
            if (counted && raw.usedWidth(row) == 0 && (raw.width(row) > 0 || shape.size() == 1)) {
                throw raw.error(
                        row,
                        "an empty row, in a file with no times, may or may not stand for a step",
                        "Remove it, or write NA for each missing value");
            }
            if (digit
                    ? !raw.isComment(row)
                    : raw.hasContent(row) && !repeated.contains(raw.texts(row)) && (counted || !isRule(row))) {
                rows.add(row);
            }
        }
        return rows.build().toArray();
    }

    private boolean isFooter(int row) {
        if (dated && hasKey(row)) {
            return false;
        }
        List<CellType> types = types(raw, row);
        boolean worded = IntStream.rangeClosed(0, Math.min(key, types.size() - 1))
                .anyMatch(column -> types.get(column) == CellType.TEXT
                        && shape.get(column) != CellType.TEXT
                        && raw.text(row, column).matches("(?s)[^-+\\d].*|.*\\p{L}{4}.*"));
        boolean total = raw.isBlank(row, key)
                && SUMMARY.matcher(raw.text(row, 0)).matches()
                && !raw.text(row, 0).equals(raw.text(reference, 0));
        if (worded || total || isRule(row)) {
            return true;
        }
        if (dated) {
            return !DAMAGED_DATE.matcher(raw.text(row, key)).matches() && !(raw.isBlank(row, key) && hasValues(row));
        }
        // Such as "7670 rows".
        return types.size() < shape.size()
                && types.contains(CellType.TEXT)
                && Collections.frequency(types, CellType.NUMBER) <= 1;
    }
}
