package org.hydrobuild.sources;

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

/** One reading of one basin: from its sources' files to its variables on one time axis. */
final class BasinReading {
    /** The basin, and the account of how it was read. */
    record Result(
            Basin basin, Inspection inspection, Map<String, Conventions.Column> columns, Conventions.Place place) {}

    private final Watershed watershed;
    private final String id;
    private final Map<String, HydroException> faults = new LinkedHashMap<>();
    private final Map<String, List<String>> sourceNotes = new LinkedHashMap<>();
    private final Map<Query, List<ChannelChoice.Part>> chosen = new LinkedHashMap<>();
    private Site site;

    /** @param site what is declared of the basin, which goes before what its files state */
    BasinReading(Watershed watershed, String id, Site site) {
        this.watershed = watershed;
        this.id = id;
        this.site = site;
    }

    /** The sources that variables are read from. */
    static Map<String, Source> sourcesOf(Watershed watershed) {
        Map<String, Source> used = new LinkedHashMap<>(watershed.sources());
        used.keySet().removeIf(name -> usersOf(name, watershed).isEmpty());
        return used;
    }

    private static List<String> usersOf(String source, Watershed watershed) {
        return watershed.variables().keySet().stream()
                .filter(name -> source.equals(watershed.variable(name).source()))
                .toList();
    }

    /** @throws HydroException with the first fault of every source and variable that has one */
    Result read(Function<String, OpenSource> opener, Map<String, Double> attributes) {
        sourcesOf(watershed).forEach((name, source) -> attempt(() -> choose(name, source, opener.apply(name))));
        ModelClock clock = ModelClock.of(
                watershed.zone(),
                chosen.values().stream()
                        .flatMap(List::stream)
                        .map(ChannelChoice.Part::readings)
                        .toList());
        Map<String, Gauge> gauges = new LinkedHashMap<>();
        chosen.forEach((query, parts) ->
                attempt(() -> gauges.put(query.name(), new Gauge(query, parts, clock, watershed.step()))));
        if (!faults.isEmpty()) {
            throw new HydroException(
                    String.join("\n", faults.keySet()),
                    faults.values().iterator().next());
        }
        if (gauges.isEmpty()) {
            throw new HydroException("the watershed of \"" + id + "\" reads nothing; give a variable a `source`");
        }
        TimeAxis axis = SharedAxis.of(gauges.values(), watershed.step());
        Map<String, Measured> measured = new HashMap<>();
        gauges.forEach((name, gauge) -> measured.put(name, gauge.measured(axis, site.area())));
        Derivation derivation = new Derivation(watershed, site, axis, measured);
        Map<String, Series> series = new LinkedHashMap<>();
        watershed.variables().keySet().forEach(name -> series.put(name, derivation.series(name)));
        Map<String, List<String>> variableNotes = new HashMap<>();
        gauges.forEach((name, gauge) -> variableNotes.put(name, gauge.notes));
        Map<String, Conventions.Column> columns = new HashMap<>();
        gauges.forEach((name, gauge) -> columns.put(name, gauge.column));
        Area area = site.area();
        return new Result(
                new Basin(id, axis, series, attributes),
                new Inspection(watershed, site, clock.toString(), sourceNotes, variableNotes),
                columns,
                new Conventions.Place(
                        clock.offset(),
                        axis.start(),
                        area == null ? null : area.squareKilometres(),
                        site.latitude(),
                        attributes));
    }

    private void choose(String name, Source source, OpenSource open) {
        site = site.or(open.site());
        List<String> users = usersOf(name, watershed);
        for (String user : users) {
            Query query = Query.of(user, watershed.variable(user), source, id, watershed.step());
            attempt(() -> chosen.put(query, new ChannelChoice(query, id, users.size() == 1).from(open.files())));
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
