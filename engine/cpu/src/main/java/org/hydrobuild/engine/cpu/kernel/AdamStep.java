package org.hydrobuild.engine.cpu.kernel;

import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.UpdateRule;

/**
 * The numbers that make one update of Adam, AdamW or Nadam, as PyTorch defines them:
 * {@code w = kept w + (byMoment m + byGradient g) / (sqrt(v) + epsilon)}, with the bias corrections folded in.
 */
public final class AdamStep {
    static final double BETA1 = 0.9;
    static final double BETA2 = 0.999;

    private static final double EPSILON = 1e-8;
    private static final double MOMENTUM_DECAY = 0.004;

    public float clipFactor = 1;
    float kept;
    float byMoment;
    float byGradient;
    float epsilon;

    private final UpdateRule rule;
    private long updates;

    /** The product of Nadam's momenta so far. */
    private double momenta = 1;

    public AdamStep(UpdateRule rule, long updates) {
        this.rule = rule;
        this.updates = updates;
        for (long update = 1; update <= updates && momenta > 0; update++) {
            multiplyMomenta(update);
        }
    }

    public long updates() {
        return updates;
    }

    public void advance(double learningRate) {
        updates++;
        multiplyMomenta(updates);
        double correction = Math.sqrt(1 - power(BETA2, (double) updates));
        double rate = -learningRate * correction;
        epsilon = (float) (EPSILON * correction);
        kept = rule.optimizer() == Training.Optimizer.ADAMW ? (float) (1 - learningRate * rule.weightDecay()) : 1;
        if (rule.optimizer() == Training.Optimizer.NADAM) {
            double next = momentum(updates + 1);
            byMoment = (float) (rate * next / (1 - momenta * next));
            byGradient = (float) (rate * (1 - momentum(updates)) / (1 - momenta));
        } else {
            byMoment = (float) (rate / (1 - power(BETA1, (double) updates)));
        }
    }

    private void multiplyMomenta(long update) {
        // Once it is too small to change 1 - momenta it is dropped, so that resuming need not replay every update.
        momenta = momenta < 1e-20 ? 0 : momenta * momentum(update);
    }

    /** The same on every JVM, like {@link StrictMath#pow}, which allocates. */
    private static double power(double base, double exponent) {
        return StrictMath.exp(exponent * StrictMath.log(base));
    }

    private static double momentum(long update) {
        return BETA1 * (1 - 0.5 * power(0.96, update * MOMENTUM_DECAY));
    }
}
