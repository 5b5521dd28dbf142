package org.hydrobuild.engine.cpu.kernel;

import org.hydrobuild.engine.cpu.memory.Matrix;
import org.hydrobuild.engine.cpu.memory.Processor;
import org.hydrobuild.engine.cpu.memory.Projection;
import org.hydrobuild.engine.cpu.memory.WeightLayout;

/** The forward pass in plain loops, for a JVM without the Vector API. */
public final class PlainKernels implements Kernels {
    private final Matrix weights;

    /** {@code [projection][input][unit]}: the JIT vectorises only loops that use one index for all their arrays. */
    private final float[][][] unpacked;

    public PlainKernels(WeightLayout layout, Matrix weights) {
        this.weights = weights;
        unpacked = layout.projections().stream().map(this::unpack).toArray(float[][][]::new);
    }

    private float[][] unpack(Projection projection) {
        float[][] rows = new float[projection.depth()][Processor.padded(projection.units())];
        for (int k = 0; k < rows.length; k++) {
            for (int unit = 0; unit < projection.units(); unit++) {
                rows[k][unit] = weights.data()[weights.offset() + projection.at(k, unit)];
            }
        }
        return rows;
    }

    @Override
    public Matrix weights() {
        return weights;
    }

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
        float[][] w = unpacked[projection.index()];
        float[] sums = new float[out.stride()];
        for (int row = 0; row < rows; row++) {
            System.arraycopy(start.data(), start.at(startRow + row), sums, 0, sums.length);
            int at = inAt + row * in.stride();
            int k = 0;
            for (; k + 4 <= depth; k += 4) {
                addFour(in.data(), at + k, w, first + k, sums);
            }
            for (; k < depth; k++) {
                addOne(in.data()[at + k], w[first + k], sums);
            }
            System.arraycopy(sums, 0, out.data(), out.at(outRow + row), sums.length);
        }
    }

    private static void addFour(float[] in, int at, float[][] w, int k, float[] sums) {
        float x0 = in[at];
        float x1 = in[at + 1];
        float x2 = in[at + 2];
        float x3 = in[at + 3];
        float[] w0 = w[k];
        float[] w1 = w[k + 1];
        float[] w2 = w[k + 2];
        float[] w3 = w[k + 3];
        for (int i = 0; i < sums.length; i++) {
            sums[i] = fma(x3, w3[i], fma(x2, w2[i], fma(x1, w1[i], fma(x0, w0[i], sums[i]))));
        }
    }

    private static void addOne(float x, float[] w, float[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] = fma(x, w[i], sums[i]);
        }
    }

    @Override
    public void activate(SCurve function, float[] from, int fromAt, float[] to, int toAt, int count) {
        for (int i = 0; i < count; i++) {
            float x = from[fromAt + i] * function.scale;
            float clamped = Math.abs(x) > SCurve.LIMIT ? Math.copySign(SCurve.LIMIT, x) : x;
            float square = clamped * clamped;
            float p = fma(fma(fma(fma(square, SCurve.P4, SCurve.P3), square, SCurve.P2), square, SCurve.P1), square, 1);
            float q = fma(fma(fma(fma(square, SCurve.Q4, SCurve.Q3), square, SCurve.Q2), square, SCurve.Q1), square, 1);
            to[toAt + i] = fma(clamped * p / q, function.scale, fma(x, 0, function.shift));
        }
    }

    @Override
    public void relu(float[] values, int at, int count) {
        for (int i = at; i < at + count; i++) {
            values[i] = values[i] < 0 ? 0 : values[i];
        }
    }

    @Override
    public void prelu(float[] from, int fromAt, float[] slopes, int slopesAt, float[] to, int toAt, int count) {
        for (int i = 0; i < count; i++) {
            float x = from[fromAt + i];
            to[toAt + i] = x < 0 ? x * slopes[slopesAt + i] : x;
        }
    }

    @Override
    public void add(float[] from, int fromAt, float[] to, int toAt, int count) {
        for (int i = 0; i < count; i++) {
            to[toAt + i] += from[fromAt + i];
        }
    }

    @Override
    public void multiply(float[] from, int fromAt, float[] to, int toAt, int count) {
        for (int i = 0; i < count; i++) {
            to[toAt + i] *= from[fromAt + i];
        }
    }

    @Override
    public void lstmMemory(float[] tape, int at, int count) {
        for (int i = at; i < at + count; i++) {
            float added = tape[i + Tape.INPUT * count] * tape[i + Tape.CANDIDATE * count];
            tape[i + Tape.NEXT_MEMORY * count] =
                    flushed(fma(tape[i + Tape.FORGET * count], tape[i + Tape.MEMORY * count], added));
        }
    }

    @Override
    public void gruCandidate(float[] tape, int at, int count) {
        for (int i = at; i < at + count; i++) {
            int candidate = i + Tape.CANDIDATE * count;
            tape[candidate] = fma(tape[i + Tape.RESET * count], tape[i + Tape.RECURRENT * count], tape[candidate]);
        }
    }

    @Override
    public void gruMemory(float[] tape, int at, int count) {
        for (int i = at; i < at + count; i++) {
            float candidate = tape[i + Tape.CANDIDATE * count];
            tape[i + Tape.NEXT_MEMORY * count] =
                    flushed(fma(tape[i + Tape.UPDATE * count], tape[i + Tape.MEMORY * count] - candidate, candidate));
        }
    }

    private static float flushed(float state) {
        return Math.abs(state) < FlushToZero.STATE ? 0 : state;
    }

    private static float fma(float a, float b, float c) {
        return Processor.HAS_FMA ? Math.fma(a, b, c) : a * b + c;
    }
}
