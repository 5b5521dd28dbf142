package org.hydrobuild.cli.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.syntax.YamlWriter;
import org.hydrobuild.sources.OfferedSeries;
import org.hydrobuild.sources.text.KindWords;

/**
 * A series of the data, under the name that it would have as a variable.
 *
 * @param kind guessed, unless the user has given it
 */
record Candidate(String name, String source, OfferedSeries series, Kind kind) {
    /** What its legend, names, values and unit suggest. A stated unit outweighs a name: "P (mg/l)" is no rain. */
    static Kind guess(OfferedSeries series) {
        Kind named = named(series);
        Optional<String> unit = series.statedUnit(named);
        if (unit.isEmpty()) {
            return named;
        }
        if (named == Kind.OTHER) {
            // Of all units, only a volume in a time can measure nothing else.
            return series.conversionFrom(unit.get(), Kind.DISCHARGE)
                            .filter(reading -> reading.unit() instanceof Unit.VolumeRate)
                            .isPresent()
                    ? Kind.DISCHARGE
                    : Kind.OTHER;
        }
        boolean contradicts = OfferedSeries.isUnit(unit.get())
                ? series.conversionFrom(unit.get(), named).isEmpty() && !isRunoff(series, unit.get(), named)
                : OfferedSeries.isForeignUnit(unit.get())
                        || Vocabulary.unbracketed(series.column()).strip().length() <= 2;
        return contradicts ? Kind.OTHER : named;
    }

    /** The legend and the values outweigh a name that is only a letter or two. */
    private static Kind named(OfferedSeries series) {
        List<String> names = Stream.concat(series.names().stream(), series.parameters().stream())
                .toList();
        Kind named = Vocabulary.kind(names);
        Optional<Kind> described = series.description()
                .flatMap(KindWords::inWords)
                // A legend's line for a code or an hour may mention the rain too.
                .filter(kind -> named != Kind.OTHER
                        || series.names().isEmpty()
                        || series.statedUnit(kind).isPresent());
        if (names.stream().anyMatch(name -> KindWords.inWords(name).isPresent())) {
            return named;
        }
        boolean belied = series.statedUnit(named).isEmpty()
                && ((named == Kind.PRECIPITATION && series.staysHigh())
                        || (named == Kind.DISCHARGE && series.followsTheSun()));
        return described.orElse(belied ? Kind.OTHER : named);
    }

    /** Whether it is discharge, written as a depth of water. */
    static boolean isRunoff(OfferedSeries series, String unit, Kind kind) {
        return kind == Kind.DISCHARGE
                && series.conversionFrom(unit, Kind.PRECIPITATION).isPresent();
    }

    Candidate as(Kind other) {
        return new Candidate(name, source, series, other);
    }

    boolean isRiver() {
        return kind == Kind.DISCHARGE || kind == Kind.STAGE;
    }

    boolean isWeather() {
        return !isRiver() && kind != Kind.OTHER;
    }

    /** Whether its values are amounts of water, which add up over time. */
    boolean isDepth() {
        return kind == Kind.PRECIPITATION || kind == Kind.EVAPORATION;
    }

    boolean isRunningTotal() {
        return isDepth() && series.accumulates();
    }

    boolean isComputed() {
        return Stream.concat(series.names().stream(), series.where().values().stream())
                .anyMatch(Vocabulary::isComputed);
    }

    /** Whether it is meant as a measurement. One that cannot be read is, if its name says so. */
    boolean isMeasurement() {
        return (series.varies() || kind != Kind.OTHER)
                && (series.statedUnit(Kind.OTHER).filter(OfferedSeries::isUnit).isPresent()
                        || series.names().stream().limit(1).noneMatch(Vocabulary::isBookkeeping));
    }

    /** Whether it is empty or constant. */
    boolean isBlank() {
        return series.isReadable() && !series.varies();
    }

    /** Where it is, what it seems to be and its range, on one line. */
    String details() {
        List<String> parts = new ArrayList<>();
        if (!series.names().isEmpty() && !series.names().get(0).equals(name)) {
            parts.add("column " + YamlWriter.quoted(series.names().get(0)));
        }
        series.where().forEach((label, value) -> parts.add(YamlWriter.quoted(label) + " " + YamlWriter.quoted(value)));
        if (kind != Kind.OTHER) {
            parts.add(kind.toString());
        }
        parts.add(series.isReadable() ? series.range() : "cannot be read");
        return String.join(", ", parts);
    }

    @Override
    public String toString() {
        return name + " (" + details() + ")";
    }
}
