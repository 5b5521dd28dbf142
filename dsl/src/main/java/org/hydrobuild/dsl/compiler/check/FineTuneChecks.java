package org.hydrobuild.dsl.compiler.check;

import java.util.ArrayList;
import java.util.List;
import org.hydrobuild.dsl.Head;
import org.hydrobuild.dsl.Layer;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.syntax.Shape;

/** Checks where a parent is and which layers are frozen, which needs no look at the parent. */
public final class FineTuneChecks {
    private FineTuneChecks() {}

    static void check(Bound model) {
        Bound fineTune = model.key("fineTune");
        if (fineTune.value() != null) {
            address(fineTune);
            model.key("network")
                    .asListOf(Layer.class)
                    .ifPresent(layers -> frozen(fineTune.key("freeze"), layers, model.key("head")));
        }
    }

    /** Whether the parent has one sound address. Reports it if not. */
    public static boolean address(Bound fineTune) {
        Bound artifact = fineTune.key("artifact");
        boolean one = artifact.given() != fineTune.has("file");
        return fineTune.require(one, "say where the parent is: give either artifact or file")
                && WatershedChecks.requireArtifact(artifact);
    }

    private static void frozen(Bound freeze, List<Layer> layers, Bound head) {
        List<String> names = new ArrayList<>();
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            if (!(layer instanceof Layer.Dropout || layer instanceof Layer.Repeat)) {
                names.add(new Shape.Keys(layer.getClass()).name() + index);
            }
        }
        names.add("output");
        if (head.value() instanceof Head.Runoff) {
            names.add("head");
        }
        for (Bound item : freeze.items()) {
            if (item.value() instanceof String name && !names.contains(name)) {
                item.mistake("no layer \"" + name + "\" has weights; choose from " + String.join(", ", names));
            }
        }
        if (freeze.asListOf(String.class).orElse(List.of()).containsAll(names)) {
            freeze.mistake("every layer is frozen, so nothing could be learnt; leave one out, such as output");
        }
    }
}
