package org.hydrobuild.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Predictor;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.series.sample.SampleLayout;

/** One pass of one member's network, with dropout if there is a key. A plain model has a single draw. */
public record Draw(Predictor predictor, OptionalLong dropoutKey) {
    /** The draws of the network for one layout, over all members. */
    public static List<Draw> of(TrainedModel model, SampleLayout layout, List<TrainedModel.Network> members) {
        ModelSpec spec = model.spec();
        Architecture architecture =
                TrainedModel.architecture(spec, layout, spec.target().runLength());
        List<Draw> draws = new ArrayList<>();
        for (int member = 0; member < members.size(); member++) {
            Predictor predictor =
                    CpuEngine.predictor(architecture, members.get(member).weights());
            model.dropoutKeys(member).forEach(key -> draws.add(new Draw(predictor, key)));
        }
        return List.copyOf(draws);
    }
}
