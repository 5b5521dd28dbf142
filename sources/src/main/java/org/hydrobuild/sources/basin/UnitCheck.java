package org.hydrobuild.sources.basin;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.sources.basin.SeriesChoice.Part;
import org.hydrobuild.sources.statement.UnitWords;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.Query;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.text.StatedUnit;
import org.hydrobuild.sources.text.Statement;
import org.jspecify.annotations.Nullable;

/** Holds the unit that a file states for a series against the one that the definition declares. */
public final class UnitCheck {

    /** The share by which a factor may correct a gauge while it converts its unit. */
    private static final double MOST_CORRECTION = 0.3;

    private UnitCheck() {}

    /** The unit that the file states for a series of this kind: the nearer to its values, the more it counts. */
    public static Optional<Statement> statement(Part part, Kind kind) {
        FileSeries series = part.series();
        Predicate<Statement> telling = unit -> !unit.value().matches("[-\\s\\[\\]()]*");
        Optional<String> named = Optional.ofNullable(UnitWords.inName(series.name(), kind));
        return Optional.ofNullable(part.readings().unit)
                .filter(telling)
                .or(() -> Optional.ofNullable(series.unit)
                        .map(unit -> new Statement(unit, unit, 0))
                        .filter(telling))
                .or(() -> series.preamble.unitOf(series.allNames(), series.number, kind))
                .or(() -> named.map(unit -> new Statement(unit, series.name(), 0)))
                .or(() -> series.preamble.unitOf(kind))
                .filter(unit -> !part.readings().unitOverlooked);
    }

    /** That unit, as it is spelt there. */
    public static @Nullable String stated(Part part, Kind kind) {
        return statement(part, kind).map(Statement::value).orElse(null);
    }

    /** Returns what the file states, if it states anything. */
    public static @Nullable String check(Query query, Part part, Span rowStep) {
        Kind kind = query.variable().kind();
        FileSeries series = part.series();
        Optional<Statement> stated = statement(part, kind);
        if (stated.isEmpty()) {
            series.skipped
                    .unitOf(series.allNames(), series.number, kind)
                    .or(() -> series.skipped.unitOf(kind))
                    .filter(unit -> contradicts(unit, query, rowStep))
                    .ifPresent(unit -> part.file()
                            .warn(unit.line(), "in a line that `skip` passes over, " + sides(unit, query, part)));
            return null;
        }
        Statement unit = stated.get();
        if (contradicts(unit, query, rowStep)) {
            throw part.file().error(unit.line(), sides(unit, query, part), cure(unit, query, rowStep));
        }
        if (StatedUnit.parse(unit.value()) == null && declared(query) != null) {
            part.file()
                    .warn("the unit " + Quote.of(unit.value()) + " of " + Quote.of(series.name()) + " is not known, so "
                            + query.fileUnit() + " is taken on trust");
        }
        return unit.value();
    }

    private static @Nullable StatedUnit declared(Query query) {
        return StatedUnit.parse(query.fileUnit().toString());
    }

    public static boolean contradicts(Statement unit, Query query, Span rowStep) {
        Variable variable = query.variable();
        StatedUnit declared = declared(query);
        StatedUnit stated = StatedUnit.parse(unit.value());
        if (declared == null || stated == null) {
            // A pressure may stand for a stage, and with a factor an energy for evaporation.
            return StatedUnit.isForeign(unit.value())
                    && variable.factor() == null
                    && variable.kind() != Kind.STAGE
                    && variable.kind() != Kind.OTHER;
        }
        double seconds = rowStep.meanMinutes() * 60;
        StatedUnit scaled = declared.times(Objects.requireNonNullElse(variable.factor(), 1.0));
        boolean sameKind = stated.dimension() == declared.dimension() || variable.kind() != Kind.STAGE;
        // With a factor the user corrects the unit, the gauge itself, or both at once.
        boolean corrected = variable.factor() != null
                && stated.dimension() == declared.dimension()
                && stated.dimension() != StatedUnit.Dimension.TEMPERATURE
                && Math.abs(scaled.size() / stated.size() - 1) < MOST_CORRECTION;
        return !sameKind || !(corrected || stated.agrees(scaled, seconds) || stated.agrees(declared, seconds));
    }

    /** What the file says, and what the definition does. */
    public static String sides(Statement unit, Query query, Part part) {
        String name = part.series().name();
        boolean elsewhere = !unit.words().equals(unit.value()) && !unit.words().equals(name);
        return "the file gives " + Quote.of(name) + " in " + Quote.of(unit.value())
                + (elsewhere ? " (by " + Quote.of(unit.words()) + ")" : "") + ", but variable \"" + query.name()
                + "\" declares " + query.fileUnit();
    }

    private static String cure(Statement unit, Query query, Span rowStep) {
        StatedUnit stated = StatedUnit.parse(unit.value());
        List<Unit> known = Stream.concat(
                        Stream.of(query.fileUnit()),
                        Unit.known().stream().filter(query.variable().kind()::allows))
                .toList();
        for (double factor : stated == null ? new double[0] : new double[] {1, 0.1, 0.01, 1000, 3600, 86_400}) {
            for (Unit other : known) {
                StatedUnit size = StatedUnit.parse(other.toString());
                if (size != null
                        && Objects.requireNonNull(stated).agrees(size.times(factor), rowStep.meanMinutes() * 60)) {
                    String scaling = "as in factor: " + Numbers.exact(factor);
                    return other.equals(query.fileUnit())
                            ? "Set " + query.key("factor") + ", " + scaling
                            : "Set " + query.key("sourceUnit") + " to " + other + " to have it converted"
                                    + (factor == 1 ? "" : ", and a `factor`, " + scaling);
                }
            }
        }
        return "Check " + query.key("column") + " and `kind`, or give the `factor` that converts it";
    }

    /** A factor may convert a unit or correct a gauge, so {@link #check} alone would let files differ by it. */
    static void checkOneFactor(Query query, List<Part> parts, Span rowStep) {
        StatedUnit first = null;
        String firstPlace = "";
        for (Part part : query.variable().factor() == null ? List.<Part>of() : parts) {

            String text = stated(part, query.variable().kind());
            StatedUnit unit = text == null ? null : StatedUnit.parse(text);
            if (text == null || unit == null) {
                continue;
            }
            if (first == null) {
                first = unit;
                firstPlace = part.file().label + " in " + Quote.of(text);
            } else if (!unit.agrees(first, rowStep.meanMinutes() * 60)) {
                String cause = "the file gives " + Quote.of(part.series().name()) + " in " + Quote.of(text) + ", but "
                        + firstPlace + ", and " + query.key("factor") + " would apply to both";
                throw part.file().error(cause, "Give each kind of file a source, and join them with `fill`");
            }
        }
    }
}
