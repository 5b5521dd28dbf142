package org.hydrobuild.dsl.compiler.check;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatterBuilder;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.compiler.bind.Bound;

/** Checks the settings by which sources are read and their values converted. */
final class ReadingChecks {
    private ReadingChecks() {}

    static void check(Bound watershed) {
        zone(watershed.key("zone"));
        watershed.key("sources").parts().forEach(ReadingChecks::source);
        watershed.key("variables").parts().forEach(variable -> variable(variable, watershed));
    }

    private static void source(Bound source) {
        zone(source.key("zone"));
        accept(
                source.key("encoding"),
                Charset::forName,
                "a character set; write one such as UTF-8, windows-1252 or Shift_JIS");
        accept(
                source.key("dateFormat"),
                format -> {
                    if (!format.equals("excel") && !format.equals("unix")) {
                        new DateTimeFormatterBuilder().appendPattern(format);
                        // Y and a lone D are valid, but stand for the week's year and the day of the year.
                        String letters = format.replaceAll("'[^']*'", "");
                        if (!letters.matches(".*[yu].*")
                                || letters.contains("Y")
                                || letters.contains("D") == letters.matches(".*[ML].*")) {
                            throw new IllegalArgumentException();
                        }
                    }
                },
                "a date format; write yyyy for the year, MM the month, dd the day, HH the hour"
                        + " and mm the minute, as in dd/MM/yyyy HH:mm; or excel, or unix");
        if (source.key("delimiter").value() instanceof String text
                && !text.matches("tab|space|[^\\p{Alnum}\"\\r\\n]")) {
            source.key("delimiter")
                    .mistake("\"" + text + "\" is not a delimiter; write one character in quotes, or tab, or space");
        }
        if (source.key("step").is(Span.class, step -> step.amount() <= 0)) {
            source.key("step").mistake("the step must be above zero, as in 15min");
        }
        if (source.has("start") && (source.key("time").isSet() || source.has("dateFormat"))) {
            source.key("start").mistake("start is for a file with no time column; remove it, or time and dateFormat");
        }
        if (source.has("outline") && source.has("point")) {
            source.key("point").mistake("a grid is averaged over an outline, or taken at a point; keep one");
        }
        if (source.key("outline").is(String.class, file -> file.isBlank() || file.matches(".*[*?].*"))) {
            source.key("outline").mistake("an outline is one GeoJSON file; give its path from the project's root");
        }
        Set<String> names = new HashSet<>();
        for (Bound name : source.key("header").items()) {
            if (name.value() instanceof String text && !names.add(text)) {
                name.mistake("\"" + text + "\" is in the header twice; give each column its own name");
            }
        }
    }

    private static void variable(Bound variable, Bound watershed) {
        if (variable.key("factor").is(Double.class, factor -> factor == 0)) {
            variable.key("factor").mistake("a factor of 0 would erase the values; remove it");
        }
        if (variable.key("column").is(String.class, column -> column.isBlank() || column.matches("0|-\\d+"))) {
            variable.key("column").mistake("a column is a name, or a number from 1");
        }
        Bound from = variable.key("sourceUnit");
        Object written = from.isSet() ? from.value() : variable.key("unit").value();
        if (variable.key("cumulative").is(Boolean.class, counts -> counts)
                && variable.key("kind")
                        .is(
                                Kind.class,
                                kind -> kind == Kind.STAGE
                                        || (kind != Kind.OTHER
                                                && written instanceof Unit
                                                && !(written instanceof Unit.Length)))) {
            variable.key("cumulative")
                    .mistake(
                            "only a depth of water adds up to a running total; remove it, or give the file's unit as mm or in");
        }
        if (from.value() instanceof Unit unit) {
            // Runoff is often given as a depth for each row.
            if (variable.key("kind").value() instanceof Kind kind
                    && !kind.allows(unit)
                    && !(kind == Kind.DISCHARGE && unit instanceof Unit.Length)) {
                from.mistake(
                        "\"" + unit + "\" is not a unit of " + kind + "; use one that is, with a factor if need be");
            } else {
                convertible(from, unit, variable, watershed);
            }
        }
    }

    /** Reports at {@code place} if values in a unit cannot be brought to the variable's own. */
    static void convertible(Bound place, Unit from, Bound variable, Bound watershed) {
        Unit to = variable.key("unit").as(Unit.class).orElse(from);
        if (from.equals(to)) {
            return;
        }
        if (from instanceof Unit.Other
                || to instanceof Unit.Other
                || (from instanceof Unit.Temperature) != (to instanceof Unit.Temperature)) {
            place.mistake(from + " cannot be converted to " + to + "; use units of one kind, or a factor");
        } else if ((from instanceof Unit.VolumeRate) != (to instanceof Unit.VolumeRate)
                && !BasinChecks.knows(watershed, "area")) {
            place.mistake("converting " + from + " to " + to + " needs the watershed's area; add it, as in area: 157km2"
                    + (watershed.has("basins") ? " for one basin, or name its attribute in basins.area" : ""));
        }
    }

    private static void zone(Bound zone) {
        accept(zone, ZoneId::of, "a zone; write a region such as Europe/Oslo, or an offset such as UTC+1 or UTC-03:30");
    }

    private static void accept(Bound value, Consumer<String> parser, String whatAndCure) {
        value.as(String.class).ifPresent(text -> {
            try {
                parser.accept(text);
            } catch (IllegalArgumentException | DateTimeException e) {
                value.mistake("\"" + text + "\" is not " + whatAndCure);
            }
        });
    }
}
