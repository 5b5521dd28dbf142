package org.hydrobuild.sources;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Source;
import org.jspecify.annotations.Nullable;

/** The rows of data in a grid, with their columns. Every text format ends as one or more of these. */
final class Table {
    static final Pattern IDENTITY =
            Pattern.compile("(station|site|gauge|gage|location|basin|stn)( ?(id|no|nr|number|code|name))?|id"
                    + "|param(eter)?( ?(id|cd|code|name))?|variable|measure|element|statistic");
    private static final Pattern UNIT = Pattern.compile("units?|uom|einheit|unit of measure");
    private static final Pattern FLAG = Pattern.compile(
            "(.* )?(flags?|quality|qc|qualifiers?|sym|symbol|cd|grade|pr\\u00fcfstatus|status)( code)?");
    private static final Pattern TRACE = Pattern.compile("(?i)t|tr|trace");

    private final SourceFile file;
    private final Grid grid;
    private final int[] rows;
    private final List<Column> columns;
    private final TimeColumns time;

    /** The columns that do not tell the time, and those of them that hold flags or units. */
    private final List<Column> valueColumns;

    private final List<Column> flagColumns;
    private final List<Column> unitColumns;
    private final Map<Map<String, String>, Selection> selections = new HashMap<>();

    /** The decimal mark, where the format fixes it. */
    Source.@Nullable Decimal decimal = Source.Decimal.POINT;

    boolean continental;

    /** Missing markers that the file itself declares. */
    List<String> markers = List.of();

    private record Selection(int[] rows, int[] lines, Stamps stamps, Map<String, String> labels) {}

    /** If the format fixes no {@code timeColumns}, they are found by the source's settings, names and content. */
    Table(SourceFile file, Grid grid, int[] rows, List<Column> columns, List<String> timeColumns) {
        if (rows.length == 0) {
            throw file.lack("there are no rows of data", "Export the record again, for a period that it covers");
        }
        this.file = file;
        this.grid = grid;
        this.rows = rows;
        this.columns = columns;
        time = new TimeColumns(file, grid, rows, columns, timeColumns);
        List<Column> used = time.used();
        valueColumns = columns.stream().filter(column -> !used.contains(column)).toList();
        flagColumns =
                valueColumns.stream().filter(column -> column.isCalled(FLAG)).toList();
        unitColumns =
                valueColumns.stream().filter(column -> column.isCalled(UNIT)).toList();
    }

    /** The one series of a grid whose rows hold time, value and flag. */
    static Channel series(SourceFile file, Grid grid, List<String> names, List<String> markers) {
        List<Column> columns = Column.named(List.of("time", "value", "flag"));
        if (grid.rows() == 0) {
            return new Channel(0, names, query -> new Readings(file, new Stamps(0), new double[0], new int[0]));
        }
        Table table = new Table(file, grid, IntStream.range(0, grid.rows()).toArray(), columns, List.of("time"));
        table.markers = markers;
        Channel channel = new Channel(0, names, query -> table.read(columns.get(1), columns.get(2), query));
        channel.obvious = true;
        return channel;
    }

    /** Refuses a row with fewer or more cells than its format allows. */
    static void checkWidths(SourceFile file, Grid grid, int[] rows, int least, int most) {
        for (int row : rows) {
            if (grid.width(row) < least || grid.usedWidth(row) > most) {
                throw file.error(
                        grid.line(row),
                        "the row has " + grid.width(row) + " cells, but should have "
                                + (grid.width(row) < least ? least : most),
                        "Correct or remove it, or export the file again");
            }
        }
    }

    /** A channel for each column that does not tell the time. */
    List<Channel> channels() {
        return valueColumns.stream().map(column -> channel(column, null)).toList();
    }

    /** A column as a channel. Its flags are looked for by name if they are not given. */
    Channel channel(Column column, @Nullable Column flags) {
        Channel channel = new Channel(column.index() + 1, column.names(), query -> read(column, flags, query));
        channel.unit = column.unit();
        channel.hasRows = true;
        channel.cells = () -> IntStream.of(rows).mapToObj(row -> grid.text(row, column.index()));
        return channel;
    }

    private Readings read(Column column, @Nullable Column knownFlags, Query query) {
        Selection selection = selections.computeIfAbsent(query.where(), where -> select(query));
        int[] chosen = selection.rows();
        Readings readings = new Readings(file, selection.stamps(), numbers(column, chosen, query), selection.lines());
        readings.labels.putAll(selection.labels());
        Column flags = flags(column, knownFlags, query);
        if (flags != null) {
            readings.flags = i -> grid.text(chosen[i], flags.index());
        }
        for (Column other : chosen.length == 0 ? List.<Column>of() : unitColumns) {
            readings.unit = uniform(other, chosen, query);
        }
        readings.difference = (one, two) -> valueColumns.stream()
                .filter(other -> !other.equals(flags)
                        && !other.equals(column)
                        && CellType.of(grid.text(chosen[one], other.index())) == CellType.TEXT)
                .filter(other -> !grid.text(chosen[one], other.index()).equals(grid.text(chosen[two], other.index())))
                .map(Column::name)
                .findFirst();
        return readings;
    }

