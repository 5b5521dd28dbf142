package org.hydrobuild.dsl.compiler.check;

import java.util.List;
import org.hydrobuild.dsl.Head;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.compiler.bind.Outline;
import org.hydrobuild.dsl.compiler.bind.RunoffNeeds;

/** Checks that a head can serve its model. */
final class HeadChecks {
    private HeadChecks() {}

    /** What can be told however the rest of the model stands. */
    static void keys(Bound head, Outline outline) {
        if (!(head.value() instanceof Head.Runoff runoff)) {
            return;
        }
        Bound rain = head.key("rain");
        if (rain.isSet()) {
            outline.requireVariables(rain);
        }
        for (Bound gauge : rain.items()) {
            gauge.as(String.class)
                    .flatMap(outline::kindOf)
                    .filter(kind -> kind != Kind.PRECIPITATION)
                    .ifPresent(kind -> gauge.mistake(
                            "\"" + gauge.value() + "\" is of the kind " + kind + "; name only precipitation as rain"));
        }
        head.key("routing")
                .require(runoff.routing().amount() > 0, "routing is " + runoff.routing() + "; it must be above zero");
    }

    /** @param spec one without other mistakes */
    static void fit(Bound head, ModelSpec spec) {
        if (!(spec.head() instanceof Head.Runoff runoff)) {
            return;
        }
        RunoffNeeds needs = new RunoffNeeds(spec);
        List<String> unmet = needs.unmet();
        unmet.forEach(reason -> head.mistake("runoff cannot serve this model: " + reason + ", or use `head: linear`"));
        if (!unmet.isEmpty() || runoff.rain().isEmpty()) {
            return;
        }
        String first = runoff.rain().get(0);
        for (Bound gauge : head.key("rain").items()) {
            Integer end = needs.ends().get(gauge.as(String.class).orElseThrow());
            if (end == null) {
                gauge.mistake("no input reads \"" + gauge.value() + "\" step by step; add it to a window, parallel or "
                        + "concatenated, or remove it here");
            } else if (!end.equals(needs.ends().getOrDefault(first, end))) {
                gauge.mistake("the inputs read \"" + gauge.value() + "\" up to another time than \"" + first
                        + "\"; give their schemes the same end, or remove one of them here");
            }
        }
    }
}
