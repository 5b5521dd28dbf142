package org.hydrobuild.dsl.compiler.bind;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Leads;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.dsl.syntax.Spelling;

/** What presets, defaults and checks need to know of a model: its step, its variables and which of them it predicts. */
public record Outline(
        Optional<Span> step,
        Optional<Period> train,
        Bound variables,
        List<String> targets,
        Optional<Leads> lead,
        List<String> simulations) {
    public static Outline of(Bound model) {
        Bound watershed = model.key("watershed");
        return new Outline(
                watershed.key("step").as(Span.class).filter(step -> step.amount() > 0),
                model.key("periods", "train").as(Period.class),
                watershed.key("variables"),
                model.key("target", "variables").items().stream()
                        .flatMap(name -> name.as(String.class).stream())
                        .toList(),
                model.key("target", "lead").as(Leads.class),
                model.key("baselines").items().stream()
                        .flatMap(baseline -> baseline.key("simulation").as(String.class).stream())
                        .toList());
    }

    /** Every variable but the simulations of baselines, which a network must not read unasked if it is to rival them. */
    public List<String> withoutSimulations() {
        return variables.names().stream()
                .filter(name -> !simulations.contains(name))
                .toList();
    }

    /** Those of them that are no target and hold no part of one. */
    public List<String> drivers() {
        return withoutSimulations().stream()
                .filter(name -> !targets.contains(name))
                .filter(name -> targets.stream().noneMatch(target -> holdsPart(name, target, new HashSet<>())))
                .toList();
    }

    /** Whether a variable gives away a target, or one of the variables that the target is the mean of. */
    public boolean holds(String name, String target) {
        return restsOn(name, target, new HashSet<>()) || holdsPart(name, target, new HashSet<>());
    }

    /** What only fills a target's gaps is no part of it, since filled values are neither learnt nor scored. */
    private boolean holdsPart(String name, String whole, Set<String> seen) {
        return seen.add(whole)
                && variables.key(whole).value() instanceof Variable variable
                && variable.mean().keySet().stream()
                        .anyMatch(part -> restsOn(name, part, new HashSet<>()) || holdsPart(name, part, seen));
    }

    /** Whether a variable is the other, reads its column under another name, or is derived or filled from it. */
    private boolean restsOn(String name, String other, Set<String> seen) {
        if (name.equals(other)) {
            return true;
        }
        if (!seen.add(name) || !(variables.key(name).value() instanceof Variable variable)) {
            return false;
        }
        boolean sameColumn = variables.key(other).value() instanceof Variable original
                && variable.source() != null
                && Objects.equals(variable.source(), original.source())
                && variable.where().equals(original.where())
                && Objects.requireNonNullElse(variable.column(), name)
                        .equalsIgnoreCase(Objects.requireNonNullElse(original.column(), other));
        return sameColumn || variable.dependencies().stream().anyMatch(part -> restsOn(part, other, seen));
    }

    public Optional<Kind> kindOf(String name) {
        return variables.key(name, "kind").as(Kind.class);
    }

    public List<String> ofKind(Kind kind) {
        return withoutSimulations().stream()
                .filter(name -> kindOf(name).equals(Optional.of(kind)))
                .toList();
    }

    /** Reports a name that the watershed does not declare. */
    public void requireVariable(String name, Bound where) {
        Set<String> declared = variables.names();
        if (!declared.isEmpty() && !declared.contains(name)) {
            where.mistake("no variable \"" + name + "\"; " + Spelling.cure(name, declared));
        }
    }

    /** Reports a list of variables that is empty, repeats one or has one that is not declared. */
    public void requireVariables(Bound list) {
        if (list.value() != null && list.items().isEmpty()) {
            list.mistake("the list of variables is empty; name at least one");
        }
        Set<String> seen = new HashSet<>();
        for (Bound item : list.items()) {
            item.as(String.class).ifPresent(name -> {
                requireVariable(name, item);
                if (!seen.add(name)) {
                    item.mistake("\"" + name + "\" is listed twice; keep one");
                }
            });
        }
    }

    /** Whether a span is a whole number of steps. Reports it if not. */
    public boolean requireWholeSteps(Span span, String name, Bound where) {
        if (step.isEmpty() || span.isMultipleOf(step.get())) {
            return step.isPresent();
        }
        String cure = span.followsCalendar() == step.get().followsCalendar()
                ? "use a multiple of the step"
                : "dekads and months do not convert to days, so write it in the step's own terms";
        where.mistake(name + " " + span + " is not a whole number of steps of " + step.get() + "; " + cure);
        return false;
    }
}
