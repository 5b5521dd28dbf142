package org.hydrobuild.dsl.compiler.check;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Leads;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Periods;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.compiler.bind.Outline;
import org.hydrobuild.dsl.syntax.Spelling;

/** Checks the floods and warning levels that a model is scored on. */
final class EvaluationChecks {
    private static final int LONGEST_WINDOW = 100_000;

    private EvaluationChecks() {}

    static void check(Bound model, Outline outline) {
        Bound evaluation = model.key("evaluation");
        if (evaluation.key("yearStart").value() instanceof Integer month && (month < 1 || month > 12)) {
            evaluation.key("yearStart").mistake("yearStart is a month; write a number from 1 to 12");
        }
        floods(evaluation.key("floods"), model.key("periods"), outline);
        predictions(evaluation.key("predictions"), model, outline);
        rolling(model.key("periods"), outline);
        Set<List<String>> seen = new HashSet<>();
        for (Bound level : evaluation.key("warningLevels").items()) {
            Bound variable = level.key("variable");
            requireTarget(variable, outline);
            if (!variable.given() && outline.targets().size() > 1) {
                level.mistake("the model has several targets; say with `variable` which one this level belongs to");
            }
            String gauge =
                    outline.targets().size() > 1 ? variable.as(String.class).orElse("") : "";
            if (level.key("name").value() instanceof String name
                    && (name.isBlank() || !seen.add(List.of(gauge, name)))) {
                level.key("name").mistake("each warning level of a gauge needs a name of its own; rename this one");
            }
            requireSteps(level.key("tolerance"), "tolerance", 0, outline);
        }
    }

    private static void predictions(Bound predictions, Bound model, Outline outline) {
        for (Bound period : predictions.key("periods").items()) {
            if (period.value() == Split.VALIDATION && !model.has("periods", "validation")) {
                period.mistake("there is no validation period to write; declare one, or remove it here");
            }
        }
        for (Bound where : predictions.key("leads").items()) {
            if (where.value() instanceof Span lead
                    && outline.requireWholeSteps(lead, "lead", where)
                    && model.key("target", "lead").value() instanceof Leads predicted
                    && (lead.meanMinutes() < predicted.first().meanMinutes()
                            || lead.meanMinutes() > predicted.last().meanMinutes())) {
                where.mistake("the model does not predict at lead " + lead + "; choose from " + predicted);
            }
        }
    }

    private static void rolling(Bound where, Outline outline) {
        Bound key = where.key("rolling");
        if (!(where.value() instanceof Periods periods && key.value() instanceof Span span)
                || !key.require(
                        span.amount() > 0,
                        "rolling is how far the periods move at a time; write a span such as 1d or 12mo")) {
            return;
        }
        Collection<Period> all = periods.bySplit().values();
        key.require(
                all.stream()
                        .noneMatch(period ->
                                period.start().isBefore(periods.train().start())),
                "rolling periods lengthen train and move the others on, so train must come first; reorder them, or remove `rolling`");
        if (!span.followsCalendar()
                || outline.step().filter(Span::followsCalendar).isPresent()) {
            outline.requireWholeSteps(span, "rolling", key);
        }
        Stream.concat(all.stream().map(Period::end), all.stream().skip(1).map(Period::start))
                .filter(edge -> !span.addTo(edge, 0).equals(edge))
                .findFirst()
                .ifPresent(edge -> key.mistake("a period starts or ends at " + edge + ", which cannot move by " + span
                        + "; use whole months, or roll by days"));
    }

    private static void floods(Bound floods, Bound periods, Outline outline) {
        if (floods.key("largest").value() instanceof Integer count && count < 0) {
            floods.key("largest").mistake("largest counts floods; write 0 or more");
        }
        requireSteps(floods.key("window"), "window", 1, outline);
        for (Bound listed : floods.key("listed").items()) {
            if (listed.value() instanceof Period flood
                    && periods.value() instanceof Periods declared
                    && declared.bySplit().values().stream().noneMatch(flood::overlaps)) {
                listed.mistake("the flood " + flood + " lies in no period, so it would never be scored; correct its"
                        + " date, or extend a period");
            }
        }
    }

    private static void requireSteps(Bound where, String name, int fewest, Outline outline) {
        if (where.value() instanceof Span span && outline.requireWholeSteps(span, name, where)) {
            int steps = span.inSteps(outline.step().orElseThrow());
            if (steps < fewest || steps > LONGEST_WINDOW) {
                where.mistake(name + " " + span + " must be from " + fewest + " to " + LONGEST_WINDOW + " steps");
            }
        }
    }

    static void requireTarget(Bound variable, Outline outline) {
        List<String> targets = outline.targets();
        if (variable.value() instanceof String name && !targets.isEmpty() && !targets.contains(name)) {
            variable.mistake("\"" + name + "\" is not a target; " + Spelling.cure(name, targets));
        }
    }
}
