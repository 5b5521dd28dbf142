package org.hydrobuild.sources;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.Basins;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.sources.basin.OpenedSource;
import org.hydrobuild.sources.basin.Outlines;
import org.hydrobuild.sources.basin.SeriesChoice;
import org.hydrobuild.sources.basin.SeriesChoice.Part;
import org.hydrobuild.sources.fetch.Fetcher;
import org.hydrobuild.sources.fetch.Locations;
import org.hydrobuild.sources.grid.Footprint;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.Query;
import org.hydrobuild.sources.table.Table;
import org.hydrobuild.sources.text.ColumnNames;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.time.Intervals;
import org.hydrobuild.sources.time.ModelClock;
import org.hydrobuild.sources.time.Readings;
import org.hydrobuild.sources.time.Timeline;
import org.jspecify.annotations.Nullable;

/** Finds every series that a source offers, for someone who has no definition yet. */
public final class SourceSurvey {
    /** The readers ask for a model's step, and one this fine lets the rows show their own. */
    private static final Span FINEST = Span.minutes(1);

    /** A table in long form with more series than this is not split. */
    private static final int MOST_SERIES = 200;

    /** Nor is one that would give more than this over all its columns. */
    private static final int MOST_IN_ALL = 5_000;

    private static final Pattern NUMERAL = Pattern.compile("^\\P{L}*\\d");

    private final OpenedSource open;
    private final String sourceName;
    private final Source source;
    private final @Nullable Footprint footprint;
    private final List<FileSeries> allSeries;

    private SourceSurvey(Locations locations, String sourceName, Source source) {
        open = OpenedSource.of(new Fetcher(locations, sourceName, source), new HashSet<>());
        this.sourceName = sourceName;
        this.source = source;
        allSeries = open.allSeries();
        footprint = Outlines.of(locations, sourceName, source, "");
    }

    /**
     * The series of numbers, in the order of the file. One that cannot be read is offered with its fault.
     *
     * @throws HydroException if the files cannot be opened
     */
    public static List<OfferedSeries> of(Locations locations, String name, Source source) {
        return new SourceSurvey(locations, name, source).series();
    }

    private List<OfferedSeries> series() {
        Set<Map.Entry<String, Map<String, String>>> seen = new HashSet<>();
        List<OfferedSeries> offered = new ArrayList<>();
        for (FileSeries series : allSeries) {
            Map<String, String> labels = tellingLabels(series);
            if (series.offered
                    && seen.add(Map.entry(column(series), labels))
                    && !isText(series)
                    && series.fits(source.where())) {
                OfferedSeries whole = read(series, labels);
                if (whole.isReadable()) {
                    offered.add(whole);
                } else if (hasRows(series, Map.of())) {
                    offered.addAll(split(series, whole));
                }
            }
        }
        return offered;
    }

    /** Whether nearly all its cells are words. An "ice" here and there, or "3 mm", is a fault to report instead. */
    private static boolean isText(FileSeries series) {
        List<String> cells = series.cells
                .get()
                .limit(10_000)
                .filter(cell -> !Numbers.isMarker(cell))
                .toList();
        return 4 * cells.stream().filter(NUMERAL.asPredicate()).count() < cells.size();
    }

    /** Its name, which survives a change in the order of the columns, unless that would not find it alone. */
    private String column(FileSeries series) {
        String name = series.name();
        boolean doubtful = series.names.isEmpty()
                || name.contains(Basins.ID)
                || name.matches("-\\d+|0|[1-9]\\d*")
                || open.files().values().stream()
                        .anyMatch(file -> FileSeries.find(name, file).size() > 1);
        return doubtful && series.number > 0 ? Integer.toString(series.number) : name;
    }

