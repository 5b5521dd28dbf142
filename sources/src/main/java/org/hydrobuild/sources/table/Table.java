package org.hydrobuild.sources.table;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.statement.Preamble;
import org.hydrobuild.sources.statement.StampWords;
import org.hydrobuild.sources.statement.UnitWords;
import org.hydrobuild.sources.statement.ZoneWords;
import org.hydrobuild.sources.text.ColumnNames;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.text.Sentinels;
import org.hydrobuild.sources.text.Statement;
import org.hydrobuild.sources.time.Readings;
import org.hydrobuild.sources.time.Timestamps;
import org.jspecify.annotations.Nullable;

/** The rows of data in a {@link RawTable}, with their columns. Every text format ends as one or more of these. */
public final class Table {
    public static final Pattern IDENTITY =
            Pattern.compile("(station|site|gauge|gage|location|basin|stn)( ?(id|no|nr|number|code|name))?|id"
                    + "|param(eter)?( ?(id|cd|code|name))?|variable|measure|element|statistic");
    private static final Pattern UNIT = Pattern.compile("units?|uom|einheit|unit of measure");
    private static final int SAMPLE = 200;
    private static final Pattern FLAG = Pattern.compile(
            "(.* )?(flags?|quality|qc|qualifiers?|sym|symbol|cd|grade|pr\\u00fcfstatus|status)( code)?");
    private static final Pattern TRACE = Pattern.compile("(?i)t|tr|trace");

    private final SourceFile file;
    final RawTable raw;
    final int[] rows;
    final List<Column> columns;
    final TimeColumns time;

    /** The columns that do not tell the time, and those of them that hold flags or units. */
    private final List<Column> valueColumns;

    private final List<Column> flagColumns;
    private final List<Column> unitColumns;
    private final Map<Map<String, String>, Selection> selections = new HashMap<>();

    /** The decimal mark, where the format fixes it. */
    Source.@Nullable Decimal decimal = Source.Decimal.POINT;

    boolean continental;

    Preamble preamble = Preamble.NONE;

    /** Whether a column of numbers may tell two rows of one time apart, as only a column of text does otherwise. */
    boolean numbersLabel;

    /** Missing markers that the file itself declares. */
    public List<String> markers = List.of();

    private @Nullable TimeStatements timeStatements;

