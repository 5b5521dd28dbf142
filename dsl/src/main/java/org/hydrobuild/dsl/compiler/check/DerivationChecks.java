package org.hydrobuild.dsl.compiler.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Evaporation;
import org.hydrobuild.dsl.Fill;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.syntax.Spelling;

/** Checks where each variable comes from: a source, a mean or a formula, and what fills its gaps. */
record DerivationChecks(Bound watershed) {
    private static final List<String> TEMPERATURES = List.of("temperature", "minimum", "maximum");
    private static final List<String> READING = List.of(
            "column",
            "sourceUnit",
            "factor",
            "where",
            "flagColumn",
            "exclude",
            "valid",
            "negative",
            "cumulative",
            "aggregate",
            "coverage",
            "spread");

    static void check(Bound watershed) {
        DerivationChecks checks = new DerivationChecks(watershed);
        watershed.key("variables").keys().forEach((name, variable) -> {
            if (!variable.keys().isEmpty()) {
                checks.origin(name, variable);
                checks.mean(variable);
                checks.evaporation(variable);
                checks.fill(name, variable);
            }
        });
    }

    private void origin(String name, Bound variable) {
        List<String> origins = Stream.of("source", "mean", "evaporation")
                .filter(key -> variable.key(key).isSet())
                .toList();
        if (origins.size() > 1) {
            variable.mistake("\"" + name + "\" has " + String.join(" and ", origins) + "; keep one");
        } else if (origins.isEmpty() && variable.value() != null) {
            variable.mistake(
                    "\"" + name + "\" comes from nowhere; give it a source, or derive it by mean or evaporation");
        } else if (origins.size() == 1 && !origins.contains("source")) {
            READING.stream()
                    .filter(key -> variable.key(key).isSet())
                    // A mean of reversing flows reverses too.
                    .filter(key -> variable.key(key).value() != Variable.Negative.KEEP)
                    .forEach(key -> variable.key(key)
                            .mistake(key + " is for a variable that is read from a source; move it there"));
        }
        if (leadsTo(name, variable, new HashSet<>())) {
            variable.mistake("\"" + name + "\" is derived from itself; break the circle");
        }
    }

    private boolean leadsTo(String goal, Bound variable, Set<String> seen) {
        Bound donor = watershed.key(
                "variables", variable.key("fill", "from").as(String.class).orElse(""));
        // A donor gives its values before its own filling, so only what it is derived from counts.
        return Stream.concat(partsOf(variable), partsOf(donor))
                .anyMatch(part ->
                        part.equals(goal) || (seen.add(part) && leadsTo(goal, watershed.key("variables", part), seen)));
    }

    private static Stream<String> partsOf(Bound variable) {
        return Stream.concat(
                variable.key("mean").names().stream(),
                TEMPERATURES.stream().flatMap(key -> variable.key("evaporation", key).as(String.class).stream()));
    }

    private void mean(Bound variable) {
        variable.key("mean").keys().forEach((name, weight) -> {
            sameKind(weight, name, variable);
            if (weight.is(Double.class, value -> value <= 0)) {
                weight.mistake("a weight must be above zero");
            }
        });
    }

    private void evaporation(Bound variable) {
        Bound recipe = variable.key("evaporation");
        recipe.as(Evaporation.class).ifPresent(evaporation -> {
            if (variable.key("kind").is(Kind.class, kind -> kind != Kind.EVAPORATION)) {
                recipe.mistake("a formula gives evaporation; set kind to evaporation");
            }
            if (!BasinChecks.knows(watershed, "latitude")) {
                recipe.mistake(
                        "evaporation from temperature needs the watershed's latitude; add it, as in latitude: 59.4");
            }
            boolean extremes = evaporation.minimum() != null && evaporation.maximum() != null;
            if (evaporation.formula() == Evaporation.Formula.HARGREAVES) {
                if (!extremes || watershed.key("step").is(Span.class, step -> step.meanMinutes() < 1440)) {
                    recipe.mistake("hargreaves needs minimum and maximum, and a step of a"
                            + " day or more; give them, or use oudin");
                }
            } else if (evaporation.temperature() == null && !extremes) {
                recipe.mistake(evaporation.formula() + " needs temperature, or both minimum and maximum");
            }
            TEMPERATURES.forEach(key -> recipe.key(key)
                    .as(String.class)
                    .ifPresent(name -> require(recipe.key(key), name, Kind.TEMPERATURE)));
        });
    }

    private void fill(String name, Bound variable) {
        Bound policy = variable.key("fill");
        policy.as(Fill.class).ifPresent(fill -> {
            if (fill.from() == null && fill.linear() == null && !fill.zero()) {
                policy.mistake("fill says nothing; give from, linear or zero");
            }
            if (name.equals(fill.from())) {
                policy.key("from").mistake("\"" + name + "\" cannot fill its own gaps; name another gauge");
            } else if (fill.from() != null) {
                sameKind(policy.key("from"), fill.from(), variable);
            } else if (fill.factor() != null) {
                policy.key("factor").mistake("factor scales another gauge; add from, or remove it");
            }
            Span longest = fill.linear();
            if (longest != null
                    && watershed.key("step").value() instanceof Span step
                    && step.amount() > 0
                    && (longest.amount() <= 0 || !longest.isMultipleOf(step))) {
                policy.key("linear").mistake("the longest gap must be one or more whole steps of " + step);
            }
        });
    }

    private void sameKind(Bound place, String name, Bound variable) {
        if (variable.key("kind").value() instanceof Kind kind
                && require(place, name, kind)
                && watershed.key("variables", name, "unit").value() instanceof Unit unit
                && kind.allows(unit)) {
            ReadingChecks.convertible(place, unit, variable, watershed);
        }
    }

    private boolean require(Bound place, String name, Kind kind) {
        Bound variables = watershed.key("variables");
        if (!variables.has(name)) {
            place.mistake("no variable \"" + name + "\"; " + Spelling.cure(name, variables.names()));
            return false;
        }
        Kind found = variables.key(name, "kind").as(Kind.class).orElse(kind);
        return place.require(found == kind, "\"" + name + "\" is " + found + "; name a variable of " + kind);
    }
}
