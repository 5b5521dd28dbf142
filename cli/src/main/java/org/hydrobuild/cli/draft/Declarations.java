package org.hydrobuild.cli.draft;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.cli.draft.InitRequest.Setting;
import org.hydrobuild.cli.draft.Interview.Question;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.dsl.syntax.YamlWriter;
import org.hydrobuild.sources.OfferedSeries;

/** Declares series as variables, with the kinds and units that the file states or the user gives. */
record Declarations(InitRequest request, Interview interview) {
    /**
     * @param keys the variable's keys, as a definition writes them
     * @param remark where its unit comes from
     */
    record Declared(Map<String, Object> keys, String remark) {}

    static Kind kind(String word) {
        return Stream.of(Kind.values())
                .filter(kind -> kind.toString().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new HydroException("\"" + word + "\" is not a kind; use one of " + kinds()));
    }

    private static String kinds() {
        return Stream.of(Kind.values()).map(Kind::toString).collect(Collectors.joining(", "));
    }

    /** Nothing while a question about it is open. */
    Optional<Declared> of(Candidate guessed) {
        String name = guessed.name();
        OfferedSeries series = guessed.series();
        Optional<Kind> kind = guessed.kind() != Kind.OTHER
                ? Optional.of(guessed.kind())
                : interview.ask(
                        new Question(Setting.KINDS, name, "KIND", "What does " + guessed + " measure? " + kinds()),
                        Declarations::kind);
        Candidate candidate = guessed.as(kind.orElse(Kind.OTHER));
        Optional<String> stated = series.statedUnit(candidate.kind());
        Question unit = new Question(
                Setting.UNITS,
                name,
                "UNIT",
                "What is the unit of " + candidate + "?"
                        + stated.map(text -> " The file says " + YamlWriter.quoted(text) + ".")
                                .orElse("")
                        + (kind.isPresent() ? " " + units(candidate.kind()) : ""));
        if (stated.isPresent()
                && (candidate.kind() == Kind.OTHER || OfferedSeries.isUnit(stated.get()))
                && interview.given(unit).isEmpty()) {
            try {
                return kind.map(known -> declare(candidate, stated.get(), "as the file states"));
            } catch (HydroException e) {
                throw request.mistake(Setting.KINDS, e.getMessage() + ". The file states it, so correct the kind");
            }
        }
        return interview.ask(unit, answer -> declare(candidate, answer, "as you stated"));
    }

    private static String units(Kind kind) {
        return kind == Kind.OTHER
                ? "Any text, or - for none"
                : Unit.known().stream().filter(kind::allows).map(Unit::toString).collect(Collectors.joining(", "));
    }

    private static Declared declare(Candidate candidate, String unit, String origin) {
        OfferedSeries series = candidate.series();
        Optional<OfferedSeries.Conversion> reading = series.conversionFrom(unit, candidate.kind());
        // Months differ in length, so no factor turns their depths into a rate.
        boolean depths = reading.isEmpty() && Candidate.isRunoff(series, unit, candidate.kind());
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("kind", depths ? Kind.OTHER : candidate.kind());
        keys.put("source", candidate.source());
        if (!series.column().equals(candidate.name())) {
            keys.put("column", series.column());
        }
        if (depths) {
            keys.put("unit", unit);
            keys.put("aggregate", Variable.Aggregate.SUM);
        } else {
            OfferedSeries.Conversion found = reading.orElseThrow(() -> new HydroException(YamlWriter.quoted(unit)
                    + " is not a unit of " + candidate.kind() + ", as " + candidate.name() + " is; use one of "
                    + units(candidate.kind())));
            keys.put("unit", found.unit());
            if (found.factor() != 1) {
                keys.put("factor", found.factor());
            }
        }
        if (!series.where().isEmpty()) {
            keys.put("where", series.where());
        }
        return new Declared(keys, series.range() + " in " + YamlWriter.quoted(unit) + ", " + origin);
    }
}
