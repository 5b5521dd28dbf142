package org.hydrobuild.dsl.compiler.check;

import java.util.List;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.compiler.bind.Outline;
import org.hydrobuild.dsl.syntax.Problems;

/** Every check on a model's meaning. Each runs on whatever did bind. */
public final class ModelChecks {
    private ModelChecks() {}

    public static void check(Bound model, Problems problems) {
        Outline outline = Outline.of(model);
        WatershedChecks.check(model);
        List<List<Integer>> leads = TargetChecks.check(model, outline);
        List<Bound> schemes = new SchemeChecks(outline, leads).check(model.key("inputs"));
        NetworkChecks.check(model, outline, schemes);
        HeadChecks.keys(model.key("head"), outline);
        TrainingChecks.check(model);
        EvaluationChecks.check(model, outline);
        GateChecks.check(model, outline);
        UncertaintyChecks.check(model);
        BaselineChecks.check(model, outline);
        HybridChecks.check(model, outline, schemes, leads);
        FineTuneChecks.check(model);
        if (!problems.anyMistake()) {
            model.as(ModelSpec.class).ifPresent(spec -> {
                HeadChecks.fit(model.key("head"), spec);
                SchemeChecks.warnOfSpread(spec, outline);
            });
        }
    }
}
