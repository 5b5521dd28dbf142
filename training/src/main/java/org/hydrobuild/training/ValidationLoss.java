package org.hydrobuild.training;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.engine.Learner;

/**
 * The loss on held-out samples as the runtime predicts them: without dropout, and on a window's last step alone. With
 * {@code carryState} it is on all loss steps of windows that lie one run apart.
 */
final class ValidationLoss {
    /** Bounds the outputs that are held at once. */
    private static final int CHUNK = 4096;

    private ValidationLoss() {}

    static double of(Learner learner, SampleSet set, ModelSpec spec) {
        Objective objective = new Objective(spec);
        int run = spec.target().runLength();
        int[] chosen = IntStream.range(0, set.size())
                .filter(sample -> (set.size() - 1 - sample) % run == 0)
                .toArray();
        float[] scored = new float[run * set.part(0).targets().outputs() * objective.heads()];
        float[] unusedGradient = new float[scored.length];
        double sum = 0;
        long count = 0;
        for (int from = 0; from < chosen.length; from += CHUNK) {
            int[] samples = Arrays.copyOfRange(chosen, from, Math.min(chosen.length, from + CHUNK));
            SampleBatch batch = new SampleBatch(set, samples, objective, run, OptionalLong.empty());
            float[] outputs = learner.predict(batch);
            int stride = outputs.length / samples.length;
            for (int sample = 0; sample < samples.length; sample++) {
                System.arraycopy(outputs, (sample + 1) * stride - scored.length, scored, 0, scored.length);
                sum += batch.loss(sample, scored, unusedGradient) * batch.targetCount();
            }
            count += batch.targetCount();
        }
        return sum / count;
    }
}
