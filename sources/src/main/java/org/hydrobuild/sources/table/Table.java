package org.hydrobuild.sources.table;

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
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.text.Sentinels;
import org.hydrobuild.sources.time.Readings;
import org.hydrobuild.sources.time.Timestamps;
import org.jspecify.annotations.Nullable;

/** The rows of data in a {@link RawTable}, with their columns. Every text format ends as one or more of these. */
public final class Table {
    public static final Pattern IDENTITY =
            Pattern.compile("(station|site|gauge|gage|location|basin|stn)( ?(id|no|nr|number|code|name))?|id"
                    + "|param(eter)?( ?(id|cd|code|name))?|variable|measure|element|statistic");
    private static final Pattern UNIT = Pattern.compile("units?|uom|einheit|unit of measure");
    private static final Pattern FLAG = Pattern.compile(
            "(.* )?(flags?|quality|qc|qualifiers?|sym|symbol|cd|grade|pr\\u00fcfstatus|status)( code)?");
    private static final Pattern TRACE = Pattern.compile("(?i)t|tr|trace");

    private final SourceFile file;
    private final RawTable raw;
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
    public List<String> markers = List.of();

    private record Selection(int[] rows, int[] lines, Timestamps stamps, Map<String, String> labels) {}

    /** If the format fixes no {@code timeColumns}, they are found by the source's settings, names and content. */
    public Table(RawTable raw, int[] rows, List<Column> columns, List<String> timeColumns) {
        file = raw.file;
        if (rows.length == 0) {
            throw file.lack("there are no rows of data", "Export the record again, for a period that it covers");
        }

        this.raw = raw;
        this.rows = rows;
        this.columns = columns;
        time = new TimeColumns(raw, rows, columns, timeColumns);
        List<Column> used = time.used();
        valueColumns = columns.stream().filter(column -> !used.contains(column)).toList();
        flagColumns =
                valueColumns.stream().filter(column -> column.isCalled(FLAG)).toList();
        unitColumns =
                valueColumns.stream().filter(column -> column.isCalled(UNIT)).toList();
    }

    /** The one series of a table that was filled by {@link RawTable#addReading}. */
    public static FileSeries single(RawTable raw, List<String> names, List<String> markers) {
        List<Column> columns = Column.named(List.of("time", "value", "flag"));
        if (raw.rows() == 0) {
            return new FileSeries(
                    0, names, query -> new Readings(raw.file, new Timestamps(0), new double[0], new int[0]));
        }
        Table table = new Table(raw, IntStream.range(0, raw.rows()).toArray(), columns, List.of("time"));
        table.markers = markers;
        FileSeries series = new FileSeries(0, names, query -> table.read(columns.get(1), columns.get(2), query));
        series.obvious = true;
        return series;
    }

    /** A series for each column that does not tell the time. */
    public List<FileSeries> allSeries() {
        return valueColumns.stream().map(column -> series(column, null)).toList();
    }

    /** A column as a series. Its flags are looked for by name if they are not given. */
    public FileSeries series(Column column, @Nullable Column flags) {
        FileSeries series = new FileSeries(column.index() + 1, column.names(), query -> read(column, flags, query));
        series.unit = column.unit();
        series.hasRows = true;
        series.cells = () -> cells(column, rows).filter(cell -> !cell.isEmpty());
        return series;
    }

