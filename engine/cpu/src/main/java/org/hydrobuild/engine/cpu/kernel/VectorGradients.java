package org.hydrobuild.engine.cpu.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.hydrobuild.engine.cpu.memory.Matrix;

/** The element-wise parts of the backward pass. Each turns the gradient of an output into that of an input. */
public final class VectorGradients {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private VectorGradients() {}

    /** {@code to += from}, for any count. */
    public static void add(float[] from, int fromAt, float[] to, int toAt, int count) {
        int whole = count - count % LANES;
        for (int i = 0; i < whole; i += LANES) {
            FloatVector.fromArray(SPECIES, to, toAt + i)
                    .add(FloatVector.fromArray(SPECIES, from, fromAt + i))
                    .intoArray(to, toAt + i);
        }
        for (int i = whole; i < count; i++) {
            to[toAt + i] += from[fromAt + i];
        }
    }

    public static void relu(float[] output, int outputAt, float[] gradient, int at, int count) {
        FloatVector zero = FloatVector.broadcast(SPECIES, 0f);
        for (int i = 0; i < count; i += LANES) {
            FloatVector y = FloatVector.fromArray(SPECIES, output, outputAt + i);
            FloatVector.fromArray(SPECIES, gradient, at + i)
                    .blend(zero, y.compare(VectorOperators.LE, zero))
                    .intoArray(gradient, at + i);
        }
    }

    /** The slope of both functions is {@code (1 - y) (y - floor)}, where the floor is their least value. */
    public static void activate(SCurve function, float[] output, int outputAt, float[] gradient, int at, int count) {
        FloatVector one = FloatVector.broadcast(SPECIES, 1f);
        FloatVector floor = FloatVector.broadcast(SPECIES, function.shift - function.scale);
        for (int i = 0; i < count; i += LANES) {
            FloatVector y = FloatVector.fromArray(SPECIES, output, outputAt + i);
            FloatVector.fromArray(SPECIES, gradient, at + i)
                    .mul(one.sub(y).mul(y.sub(floor)))
                    .intoArray(gradient, at + i);
        }
    }

    /** One row of PReLU; also adds to the slopes' gradient. */
    public static void prelu(Matrix input, Matrix gradient, int row, Matrix weights, Matrix sums, int slopesAt) {
        FloatVector zero = FloatVector.broadcast(SPECIES, 0f);
        int inputAt = input.at(row);
        int at = gradient.at(row);
        int sumAt = sums.offset() + slopesAt;
        for (int i = 0; i < input.stride(); i += LANES) {
            FloatVector x = FloatVector.fromArray(SPECIES, input.data(), inputAt + i);
            FloatVector dy = FloatVector.fromArray(SPECIES, gradient.data(), at + i);
            FloatVector slope = FloatVector.fromArray(SPECIES, weights.data(), weights.offset() + slopesAt + i);
            dy.fma(x.blend(zero, zero.lt(x)), FloatVector.fromArray(SPECIES, sums.data(), sumAt + i))
                    .intoArray(sums.data(), sumAt + i);
            dy.mul(slope).blend(dy, zero.lt(x)).intoArray(gradient.data(), at + i);
        }
    }

    /**
     * The output gate's part of an LSTM step. {@code carried} holds three parts of {@code count} values: the gradients
     * of the output and of the memory, and the tanh of the new memory.
     */
    public static void lstmOutput(
            float[] tape,
            int at,
            float[] carried,
            int carriedAt,
            float[] gates,
            int gatesAt,
            int gatePitch,
            int count) {
        FloatVector zero = FloatVector.broadcast(SPECIES, 0f);
        FloatVector one = FloatVector.broadcast(SPECIES, 1f);
        FloatVector least = FloatVector.broadcast(SPECIES, FlushToZero.GRADIENT);
        for (int i = 0; i < count; i += LANES) {
            FloatVector output = FloatVector.fromArray(SPECIES, tape, at + Tape.OUTPUT * count + i);
            FloatVector tanh = FloatVector.fromArray(SPECIES, carried, carriedAt + 2 * count + i);
            FloatVector through =
                    FloatVector.fromArray(SPECIES, carried, carriedAt + i).mul(output);
            FloatVector dMemory = through.fma(
                    one.sub(tanh.mul(tanh)), FloatVector.fromArray(SPECIES, carried, carriedAt + count + i));
            FloatVector dOutput = through.mul(tanh.mul(one.sub(output)));
            dMemory.blend(zero, dMemory.abs().lt(least)).intoArray(carried, carriedAt + count + i);
            dOutput.blend(zero, dOutput.abs().lt(least)).intoArray(gates, gatesAt + Tape.OUTPUT * gatePitch + i);
        }
    }

