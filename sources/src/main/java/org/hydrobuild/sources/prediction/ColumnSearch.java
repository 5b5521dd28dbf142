package org.hydrobuild.sources.prediction;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Basins;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.MissingDataException;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.dsl.syntax.Copy;
import org.hydrobuild.series.Conventions;
import org.hydrobuild.sources.basin.BasinReader;
import org.hydrobuild.sources.basin.Outlines;
import org.hydrobuild.sources.basin.SeriesChoice;
import org.hydrobuild.sources.basin.SeriesChoice.Part;
import org.hydrobuild.sources.fetch.Locations;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.grid.Footprint;
import org.hydrobuild.sources.grid.Outline;
import org.hydrobuild.sources.prediction.InputFile.Opened;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.Query;
import org.hydrobuild.sources.text.ColumnNames;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.time.Intervals;
import org.hydrobuild.sources.time.ModelClock;
import org.hydrobuild.sources.time.Readings;
import org.hydrobuild.sources.time.Timestamps;
import org.jspecify.annotations.Nullable;

/**
 * Looks for one variable in new files. A file like the training file is read by all the stored keys. In any other, a
 * key that only described the training file must not pass a wrong column or time for the right one.
 */
final class ColumnSearch {
    /** The keys that say how a file is laid out. Without them a file is read by its content, or refused. */
    private static final List<String> LAYOUT =
            List.of("format", "sheet", "encoding", "delimiter", "decimal", "skip", "header", "time", "dateFormat");

    /**
     * The variable in one file.
     *
     * @param familiar whether the file is like the training file
     */
    record Match(InputFile from, Opened opened, Query query, List<Part> parts, boolean familiar) {
        String name() {
            return query.name();
        }

        SourceFile file() {
            return opened.file();
        }

        Part part() {
            return parts.get(0);
        }
    }

    private final String name;
    private final Variable variable;
    private final String sourceName;
    private final Source source;
    private final Conventions.@Nullable Column trained;
    private final @Nullable FirstEdition firstEdition;
    private final @Nullable Footprint footprint;
    private final KeyOverrides overrides;
    private final String basin;
    private final Set<String> warnings;

    ColumnSearch(
            String name,
            KeyOverrides overrides,
            Conventions conventions,
            String basin,
            Path directory,
            Set<String> warnings) {
        this.name = name;
        this.overrides = overrides;
        this.basin = basin;
        this.warnings = warnings;
        variable = overrides.watershed.variable(name);
        sourceName = Objects.requireNonNull(variable.source());
        source = Objects.requireNonNull(overrides.watershed.sources().get(sourceName));
        trained = conventions.columns().get(name);
        Conventions.Place place = conventions.basins().get(basin);
        String stored = place == null
                        || place.outlines() == null
                        || source.outline() == null
                        || overrides.has(sourceName, "outline")
                ? null
                : place.outlines().get(sourceName);
        footprint = stored != null
                ? Footprint.of(basin, Outline.parse(stored))
                : Outlines.of(Locations.under(directory), sourceName, source, basin);
        firstEdition = trained == null || conventions.edition() != null ? null : new FirstEdition(trained, warnings);
    }

