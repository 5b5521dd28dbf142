package org.hydrobuild.dsl.compiler;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.syntax.Spelling;

/** What presets, defaults and checks need to know of a model: its step, its variables and which of them it predicts. */
record Outline(
        Optional<Span> step, Optional<Period> train, Bound variables, List<String> targets, List<String> simulations) {
    static Outline of(Bound model) {
        Bound watershed = model.key("watershed");
        return new Outline(
                watershed.key("step").as(Span.class).filter(step -> step.amount() > 0),
                model.key("periods").key("train").as(Period.class),
                watershed.key("variables"),
                model.key("target").key("variables").items().stream()
                        .flatMap(name -> name.as(String.class).stream())
                        .toList(),
                model.key("baselines").items().stream()
                        .flatMap(baseline -> baseline.key("simulation").as(String.class).stream())
                        .toList());
    }

    /** Every variable that is neither a target nor the simulation of a baseline. */
    List<String> drivers() {
        return variables.keys().keySet().stream()
                .filter(name -> !targets.contains(name) && !simulations.contains(name))
                .toList();
    }

    Optional<Kind> kindOf(String name) {
        return variables.key(name).key("kind").as(Kind.class);
    }

    List<String> ofKind(Kind kind) {
        return variables.keys().keySet().stream()
                .filter(name -> kindOf(name).equals(Optional.of(kind)))
                .toList();
    }

    /** Reports a name that the watershed does not declare. */
    void requireVariable(String name, Bound where) {
        Set<String> declared = variables.keys().keySet();
        if (!declared.isEmpty() && !declared.contains(name)) {
            where.mistake("no variable \"" + name + "\"; " + Spelling.cure(name, declared));
        }
    }

    /** Reports a list of variables that is empty, repeats one or has one that is not declared. */
    void requireVariables(Bound list) {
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
    boolean requireWholeSteps(Span span, String name, Bound where) {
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
