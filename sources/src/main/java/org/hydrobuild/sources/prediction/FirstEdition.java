package org.hydrobuild.sources.prediction;

import java.util.Set;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.series.Conventions;
import org.hydrobuild.sources.basin.SeriesChoice.Part;
import org.hydrobuild.sources.basin.UnitCheck;
import org.hydrobuild.sources.prediction.ColumnSearch.Match;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.Query;
import org.hydrobuild.sources.text.ColumnNames;
import org.hydrobuild.sources.text.Statement;
import org.hydrobuild.sources.time.ModelClock;
import org.hydrobuild.sources.time.Readings;

/**
 * The first edition of the readers overlooked much that a file states. A model that it trained has learnt its numbers
 * as they were read then, so a file like its training file is still read so, with a warning.
 */
record FirstEdition(Conventions.Column trained, Set<String> warnings) {
    /** The lines and the names in which it did see a unit or a zone. */
    private static final Pattern UNIT_SEEN = Pattern.compile(
            "(?i)(?:\\w+[\\s,;|])?(?:units?(?: name| of measure)?|einheit|unit\\u00e9)[\\s:=,;|]+.+|units?|uom|einheit|unit.of.measure");

    private static final Pattern ZONE_SEEN = Pattern.compile("(?i)(?:zeitbezug|time ?zone)[\\s:=,;|]+[^\\s,;|]+");
    private static final Pattern UTC_IN_NAME =
            Pattern.compile("(?i).*(?<![a-z])(?:utc|gmt) ?([+-]\\d{1,2}(?::?\\d\\d)?)?[)\\]]?");

    /** Whether the file says that its times mark something else than they were taken to in training. */
    boolean overlooksStamp(Match match) {
        Statement stated = match.part().readings().stamp;
        if (stated == null
                && match.file().format == Source.Format.NETCDF
                && match.part().series().stamping == FileSeries.Stamping.END
                && match.file().settings().stamp() == null) {
            stated = new Statement(Source.Stamp.END.toString(), "", 0);
        }
        Source.Stamp declared = match.file().settings().stamp();
        Source.Stamp taken = declared != null ? declared : trained.stamp();
        if (stated == null
                || match.part().readings().stamps.datesOnly
                || stated.value().equals(taken.toString())) {
            return false;
        }
        warn(
                match,
                stated,
                "the file's times " + stated.value() + " their intervals, but are taken to " + taken + " them");
        return true;
    }

    /** Strikes out what was overlooked. A declared zone or stamp went before whatever a file said. */
    Match strikeOut(Match match) {
        for (Part part : match.parts()) {
            Readings readings = part.readings();
            readings.stamp = null;
            Statement zone = readings.zone;
            if (zone != null && match.file().settings().zone() != null) {
                readings.zone = null;
            } else if (zone != null
                    && !(zone.line() > 0 ? ZONE_SEEN : UTC_IN_NAME)
                            .matcher(zone.words())
                            .matches()) {
                readings.zone = null;
                if (!ModelClock.namesDays(readings.stamps)) {
                    warn(
                            match,
                            zone,
                            "the file gives its times in " + zone.value() + ", but they are taken as written");
                }
            }
            UnitCheck.statement(part, match.query().variable().kind())
                    .filter(unit -> wasOverlooked(unit, part, match.query()))
                    .ifPresent(unit -> {
                        readings.unitOverlooked = true;
                        if (UnitCheck.contradicts(unit, match.query(), trained.step())) {
                            warn(match, unit, UnitCheck.sides(unit, match.query(), part) + ", which is taken");
                        }
                    });
        }
        return match;
    }

    private boolean wasOverlooked(Statement unit, Part part, Query query) {
        FileSeries series = part.series();
        if (trained.unit() != null && ColumnNames.plain(trained.unit()).equals(ColumnNames.plain(unit.value()))) {
            // Training let it pass, so it was not understood if it contradicts on rows of the same step.
            return UnitCheck.contradicts(unit, query, trained.step());
        }
        if (unit.words().equals(series.name())) {
            return series.name().equals(trained.name());
        }
        boolean inFormat = unit.words().equals(series.unit)
                && (trained.format() != Source.Format.TABLE || series.name().equals(trained.name()));
        boolean inTitle = unit.line() > 0
                && series.preamble.legendOf(series.allNames()).isEmpty()
                && ColumnNames.bracketed(unit.words()).anyMatch(unit.value()::equals);
        return trained.unit() == null
                && !inFormat
                && !inTitle
                && !UNIT_SEEN.matcher(unit.words()).matches();
    }

    private void warn(Match match, Statement stated, String what) {
        warnings.add(match.file().place(stated.line()) + ": " + what
                + ", as in training. Train the model again to have it read as it says");
    }
}
