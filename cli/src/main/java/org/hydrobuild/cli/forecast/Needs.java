package org.hydrobuild.cli.forecast;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.Fill;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.runtime.Signature;
import org.hydrobuild.runtime.TrainedModel;

/** Tells a user what to put into the files that a model predicts from. */
public final class Needs {
    private Needs() {}

    public static List<String> of(TrainedModel model) {
        Signature signature = model.signature();
        Watershed watershed = model.spec().watershed();
        ZoneOffset zone = signature.zone();
        List<String> lines = new ArrayList<>();
        lines.add("Model \"" + model.spec().model() + "\" predicts "
                + signature.outputs().stream()
                        .map(output -> output.name() + " (" + output.unit() + ")")
                        .collect(Collectors.joining(", "))
                + " at a lead of " + model.spec().target().lead() + ", in steps of " + signature.step()
                + (zone == null ? "" : " on " + ZoneId.ofOffset("UTC", zone)) + ". It needs:");
        for (Signature.Input input : signature.inputs()) {
            lines.add("  " + input.name() + ": the last " + input.history()
                    + (input.ahead().amount() > 0 ? " and a forecast of the next " + input.ahead() : ""));
            for (String name : watershed.lineage(input.name())) {
                lines.add("    " + (name.equals(input.name()) ? "" : name + ": ")
                        + origin(name, watershed.variable(name)));
            }
        }
        Set<String> basins = model.conventions().basins().keySet();
        if (basins.size() > 1) {
            lines.add("  one of its " + basins.size() + " basins, such as "
                    + basins.iterator().next()
                    + (signature.attributes().isEmpty()
                            ? ""
                            : ", or another with the attributes " + String.join(", ", signature.attributes())));
        }
        return lines;
    }

    private static String origin(String name, Variable variable) {
        String from = variable.source() == null
                ? "derived"
                : "column \"" + Objects.requireNonNullElse(variable.column(), name) + "\" of source \""
                        + variable.source()
                        + "\", in " + (variable.factor() == null ? "" : variable.factor() + " ")
                        + Objects.requireNonNullElse(variable.sourceUnit(), variable.unit());
        Fill fill = variable.fill();
        return from
                + (fill == null || fill.from() == null ? "" : "; gaps are filled from " + fill.from() + " if given");
    }
}
