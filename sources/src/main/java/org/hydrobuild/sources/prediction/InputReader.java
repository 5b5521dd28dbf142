package org.hydrobuild.sources.prediction;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Area;
import org.hydrobuild.dsl.Basins;
import org.hydrobuild.dsl.Fill;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.MissingDataException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.dsl.syntax.Copy;
import org.hydrobuild.dsl.syntax.Spelling;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Conventions;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.sources.basin.Derivation;
import org.hydrobuild.sources.basin.GaugeRecord;
import org.hydrobuild.sources.basin.SeriesChoice;
import org.hydrobuild.sources.basin.SeriesChoice.Part;
import org.hydrobuild.sources.basin.SharedAxis;
import org.hydrobuild.sources.basin.Site;
import org.hydrobuild.sources.basin.UnfilledSeries;
import org.hydrobuild.sources.fetch.Pages;
import org.hydrobuild.sources.prediction.ColumnSearch.Match;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.Query;
import org.hydrobuild.sources.text.ColumnNames;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.time.ModelClock;
import org.hydrobuild.sources.time.Readings;
import org.hydrobuild.sources.time.Timestamps;
import org.jspecify.annotations.Nullable;

/** Reads new files: from the columns in them to a model's inputs on its own clock and steps. */
final class InputReader {
    private final Conventions conventions;
    private final Path directory;
    private final String id;
    private final Conventions.@Nullable Place place;

    /** That, or else another basin's; null if the model was trained on no file. */
    private final Conventions.@Nullable Place anyPlace;

    private final KeyOverrides overrides;
    private final Watershed watershed;
    private final List<InputFile> files = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, List<Match>> matches = new LinkedHashMap<>();

    InputReader(ModelSpec spec, Conventions conventions, PredictionInputs.Request request) {
        this.conventions = conventions;
        directory = request.directory();
        id = request.basin() != null ? request.basin() : onlyBasin(spec, conventions);
        place = conventions.basins().get(id);
        anyPlace = place != null
                ? place
                : conventions.basins().values().stream().findFirst().orElse(null);
        overrides = new KeyOverrides(settled(spec), request.keys());
        watershed = overrides.watershed;
        ZoneOffset trained = place == null ? null : place.zone();
        if (trained != null
                && !trained.equals(ModelClock.of(watershed.zone(), List.of()).offset())) {
            throw new HydroException("keys: the model's clock is " + new ModelClock(trained)
                    + " and cannot be changed; to give the zone of a file, set `zone` on its source");
        }
        for (String argument : request.files()) {
            files.addAll(InputFile.of(argument.replace(Basins.ID, id), watershed, directory));
        }
    }

    private static String onlyBasin(ModelSpec spec, Conventions conventions) {
        Set<String> ids = conventions.basins().keySet();
        if (ids.size() > 1) {
            throw new HydroException("model \"" + spec.model() + "\" has " + ids.size() + " basins; give as the `basin`"
                    + " one of " + Quote.list(ids));
        }
        return ids.stream()
                .findFirst()
                .orElse(Objects.requireNonNullElse(spec.watershed().name(), spec.model()));
    }

    /** The spec with what the basin's training files settled, as if the definition had said it. */
    private ModelSpec settled(ModelSpec spec) {
        Watershed stored = spec.watershed();
        if (place == null) {
            // Another basin has the clock that all share, but attributes of its own.
            ZoneOffset zone = conventions.zone();
            Watershed other = conventions.basins().isEmpty() ? stored : Copy.with(stored, "attributes", null);
            return Copy.with(spec, "watershed", zone == null ? other : Copy.with(other, "zone", zone.getId()));
        }
        Watershed known = Copy.with(
                stored, "zone", place.zone() == null ? null : place.zone().getId());
        known = Copy.with(known, "area", place.area() == null ? null : new Area(place.area()));
        known = Copy.with(known, "latitude", place.latitude());
        return Copy.with(spec, "watershed", Copy.with(known, "attributes", place.attributes()));
    }

