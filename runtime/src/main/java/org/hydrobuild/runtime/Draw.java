package org.hydrobuild.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Noise;
import org.hydrobuild.engine.Predictor;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.series.sample.SampleLayout;

/** One pass of one member's network, with dropout if there is a key. A plain model has a single draw. */
record Draw(Predictor predictor, OptionalLong dropoutKey) {
    /** Far from the leads, from which training derives its own keys. */
    private static final long PREDICTION = -1;

    /** The draws of the network for one layout, over all members. */
    static List<Draw> of(TrainedModel model, SampleLayout layout, List<TrainedModel.Network> members) {
        ModelSpec spec = model.spec();
        Architecture architecture =
                TrainedModel.architecture(spec, layout, spec.target().runLength());
        Uncertainty uncertainty = spec.uncertainty();
        long key = Noise.key(model.provenance().seed(), PREDICTION);
        List<Draw> draws = new ArrayList<>();
        for (TrainedModel.Network member : members) {
            Predictor predictor = CpuEngine.predictor(architecture, member.weights());
            if (uncertainty != null && uncertainty.method() == Uncertainty.Method.DROPOUT) {
                for (int sample = 0; sample < uncertainty.samples(); sample++) {
                    draws.add(new Draw(predictor, OptionalLong.of(Noise.key(key, draws.size()))));
                }
            } else {
                draws.add(new Draw(predictor, OptionalLong.empty()));
            }
        }
        return List.copyOf(draws);
    }
}
