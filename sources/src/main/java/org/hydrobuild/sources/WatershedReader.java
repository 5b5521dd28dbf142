package org.hydrobuild.sources;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;

/** Reads the sources of a watershed and joins its variables on one time axis. */
public final class WatershedReader {
    private final Locations locations;

    public WatershedReader(Locations locations) {
        this.locations = locations;
    }

    /** The checksums that {@link #read} would give, by source, without parsing or downloading anything. */
    public Map<String, String> checksums(Watershed watershed) {
        Map<String, String> checksums = new TreeMap<>();
        usedSources(watershed)
                .forEach((name, source) -> checksums.put(
                        name,
                        source.url() != null && source.sha256() != null
                                ? source.sha256().toLowerCase(Locale.ROOT)
                                : SourceFiles.read(locations, name, source, (label, bytes) -> {})));
        return checksums;
    }

    /**
     * Reads a checked watershed.
     *
     * @param model names the basin if the watershed has no name
     * @throws HydroException with the first fault of every source and variable that has one
     */
    public WatershedData read(String model, Watershed watershed) {
        try {
            return new Pass(watershed).read(model);
        } catch (OutOfMemoryError e) {
            throw new HydroException(
                    "the data of \"" + model + "\" does not fit in a heap of "
                            + (Runtime.getRuntime().maxMemory() >> 20) + " MiB; " + Limits.MORE_MEMORY,
                    e);
        }
    }

    private static Map<String, Source> usedSources(Watershed watershed) {
        Map<String, Source> used = new LinkedHashMap<>(watershed.sources());
        used.keySet().removeIf(name -> usersOf(name, watershed).isEmpty());
        return used;
    }

    private static List<String> usersOf(String source, Watershed watershed) {
        return watershed.variables().keySet().stream()
                .filter(name -> source.equals(watershed.variable(name).source()))
                .toList();
    }

    /** One reading of one watershed. */
    private final class Pass {
        private final Watershed watershed;
        private final Set<String> warnings = new LinkedHashSet<>();
        private final Map<String, HydroException> faults = new LinkedHashMap<>();
        private final Map<String, String> checksums = new HashMap<>();
        private final Map<String, List<String>> sourceNotes = new LinkedHashMap<>();
        private final Map<Query, List<ChannelChoice.Part>> chosen = new LinkedHashMap<>();

        Pass(Watershed watershed) {
            this.watershed = watershed;
        }

        WatershedData read(String model) {
            usedSources(watershed).forEach((name, source) -> attempt(() -> open(name, source)));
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
                throw new HydroException(
                        "the watershed of \"" + model + "\" reads nothing; give a variable a `source`");
            }
            TimeAxis axis = SharedAxis.of(gauges.values(), watershed.step());
            Derivation derivation = new Derivation(watershed, axis, gauges);
            Map<String, Series> series = new LinkedHashMap<>();
            watershed.variables().keySet().forEach(name -> series.put(name, derivation.series(name)));
            Map<String, List<String>> variableNotes = new HashMap<>();
            gauges.forEach((name, gauge) -> variableNotes.put(name, gauge.notes));
            Basin basin = new Basin(Objects.requireNonNullElse(watershed.name(), model), axis, series);
            return new WatershedData(
                    new Dataset(List.of(basin), checksums),
                    List.copyOf(warnings),
                    new Inspection(watershed, clock.toString(), sourceNotes, variableNotes));
        }

        private void open(String name, Source source) {
            List<SourceFile> found = new ArrayList<>();
            checksums.put(
                    name,
                    SourceFiles.read(
                            locations,
                            name,
                            source,
                            (label, bytes) -> found.add(new SourceFile(label, bytes, name, source, warnings))));
            Map<SourceFile, List<Channel>> files = new LinkedHashMap<>();
            found.forEach(file -> files.put(file, Formats.read(file)));
            List<String> users = usersOf(name, watershed);
            for (String user : users) {
                Variable variable = watershed.variable(user);
                Map<String, String> where = new LinkedHashMap<>(source.where());
                where.putAll(variable.where());
                Query query =
                        new Query(user, variable, where, Objects.requireNonNullElse(source.step(), watershed.step()));
                attempt(() -> chosen.put(query, new ChannelChoice(query, users.size() == 1).from(files)));
            }
            sourceNotes.put(
                    name,
                    List.of(
                            found.get(0).place(0)
                                    + (found.size() > 1 ? " and " + (found.size() - 1) + " more files" : ""),
                            found.stream()
                                    .flatMap(file -> file.detected().stream())
                                    .distinct()
                                    .limit(20)
                                    .collect(Collectors.joining("; ")),
                            "offers "
                                    + Names.list(files.values().stream()
                                            .flatMap(List::stream)
                                            .map(Channel::name)
                                            .distinct()
                                            .toList())));
        }

        private void attempt(Runnable step) {
            try {
                step.run();
            } catch (HydroException e) {
                faults.putIfAbsent(String.valueOf(e.getMessage()), e);
            }
        }
    }
}