    private record TimeStatements(
            @Nullable Statement zone, @Nullable Statement stamp) {}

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
        unitColumns = valueColumns.stream().filter(this::holdsUnits).toList();
    }

    /** In other languages the word may as well mean an office, so there the cells have a say. */
    private boolean holdsUnits(Column column) {
        String name = column.bareName();
        boolean called = UnitWords.isKey(name) || UnitWords.isKey(name.substring(name.lastIndexOf(' ') + 1));
        return column.isCalled(UNIT)
                || (called && cells(column, rows).distinct().limit(SAMPLE).anyMatch(UnitWords::isUnit));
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
        FileSeries series =
                new FileSeries(0, names, query -> table.read(columns.get(1), List.of(columns.get(2)), query));
        series.obvious = true;
        return series;
    }

    /** A series for each column that does not tell the time. */
    public List<FileSeries> allSeries() {
        return allSeries(null);
    }

    List<FileSeries> allSeries(@Nullable Column flags) {
        return valueColumns.stream()
                .map(column -> series(column, column.equals(flags) ? null : flags))
                .toList();
    }

    /** A column as a series. Its flags are looked for by name if they are not given. */
    public FileSeries series(Column column, @Nullable Column flags) {
        return flaggedSeries(column, flags == null ? List.of() : List.of(flags));
    }

    /** As {@link #series}, with the flags of several columns joined by spaces. */
    public FileSeries flaggedSeries(Column column, List<Column> flags) {
        FileSeries series = new FileSeries(column.index() + 1, column.names(), query -> read(column, flags, query));
        series.unit = column.unit();
        series.preamble = preamble;
        TimeStatements stated = timeStatements();
        series.zone = stated.zone();
        preamble.stampOf(column.names())
                .or(() -> Optional.ofNullable(stated.stamp()))
                .ifPresent(series::stateStamp);
        series.hasRows = true;
        series.cells = () -> cells(column, rows).filter(cell -> !cell.isEmpty());
        return series;
    }

    private TimeStatements timeStatements() {
        if (timeStatements == null) {
            List<String> names = time.used().stream()
                    .flatMap(column -> column.names().stream())
                    .toList();
            Optional<Statement> zone = time.stated(ZoneWords::inName).or(() -> preamble.zone(names));
            zone.ifPresentOrElse(
                    found -> file.detect("zone " + found.value()),
                    () -> preamble.unknownZone()
                            .ifPresent(text -> file.detect("the zone " + Quote.of(text) + " is not known")));
            Optional<Statement> stamp = time.stated(
                            name -> StampWords.inName(name).map(Object::toString))
                    .or(() -> preamble.stampOf(names))
                    .or(preamble::stamp);
            timeStatements = new TimeStatements(zone.orElse(null), stamp.orElse(null));
        }
        return timeStatements;
    }

    public List<Column> columns() {
        return columns;
    }

    /** The different sets of cells that the rows have in some columns. */
    public List<List<String>> distinctRows(List<Column> some) {
        return IntStream.of(rows)
                .mapToObj(row -> some.stream()
                        .map(column -> raw.text(row, column.index()))
                        .toList())
                .distinct()
                .toList();
    }

    private Readings read(Column column, List<Column> knownFlags, Query query) {
        Selection selection = selections.computeIfAbsent(query.where(), where -> select(query));
        int[] chosen = selection.rows();
        Readings readings = new Readings(file, selection.stamps(), numbers(column, chosen, query), selection.lines());
        readings.labels.putAll(selection.labels());
        List<Column> flags = flags(column, knownFlags, query);
        if (flags.size() == 1) {
            readings.flags = i -> raw.text(chosen[i], flags.get(0).index());
        } else if (!flags.isEmpty()) {
            readings.flags = i ->
                    flags.stream().map(one -> raw.text(chosen[i], one.index())).collect(Collectors.joining(" "));
        }
        if (chosen.length > 0) {
            for (Column units : unitsOf(column)) {
                readings.unit = new Statement(uniform(units, chosen, query), units.name(), 0);
            }
            int last = chosen[chosen.length - 1];
            readings.unendedLine = raw.breaksOffAt(last, column.index()) ? raw.line(last) : 0;
        }
        readings.difference = (one, two) -> valueColumns.stream()
                .filter(other -> !flags.contains(other)
                        && !other.equals(column)
                        && (numbersLabel || CellType.of(raw.text(chosen[one], other.index())) == CellType.TEXT))
                .filter(other -> !raw.text(chosen[one], other.index()).equals(raw.text(chosen[two], other.index())))
                .map(Column::name)
                .findFirst();
        return readings;
    }

    /** The columns of units that apply to a column: one such as "flow_unit", or one of several alike that is beside it. */
    private List<Column> unitsOf(Column column) {
        List<Column> own = unitColumns.stream()
                .filter(units -> units.bareName().startsWith(column.bareName() + " ")
                        && UnitWords.isKey(
                                units.bareName().substring(column.bareName().length() + 1)))
                .toList();
        List<Column> general = unitColumns.stream()
                .filter(units -> UnitWords.isKey(units.name()))
                .toList();
        boolean alike = general.size() > 1
                && general.stream().map(Column::bareName).distinct().count() == 1;
        return !own.isEmpty()
                ? own
                : alike
                        ? general.stream()
                                .filter(units -> units.index() == column.index() + 1)
                                .toList()
                        : general;
    }

    private Selection select(Query query) {
        int[] chosen = rows;
        for (Map.Entry<String, String> label : query.where().entrySet()) {
            Column column = Column.require(file, columns, label.getKey(), "`where`");
            String wanted = Splitter.trim(label.getValue());
            int[] before = chosen;
            chosen = IntStream.of(chosen)
                    .filter(row -> ColumnNames.isSameLabel(wanted, raw.text(row, column.index())))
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
            if (!cell.isEmpty() && !ColumnNames.isSameLabel(first, cell)) {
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

    private List<Column> flags(Column column, List<Column> known, Query query) {
        String declared = query.variable().flagColumn();
        if (declared != null || !known.isEmpty()) {
            return declared == null ? known : List.of(Column.require(file, columns, declared, query.key("flagColumn")));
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
        return found.size() == 1 ? found : List.of();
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
