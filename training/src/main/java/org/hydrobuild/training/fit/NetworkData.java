package org.hydrobuild.training.fit;

import java.util.List;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.SampleReader;
import org.hydrobuild.series.sample.Scalers;

/** The record as one of a model's networks reads it. */
public record NetworkData(
        ModelSpec spec, SampleLayout layout, Scalers scalers, List<Basin> basins, List<SampleReader> readers) {
    public static NetworkData of(ModelSpec spec, SampleLayout layout, Scalers scalers, List<Basin> basins) {
        return new NetworkData(spec, layout, scalers, basins, SampleReader.of(layout, scalers, basins));
    }

    /** The network as it is trained, with an output on each step that has a loss. */
    Architecture architecture() {
        return TrainedModel.architecture(spec, layout, spec.target().lossSteps());
    }
}
