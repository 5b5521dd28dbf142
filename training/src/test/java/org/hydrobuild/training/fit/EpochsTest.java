package org.hydrobuild.training.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scalers;
import org.hydrobuild.training.Reservoir;
import org.junit.jupiter.api.Test;

class EpochsTest {
    private final Reservoir reservoir = new Reservoir();

    @Test
    void anEpochDealsEverySampleOnceInAFreshOrder() {
        ModelSpec spec = Reservoir.spec("inputs: {window: {variables: [rain], length: 1d}}", "training: {batch: 50}");
        Arrays.setAll(reservoir.rain, day -> day);
        List<Basin> basins = List.of(reservoir.basin());
        SampleSet set = new SampleSet(
                NetworkData.of(NetworkSpec.of(spec, SampleLayout.of(spec).get(0), Scalers.fit(spec, basins)), basins),
                spec.periods().train());
        Epochs epochs = new Epochs(set, new float[0], 1);
        assertThat(firstValues(epochs.batches(1)))
                .hasSize(730)
                .doesNotHaveDuplicates()
                .isNotEqualTo(firstValues(epochs.batches(2)))
                .hasSameElementsAs(firstValues(epochs.batches(2)));
    }

    private static List<Float> firstValues(List<SampleBatch> batches) {
        List<Float> values = new ArrayList<>();
        float[] value = new float[1];
        for (SampleBatch batch : batches) {
            for (int sample = 0; sample < batch.size(); sample++) {
                batch.read(sample, value, 0, 1, 1);
                values.add(value[0]);
            }
        }
        return values;
    }
}