    /** The files given for the variable, or else for its source, or else for nothing in particular. */
    List<InputFile> candidates(List<InputFile> files) {
        return Stream.of(name, sourceName, null)
                .map(purpose -> files.stream()
                        .filter(file -> Objects.equals(file.purpose, purpose))
                        .toList())
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /**
     * The variable in each of its files that has it.
     *
     * @param alone whether no other variable is looked for in a file
     * @throws HydroException if it cannot be read, or is required and in none
     */
    List<Match> in(List<InputFile> files, Predicate<InputFile> alone, boolean required) {
        List<InputFile> candidates = candidates(files);
        List<Match> matches = new ArrayList<>();
        HydroException nearest = null;
        for (InputFile file : candidates) {
            try {
                in(file, alone.test(file)).ifPresent(matches::add);
            } catch (SeriesChoice.NoMatch | MissingDataException elsewhere) {
                nearest = elsewhere;
            }
        }
        if (!matches.isEmpty() || !required) {
            return matches;
        }
        if (candidates.isEmpty()) {
            throw new HydroException("no file is given for \"" + name + "\"; add one as " + name + "=FILE");
        }
        throw nearest != null ? nearest : absence(candidates.get(0));
    }

    private Optional<Match> in(InputFile file, boolean alone) {
        Optional<Opened> bare = tryToOpen(file, bare(file));
        // After `skip`, a row of names may go unseen and the stored `header` would name the wrong columns.
        boolean named = trained != null
                && trained.name() == null
                && bare.flatMap(this::byName).isPresent();
        Optional<Opened> asStored = named ? Optional.empty() : tryToOpen(file, source);
        HydroException fault = null;
        if (asStored.isPresent() && isFamiliar(asStored.get(), alone || file.purpose != null)) {
            try {
                return Optional.of(read(file, source, variable.column(), true));
            } catch (HydroException e) {
                fault = e;
            }
        }
        Optional<String> column = bare.flatMap(opened -> byName(opened).or(() -> only(opened, file, alone)));
        if (column.isEmpty() && fault != null) {
            throw fault;
        }
        return column.map(found -> read(file, bare(file), found, false));
    }

    /** Why a file did not give the variable. */
    HydroException absence(InputFile file) {
        try {
            Opened opened = file.open(sourceName, bare(file));
            List<String> offered = FileSeries.namesOf(opened.allSeries());
            return opened.file()
                    .error(
                            "there is no column for \"" + name + "\" (looked for " + Quote.list(names())
                                    + "); the file has " + (offered.isEmpty() ? "none" : Quote.list(offered)),
                            "Set " + query(variable, source).key("column") + " to a name or a number");
        } catch (MissingDataException e) {
            return e;
        } catch (HydroException e) {
            String hint = "\n  The definition's `start` dated only the training file. If this one has no times"
                    + " either, set `start` on source \"" + sourceName + "\" to its own.";
            return overrides.lacksStart(sourceName) ? new HydroException(e.getMessage() + hint, e) : e;
        }
    }

    /** Whether the file can be made out at all with this variable's keys. */
    boolean opens(InputFile file) {
        return tryToOpen(file, bare(file)).isPresent()
                || tryToOpen(file, source).isPresent();
    }

    /** A workbook that has the stored sheet is read there even if it is empty, since the others hold other gauges. */
    private Source bare(InputFile file) {
        List<String> stored =
                LAYOUT.stream().filter(key -> !overrides.has(sourceName, key)).toList();
        Source bare = Copy.without(source, stored);
        if (source.sheet() == null) {
            return bare;
        }
        Source onSheet = Copy.with(bare, "sheet", source.sheet());
        try {
            file.open(sourceName, onSheet);
            return onSheet;
        } catch (MissingDataException empty) {
            return onSheet;
        } catch (HydroException noSuchSheet) {
            return bare;
        }
    }

    private Optional<Opened> tryToOpen(InputFile file, Source settings) {
        try {
            return Optional.of(file.open(sourceName, settings));
        } catch (HydroException e) {
            return Optional.empty();
        }
    }

    /** A column that is taken by its position has to bear the name that it bore in training. */
    private boolean isFamiliar(Opened opened, boolean alone) {
        List<FileSeries> found = allSeries(opened, variable.column(), true);
        if (found.isEmpty() || trained == null) {
            return !found.isEmpty();
        }
        String own = found.get(0).nameInFile;
        boolean sameName = ColumnNames.bare(Objects.requireNonNullElse(own, ""))
                .equals(ColumnNames.bare(Objects.requireNonNullElse(trained.name(), "")));
        // The first readers knew some columns by what is now their second name.
        sameName |= firstEdition != null
                && source.header().isEmpty()
                && trained.name() != null
                && found.get(0).names.contains(trained.name());
        String column = Objects.requireNonNullElse(variable.column(), name);
        boolean byPosition = !source.header().isEmpty() || Numbers.ordinal(column) > 0;
        boolean byDefault = allSeries(opened, column, false).isEmpty();
        if (opened.file().format != trained.format()) {
            return false;
        }
        boolean given = overrides.has(name, "column") && source.header().isEmpty();
        return byDefault
                ? isOnlyOneOfItsSource() && (alone || (sameName && own != null))
                : sameName || !byPosition || given;
    }

    private boolean isOnlyOneOfItsSource() {
        return !variable.where().isEmpty()
                || BasinReader.usersOf(sourceName, overrides.watershed).size() == 1;
    }

    /** What the variable's column may be called, the likeliest first. */
    private List<String> names() {
        String column = variable.column();
        if (column != null && overrides.has(name, "column")) {
            return List.of(column);
        }
        return Stream.of(column, trained == null || isOfBasin(column) ? null : trained.name(), name)
                .filter(Objects::nonNull)
                .filter(text -> Numbers.ordinal(text) == 0)
                .distinct()
                .toList();
    }

    static boolean isOfBasin(@Nullable String column) {
        return column != null && column.contains(Basins.ID);
    }

    private Optional<String> byName(Opened opened) {
        return names().stream()
                .filter(column -> !allSeries(opened, column, false).isEmpty())
                .findFirst();
    }

    /** The one series of a file that was given for the variable, or whose format chose its name. */
    private Optional<String> only(Opened opened, InputFile file, boolean alone) {
        List<FileSeries> all = opened.allSeries();
        boolean given = name.equals(file.purpose);
        List<FileSeries> single = given && FileSeries.namesOf(all).size() == 1 ? all : FileSeries.obviousAmong(all);
        if (overrides.has(name, "column") || single.isEmpty() || !(given || alone)) {
            return Optional.empty();
        }
        FileSeries only = single.get(0);
        return Optional.of(only.names.isEmpty() ? Integer.toString(only.number) : only.name());
    }

    private List<FileSeries> allSeries(Opened opened, @Nullable String column, boolean alone) {
        Query query = query(Copy.with(variable, "column", column), source);
        return new SeriesChoice(query, basin, alone).named(opened.file(), opened.allSeries());
    }

    private Match read(InputFile file, Source layout, @Nullable String column, boolean familiar) {
        Opened opened = file.open(sourceName, layout);
        List<FileSeries> allSeries = allSeries(opened, column, true);
        Variable fitted = Copy.with(variable, "column", column);
        Source settings = layout;
        String flags = variable.flagColumn();
        if (flags != null && !overrides.has(name, "flagColumn") && !hasColumn(opened, flags)) {
            fitted = Copy.with(fitted, "flagColumn", null);
        }
        if (!familiar) {
            Predicate<String> isLabel =
                    label -> hasColumn(opened, label) || allSeries.stream().anyMatch(series -> series.hasLabel(label));
            fitted = Copy.with(fitted, "where", labels(name, variable.where(), isLabel));
            settings = Copy.with(settings, "where", labels(sourceName, source.where(), isLabel));
            if (source.start() == null) {
                settings = unlessGiven(settings, "step");
            }
            // A single reading states no interval, so it goes to the step in which training put it.
            FileSeries.Stamping stamping = allSeries.get(0).stamping;
            boolean asStored = stamping == FileSeries.Stamping.TOTALS_END && source.stamp() == Source.Stamp.END;
            if (stamping != FileSeries.Stamping.UNSTATED && !asStored) {
                settings = unlessGiven(settings, "stamp");
            }
        }
        Readings readings = choose(file, settings, fitted, familiar).part().readings();
        if (readings.flags == null && !variable.exclude().isEmpty() && !overrides.has(name, "exclude")) {
            warnings.add(file.label + ": \"" + name + "\" has no flags here, so `exclude` leaves nothing out");
            fitted = Copy.with(fitted, "exclude", null);
        }
        // That hours were stamped at their end says nothing of dates.
        if (readings.stamps.datesOnly && trained != null && Intervals.seconds(trained.step()) < Timestamps.DAY) {
            settings = unlessGiven(unlessGiven(settings, "stamp"), "step");
        }
        Match match = inZone(choose(file, settings, fitted, familiar));
        return familiar && firstEdition != null ? asFirstRead(match, firstEdition) : match;
    }

    private Match asFirstRead(Match match, FirstEdition edition) {
        Source settings = match.file().settings();
        if (edition.overlooksStamp(match) && settings.stamp() == null) {
            Source stamped = Copy.with(settings, "stamp", edition.trained().stamp());
            return edition.strikeOut(choose(match.from(), stamped, match.query().variable(), true));
        }
        return edition.strikeOut(match);
    }

    /** A stored zone goes before a file's own statement only in a file like the one that it was written for. */
    private Match inZone(Match stored) {
        Source settings = stored.file().settings();
        if (settings.zone() == null || overrides.has(sourceName, "zone")) {
            return stored;
        }
        Match own;
        try {
            Source unzoned = Copy.with(settings, "zone", null);
            own = choose(stored.from(), unzoned, stored.query().variable(), stored.familiar());
            Readings readings = own.part().readings();
            ModelClock utc = new ModelClock(ZoneOffset.UTC);
            if ((readings.zoneId() == null && readings.stamps.offsets == null)
                    || Arrays.equals(
                            utc.place(readings), utc.place(stored.part().readings()))) {
                return stored;
            }
        } catch (HydroException needsTheZone) {
            return stored;
        }
        // Today's readers would not have trained on a file that contradicted the zone in so many words.
        boolean asTrained =
                stored.familiar() && (firstEdition != null || own.part().readings().zone == null);
        if (asTrained) {
            warnings.add(stored.from().label + ": its times are taken as " + settings.zone()
                    + ", as in training, though it states another zone; set "
                    + own.file().key("zone") + " to settle it");
        } else if (stored.familiar()) {
            warnings.add(stored.from().label + ": states another zone than " + settings.zone()
                    + ", which the training file was in, and its own is taken");
        }
        return asTrained ? stored : own;
    }

    private Match choose(InputFile file, Source settings, Variable fitted, boolean familiar) {
        Opened opened = file.open(sourceName, settings);
        Query query = query(fitted, settings);
        List<Part> parts = new SeriesChoice(query, basin, true).from(Map.of(opened.file(), opened.allSeries()));
        return new Match(file, opened, query, parts, familiar);
    }

    private Query query(Variable fitted, Source settings) {
        return Query.of(name, fitted, settings, basin, overrides.watershed.step())
                .over(footprint);
    }

    private Source unlessGiven(Source settings, String key) {
        return overrides.has(sourceName, key) ? settings : Copy.with(settings, key, null);
    }

    private Map<String, String> labels(String owner, Map<String, String> where, Predicate<String> isLabel) {
        Map<String, String> kept = new LinkedHashMap<>(where);
        kept.keySet().removeIf(label -> !overrides.has(owner, "where") && !isLabel.test(label));
        return kept;
    }

    private static boolean hasColumn(Opened opened, String column) {
        return !FileSeries.find(column, opened.allSeries()).isEmpty();
    }
}
