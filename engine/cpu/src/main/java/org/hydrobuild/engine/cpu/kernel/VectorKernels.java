package org.hydrobuild.engine.cpu.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.hydrobuild.engine.cpu.memory.Matrix;
import org.hydrobuild.engine.cpu.memory.Processor;
import org.hydrobuild.engine.cpu.memory.Projection;

/** The forward pass on the Vector API. No vector leaves the method that made it, so none is allocated. */
public record VectorKernels(Matrix weights) implements Kernels {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int LIMIT_BITS = Float.floatToIntBits(SCurve.LIMIT);

    @Override
    public void project(
            Projection projection,
            int first,
            int depth,
            Matrix in,
            int inAt,
            Matrix start,
            int startRow,
            Matrix out,
            int outRow,
            int rows) {
        int panels = weights.offset() + projection.panelAt(0) + first * Processor.PANEL;
        VectorProducts.multiply(
                in, inAt, weights.data(), panels, projection.panelSize(), depth, start, startRow, out, outRow, rows);
    }

    @Override
    public void activate(SCurve function, float[] from, int fromAt, float[] to, int toAt, int count) {
        FloatVector scale = FloatVector.broadcast(SPECIES, function.scale);
        FloatVector negatedScale = FloatVector.broadcast(SPECIES, -function.scale);
        FloatVector shift = FloatVector.broadcast(SPECIES, function.shift);
        FloatVector zero = FloatVector.broadcast(SPECIES, 0f);
        FloatVector one = FloatVector.broadcast(SPECIES, 1f);
        FloatVector p1 = FloatVector.broadcast(SPECIES, SCurve.P1);
        FloatVector p2 = FloatVector.broadcast(SPECIES, SCurve.P2);
        FloatVector p3 = FloatVector.broadcast(SPECIES, SCurve.P3);
        FloatVector p4 = FloatVector.broadcast(SPECIES, SCurve.P4);
        FloatVector q1 = FloatVector.broadcast(SPECIES, SCurve.Q1);
        FloatVector q2 = FloatVector.broadcast(SPECIES, SCurve.Q2);
        FloatVector q3 = FloatVector.broadcast(SPECIES, SCurve.Q3);
        FloatVector q4 = FloatVector.broadcast(SPECIES, SCurve.Q4);
        IntVector limit = IntVector.broadcast(IntVector.SPECIES_PREFERRED, LIMIT_BITS);
        IntVector sign = IntVector.broadcast(IntVector.SPECIES_PREFERRED, Integer.MIN_VALUE);
        for (int i = 0; i < count; i += LANES) {
            FloatVector x = FloatVector.fromArray(SPECIES, from, fromAt + i).mul(scale);
            // Java's float minimum takes six instructions on x86, so the bits are clamped: once, negated, and again.
            FloatVector negated = x.reinterpretAsInts()
                    .min(limit)
                    .lanewise(VectorOperators.XOR, sign)
                    .min(limit)
                    .reinterpretAsFloats();
            FloatVector square = negated.mul(negated);
            FloatVector p = square.fma(p4, p3).fma(square, p2).fma(square, p1).fma(square, one);
            FloatVector q = square.fma(q4, q3).fma(square, q2).fma(square, q1).fma(square, one);
            // Zero times x brings back a NaN that the clamp removed.
            negated.mul(p).div(q).fma(negatedScale, x.fma(zero, shift)).intoArray(to, toAt + i);
        }
    }

    @Override
    public void relu(float[] values, int at, int count) {
        FloatVector zero = FloatVector.broadcast(SPECIES, 0f);
        for (int i = 0; i < count; i += LANES) {
            FloatVector x = FloatVector.fromArray(SPECIES, values, at + i);
            x.blend(zero, x.lt(zero)).intoArray(values, at + i);
        }
    }

    @Override
    public void prelu(float[] from, int fromAt, float[] slopes, int slopesAt, float[] to, int toAt, int count) {
        FloatVector zero = FloatVector.broadcast(SPECIES, 0f);
        for (int i = 0; i < count; i += LANES) {
            FloatVector x = FloatVector.fromArray(SPECIES, from, fromAt + i);
            x.blend(x.mul(FloatVector.fromArray(SPECIES, slopes, slopesAt + i)), x.lt(zero))
                    .intoArray(to, toAt + i);
        }
    }

    @Override
    public void add(float[] from, int fromAt, float[] to, int toAt, int count) {
        VectorGradients.add(from, fromAt, to, toAt, count);
    }

    @Override
    public void multiply(float[] from, int fromAt, float[] to, int toAt, int count) {
        for (int i = 0; i < count; i += LANES) {
            FloatVector.fromArray(SPECIES, to, toAt + i)
                    .mul(FloatVector.fromArray(SPECIES, from, fromAt + i))
                    .intoArray(to, toAt + i);
        }
    }

    @Override
    public void lstmMemory(float[] tape, int at, int count) {
        FloatVector zero = FloatVector.broadcast(SPECIES, 0f);
        FloatVector least = FloatVector.broadcast(SPECIES, FlushToZero.STATE);
        for (int i = at; i < at + count; i += LANES) {
            FloatVector input = FloatVector.fromArray(SPECIES, tape, i + Tape.INPUT * count);
            FloatVector forget = FloatVector.fromArray(SPECIES, tape, i + Tape.FORGET * count);
            FloatVector candidate = FloatVector.fromArray(SPECIES, tape, i + Tape.CANDIDATE * count);
            FloatVector memory = FloatVector.fromArray(SPECIES, tape, i + Tape.MEMORY * count);
            FloatVector next = forget.fma(memory, input.mul(candidate));
            next.blend(zero, next.abs().lt(least)).intoArray(tape, i + Tape.NEXT_MEMORY * count);
        }
    }

    @Override
    public void gruCandidate(float[] tape, int at, int count) {
        for (int i = at; i < at + count; i += LANES) {
            FloatVector reset = FloatVector.fromArray(SPECIES, tape, i + Tape.RESET * count);
            FloatVector recurrent = FloatVector.fromArray(SPECIES, tape, i + Tape.RECURRENT * count);
            FloatVector candidate = FloatVector.fromArray(SPECIES, tape, i + Tape.CANDIDATE * count);
            reset.fma(recurrent, candidate).intoArray(tape, i + Tape.CANDIDATE * count);
        }
    }

    @Override
    public void gruMemory(float[] tape, int at, int count) {
        FloatVector zero = FloatVector.broadcast(SPECIES, 0f);
        FloatVector least = FloatVector.broadcast(SPECIES, FlushToZero.STATE);
        for (int i = at; i < at + count; i += LANES) {
            FloatVector update = FloatVector.fromArray(SPECIES, tape, i + Tape.UPDATE * count);
            FloatVector candidate = FloatVector.fromArray(SPECIES, tape, i + Tape.CANDIDATE * count);
            FloatVector memory = FloatVector.fromArray(SPECIES, tape, i + Tape.MEMORY * count);
            FloatVector next = update.fma(memory.sub(candidate), candidate);
            next.blend(zero, next.abs().lt(least)).intoArray(tape, i + Tape.NEXT_MEMORY * count);
        }
    }
}