    private Selection select(Query query) {
        int[] chosen = rows;
        for (Map.Entry<String, String> label : query.where().entrySet()) {
            Column column = Column.require(file, columns, label.getKey(), "`where`");
            String wanted = Splitter.trim(label.getValue());
            int[] before = chosen;
            chosen = IntStream.of(chosen)
                    .filter(row -> grid.text(row, column.index()).equalsIgnoreCase(wanted))
                    .toArray();
            if (chosen.length == 0) {
                return new Selection(
                        chosen, chosen, new Stamps(0), Map.of(label.getKey(), Names.list(distinct(column, before))));
            }
        }
        Map<String, String> labels = new TreeMap<>();
        for (Column column : valueColumns) {
            if (column.isCalled(IDENTITY) && labelsRows(column, chosen)) {
                labels.put(Names.bare(column.name()), uniform(column, chosen, query));
            }
        }
        int[] lines = IntStream.of(chosen).map(grid::line).toArray();
        return new Selection(chosen, lines, time.read(chosen, lines, query.step()), labels);
    }

    /** Whether a column holds names, as opposed to the readings of a "gauge" or the serial numbers of rows. */
    private boolean labelsRows(Column column, int[] chosen) {
        String name = Names.bare(column.name());
        Set<String> values = distinct(column, chosen);
        boolean numbers = values.stream().anyMatch(Numbers::isNumber);
        if (numbers
                && (name.matches("gauge|gage|measure")
                        || values.stream().anyMatch(value -> value.matches("-?\\d+[.,]\\d+")))) {
            return false;
        }
        return !name.equals("id") || values.size() * 2 <= chosen.length;
    }

    private String uniform(Column column, int[] chosen, Query query) {
        String first = "";
        for (int row : chosen) {
            String cell = grid.text(row, column.index());
            first = first.isEmpty() ? cell : first;
            if (!cell.isEmpty() && !cell.equalsIgnoreCase(first)) {
                throw file.error(
                        grid.line(row),
                        "the rows mix several series: " + Names.quote(column.name()) + " holds "
                                + Names.list(distinct(column, chosen)),
                        "Choose one with " + query.key("where") + ", as in {" + column.name() + ": "
                                + Names.quote(first) + "}");
            }
        }
        return first;
    }

    private Set<String> distinct(Column column, int[] chosen) {
        return IntStream.of(chosen)
                .mapToObj(row -> grid.text(row, column.index()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private @Nullable Column flags(Column column, @Nullable Column known, Query query) {
        String declared = query.variable().flagColumn();
        if (declared != null || known != null) {
            return declared == null ? known : Column.require(file, columns, declared, query.key("flagColumn"));
        }
        List<Column> candidates =
                flagColumns.stream().filter(other -> !other.equals(column)).toList();
        String own = Names.bare(column.name()) + " ";
        List<Column> prefixed = candidates.stream()
                .filter(other -> Names.bare(other.name()).startsWith(own)
                        && Names.bare(other.name()).substring(own.length()).matches("\\S+( code)?"))
                .toList();
        // A column such as "rain_flag" belongs to another.
        List<Column> general = candidates.stream()
                .filter(other -> Names.bare(other.name()).matches("\\S+( code)?"))
                .toList();
        List<Column> found = prefixed.isEmpty() ? general : prefixed;
        return found.size() == 1 ? found.get(0) : null;
    }

    private double[] numbers(Column column, int[] chosen, Query query) {
        Source.Decimal mark =
                file.settings().decimal() != null ? file.settings().decimal() : decimal;
        if (mark == null) {
            mark = DecimalMark.settle(file, grid, rows, column.index(), continental);
        }
        List<String> declared = Stream.concat(markers.stream(), file.settings().missing().stream())
                .toList();
        double[] declaredNumbers = Numbers.among(declared);
        String content = grid.content();
        char point = mark == Source.Decimal.POINT ? '.' : ',';
        Map<String, Double> words = new HashMap<>();
        double[] values = new double[chosen.length];
        // Walking down a column waits mostly for memory, which all cores can do at once.
        IntStream all = IntStream.range(0, values.length);
        (values.length > 100_000 ? all.parallel() : all)
                .forEach(i -> values[i] = Numbers.simple(
                        content, grid.start(chosen[i], column.index()), grid.end(chosen[i], column.index()), point));
        for (int i = 0; i < values.length; i++) {
            int row = chosen[i];
            double value = values[i];
            if (Double.isNaN(value) && !grid.isBlank(row, column.index())) {
                String cell = grid.text(row, column.index());
                Double known = words.get(cell);
                value = known != null ? known : unusual(cell, mark, declared, row, column, query);
                if (Double.isNaN(value)) {
                    words.put(cell, value);
                }
            }
            for (double marker : declaredNumbers) {
                value = value == marker ? Double.NaN : value;
            }
            values[i] = value;
        }
        return values;
    }

    private double unusual(
            String cell, Source.Decimal mark, List<String> declared, int row, Column column, Query query) {
        double withPoint = Numbers.parse(cell, Source.Decimal.POINT);
        if (declared.stream().anyMatch(cell::equalsIgnoreCase) || Numbers.isMarker(cell)) {
            return Double.NaN;
        }
        double value = Sentinels.isNegative(withPoint) && !cell.contains(",") ? withPoint : Numbers.parse(cell, mark);
        if (!Double.isNaN(value)) {
            return value;
        }
        if (query.variable().kind() == Kind.PRECIPITATION && TRACE.matcher(cell).matches()) {
            file.detect("traces of precipitation taken as 0");
            return 0;
        }
        throw file.error(
                grid.line(row),
                Names.quote(cell) + " in " + Names.quote(column.name()) + " is not a number"
                        + (Numbers.isNumber(cell) ? " with a decimal " + mark : ""),
                Numbers.isNumber(cell)
                        ? "Correct it, or " + file.key("decimal")
                        : "Correct it or, if it marks a missing value, add it to " + file.key("missing"));
    }
}
