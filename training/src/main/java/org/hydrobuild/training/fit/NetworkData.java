package org.hydrobuild.training.fit;

import java.util.List;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.SampleReader;

/** The record as one of a model's networks reads it: for each basin, a reader for the body and one for the head. */
public record NetworkData(
        NetworkSpec network, List<Basin> basins, List<SampleReader> scaled, List<SampleReader> unscaled) {
    static NetworkData of(NetworkSpec network, List<Basin> basins) {
        return new NetworkData(
                network,
                basins,
                SampleReader.of(network.layout(), network.scalers(), basins),
                network.unscaledReaders(basins));
    }

    ModelSpec spec() {
        return network.spec();
    }

    public SampleLayout layout() {
        return network.layout();
    }
}