    PredictionInputs read(List<String> inputs) {
        requireAttributes();
        search(inputs);
        refuseSharedColumns();
        List<Part> parts = allMatches().flatMap(match -> match.parts().stream()).toList();
        ModelClock clock = ModelClock.of(watershed.zone(), SeriesChoice.readings(parts));
        if (watershed.zone() == null && clock.offset() != null) {
            warnings.add("the training data stated no zone, so times are taken on the new files' clock, " + clock
                    + "; if it was another, set `zone` on the watershed");
        }
        Map<String, List<GaugeRecord>> gauges = new LinkedHashMap<>();
        matches.forEach((name, found) -> gauges.put(name, gauges(found, clock)));
        warnOfTimeZero(gauges);
        TimeAxis axis = SharedAxis.of(
                gauges.values().stream().flatMap(List::stream).toList(),
                watershed.step(),
                anyPlace == null ? 0 : Timestamps.seconds(anyPlace.start()));
        Site site = Site.declaredIn(watershed).or(allMatches().map(Match::file).toList());
        Map<String, UnfilledSeries> unfilled = new HashMap<>();
        gauges.forEach((name, own) -> unfilled.put(
                name, new CompleteSteps(name, watershed.variable(name), axis, warnings).of(own, site.area())));
        Derivation derivation = new Derivation(withoutAbsentBackups(inputs), site, axis, unfilled);
        Map<String, Series> series = new LinkedHashMap<>();
        inputs.forEach(name -> series.put(name, derivation.series(name)));
        matches.values()
                .forEach(found ->
                        Pages.checkWhole(found.stream().map(Match::file).toList()));
        for (Readings readings : SeriesChoice.readings(parts)) {
            if (readings.unendedLine > 0) {
                readings.file.warn(
                        readings.unendedLine,
                        "the last line has no end, so its last number may have been cut short; check that the file was written whole");
            }
        }
        allMatches().forEach(match -> warnings.addAll(match.file().warnings));
        return new PredictionInputs(
                new Basin(id, axis, series, watershed.attributes()),
                clock.offset(),
                files.stream().map(file -> directory.resolve(file.label)).toList(),
                List.copyOf(warnings));
    }

    /** An export that stops at one time has totals of the step before it, and readings that start the step after. */
    private void warnOfTimeZero(Map<String, List<GaugeRecord>> gauges) {
        Set<Long> ends = gauges.values().stream()
                .flatMap(List::stream)
                .filter(gauge -> gauge.column.stamp() == Source.Stamp.END)
                .map(gauge -> gauge.intervals.end())
                .collect(Collectors.toSet());
        gauges.forEach((name, own) -> own.stream()
                .filter(gauge ->
                        gauge.column.stamp() == Source.Stamp.START && gauge.intervals.step.equals(watershed.step()))
                .map(gauge -> gauge.intervals.starts[gauge.intervals.starts.length - 1])
                .filter(ends::contains)
                .forEach(last -> warnings.add("the reading of \"" + name + "\" at " + Timestamps.show(last)
                        + " starts a step whose totals are still to come, so a forecast from that time cannot use it."
                        + " A model that is trained with `stamp: end` on source \""
                        + watershed.variable(name).source() + "\" does")));
    }

    /** The runtime would take a stranger with no attributes for the one basin of a fine-tuned model. */
    private void requireAttributes() {
        Set<String> lacking = new TreeSet<>(
                anyPlace == null ? Set.of() : anyPlace.attributes().keySet());
        lacking.removeAll(watershed.attributes().keySet());
        if (!lacking.isEmpty()) {
            String known = ", or name a basin of the model: "
                    + Spelling.cure(id, conventions.basins().keySet());
            throw new HydroException("basin " + Quote.of(id) + " has no value for " + Quote.list(lacking)
                    + "; set all `attributes` on the watershed" + (place != null ? "" : known));
        }
    }

    private Stream<Match> allMatches() {
        return matches.values().stream().flatMap(List::stream);
    }

    /** The variables that are read from files to make one, not counting those that only fill its gaps. */
    private Stream<String> gaugesOf(String name) {
        Variable variable = watershed.variable(name);
        return variable.source() != null
                ? Stream.of(name)
                : Copy.with(variable, "fill", null).dependencies().stream().flatMap(this::gaugesOf);
    }

    private List<String> lineage(List<String> inputs) {
        return inputs.stream()
                .flatMap(input -> watershed.lineage(input).stream())
                .distinct()
                .toList();
    }

