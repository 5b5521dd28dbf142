package org.hydrobuild.sources.basin;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hydrobuild.dsl.Area;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Conventions;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.sources.basin.SeriesChoice.Part;
import org.hydrobuild.sources.fetch.Fetcher;
import org.hydrobuild.sources.fetch.Locations;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.grid.Footprint;
import org.hydrobuild.sources.table.Query;
import org.hydrobuild.sources.time.ModelClock;

/** Reads one basin: from its sources' files to its variables on one time axis. */
public final class BasinReader {
    /**
     * The basin, and the account of how it was read.
     *
     * @param sources for each source, its file and then what was detected
     * @param variables what was done to each variable
     * @param counters the variables whose rows look like a running total, though they are not read as one
     */
    public record Result(
            Basin basin,
            Site site,
            ModelClock clock,
            Map<String, List<String>> sources,
            Map<String, List<String>> variables,
            Map<String, Conventions.Column> columns,
            List<String> counters,
            Map<String, String> outlines) {
        public Conventions.Place place() {
            Area area = site.area();
            Double size = area == null ? null : area.squareKilometres();
            return new Conventions.Place(
                    clock.offset(), basin.axis().start(), size, site.latitude(), basin.attributes(), outlines);
        }
    }

    private final Watershed watershed;
    private final String id;
    private final Map<String, HydroException> faults = new LinkedHashMap<>();
    private final Map<String, List<String>> sourceNotes = new LinkedHashMap<>();
    private final Map<Query, List<Part>> chosen = new LinkedHashMap<>();
    private final Outlines outlines;
    private final Map<String, String> outlinesUsed = new HashMap<>();
    private Site site;

    /** @param site what is declared of the basin, which goes before what its files state */
    public BasinReader(Watershed watershed, String id, Site site, Outlines outlines) {
        this.outlines = outlines;
        this.watershed = watershed;
        this.id = id;
        this.site = site;
    }

    /** The sources that variables are read from. */
    public static List<Fetcher> sourcesOf(Watershed watershed, Locations locations) {
        return watershed.sources().entrySet().stream()
                .filter(source -> !usersOf(source.getKey(), watershed).isEmpty())
                .map(source -> new Fetcher(locations, source.getKey(), source.getValue()))
                .toList();
    }

    /** The variables that are read from a source. */
    public static List<String> usersOf(String source, Watershed watershed) {
        return watershed.variables().keySet().stream()
                .filter(name -> source.equals(watershed.variable(name).source()))
                .toList();
    }

    /** @throws HydroException with the first fault of every source and variable that has one */
    public Result read(List<Fetcher> sources, Function<Fetcher, OpenedSource> opener, Map<String, Double> attributes) {
        sources.forEach(source -> attempt(() -> choose(source.name(), source.source(), opener.apply(source))));
        List<Part> all = chosen.values().stream().flatMap(List::stream).toList();
        ModelClock clock = ModelClock.of(watershed.zone(), SeriesChoice.readings(all));
        Map<String, GaugeRecord> gauges = new LinkedHashMap<>();
        chosen.forEach((query, parts) ->
                attempt(() -> gauges.put(query.name(), new GaugeRecord(query, parts, clock, watershed.step()))));
        if (!faults.isEmpty()) {
            HydroException first = faults.values().iterator().next();
            throw new HydroException(String.join("\n", faults.keySet()), first);
        }
        if (gauges.isEmpty()) {
            throw new HydroException("the watershed of \"" + id + "\" reads nothing; give a variable a `source`");
        }
        TimeAxis axis = SharedAxis.of(gauges.values(), watershed.step(), 0);
        Map<String, UnfilledSeries> unfilled = new HashMap<>();
        gauges.forEach((name, gauge) -> unfilled.put(name, gauge.unfilled(axis, site.area())));
        Derivation derivation = new Derivation(watershed, site, axis, unfilled);
        Map<String, Series> series = new LinkedHashMap<>();
        Map<String, List<String>> notes = new HashMap<>();
        for (String name : watershed.variables().keySet()) {
            series.put(name, derivation.series(name));
            GaugeRecord gauge = gauges.get(name);
            notes.put(name, gauge == null ? List.of(derivation.origin(name)) : gauge.notes);
        }
        Map<String, Conventions.Column> columns = new HashMap<>();
        gauges.forEach((name, gauge) -> columns.put(name, gauge.column));
        List<String> counters = gauges.entrySet().stream()
                .filter(gauge -> gauge.getValue().seemsCumulative)
                .map(Map.Entry::getKey)
                .toList();
        return new Result(
                new Basin(id, axis, series, attributes),
                site,
                clock,
                sourceNotes,
                notes,
                columns,
                counters,
                outlinesUsed);
    }

    private void choose(String name, Source source, OpenedSource open) {
        site = site.or(open.files().keySet());
        List<String> users = usersOf(name, watershed);
        Footprint footprint = outlines.footprint(name, id);
        if (footprint != null && open.allSeries().stream().noneMatch(series -> series.isGrid)) {
            SourceFile file = open.files().keySet().iterator().next();
            throw file.error(
                    "there is no grid here, with axes or arrays of latitude and longitude",
                    "Remove " + file.key(source.point() == null ? "outline" : "point"));
        }
        if (footprint != null && source.outline() != null) {
            outlinesUsed.put(name, footprint.outline().toString());
        }
        for (String user : users) {
            Query query = Query.of(user, watershed.variable(user), source, id, watershed.step())
                    .over(footprint);
            attempt(() -> chosen.put(query, new SeriesChoice(query, id, users.size() == 1).from(open.files())));
        }
        sourceNotes.put(name, open.notes());
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (HydroException e) {
            faults.putIfAbsent(String.valueOf(e.getMessage()), e);
        }
    }
}
