package org.hydrobuild.training.fit;

import java.util.Arrays;
import java.util.OptionalLong;
import org.hydrobuild.engine.Batch;
import org.hydrobuild.engine.Noise;

/** Some samples of a set, and their mean loss over every target that was measured. */
public final class SampleBatch implements Batch {
    private final SampleSet set;
    private final int[] samples;
    private final Objective objective;
    private final int lossSteps;
    private final OptionalLong dropoutKey;
    private final int targetCount;

    /**
     * Selects samples by their numbers in the set.
     *
     * @param lossSteps on how many last steps of the output the loss is taken
     * @param dropoutKey empty where there is to be no dropout
     */
    SampleBatch(SampleSet set, int[] samples, Objective objective, int lossSteps, OptionalLong dropoutKey) {
        this.set = set;
        this.samples = samples;
        this.objective = objective;
        this.lossSteps = lossSteps;
        this.dropoutKey = dropoutKey;
        int count = 0;
        for (int sample : samples) {
            SampleSet.Part part = set.part(sample);
            for (int back = 0; back < lossSteps; back++) {
                int issue = set.issue(sample) - back;
                count += isFair(part, issue) ? part.targets().count(issue) : 0;
            }
        }
        targetCount = count;
    }

    private static boolean isFair(SampleSet.Part part, int issue) {
        return issue >= 0 && !part.unfair().get(issue);
    }

    int targetCount() {
        return targetCount;
    }

    @Override
    public int size() {
        return samples.length;
    }

    @Override
    public void read(int sample, float[] into, int offset, int stepStride, int featureStride) {
        set.part(samples[sample]).reader().read(set.issue(samples[sample]), into, offset, stepStride, featureStride);
    }

    @Override
    public boolean hasDropout() {
        return dropoutKey.isPresent();
    }

    @Override
    public long dropoutKey(int sample) {
        return Noise.key(dropoutKey.orElse(0), samples[sample]);
    }

    @Override
    public double loss(int sample, float[] output, float[] gradient) {
        SampleSet.Part part = set.part(samples[sample]);
        Targets targets = part.targets();
        double errors = 0;
        double pinball = 0;
        int measured = 0;
        for (int step = 0; step < lossSteps; step++) {
            int issue = set.issue(samples[sample]) - (lossSteps - 1 - step);
            boolean fair = isFair(part, issue);
            for (int index = 0; index < targets.outputs(); index++) {
                int at = (step * targets.outputs() + index) * objective.heads();
                float target = targets.value(issue, index);
                if (fair && !Float.isNaN(target)) {
                    double weight = (double) targets.weight(index) / targetCount;
                    errors += objective.error(output, at, target, weight, gradient);
                    pinball += objective.pinball(output, at, target, weight, gradient);
                    measured++;
                } else {
                    Arrays.fill(gradient, at, at + objective.heads(), 0);
                }
            }
        }
        return pinball
                + objective.ofWindow(errors, (double) measured / targetCount, lossSteps * targets.outputs(), gradient);
    }
}
