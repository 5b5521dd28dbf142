package org.hydrobuild.training.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalLong;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.model.NetworkSpec;
import org.jspecify.annotations.Nullable;

/**
 * The loss on held-out samples as the runtime predicts them: without dropout, and on a window's last step alone. With
 * {@code carryState} it is on all loss steps of windows that lie one run apart.
 */
final class ValidationLoss {
    /** Bounds the outputs that are held at once. */
    private static final int CHUNK = 4096;

    private ValidationLoss() {}

    /** @param tally is shown every output too */
    static double of(Learner learner, SampleSet set, float[] headWeights, TrialScorer.@Nullable Tally tally) {
        NetworkSpec network = set.network();
        int run = network.spec().target().runLength();
        int[] chosen = covering(set, run);
        float[] scored = new float[network.body(run).outputSize()];
        float[] unusedGradient = new float[scored.length];
        double sum = 0;
        long count = 0;
        for (int from = 0; from < chosen.length; from += CHUNK) {
            int[] samples = Arrays.copyOfRange(chosen, from, Math.min(chosen.length, from + CHUNK));
            SampleBatch batch = new SampleBatch(set, samples, headWeights, run, OptionalLong.empty());
            float[] outputs = learner.predict(batch);
            int stride = outputs.length / samples.length;
            for (int sample = 0; sample < samples.length; sample++) {
                System.arraycopy(outputs, (sample + 1) * stride - scored.length, scored, 0, scored.length);
                sum += batch.loss(sample, scored, unusedGradient) * batch.targetCount();
                if (tally != null) {
                    tally.add(samples[sample], network.head().values(batch.input(sample, scored)));
                }
            }
            count += batch.targetCount();
        }
        return sum / count;
    }

    /** The samples whose runs hold every issue time of the set once, in order. */
    private static int[] covering(SampleSet set, int run) {
        BitSet chosen = new BitSet();
        int later = -1;
        for (int sample = set.size() - 1; sample >= 0; sample--) {
            if (later < 0 || set.basin(sample) != set.basin(later) || set.issue(later) - set.issue(sample) >= run) {
                chosen.set(sample);
                later = sample;
            }
        }
        return chosen.stream().toArray();
    }
}
