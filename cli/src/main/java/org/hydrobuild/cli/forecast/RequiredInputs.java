package org.hydrobuild.cli.forecast;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Fill;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.model.ModelSignature;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.series.Conventions;

/** Tells a user what to put into the files that a model predicts from. */
public final class RequiredInputs {
    private RequiredInputs() {}

    public static List<String> of(TrainedModel model) {
        ModelSignature signature = model.signature();
        Watershed watershed = model.spec().watershed();
        ZoneOffset zone = signature.zone();
        List<String> lines = new ArrayList<>();
        lines.add("Model \"" + model.spec().model() + "\" predicts "
                + signature.outputs().stream()
                        .map(output -> output.name() + " (" + output.unit() + ")")
                        .collect(Collectors.joining(", "))
                + " at a lead of " + model.spec().target().lead() + ", in steps of " + signature.step()
                + (zone == null ? "" : " on " + ZoneId.ofOffset("UTC", zone)) + ". It needs:");
        for (ModelSignature.Input input : signature.inputs()) {
            lines.add("  " + input.name() + ": the last " + input.history()
                    + (input.ahead().amount() > 0 ? " and a forecast of the next " + input.ahead() : ""));
            for (String name : watershed.lineage(input.name())) {
                lines.add("    " + (name.equals(input.name()) ? "" : name + ": ")
                        + origin(name, watershed.variable(name), model.conventions()));
            }
        }
        signature.inputs().stream()
                .flatMap(input -> watershed.lineage(input.name()).stream())
                .flatMap(name -> Stream.ofNullable(watershed.variable(name).source()))
                .distinct()
                .forEach(name -> lines.add(
                        times(name, Objects.requireNonNull(watershed.sources().get(name)))));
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

    /** A file that states nothing of its times is read by these keys, whatever the model's clock is. */
    private static String times(String name, Source source) {
        return "  times of source \"" + name + "\", unless the file says otherwise: "
                + (source.zone() == null ? "on the model's clock" : "in " + source.zone())
                + ", each at the " + Objects.requireNonNullElse(source.stamp(), Source.Stamp.START)
                + " of its interval";
    }

    /** A number finds a column only if it bears the name that it bore in training. */
    private static String column(String name, Variable variable, Conventions conventions) {
        String column = Objects.requireNonNullElse(variable.column(), name);
        Conventions.Column trained = conventions.columns().get(name);
        return column.matches("\\d+") && trained != null && trained.name() != null ? trained.name() : column;
    }

    private static String origin(String name, Variable variable, Conventions conventions) {
        String from = variable.source() == null
                ? "derived"
                : "column \"" + column(name, variable, conventions) + "\" of source \""
                        + variable.source()
                        + "\", in " + (variable.factor() == null ? "" : variable.factor() + " ")
                        + Objects.requireNonNullElse(variable.sourceUnit(), variable.unit());
        Fill fill = variable.fill();
        return from
                + (fill == null || fill.from() == null ? "" : "; gaps are filled from " + fill.from() + " if given");
    }
}
