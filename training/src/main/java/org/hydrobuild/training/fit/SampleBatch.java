package org.hydrobuild.training.fit;

import java.util.Arrays;
import java.util.OptionalLong;
import org.hydrobuild.engine.Batch;
import org.hydrobuild.engine.Noise;
import org.hydrobuild.model.head.Head;
import org.hydrobuild.model.head.Observed;

/** Some samples of a set, and their mean loss over every target that was measured. */
final class SampleBatch implements Batch {
    private final SampleSet set;
    private final int[] samples;
    private final float[] headWeights;
    private final int lossSteps;
    private final OptionalLong dropoutKey;
    private final int targetCount;

    /** By sample, so that their sum does not depend on the threads. */
    private final float[][] headGradients;

    /**
     * Selects samples by their numbers in the set.
     *
     * @param headWeights read anew whenever a loss is taken
     * @param lossSteps on how many last steps of the output the loss is taken
     * @param dropoutKey empty where there is to be no dropout
     */
    SampleBatch(SampleSet set, int[] samples, float[] headWeights, int lossSteps, OptionalLong dropoutKey) {
        this.set = set;
        this.samples = samples;
        this.headWeights = headWeights;
        headGradients = new float[headWeights.length == 0 ? 0 : samples.length][];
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
        set.part(samples[sample]).scaled().read(set.issue(samples[sample]), into, offset, stepStride, featureStride);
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
        Head.Input input = input(sample, output);
        Head.Input slopes = input.gradientIn(gradient);
        if (headWeights.length > 0) {
            headGradients[sample] = slopes.weights();
        }
        return set.network().head().loss(input, observed(sample), slopes);
    }

    /** What the head reads, given the body's outputs. */
    Head.Input input(int sample, float[] output) {
        float[] unscaled = set.part(samples[sample]).unscaled().read(set.issue(samples[sample]));
        return new Head.Input(lossSteps, output, unscaled, headWeights);
    }

    private Observed observed(int sample) {
        SampleSet.Part part = set.part(samples[sample]);
        Targets targets = part.targets();
        float[] values = new float[lossSteps * targets.outputs()];
        for (int step = 0; step < lossSteps; step++) {
            int issue = set.issue(samples[sample]) - (lossSteps - 1 - step);
            boolean fair = isFair(part, issue);
            for (int index = 0; index < targets.outputs(); index++) {
                values[step * targets.outputs() + index] = fair ? targets.value(issue, index) : Float.NaN;
            }
        }
        return new Observed(values, targets.weights(), targetCount);
    }

    /** The gradient by the head's weights, once every sample's loss has been taken. */
    float[] takeHeadGradient() {
        float[] sum = new float[headWeights.length];
        for (float[] part : headGradients) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += part[i];
            }
        }
        // An epoch holds all its batches, which must not hold a gradient for each sample.
        Arrays.fill(headGradients, sum);
        return sum;
    }
}
