package org.hydrobuild.dsl.compiler.check;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Baseline;
import org.hydrobuild.dsl.Conceptual;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.compiler.bind.Outline;
import org.hydrobuild.dsl.syntax.Scalars;
import org.hydrobuild.dsl.syntax.Spelling;

/** Checks that each baseline has what it reads, and that gates name baselines that exist. */
record BaselineChecks(Outline outline, Watershed watershed) {
    private static final int MOST_WARM_UP_STEPS = 10_000_000;

    static void check(Bound model, Outline outline) {
        Watershed watershed = model.key("watershed").as(Watershed.class).orElse(null);
        if (watershed == null || !watershed.variables().keySet().containsAll(outline.targets())) {
            return;
        }
        BaselineChecks checks = new BaselineChecks(outline, watershed);
        Set<List<String>> seen = new HashSet<>();
        for (Bound where : model.key("baselines").items()) {
            EvaluationChecks.requireTarget(where.key("variable"), outline);
            if (where.value() instanceof Baseline baseline) {
                List<String> targets = checks.targetsOf(baseline);
                if (baseline.label().isBlank() || baseline.label().chars().anyMatch(Character::isISOControl)) {
                    where.key("name").mistake("a baseline's name must be visible text on one line; rename it");
                }
                targets.stream()
                        .filter(target -> !seen.add(List.of(baseline.label(), target)))
                        .forEach(target -> where.mistake("two baselines of \"" + target + "\" are called \""
                                + baseline.label() + "\"; remove one, or give it another `name`"));
                checks.baseline(baseline, where, targets);
            }
        }
        model.key("baselines")
                .asListOf(Baseline.class)
                .ifPresent(all -> model.key("gates").items().forEach(gate -> checks.gate(gate, all)));
    }

    private List<String> targetsOf(Baseline baseline) {
        return outline.targets().stream().filter(baseline::predicts).toList();
    }

    private void baseline(Baseline baseline, Bound where, List<String> targets) {
        if (where.has("precipitation")) {
            weather(where, Kind.PRECIPITATION);
            if (where.key("precipitation").items().isEmpty() && !(baseline instanceof Baseline.Bp)) {
                warnOfGaugesCountedTwice(where);
            }
        }
        if (baseline instanceof Baseline.External external) {
            external(external.simulation(), where.key("simulation"), targets);
        } else if (baseline instanceof Conceptual conceptual) {
            drivers(conceptual, where);
            targets.forEach(target -> flow(conceptual, where, target));
            if (outline.step().isPresent() && step(conceptual, where)) {
                parameters(conceptual, where.key("parameters"));
            }
        }
    }

    /** Checks the list under the key of a kind's name. Left out, it stands for the watershed's variables. */
    private void weather(Bound where, Kind kind) {
        Bound list = where.key(kind.toString());
        List<String> declared = watershed.variablesOf(kind);
        if (!list.items().isEmpty()) {
            outline.requireVariables(list);
        } else if (declared.isEmpty()) {
            where.mistake("this baseline needs " + kind + ", and the watershed has none; declare it");
        } else if (declared.size() > 1 && kind != Kind.PRECIPITATION) {
            where.mistake("the watershed has " + declared + "; list under `" + kind + "` the ones to average");
        }
        for (Bound item : list.items()) {
            item.as(String.class)
                    .flatMap(outline::kindOf)
                    .filter(other -> other != kind)
                    .ifPresent(other -> item.mistake(
                            "\"" + item.value() + "\" is " + other + ", not " + kind + "; choose from " + declared));
        }
        (list.items().isEmpty() ? declared.stream() : list.items().stream().map(Bound::value))
                .map(String::valueOf)
                .filter(name -> outline.targets().stream().anyMatch(target -> outline.holds(name, target)))
                .forEach(name -> where.mistake("this baseline would read "
                        + (outline.targets().contains(name) ? "the target" : "values of the target in") + " \"" + name
                        + "\" at the time predicted; list other variables under `" + kind + "`"));
    }

    private void warnOfGaugesCountedTwice(Bound where) {
        for (String gauge : watershed.variablesOf(Kind.PRECIPITATION)) {
            Set<String> parts = watershed.variable(gauge).mean().keySet();
            if (!parts.isEmpty()) {
                where.warning("this baseline averages \"" + gauge + "\" with its own parts " + parts
                        + ", which undoes their weights; list what it should read under `precipitation`");
            }
        }
    }

    private void external(String simulation, Bound where, List<String> targets) {
        outline.requireVariable(simulation, where);
        if (targets.size() > 1) {
            where.mistake("the model has several targets; say with `variable` which one is simulated");
        } else if (watershed.variables().containsKey(simulation)) {
            for (String target : targets) {
                Unit unit = watershed.variable(target).unit();
                if (outline.holds(simulation, target)) {
                    where.mistake("\"" + simulation + "\" holds values of the target \"" + target
                            + "\"; name the column of the simulation");
                } else if (!watershed.variable(simulation).unit().equals(unit)) {
                    where.mistake("\"" + simulation + "\" is not in " + unit + " as \"" + target
                            + "\" is; give it that `unit`, and the file's as `sourceUnit`");
                }
            }
        }
    }

