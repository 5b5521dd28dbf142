package org.hydrobuild.dsl.compiler;

import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.Unbinder;
import org.hydrobuild.dsl.syntax.YamlReader;
import org.hydrobuild.dsl.syntax.YamlWriter;

/** What a definition gets where it says nothing. Canonical specs spell it all out, so changes here leave them alone. */
final class Defaults {
    private static final Span YEAR = Span.days(365);
    private static final String NETWORK = "[{lstm: {units: 32, forgetBias: 3}}]";
    private static final String TRAINING = "{}";

    private Defaults() {}

    static Node.Mapping fill(Node.Mapping model, Outline outline, Problems problems) {
        Node.Mapping filled = model;
        if (model.get("inputs") == null) {
            filled = filled.with("inputs", inputs(model.place(), outline, problems));
        }
        if (model.get("network") == null) {
            filled = filled.with("network", YamlReader.asIfAt(model.place(), NETWORK));
        }
        if (model.get("training") == null) {
            filled = filled.with("training", YamlReader.asIfAt(model.place(), TRAINING));
        }
        return filled;
    }

    private static Node inputs(Place place, Outline outline, Problems problems) {
        if (outline.step().isEmpty()
                || outline.targets().isEmpty()
                || outline.variables().keys().isEmpty()) {
            return new Node.Mistaken(place);
        }
        if (outline.drivers().isEmpty()) {
            problems.mistake(
                    place, "every variable is a target, so none is left as an input; declare more, or add `inputs`");
            return new Node.Mistaken(place);
        }
        Span step = outline.step().get();
        String variables = YamlWriter.inline(Unbinder.tree(outline.drivers(), place));
        if (Span.days(1).isMultipleOf(step) && Span.days(1).inSteps(step) > 1) {
            return YamlReader.asIfAt(place, "parallel: {variables: " + variables + ", fine: 120h, coarse: 365d}");
        }
        Span year = YEAR.isMultipleOf(step)
                ? YEAR
                : step.times((int) Math.max(1, Math.round(YEAR.meanMinutes() / step.meanMinutes())));
        return YamlReader.asIfAt(place, "window: {variables: " + variables + ", length: " + year + "}");
    }
}