    /** As few of its labels as tell it from the other series of its name. */
    private Map<String, String> tellingLabels(FileSeries series) {
        List<FileSeries> namesakes = new ArrayList<>(allSeries);
        namesakes.removeIf(other -> !other.names.contains(series.name()) || !other.fits(source.where()));
        Map<String, String> telling = new LinkedHashMap<>();
        series.labels.forEach((key, value) -> {
            if (namesakes.removeIf(other -> !value.equals(other.labels.getOrDefault(key, value)))) {
                telling.put(key, value);
            }
        });
        return telling;
    }

    /** The series of a column in long form: one for each station and parameter that its rows name. */
    private List<OfferedSeries> split(FileSeries series, OfferedSeries whole) {
        List<Map<String, String>> groups = List.of(Map.of());
        List<FileSeries> columns = open.files().values().iterator().next();
        List<String> settled = List.copyOf(source.where().keySet());
        int most = Math.min(MOST_SERIES, MOST_IN_ALL / Math.max(1, columns.size()));
        for (FileSeries label : columns) {
            if (Table.IDENTITY.matcher(ColumnNames.bare(label.name())).matches()) {
                List<String> values =
                        label.cells.get().distinct().limit(MOST_SERIES + 1).toList();

                if (values.size() > 1 && groups.size() * values.size() <= most) {
                    if (label.equals(series)) {
                        return List.of();
                    }
                    if (ColumnNames.find(label.name(), settled, List::of).isEmpty()) {
                        groups = crossed(groups, label.name(), values);
                    }
                }
            }
        }
        List<OfferedSeries> parts = groups.stream()
                .map(where -> read(series, where))
                .filter(part -> part.isReadable() || hasRows(series, part.where()))
                .toList();
        return parts.stream().anyMatch(OfferedSeries::isReadable) ? parts : List.of(whole);
    }

    private boolean hasRows(FileSeries series, Map<String, String> where) {
        try {
            return series.reader.apply(query(series, where)).values.length > 0;
        } catch (HydroException faultInItsRows) {
            return true;
        }
    }

    private static List<Map<String, String>> crossed(
            List<Map<String, String>> groups, String label, List<String> values) {
        List<Map<String, String>> crossed = new ArrayList<>();
        for (Map<String, String> group : groups) {
            for (String value : values) {
                Map<String, String> where = new LinkedHashMap<>(group);
                where.put(label, value);
                crossed.add(where);
            }
        }
        return crossed;
    }

    private Query query(FileSeries series, Map<String, String> where) {
        Map<String, String> all = new LinkedHashMap<>(source.where());
        all.putAll(where);
        // As precipitation, the one kind for which a word is a value: T, for a trace.
        Variable variable = new Variable(
                Kind.PRECIPITATION,
                sourceName,
                column(series),
                Unit.Length.MM,
                null,
                null,
                where,
                null,
                List.of(),
                null,
                null,
                null,
                null,
                null,
                null,
                Map.of(),
                null,
                null);
        return new Query(series.name(), variable, all, Objects.requireNonNullElse(source.step(), FINEST), footprint);
    }

    private OfferedSeries read(FileSeries series, Map<String, String> where) {
        OfferedSeries offered = new OfferedSeries(series, column(series), where);
        try {
            SeriesChoice choice = new SeriesChoice(query(series, where), "", false);
            List<Readings> parts = SeriesChoice.readings(choice.from(open.files()));
            Timeline timeline = new Timeline(parts, ModelClock.of(null, parts), series.name());
            Readings first = parts.get(0);
            Span stated = source.step() != null ? source.step() : first.covers != null ? first.covers : series.step;
            Span step = new Intervals(timeline.seconds, stated, Set.of(), FINEST, false, first.stamps.datesOnly).step;
            // An observer who reads a gauge once a day does not come at the same minute.
            boolean daily = stated == null && Math.abs(step.meanMinutes() - 1440) <= 240;
            offered.describe(new Part(series, first), timeline, daily ? Span.days(1) : step);
        } catch (HydroException fault) {
            offered.fault = fault;
        }
        return offered;
    }
}
