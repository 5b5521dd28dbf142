package org.hydrobuild.dsl.compiler.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Offset;
import org.hydrobuild.dsl.Scheme;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.compiler.bind.Outline;

/** Checks that each input scheme can be cut from the series, and that none sees what it is to predict. */
record SchemeChecks(Outline outline, List<List<Integer>> leadsByNetwork) {
    private static final int MOST_STEPS = 10_000_000;
    private static final List<String> LENGTHS =
            List.of("length", "fine", "coarse", "coarseStep", "near", "far", "farWidth", "difference");

    /** Returns the schemes whose spans are sound. */
    List<Bound> check(Bound inputs) {
        if (inputs.asListOf(Scheme.class)
                .filter(all -> all.stream()
                        .allMatch(scheme -> scheme instanceof Scheme.Season || scheme instanceof Scheme.Attributes))
                .isPresent()) {
            inputs.mistake("no input reads a variable; add a scheme such as window, or leave inputs out");
        }
        List<Bound> sound = new ArrayList<>();
        for (Bound scheme : inputs.items()) {
            outline.requireVariables(scheme.key("variables"));
            if (spansFit(scheme) && scheme.value() instanceof Scheme value) {
                Span step = outline.step().orElseThrow();
                lookAhead(value, scheme, step);
                if (partsAgree(value, scheme, step)) {
                    sound.add(scheme);
                }
            }
        }
        return sound;
    }

    private boolean spansFit(Bound scheme) {
        boolean fit = outline.step().isPresent();
        for (String key : LENGTHS) {
            Bound where = scheme.key(key);
            if (where.value() instanceof Span span) {
                if (span.amount() <= 0) {
                    where.mistake(key + " is " + span + "; it must be above zero");
                    fit = false;
                } else if (!key.equals("near") && !key.startsWith("far")) {
                    // The elastic window's anchors only shape a curve, so they may fall between steps.
                    fit &= countable(span, key, where);
                }
            }
        }
        if (scheme.key("end").value() instanceof Offset end) {
            fit &= countable(end.shift(), "end", scheme.key("end"));
        }
        Bound lags = scheme.key("at");
        boolean empty = lags.value() != null && lags.items().isEmpty();
        fit &= lags.require(!empty, "at is empty; list at least one lag, as in [0h, 1d]");
        Set<Double> seen = new HashSet<>();
        for (Bound lag : lags.items()) {
            if (lag.value() instanceof Span span) {
                fit &= countable(span, "lag", lag);
                if (span.amount() < 0) {
                    lag.mistake("lag " + span + " is negative; lags count back from end, so drop the sign or move end");
                    fit = false;
                } else if (!seen.add(span.meanMinutes())) {
                    lag.mistake("lag " + span + " is listed twice; keep one");
                }
            }
        }
        return fit;
    }

    private boolean countable(Span span, String name, Bound where) {
        return outline.requireWholeSteps(span, name, where)
                && where.require(
                        Math.abs(span.inSteps(outline.step().orElseThrow())) <= MOST_STEPS,
                        name + " " + span + " is more than " + MOST_STEPS + " steps; shorten it");
    }

    private static boolean partsAgree(Scheme scheme, Bound where, Span step) {
        if (scheme instanceof Scheme.Parallel parallel) {
            return wholeMeans("coarse", parallel.coarse(), parallel.coarseStep(), where)
                    && shorter("the step", step, "coarseStep", parallel.coarseStep(), where);
        }
        if (scheme instanceof Scheme.Concatenated joined) {
            return wholeMeans("coarse", joined.coarse(), joined.coarseStep(), where)
                    && wholeMeans("fine", joined.fine(), joined.coarseStep(), where)
                    && shorter("the step", step, "coarseStep", joined.coarseStep(), where)
                    && shorter("fine", joined.fine(), "coarse", joined.coarse(), where);
        }
        if (scheme instanceof Scheme.Elastic elastic) {
            if (Stream.of(step, elastic.near(), elastic.far(), elastic.farWidth())
                    .anyMatch(Span::followsCalendar)) {
                where.mistake("an elastic window cannot count in dekads or months; use days, or a window");
                return false;
            }
            return shorter("near", elastic.near(), "far", elastic.far(), where)
                    && shorter("the step", step, "farWidth", elastic.farWidth(), where);
        }
        return true;
    }

    private static boolean wholeMeans(String key, Span span, Span coarseStep, Bound where) {
        String fault = key + " " + span + " is not a whole number of means of " + coarseStep;
        return where.key(key).require(span.isMultipleOf(coarseStep), fault + "; use a multiple of coarseStep");
    }

    private static boolean shorter(String name, Span span, String key, Span longer, Bound where) {
        String mistake = key + " " + longer + " must be longer than " + name + ", " + span
                + "; lengthen it, or use a plain window";
        return where.key(key).require(span.meanMinutes() < longer.meanMinutes(), mistake);
    }

    private void lookAhead(Scheme scheme, Bound where, Span step) {
        boolean ahead = false;
        boolean seesPredicted = false;
        for (List<Integer> leads : leadsByNetwork) {
            int newest = scheme.newestStep(step, leads.get(leads.size() - 1));
            ahead |= newest > 0;
            seesPredicted |= newest >= leads.get(0);
        }
        if (ahead && !scheme.forecast()) {
            where.key("end")
                    .mistake("end " + scheme.end() + " reads values after the issue time, which is leakage; "
                            + "end at 0h or earlier, or set `forecast: true` if forecasts will be supplied for them");
        }
        if (scheme.forecast() && !ahead && !scheme.end().fromLead() && !leadsByNetwork.isEmpty()) {
            where.key("forecast")
                    .warning("this scheme reads nothing after the issue time, so it uses no forecast; add `end: lead`, "
                            + "or remove `forecast`");
        }
        if (ahead || seesPredicted) {
            String fault = ahead
                    ? "after the issue time, where it is not known even as a forecast; remove it here, or give it a "
                            + "scheme of its own that ends earlier"
                    : "at or after a time being predicted; remove it here, give the target a longer lead, or give "
                            + "this scheme an earlier end";
            for (Bound variable : where.key("variables").items()) {
                variable.as(String.class).ifPresent(name -> refuseTarget(name, variable, fault));
            }
        }
    }

    private void refuseTarget(String name, Bound where, String fault) {
        for (String target : outline.targets()) {
            if (outline.holds(name, target)) {
                String what = name.equals(target) ? "the target" : "\"" + name + "\" holds values of the target";
                where.mistake(
                        what + " \"" + target + (name.equals(target) ? "\" is" : "\" and is") + " an input " + fault);
            }
        }
    }

    /** @param spec one without mistakes */
    static void warnOfSpread(ModelSpec spec, Outline outline) {
        for (String name : spec.spreadIntoForecasts()) {
            outline.variables()
                    .key(name, "spread")
                    .warning("\"" + name + "\" is spread, so a forecast issued within one of its intervals reads what "
                            + "is known only at the interval's end, and scores better than it will in use; use finer "
                            + "data or a longer step");
        }
    }
}
