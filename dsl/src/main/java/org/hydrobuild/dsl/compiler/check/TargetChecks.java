package org.hydrobuild.dsl.compiler.check;

import java.util.List;
import org.hydrobuild.dsl.Leads;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Target;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.compiler.bind.Outline;

/** Checks what is predicted. */
final class TargetChecks {
    private static final int MOST_LEADS = 10_000;

    private TargetChecks() {}

    /** Returns the leads of each network in steps, or none if the target leaves them in doubt. */
    static List<List<Integer>> check(Bound model, Outline outline) {
        Bound target = model.key("target");
        outline.requireVariables(target.key("variables"));
        model.key("scaling", "variables").keys().forEach(outline::requireVariable);
        Bound where = target.key("lead");
        Leads leads = where.as(Leads.class).orElse(null);
        if (leads == null
                || !outline.requireWholeSteps(leads.first(), "lead", where)
                || !outline.requireWholeSteps(leads.last(), "lead", where)) {
            return List.of();
        }
        Span step = outline.step().orElseThrow();
        int first = leads.first().inSteps(step);
        int last = leads.last().inSteps(step);
        if (first < 0 || last < first || last > MOST_LEADS) {
            where.mistake("lead " + leads + " must lie from 0 to " + MOST_LEADS + " steps ahead, the shorter first");
            return List.of();
        }
        if (first == 0 && target.key("change").isTrue()) {
            target.key("change")
                    .mistake("the change over a lead of zero is always zero; start lead at " + step + " or later");
        }
        return target.as(Target.class).map(sound -> sound.leadsByNetwork(step)).orElse(List.of());
    }
}
