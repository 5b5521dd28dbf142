package org.hydrobuild.dsl.compiler.check;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hydrobuild.dsl.Baseline;
import org.hydrobuild.dsl.Basins;
import org.hydrobuild.dsl.Conceptual;
import org.hydrobuild.dsl.Hybrid;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Scheme;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.compiler.bind.Outline;

/** Checks that a hybrid has a simulation, and does not see future weather through it. */
final class HybridChecks {
    private HybridChecks() {}

    /**
     * @param schemes those that have passed their own checks
     * @param leadsByNetwork in steps; empty if the target leaves them in doubt
     */
    static void check(Bound model, Outline outline, List<Bound> schemes, List<List<Integer>> leadsByNetwork) {
        Bound where = model.key("hybrid");
        if (!(model.value() instanceof ModelSpec spec) || !(where.value() instanceof Hybrid hybrid)) {
            return;
        }
        BaselineChecks.named(hybrid.baseline(), spec.baselines(), where.key("baseline"));
        spec.simulations().forEach((target, baseline) -> {
            String series = Hybrid.seriesOf(baseline, target);
            if (!(baseline instanceof Conceptual) && !(baseline instanceof Baseline.External)) {
                where.key("baseline")
                        .mistake("\"" + hybrid.baseline() + "\" is no simulation; name an external one, gr4j or "
                                + "xinanjiang");
            } else if (baseline instanceof Conceptual && outline.variables().has(series)) {
                where.mistake("the simulation is called \"" + series + "\", as a variable is; rename one of them");
            }
        });
        Basins basins = spec.watershed().basins();
        if (basins != null
                && (!basins.heldOut().isEmpty() || basins.heldOutFrom() != null)
                && spec.simulations().values().stream().anyMatch(Conceptual.class::isInstance)) {
            where.mistake("a built-in model is calibrated on each basin's own flow, so no basin of this hybrid can be "
                    + "held out; remove heldOut, or use an external simulation");
        }
        if (spec.fineTune() != null) {
            where.mistake("the parent of fineTune fixes the network's inputs and scalers; remove hybrid or fineTune");
        }
        if (!hybrid.input() && !hybrid.residual()) {
            where.mistake("with neither input nor residual the simulation is not used; set one, or remove hybrid");
        }
        if (hybrid.residual() && spec.target().change()) {
            where.key("residual").mistake("a network learns either a residual or a change; remove one of the two");
        }
        if (hybrid.forecast() || schemes.size() < spec.inputs().size()) {
            return;
        }
        Optional<Scheme> first = spec.inputs().stream()
                .filter(scheme -> hybrid.input() && !scheme.variables().isEmpty())
                .findFirst();
        for (List<Integer> leads : leadsByNetwork) {
            int longest = Collections.max(leads);
            if ((hybrid.residual() && longest > 0)
                    || first.filter(scheme ->
                                    scheme.end().inSteps(spec.watershed().step(), longest) > 0)
                            .isPresent()) {
                where.mistake("the simulation is needed after the issue time, where it rests on future weather, which "
                        + "is leakage; set `forecast: true` if forecasts will be supplied");
            }
        }
    }
}
