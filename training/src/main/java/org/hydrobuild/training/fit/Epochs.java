package org.hydrobuild.training.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.Noise;

/** Deals a sample set into batches. An epoch's order and masks depend on the key and its number alone. */
final class Epochs {
    private static final int ORDER = 0;
    private static final int DROPOUT = 1;

    private final SampleSet set;
    private final float[] headWeights;
    private final long key;

    Epochs(SampleSet set, float[] headWeights, long key) {
        this.set = set;
        this.headWeights = headWeights;
        this.key = key;
    }

    List<SampleBatch> batches(int epoch) {
        ModelSpec spec = set.network().spec();
        Training training = spec.training();
        long epochKey = Noise.key(key, epoch);
        int count = Math.min(set.size(), Objects.requireNonNullElse(training.samplesPerEpoch(), set.size()));
        int[] order = shuffled(count, Noise.key(epochKey, ORDER));
        OptionalLong dropoutKey = OptionalLong.of(Noise.key(epochKey, DROPOUT));

        List<SampleBatch> batches = new ArrayList<>();
        int from = 0;
        while (from < count) {
            int to = from + Math.min(count - from, training.batch());
            batches.add(new SampleBatch(
                    set,
                    Arrays.copyOfRange(order, from, to),
                    headWeights,
                    spec.target().lossSteps(),
                    dropoutKey));
            from = to;
        }
        return batches;
    }

    /** The sample numbers, of which the first {@code count} are a draw without replacement (Fisher and Yates). */
    private int[] shuffled(int count, long orderKey) {
        int[] order = IntStream.range(0, set.size()).toArray();
        for (int place = 0; place < count; place++) {
            int pick = place + (int) (Noise.uniform(orderKey, place) * (order.length - place));
            int sample = order[pick];
            order[pick] = order[place];
            order[place] = sample;
        }
        return order;
    }
}
