package org.hydrobuild.sources.basin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.Basins;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.Query;
import org.hydrobuild.sources.text.ColumnNames;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.time.Readings;

/** Picks, from all that a source's files offer, the series that a variable means. */
public final class SeriesChoice {
    /** A chosen series in one file. */
    public record Part(FileSeries series, Readings readings) {
        SourceFile file() {
            return readings.file;
        }
    }

    /** The files have the column, but no series in it has the labels asked for. */
    public static final class NoMatch extends HydroException {
        private static final long serialVersionUID = 1L;

        NoMatch(HydroException fault) {
            super(String.valueOf(fault.getMessage()));
        }
    }

    private final Query query;
    private final String wanted;
    private final int number;
    private final boolean alone;

    /** The values on offer for each label that {@code where} failed to match. */
    private final Map<String, Set<String>> offered = new LinkedHashMap<>();

    /** A variable that is {@code alone} in using its source needs no column if the file has one unnamed series. */
    public SeriesChoice(Query query, String basin, boolean alone) {
        this.query = query;
        this.alone = alone;
        String column = Objects.requireNonNullElse(query.variable().column(), query.name());
        wanted = column.replace(Basins.ID, basin);
        // An id is a name, even if it looks like the number of a column.
        number = column.contains(Basins.ID) ? 0 : Numbers.ordinal(wanted);
    }

    public static List<Readings> readings(List<Part> parts) {
        return parts.stream().map(Part::readings).toList();
    }

    public List<Part> from(Map<SourceFile, List<FileSeries>> files) {
        List<Part> parts = new ArrayList<>();
        List<SourceFile> lacking = new ArrayList<>();
        files.forEach((file, allSeries) -> {
            List<FileSeries> named = named(file, allSeries);
            if (named.isEmpty()) {
                lacking.add(file);
            }
            parts.addAll(labelled(file, named));
        });
        SourceFile first = files.keySet().iterator().next();
        if (lacking.size() == files.size()) {
            List<FileSeries> all = files.values().stream().flatMap(List::stream).toList();
            throw first.error(
                    "there is no column " + Quote.of(wanted) + " of values; the file has "
                            + (all.isEmpty() ? "none" : Quote.list(FileSeries.namesOf(all))),
                    "Set " + query.key("column") + " to a name or a number"
                            + (all.stream().allMatch(series -> series.names.isEmpty())
                                    ? ", or name the columns in " + first.key("header")
                                    : ""));
        }
        if (parts.isEmpty()) {
            String cure = "Export the record again, or correct " + query.key("column");
            throw offered.isEmpty() ? first.lack(Quote.of(wanted) + " has no values", cure) : noMatch(first);
        }
        if (!lacking.isEmpty()) {
            lacking.get(0)
                    .warn("has no column " + Quote.of(wanted) + ", nor have " + (lacking.size() - 1)
                            + " more of the source's " + files.size() + " files");
        }
        checkOneSeries(parts);
        return parts;
    }

    private NoMatch noMatch(SourceFile file) {
        String choices = offered.entrySet().stream()
                .map(label -> label.getKey() + " can be "
                        + label.getValue().stream().limit(40).collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; "));
        return new NoMatch(file.error(
                "nothing matches " + query.where() + "; " + choices,
                "Correct " + query.key("where") + " or on its source"));
    }

    /** The series that go by the variable's column, whatever their labels. */
    public List<FileSeries> named(SourceFile file, List<FileSeries> allSeries) {
        List<FileSeries> named = FileSeries.find(wanted, allSeries);
        List<FileSeries> numbered = allSeries.stream()
                .filter(series -> number > 0 && series.number == number)
                .toList();
        if (!named.isEmpty() && !numbered.isEmpty() && !named.equals(numbered)) {
            throw file.error(
                    wanted + " is both the number of one column and the name of another",
                    "Rename the columns in " + file.key("header"));
        }
        if (named.isEmpty()
                && query.variable().column() == null
                && (alone || !query.variable().where().isEmpty())) {
            List<FileSeries> fitting = FileSeries.obviousAmong(allSeries.stream()
                    .filter(series -> series.fits(query.where()))
                    .toList());
            if (!fitting.isEmpty()) {
                return fitting;
            }
        }
        return named.isEmpty() ? numbered : named;
    }

    private List<Part> labelled(SourceFile file, List<FileSeries> allSeries) {
        List<Part> parts = new ArrayList<>();
        for (FileSeries series : allSeries) {
            Map<String, String> rest = new LinkedHashMap<>(query.where());
            rest.keySet().removeIf(key -> series.hasLabel(key));
            if (!series.fits(query.where()) || (!rest.isEmpty() && !series.hasRows)) {
                series.labels.forEach((key, value) -> offer(key, Quote.of(value)));
                continue;
            }
            Readings readings = series.reader.apply(query.withWhere(rest));
            if (readings.values.length == 0) {
                readings.labels.forEach(this::offer);
                continue;
            }
            readings.labels.putAll(series.labels);
            readings.zone = series.zone;
            readings.stamp = series.stamp();
            if (!parts.isEmpty()
                    && parts.get(0).series().number != series.number
                    && parts.get(0).readings().labels.equals(readings.labels)) {
                throw file.error(
                        "columns " + parts.get(0).series().number + " and " + series.number + " both go by the name "
                                + Quote.of(wanted),
                        "Set " + query.key("column") + " to the number of one");
            }
            parts.add(new Part(series, readings));
        }
        return parts;
    }

    private void offer(String label, String value) {
        offered.computeIfAbsent(label, key -> new LinkedHashSet<>()).add(value);
    }

    public void checkOneSeries(List<Part> parts) {
        Set<String> keys = new LinkedHashSet<>(List.of("station"));
        parts.forEach(part -> keys.addAll(part.readings().labels.keySet()));
        for (String key : keys) {
            List<String> values = parts.stream()
                    .map(part -> part.readings().labels.get(key))
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            if (values.stream().anyMatch(value -> !ColumnNames.isSameLabel(value, values.get(0)))) {
                String cause =
                        "several series go by the name " + Quote.of(wanted) + ": " + key + " is " + Quote.list(values);
                throw parts.get(0).file().error(cause, query.chooseOne(key, values.get(0)));
            }
        }
    }
}
