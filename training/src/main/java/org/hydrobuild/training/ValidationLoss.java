package org.hydrobuild.training;

import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.Learner;

/** The loss on held-out samples as the runtime would predict them: without dropout, and on the last step alone. */
final class ValidationLoss {
    /** Bounds the outputs that are held at once. */
    private static final int CHUNK = 8192;

    private ValidationLoss() {}

    static double of(Learner learner, SampleSet set, Training.Loss loss) {
        double sum = 0;
        long count = 0;
        for (int from = 0; from < set.size(); from += CHUNK) {
            int[] samples =
                    IntStream.range(from, Math.min(set.size(), from + CHUNK)).toArray();
            SampleBatch batch = new SampleBatch(set, samples, loss, 1, OptionalLong.empty());
            float[] outputs = learner.predict(batch);
            int stride = outputs.length / samples.length;
            float[] last = new float[set.part(from).targets().outputs()];
            float[] unusedGradient = new float[last.length];
            for (int sample = 0; sample < samples.length; sample++) {
                System.arraycopy(outputs, (sample + 1) * stride - last.length, last, 0, last.length);
                sum += batch.loss(sample, last, unusedGradient) * batch.targetCount();
            }
            count += batch.targetCount();
        }
        return sum / count;
    }
}
