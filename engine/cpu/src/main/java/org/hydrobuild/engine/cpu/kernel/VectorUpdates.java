package org.hydrobuild.engine.cpu.kernel;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.hydrobuild.engine.cpu.memory.Matrix;

/** The optimiser's loops. Each works on {@code count} values, from {@code at} past the offset of each of its matrices. */
public final class VectorUpdates {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private VectorUpdates() {}

    /** Adds one shard's gradient to the total, and clears it for the next step. */
    public static void drain(Matrix shard, Matrix total, int at, int count) {
        FloatVector zero = FloatVector.broadcast(SPECIES, 0f);
        float[] from = shard.data();
        float[] to = total.data();
        int fromAt = shard.offset() + at;
        int toAt = total.offset() + at;
        for (int i = 0; i < count; i += LANES) {
            FloatVector.fromArray(SPECIES, to, toAt + i)
                    .add(FloatVector.fromArray(SPECIES, from, fromAt + i))
                    .intoArray(to, toAt + i);
            zero.intoArray(from, fromAt + i);
        }
    }

    public static void penalise(Matrix weights, Matrix gradient, int at, int count, float l1, float l2) {
        FloatVector zero = FloatVector.broadcast(SPECIES, 0f);
        FloatVector up = FloatVector.broadcast(SPECIES, l1);
        FloatVector down = FloatVector.broadcast(SPECIES, -l1);
        FloatVector slope = FloatVector.broadcast(SPECIES, 2 * l2);
        int weightsAt = weights.offset() + at;
        int gradientAt = gradient.offset() + at;
        for (int i = 0; i < count; i += LANES) {
            FloatVector w = FloatVector.fromArray(SPECIES, weights.data(), weightsAt + i);
            FloatVector penalty = w.fma(slope, zero.blend(up, zero.lt(w)).blend(down, w.lt(zero)));
            FloatVector.fromArray(SPECIES, gradient.data(), gradientAt + i)
                    .add(penalty)
                    .intoArray(gradient.data(), gradientAt + i);
        }
    }

    /** The sum of squares. The lanes are added one by one, because the order of {@code reduceLanes} is left open. */
    public static double squares(Matrix gradient, int at, int count, float[] lanes) {
        FloatVector zero = FloatVector.broadcast(SPECIES, 0f);
        FloatVector least = FloatVector.broadcast(SPECIES, FlushToZero.PARAMETER);
        Arrays.fill(lanes, 0f);
        FloatVector sum = FloatVector.fromArray(SPECIES, lanes, 0);
        for (int i = 0; i < count; i += LANES) {
            FloatVector raw = FloatVector.fromArray(SPECIES, gradient.data(), gradient.offset() + at + i);
            FloatVector g = raw.blend(zero, raw.abs().lt(least));
            sum = g.fma(g, sum);
        }
        sum.intoArray(lanes, 0);
        double total = 0;
        for (float lane : lanes) {
            total += lane;
        }
        return total;
    }

    /** Moves both moments and the weights, and clears the gradient. */
    public static void adam(
            Matrix weights, Matrix first, Matrix second, Matrix gradient, int at, int count, AdamStep step) {
        FloatVector zero = FloatVector.broadcast(SPECIES, 0f);
        FloatVector least = FloatVector.broadcast(SPECIES, FlushToZero.PARAMETER);
        FloatVector leastSecond = FloatVector.broadcast(SPECIES, FlushToZero.SECOND_MOMENT);
        FloatVector firstRate = FloatVector.broadcast(SPECIES, (float) (1 - AdamStep.BETA1));
        FloatVector secondRate = FloatVector.broadcast(SPECIES, (float) (1 - AdamStep.BETA2));
        FloatVector clip = FloatVector.broadcast(SPECIES, step.clipFactor);
        FloatVector kept = FloatVector.broadcast(SPECIES, step.kept);
        FloatVector byMoment = FloatVector.broadcast(SPECIES, step.byMoment);
        FloatVector byGradient = FloatVector.broadcast(SPECIES, step.byGradient);
        FloatVector epsilon = FloatVector.broadcast(SPECIES, step.epsilon);
        float[] ws = weights.data();
        float[] ms = first.data();
        float[] vs = second.data();
        float[] gs = gradient.data();
        int wAt = weights.offset() + at;
        int mAt = first.offset() + at;
        int vAt = second.offset() + at;
        int gAt = gradient.offset() + at;
        for (int i = 0; i < count; i += LANES) {
            FloatVector g = FloatVector.fromArray(SPECIES, gs, gAt + i).mul(clip);
            g = g.blend(zero, g.abs().lt(least));
            FloatVector m = FloatVector.fromArray(SPECIES, ms, mAt + i);
            m = g.sub(m).fma(firstRate, m);
            m = m.blend(zero, m.abs().lt(least));
            FloatVector v = FloatVector.fromArray(SPECIES, vs, vAt + i);
            v = g.mul(g).sub(v).fma(secondRate, v);
            v = v.blend(zero, v.lt(leastSecond));
            FloatVector change = m.fma(byMoment, g.mul(byGradient)).div(v.sqrt().add(epsilon));
            FloatVector w = FloatVector.fromArray(SPECIES, ws, wAt + i).fma(kept, change);
            w.blend(zero, w.abs().lt(least)).intoArray(ws, wAt + i);
            m.intoArray(ms, mAt + i);
            v.intoArray(vs, vAt + i);
            zero.intoArray(gs, gAt + i);
        }
    }
}
