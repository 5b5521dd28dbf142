package org.hydrobuild.dsl.compiler.bind;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Layer;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Scheme;
import org.hydrobuild.dsl.Span;

/** What a runoff head needs of a model. The defaults ask before they choose it, and the checks where it is asked for. */
public record RunoffNeeds(ModelSpec spec) {
    /** The precipitation that is read step by step, and furthest ahead. */
    public List<String> gauges() {
        Map<String, Integer> ends = ends();
        int last = ends.values().stream().reduce(Integer.MIN_VALUE, Math::max);
        return ends.keySet().stream()
                .filter(name -> Integer.valueOf(last).equals(ends.get(name)))
                .toList();
    }

    /** For all precipitation that is read step by step, how many steps after the issue time that ends. */
    public Map<String, Integer> ends() {
        return ends(spec.target().lead().last().inSteps(spec.watershed().step()));
    }

    /** The same for a network with this longest lead, in steps. */
    public Map<String, Integer> ends(int lead) {
        Span step = spec.watershed().step();
        Map<String, Integer> ends = new LinkedHashMap<>();
        for (Scheme scheme : spec.inputs()) {
            if (!(scheme instanceof Scheme.Elastic || scheme instanceof Scheme.Lags)) {
                scheme.variables().stream()
                        .filter(name -> spec.watershed().variable(name).kind() == Kind.PRECIPITATION)
                        .forEach(name -> ends.merge(name, scheme.end().inSteps(step, lead), Math::max));
            }
        }
        return ends;
    }

    /** Each reason why the head cannot serve the model, with its cure. */
    public List<String> unmet() {
        List<String> unmet = new ArrayList<>();
        if (spec.watershed().variablesOf(Kind.PRECIPITATION).isEmpty()) {
            unmet.add("no variable is of the kind precipitation; declare one");
        } else if (gauges().isEmpty()) {
            unmet.add("no input reads precipitation step by step; add it to a window, parallel or concatenated");
        }
        for (String target : spec.target().variables()) {
            Kind kind = spec.watershed().variable(target).kind();
            if (kind != Kind.DISCHARGE && kind != Kind.STAGE) {
                unmet.add("the target \"" + target + "\" is of the kind " + kind + "; predict a discharge or a stage");
            }
        }
        if (!spec.readsSequence()) {
            unmet.add("the network gives nothing for earlier steps; add lstm, gru or tcn");
        } else if (spec.network().contains(new Layer.Repeat())) {
            unmet.add("repeat keeps only the last step; remove it and the layers that decode it");
        }
        if (spec.hybrid() != null && spec.hybrid().residual()) {
            unmet.add("a residual is no flow of water; give the hybrid `residual: false`");
        }
        return unmet;
    }
}
