package org.hydrobuild.dsl.compiler.check;

import java.util.List;
import java.util.Objects;
import org.hydrobuild.dsl.Head;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Layer;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.syntax.YamlWriter;

/** Names whatever in a definition does not suit the weights and scalers of its parent. */
public final class ParentChecks {
    private final ModelSpec parent;
    private boolean fits = true;

    public ParentChecks(ModelSpec parent) {
        this.parent = parent;
    }

    public boolean check(Bound child) {
        Bound watershed = child.key("watershed");
        Span step = parent.watershed().step();
        if (watershed.key("step").value() instanceof Span own && !(own.isMultipleOf(step) && own.inSteps(step) == 1)) {
            misfit(watershed.key("step"), "the parent's step is " + step + "; use that");
        }
        if (!watershed.key("variables").keys().isEmpty()) {
            parent.inputs().stream()
                    .flatMap(scheme -> scheme.variables().stream())
                    .filter(name -> !parent.target().variables().contains(name))
                    .distinct()
                    .forEach(name -> variable(name, "reads", watershed.key("variables")));
            parent.target().variables().forEach(name -> variable(name, "predicts", watershed.key("variables")));
        }
        same(child, "inputs", parent.inputs());
        same(child, "scaling", parent.scaling());
        Bound target = child.key("target");
        same(target, "variables", parent.target().variables());
        same(target, "lead", parent.target().lead());
        same(target, "networkPerLead", parent.target().networkPerLead());
        same(target, "change", parent.target().change());
        child.key("network")
                .asListOf(Layer.class)
                .filter(layers -> !shapes(layers).equals(shapes(parent.network())))
                .ifPresent(layers -> misfit(
                        child.key("network"),
                        "the parent's network is " + YamlWriter.inline(parent.network())
                                + ", and only its rates of dropout may change; leave network out"));
        same(child, "head", Objects.requireNonNullElse(parent.head(), new Head.Linear()));
        if (parent.head() instanceof Head.Runoff
                && watershed.has("area") != (parent.watershed().area() != null)
                && parent.target().variables().stream()
                        .anyMatch(name -> parent.watershed().variable(name).unit() instanceof Unit.VolumeRate)) {
            watershed.warning("only one of this model and its parent has an area, so their heads turn rain into flow by"
                    + " different factors, and training starts from the wrong volume; give both an area, or neither");
        }
        Bound band = child.key("uncertainty");
        if (band.value() instanceof Uncertainty own
                && !(own.learntQuantiles().equals(parent.learntQuantiles())
                        && (own.method() == Uncertainty.Method.MIXTURE
                                ? Objects.equals(own.components(), parent.mixtureComponents())
                                : parent.mixtureComponents() == 0))) {
            misfit(band, "the parent has outputs for " + outputsOfParent());
        }
        if (parent.hybrid() != null || child.has("hybrid")) {
            misfit(
                    child.key("fineTune"),
                    "a hybrid rests on a simulation of its own basins, so it can neither be"
                            + " fine-tuned nor be a parent; use a plain network for both");
        }
        warnIfSeen(child.key("periods", "validation"), Split.TRAIN, "trained");
        warnIfSeen(child.key("periods", "test"), Split.TRAIN, "trained");
        warnIfSeen(child.key("periods", "test"), Split.VALIDATION, "validated");
        return fits;
    }

    private String outputsOfParent() {
        if (parent.mixtureComponents() > 0) {
            return "a mixture of " + parent.mixtureComponents() + "; leave out method and components";
        }
        return parent.learntQuantiles().isEmpty()
                ? "no quantiles; use another method"
                : "the quantiles " + parent.learntQuantiles() + "; leave out method and quantiles";
    }

    private void warnIfSeen(Bound own, Split split, String used) {
        Period seen = parent.periods().bySplit().get(split);
        if (seen != null && own.value() instanceof Period period && period.overlaps(seen)) {
            own.warning("the parent was " + used + " on " + seen + ", which overlaps this period;"
                    + " unless that was on other basins, its scores flatter the model");
        }
    }

    private void variable(String name, String role, Bound variables) {
        Variable wanted = parent.watershed().variable(name);
        String need = "the parent " + role + " \"" + name + "\" as " + wanted.kind() + " in " + wanted.unit();
        Bound own = variables.key(name);
        if (!own.given()) {
            misfit(
                    variables,
                    need + ", but the watershed has only "
                            + String.join(", ", variables.names())
                            + "; declare it under that name, with `column` if the file has another");
        } else if (own.key("kind").value() instanceof Kind kind && kind != wanted.kind()) {
            misfit(own.key("kind"), need + ", not as " + kind + "; give it such a series");
        } else if (own.key("unit").value() instanceof Unit unit && !unit.equals(wanted.unit())) {
            misfit(
                    own.key("unit"),
                    need + ", not in " + unit + "; write `unit: " + wanted.unit() + ", sourceUnit: " + unit
                            + "` to convert it");
        }
    }

    private void same(Bound part, String key, Object parents) {
        Object own = part.key(key).value();
        if (own != null && !own.equals(parents)) {
            misfit(
                    part.key(key),
                    "the parent has " + key + ": " + YamlWriter.inline(parents) + "; leave " + key
                            + " out to inherit that");
        }
    }

    /** The layers without what leaves their weights as they are. */
    private static List<Layer> shapes(List<Layer> layers) {
        return layers.stream().map(ParentChecks::shape).toList();
    }

    private static Layer shape(Layer layer) {
        if (layer instanceof Layer.Lstm lstm) {
            return new Layer.Lstm(lstm.units(), 0, 0);
        }
        if (layer instanceof Layer.Gru gru) {
            return new Layer.Gru(gru.units(), 0);
        }
        return layer instanceof Layer.Dropout ? new Layer.Dropout(0) : layer;
    }

    private void misfit(Bound where, String message) {
        where.mistake(message);
        fits = false;
    }
}