    private void search(List<String> inputs) {
        List<String> required =
                inputs.stream().flatMap(this::gaugesOf).distinct().toList();
        List<String> wanted = lineage(inputs).stream()
                .filter(name -> watershed.variable(name).source() != null)
                .toList();
        Map<String, ColumnSearch> searches = new LinkedHashMap<>();
        wanted.forEach(
                name -> searches.put(name, new ColumnSearch(name, overrides, conventions, id, directory, warnings)));
        List<HydroException> faults = new ArrayList<>();
        Function<InputFile, List<ColumnSearch>> offeredTo = file -> searches.values().stream()
                .filter(search -> search.candidates(files).contains(file))
                .toList();
        searches.forEach((name, search) -> {
            try {
                List<Match> found =
                        search.in(files, file -> offeredTo.apply(file).size() == 1, required.contains(name));
                if (!found.isEmpty()) {
                    matches.put(name, found);
                }
            } catch (HydroException fault) {
                faults.add(fault);
            }
        });
        for (InputFile file : files) {
            List<ColumnSearch> offered = offeredTo.apply(file);
            if (!offered.isEmpty() && offered.stream().noneMatch(search -> search.opens(file))) {
                faults.add(offered.get(0).absence(file));
            } else if (allMatches().noneMatch(match -> match.from().equals(file))) {
                warnings.add(file.label + ": no input of the model is taken from it");
            }
        }
        if (!faults.isEmpty()) {
            String all = faults.stream().map(Throwable::getMessage).distinct().collect(Collectors.joining("\n"));
            throw faults.stream().allMatch(MissingDataException.class::isInstance)
                    ? new MissingDataException(all)
                    : new HydroException(all, faults.get(0));
        }
        if (matches.isEmpty()) {
            throw new HydroException(
                    "the model reads no series, so files cannot tell what to predict; use the runtime");
        }
    }

    /** Two gauges that had a file or a label each in training must not both become the one column of a new file. */
    private void refuseSharedColumns() {
        Map<List<Object>, Match> taken = new HashMap<>();
        allMatches().forEach(match -> {
            FileSeries series = match.part().series();
            Object which = series.number > 0 ? series.number : series.name();
            String sheet = Objects.requireNonNullElse(match.file().sheet, "");
            Match other = taken.putIfAbsent(
                    List.of(match.from(), sheet, which, match.query().where()), match);
            if (other != null && !address(other).equals(address(match))) {
                String cause = Quote.of(series.name()) + " would be both \"" + other.name() + "\" and \"" + match.name()
                        + "\"";
                String cure = "Give each its own file, as in " + match.name() + "=FILE, or set its `column` or `where`";
                throw match.file().error(cause, cure);
            }
        });
    }

    /** Where the definition has a variable. */
    private List<Object> address(Match match) {
        String name = match.name();
        Variable variable = watershed.variable(name);
        String column = Objects.requireNonNullElse(variable.column(), name);
        return List.of(String.valueOf(variable.source()), ColumnNames.plain(column), variable.where());
    }

    /** Files that are read alike are joined row by row, so that a step may straddle them. */
    private List<GaugeRecord> gauges(List<Match> found, ModelClock clock) {
        Map<List<Object>, List<Match>> kinds = new LinkedHashMap<>();
        for (Match match : found) {
            boolean datesOnly = match.part().readings().stamps.datesOnly;
            List<Object> kind = List.of(match.file().format, match.file().settings(), match.query(), datesOnly);
            kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(match);
        }
        List<GaugeRecord> gauges = new ArrayList<>();
        for (List<Match> alike : kinds.values()) {
            Query query = alike.get(0).query();
            List<Part> parts =
                    alike.stream().flatMap(match -> match.parts().stream()).toList();
            new SeriesChoice(query, id, true).checkOneSeries(parts);
            GaugeRecord gauge = new GaugeRecord(query, parts, clock, watershed.step());
            Conventions.Column trained = conventions.columns().get(query.name());
            for (Match match : trained == null ? List.<Match>of() : alike) {
                ConventionCheck check =
                        new ConventionCheck(overrides, match, gauge.column, Objects.requireNonNull(trained));
                check.checkUnit();
                check.assumption().ifPresent(warnings::add);
            }
            gauges.add(gauge);
        }
        return gauges;
    }

    private Watershed withoutAbsentBackups(List<String> inputs) {
        Map<String, Variable> variables = new LinkedHashMap<>(watershed.variables());
        for (String name : lineage(inputs)) {
            Variable variable = watershed.variable(name);
            Fill fill = variable.fill();
            if (fill != null && fill.from() != null && !gaugesOf(fill.from()).allMatch(matches::containsKey)) {
                warnings.add("no file has \"" + fill.from() + "\", so it cannot fill the gaps of \"" + name + "\"");
                variables.put(name, Copy.with(variable, "fill", Copy.with(fill, "from", null)));
            }
        }
        return Copy.with(watershed, "variables", variables);
    }
}