    /** The rest of an LSTM step, after {@link #lstmOutput}. */
    public static void lstmMemory(
            float[] tape,
            int at,
            float[] carried,
            int carriedAt,
            float[] gates,
            int gatesAt,
            int gatePitch,
            int count) {
        FloatVector zero = FloatVector.broadcast(SPECIES, 0f);
        FloatVector one = FloatVector.broadcast(SPECIES, 1f);
        FloatVector least = FloatVector.broadcast(SPECIES, FlushToZero.GRADIENT);
        for (int i = 0; i < count; i += LANES) {
            FloatVector input = FloatVector.fromArray(SPECIES, tape, at + Tape.INPUT * count + i);
            FloatVector forget = FloatVector.fromArray(SPECIES, tape, at + Tape.FORGET * count + i);
            FloatVector candidate = FloatVector.fromArray(SPECIES, tape, at + Tape.CANDIDATE * count + i);
            FloatVector memory = FloatVector.fromArray(SPECIES, tape, at + Tape.MEMORY * count + i);
            FloatVector dMemory = FloatVector.fromArray(SPECIES, carried, carriedAt + count + i);
            FloatVector kept = dMemory.mul(forget);
            FloatVector added = dMemory.mul(input);
            FloatVector dInput = added.mul(candidate.mul(one.sub(input)));
            FloatVector dForget = kept.mul(memory.mul(one.sub(forget)));
            FloatVector dCandidate = added.mul(one.sub(candidate.mul(candidate)));
            kept.intoArray(carried, carriedAt + count + i);
            dInput.blend(zero, dInput.abs().lt(least)).intoArray(gates, gatesAt + Tape.INPUT * gatePitch + i);
            dForget.blend(zero, dForget.abs().lt(least)).intoArray(gates, gatesAt + Tape.FORGET * gatePitch + i);
            dCandidate
                    .blend(zero, dCandidate.abs().lt(least))
                    .intoArray(gates, gatesAt + Tape.CANDIDATE * gatePitch + i);
        }
    }

    /** A GRU step. {@code carried} holds the output's gradient in two parts: through the weights, and through z. */
    public static void gru(
            float[] tape,
            int at,
            float[] carried,
            int carriedAt,
            float[] gates,
            int gatesAt,
            int gatePitch,
            int count) {
        FloatVector zero = FloatVector.broadcast(SPECIES, 0f);
        FloatVector one = FloatVector.broadcast(SPECIES, 1f);
        FloatVector least = FloatVector.broadcast(SPECIES, FlushToZero.GRADIENT);
        for (int i = 0; i < count; i += LANES) {
            FloatVector reset = FloatVector.fromArray(SPECIES, tape, at + Tape.RESET * count + i);
            FloatVector update = FloatVector.fromArray(SPECIES, tape, at + Tape.UPDATE * count + i);
            FloatVector recurrent = FloatVector.fromArray(SPECIES, tape, at + Tape.RECURRENT * count + i);
            FloatVector candidate = FloatVector.fromArray(SPECIES, tape, at + Tape.CANDIDATE * count + i);
            FloatVector memory = FloatVector.fromArray(SPECIES, tape, at + Tape.MEMORY * count + i);
            FloatVector sum = FloatVector.fromArray(SPECIES, carried, carriedAt + i)
                    .add(FloatVector.fromArray(SPECIES, carried, carriedAt + count + i));
            FloatVector dOutput = sum.blend(zero, sum.abs().lt(least));
            FloatVector replaced = dOutput.mul(one.sub(update));
            FloatVector raw = replaced.mul(one.sub(candidate.mul(candidate)));
            FloatVector dCandidate = raw.blend(zero, raw.abs().lt(least));
            FloatVector dRecurrent = dCandidate.mul(reset);
            dOutput.mul(update).intoArray(carried, carriedAt + count + i);
            dRecurrent.mul(recurrent.mul(one.sub(reset))).intoArray(gates, gatesAt + Tape.RESET * gatePitch + i);
            replaced.mul(update.mul(memory.sub(candidate))).intoArray(gates, gatesAt + Tape.UPDATE * gatePitch + i);
            dRecurrent.intoArray(gates, gatesAt + Tape.RECURRENT * gatePitch + i);
            dCandidate.intoArray(gates, gatesAt + Tape.CANDIDATE * gatePitch + i);
        }
    }
}