    private Readings read(Column column, @Nullable Column knownFlags, Query query) {
        Selection selection = selections.computeIfAbsent(query.where(), where -> select(query));
        int[] chosen = selection.rows();
        Readings readings = new Readings(file, selection.stamps(), numbers(column, chosen, query), selection.lines());
        readings.labels.putAll(selection.labels());
        Column flags = flags(column, knownFlags, query);
        if (flags != null) {
            readings.flags = i -> raw.text(chosen[i], flags.index());
        }
        for (Column other : chosen.length == 0 ? List.<Column>of() : unitColumns) {
            readings.unit = uniform(other, chosen, query);
        }
        readings.difference = (one, two) -> valueColumns.stream()
                .filter(other -> !other.equals(flags)
                        && !other.equals(column)
                        && CellType.of(raw.text(chosen[one], other.index())) == CellType.TEXT)
                .filter(other -> !raw.text(chosen[one], other.index()).equals(raw.text(chosen[two], other.index())))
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
                    .filter(row -> raw.text(row, column.index()).equalsIgnoreCase(wanted))
                    .toArray();
            if (chosen.length == 0) {
                Map<String, String> offered = Map.of(label.getKey(), Quote.list(distinct(column, before)));
                return new Selection(chosen, chosen, new Timestamps(0), offered);
            }
        }
        Map<String, String> labels = new TreeMap<>();
        for (Column column : valueColumns) {
            if (column.isCalled(IDENTITY) && labelsRows(column, chosen)) {
                labels.put(column.bareName(), uniform(column, chosen, query));
            }
        }
        int[] lines = IntStream.of(chosen).map(raw::line).toArray();
        return new Selection(chosen, lines, time.read(chosen, lines, query.step()), labels);
    }

    /** Whether a column holds names, as opposed to the readings of a "gauge" or the serial numbers of rows. */
    private boolean labelsRows(Column column, int[] chosen) {
        String name = column.bareName();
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
            String cell = raw.text(row, column.index());
            first = first.isEmpty() ? cell : first;
            if (!cell.isEmpty() && !cell.equalsIgnoreCase(first)) {
                throw raw.error(
                        row,
                        "the rows mix several series: " + Quote.of(column.name()) + " holds "
                                + Quote.list(distinct(column, chosen)),
                        query.chooseOne(column.name(), first));
            }
        }
        return first;
    }

    private Stream<String> cells(Column column, int[] chosen) {
        return IntStream.of(chosen).mapToObj(row -> raw.text(row, column.index()));
    }

    private Set<String> distinct(Column column, int[] chosen) {
        return cells(column, chosen).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private @Nullable Column flags(Column column, @Nullable Column known, Query query) {
        String declared = query.variable().flagColumn();
        if (declared != null || known != null) {
            return declared == null ? known : Column.require(file, columns, declared, query.key("flagColumn"));
        }
        List<Column> candidates =
                flagColumns.stream().filter(other -> !other.equals(column)).toList();
        String own = column.bareName() + " ";
        List<Column> prefixed = candidates.stream()
                .filter(other -> other.bareName().startsWith(own)
                        && other.bareName().substring(own.length()).matches("\\S+( code)?"))
                .toList();
        // A column such as "rain_flag" belongs to another.
        List<Column> general = candidates.stream()
                .filter(other -> other.bareName().matches("\\S+( code)?"))
                .toList();
        List<Column> found = prefixed.isEmpty() ? general : prefixed;
        return found.size() == 1 ? found.get(0) : null;
    }

    private double[] numbers(Column column, int[] chosen, Query query) {
        Source.Decimal mark =
                file.settings().decimal() != null ? file.settings().decimal() : decimal;
        if (mark == null) {
            mark = DecimalMark.settle(raw, rows, column.index(), continental);
        }
        List<String> declared = Stream.concat(markers.stream(), file.settings().missing().stream())
                .toList();
        double[] declaredNumbers = Numbers.among(declared);
        String content = raw.content();
        char point = mark == Source.Decimal.POINT ? '.' : ',';
        Map<String, Double> words = new HashMap<>();
        double[] values = new double[chosen.length];
        // Walking down a column waits mostly for memory, which all cores can do at once.
        IntStream all = IntStream.range(0, values.length);
        (values.length > 100_000 ? all.parallel() : all)
                .forEach(i -> values[i] = Numbers.simple(
                        content, raw.start(chosen[i], column.index()), raw.end(chosen[i], column.index()), point));
        for (int i = 0; i < values.length; i++) {
            int row = chosen[i];
            double value = values[i];
            if (Double.isNaN(value) && !raw.isBlank(row, column.index())) {
                String cell = raw.text(row, column.index());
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
        String cause = Quote.of(cell) + " in " + Quote.of(column.name()) + " is not a number";
        throw Numbers.isNumber(cell)
                ? raw.error(row, cause + " with a decimal " + mark, "Correct it, or " + file.key("decimal"))
                : raw.error(row, cause, "Correct it or, if it marks a missing value, add it to " + file.key("missing"));
    }
}