    private void drivers(Conceptual model, Bound where) {
        boolean oudin = model.evaporationIn(watershed).isEmpty();
        if (!oudin) {
            weather(where, Kind.EVAPORATION);
        } else if (watershed.latitude() == null) {
            where.mistake(model.name() + " needs evaporation; declare such a variable"
                    + (watershed.basins() == null ? ", or set `latitude` on the watershed" : ", read or derived"));
        }
        if (oudin || model.snow()) {
            weather(where, Kind.TEMPERATURE);
        } else if (!model.temperature().isEmpty()) {
            where.key("temperature").mistake("nothing here uses temperature; set `snow: true`, or remove it");
        }
    }

    private void flow(Conceptual model, Bound where, String target) {
        Variable flow = watershed.variable(target);
        if (flow.kind() != Kind.DISCHARGE) {
            where.mistake(model.name() + " simulates discharge, and \"" + target + "\" is " + flow.kind()
                    + "; name a discharge with `variable`, or use mlr or bp");
        } else if (flow.unit() instanceof Unit.VolumeRate && watershed.basins() != null) {
            where.mistake(model.name() + " gives many basins' flows as depths; declare \"" + target
                    + "\" in mm/d, with " + flow.unit() + " as its `sourceUnit`");
        } else if (flow.unit() instanceof Unit.VolumeRate && model.area() == null) {
            if (watershed.area() == null) {
                where.mistake(model.name() + " needs an area to give " + flow.unit() + "; set `area` on the watershed");
            } else if (outline.targets().size() > 1) {
                where.mistake("each of several gauges in " + flow.unit() + " has its own area; declare one "
                        + model.name() + " for each, with `variable` and `area`");
            }
        }
    }

    private boolean step(Conceptual model, Bound where) {
        if (!Span.days(1).isMultipleOf(watershed.step())) {
            where.mistake(model.name() + " runs at a step of a day or a whole part of one, not " + watershed.step()
                    + "; use mlr, bp or an external simulation");
            return false;
        }
        if (outline.requireWholeSteps(model.warmUp(), "warmUp", where.key("warmUp"))) {
            int steps = model.warmUp().inSteps(watershed.step());
            if (steps < 1 || steps > MOST_WARM_UP_STEPS) {
                where.key("warmUp").mistake("warmUp must be from 1 to " + MOST_WARM_UP_STEPS + " steps, as in 365d");
            }
        }
        return true;
    }

    private void parameters(Conceptual model, Bound where) {
        Map<String, Conceptual.Parameter> known = new LinkedHashMap<>();
        model.ranges(watershed.step()).forEach(parameter -> known.put(parameter.name(), parameter));
        model.parameters().forEach((name, value) -> {
            Conceptual.Parameter range = known.get(name);
            if (range == null) {
                where.key(name).mistake("no parameter \"" + name + "\"; " + Spelling.cure(name, known.keySet()));
            } else if (value < range.lowest() || value > range.highest()) {
                where.key(name)
                        .mistake(name + " is " + Scalars.write(value) + "; it must be from "
                                + Scalars.write(range.lowest()) + " to " + Scalars.write(range.highest()));
            }
        });
    }

    private void gate(Bound gate, List<Baseline> baselines) {
        Bound beats = gate.key("beats");
        if (gate.has("margin") && !beats.given()) {
            gate.key("margin").mistake("margin is by how much a baseline must be beaten; add `beats`, or remove it");
        }
        if (!(beats.value() instanceof String name)) {
            return;
        }
        if (Stream.of("atLeast", "atMost", "noWorseThan").anyMatch(gate::has)) {
            beats.mistake("a gate has one of fixed limits, a release or a baseline; write two gates");
        }
        if (gate.key("metric").value() instanceof Metric metric
                && (metric == Metric.OUT_OF_RANGE || metric.scope() == Metric.Scope.BAND)) {
            gate.key("metric").mistake("a baseline has no " + metric + "; gate it with atLeast or atMost");
        }
        List<Baseline> named = named(name, baselines, beats);
        gate.key("variable").as(String.class).map(List::of).orElse(outline.targets()).stream()
                .filter(target -> !named.isEmpty() && named.stream().noneMatch(one -> one.predicts(target)))
                .forEach(target -> beats.mistake("baseline \"" + name + "\" does not predict \"" + target
                        + "\"; declare it for that target too, or narrow the gate with `variable`"));
    }

    /** The baselines of a name. Reports it if there are none. */
    static List<Baseline> named(String name, List<Baseline> baselines, Bound where) {
        List<Baseline> named =
                baselines.stream().filter(one -> one.label().equals(name)).toList();
        if (named.isEmpty()) {
            List<String> names =
                    baselines.stream().map(Baseline::label).distinct().toList();
            where.mistake("no baseline \"" + name + "\"; "
                    + (names.isEmpty() ? "declare it under `baselines`" : Spelling.cure(name, names)));
        }
        return named;
    }
}
