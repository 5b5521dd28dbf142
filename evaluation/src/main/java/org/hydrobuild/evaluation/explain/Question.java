package org.hydrobuild.evaluation.explain;

import java.util.List;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.Steps;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * What is to be explained. Each part may be left out.
 *
 * @param flood the times in which the flood peaks; else the test period
 * @param variable one target; else each of them
 * @param lead else the shortest, which sees the most recent inputs
 * @param basin needed where there are several
 * @param method else relevance propagation where the network allows it
 */
public record Question(
        @Nullable Period flood,
        @Nullable String variable,
        @Nullable Span lead,
        @Nullable String basin,
        @Nullable Method method) {
    private static final int MOST_NAMED = 8;

    /** Explains the flood of each target that is asked for. The engine computes the gradients, if any are needed. */
    public List<Explanation> answer(TrainedModel model, Dataset data, Engine engine) {
        ModelSpec spec = model.spec();
        Basin record = basinOf(data);
        int steps = leadOf(spec);
        return targetsOf(spec).stream()
                .map(target -> new ObservedGauge(spec, record, target))
                .map(gauge -> new Tracing(model, gauge, steps, method).explain(peakOf(gauge), engine))
                .toList();
    }

    private Basin basinOf(Dataset data) {
        List<String> ids = data.basins().stream().map(Basin::id).toList();
        int index = basin == null ? (ids.size() == 1 ? 0 : -1) : ids.indexOf(basin);
        if (index < 0) {
            throw new HydroException((basin == null
                            ? "there are " + ids.size() + " basins"
                            : "no basin \"" + basin + "\"")
                    + "; set the basin to one of " + String.join(", ", ids.subList(0, Math.min(ids.size(), MOST_NAMED)))
                    + (ids.size() > MOST_NAMED ? ", ..." : ""));
        }
        return data.basins().get(index);
    }

    private List<String> targetsOf(ModelSpec spec) {
        List<String> targets = spec.target().variables();
        if (variable != null && !targets.contains(variable)) {
            throw new HydroException("\"" + variable + "\" is not predicted; set the variable to one of " + targets);
        }
        return variable == null ? targets : List.of(variable);
    }

    private int leadOf(ModelSpec spec) {
        Span step = spec.watershed().step();
        List<Integer> leads = spec.target().lead().inSteps(step);
        if (lead != null && !(lead.isMultipleOf(step) && leads.contains(lead.inSteps(step)))) {
            throw new HydroException("nothing is predicted at a lead of " + lead + "; choose from "
                    + spec.target().lead());
        }
        return lead == null ? leads.get(0) : lead.inSteps(step);
    }

    private int peakOf(ObservedGauge gauge) {
        Period times = flood == null ? gauge.spec().periods().test() : flood;
        return Steps.touching(times, gauge.axis())
                .highest(gauge::observed)
                .orElseThrow(() -> new HydroException("\"" + gauge.variable() + "\" was not observed in " + times
                        + ", so it has no flood there; set the flood to other times, or choose another variable"));
    }
}
