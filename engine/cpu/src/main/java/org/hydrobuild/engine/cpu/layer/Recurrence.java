package org.hydrobuild.engine.cpu.layer;

import java.util.Arrays;
import java.util.List;
import org.hydrobuild.engine.cpu.kernel.Kernels;
import org.hydrobuild.engine.cpu.kernel.Tape;
import org.hydrobuild.engine.cpu.kernel.VectorProducts;
import org.hydrobuild.engine.cpu.memory.Matrix;
import org.hydrobuild.engine.cpu.memory.Processor;
import org.hydrobuild.engine.cpu.memory.Projection;

/**
 * A recurrent layer, forward and back through time.
 *
 * <p>Each gate is one product of {@code joined}, whose rows are {@code [previous output | input]}. It starts from
 * {@code fixed}: the bias and, in training, the product of the last inputs if they are constant through the sequence,
 * as a basin's attributes are. The tape holds one segment of the sequence. If that is not the whole, the backward pass
 * runs each earlier segment again from a checkpoint, which gives the same bits.
 */
final class Recurrence implements Operation {
    /** One of a cell's four products, and which sides of {@code joined} it reads. The first reads both. */
    record Gate(Projection projection, boolean readsState, boolean readsInput) {}

    /** A layer as all tiles share it; {@code index} is its place in the architecture. */
    record Plan(Cell cell, List<Gate> gates, int index, double dropout, Buffer in, Buffer out) {}

    /** The most values that a sample's tape may hold (4 MB), and the steps of a segment if that is too few. */
    private static final int LONGEST_TAPE = 1 << 20;

    private static final int SEGMENT = 32;

    private final Tile tile;
    private final Plan plan;
    private final Gate[] gates;
    private final int units;
    private final int steps;
    private final int segment;

    /** The steps whose gate gradients are collected for one product with {@code joined}. */
    private final int chunk;

    private final Matrix tape;
    private final Matrix joined;
    private final Matrix fixed;
    private final Matrix output;
    private final Matrix mask;
    private final Matrix checkpoints;
    private final Matrix carried;
    private final Matrix gateGradients;
    private final Matrix fixedGradient;

    private int samples;
    private boolean masked;

    /** The inputs before those that are constant. */
    private int varying;

    Recurrence(Tile tile, Plan plan) {
        this.tile = tile;
        this.plan = plan;
        gates = plan.gates().toArray(Gate[]::new);
        units = plan.out().width();
        steps = plan.in().slots();
        segment = tile.learns() ? segment(plan) : 1;
        chunk = Math.max(1, VectorProducts.CHUNK / tile.capacity());
        int stride = plan.out().stride();
        tape = tile.allocate((segment + 1) * Tape.PARTS, stride);
        joined = tile.allocate(segment, Processor.roundUp(units + plan.in().width(), Processor.LANES));
        fixed = tile.allocate(Tape.GATES, stride);
        output = tile.allocate(1, stride);
        mask = tile.allocate(1, stride);
        int learning = tile.learns() ? 1 : 0;
        checkpoints = tile.allocate(learning * 2 * Processor.ceilDiv(steps, segment), stride);
        carried = tile.allocate(learning * 3, stride);
        gateGradients = tile.allocate(learning * Tape.GATES * chunk, stride);
        fixedGradient = tile.allocate(learning * Tape.GATES, stride);
    }

    /** About the values that training keeps for one sample. */
    static long footprint(Plan plan) {
        return segment(plan) * valuesPerStep(plan);
    }

    private static int segment(Plan plan) {
        int steps = plan.in().slots();
        return steps * valuesPerStep(plan) <= LONGEST_TAPE ? steps : Math.min(steps, SEGMENT);
    }

    private static long valuesPerStep(Plan plan) {
        return (Tape.PARTS + 1L) * plan.out().stride() + plan.in().stride();
    }

    @Override
    public void forward() {
        samples = tile.samples();
        masked = tile.hasDropout() && plan.dropout() > 0;
        if (masked) {
            tile.drawMasks(plan.index(), plan.dropout(), 0, units, mask, 0);
        }
        // Which inputs are constant depends on a sample's companions, and a prediction's rounding must not.
        varying = tile.learns() ? countVarying() : plan.in().width();
        for (int gate = 0; gate < Tape.GATES; gate++) {
            fix(gate);
        }
        output.clear(0, samples);
        tape.clear(memoryRow(0), samples);
        for (int first = 0; first < steps; first += segment) {
            if (first > 0) {
                tape.copy(memoryRow(0), tape, memoryRow(segment), samples);
            }
            if (tile.learns()) {
                checkpoints.copy(checkpointRow(first), output, 0, samples);
                checkpoints.copy(checkpointRow(first) + samples, tape, memoryRow(0), samples);
            }
            for (int step = first; step < Math.min(steps, first + segment); step++) {
                advance(step, step - first);
                int slot = plan.out().slotOf(step);
                if (slot >= 0) {
                    tile.values(plan.out()).copy(slot * samples, output, 0, samples);
                }
            }
        }
    }

    private int countVarying() {
        Matrix x = tile.values(plan.in());
        int width = plan.in().width();
        int count = 0;
        for (int row = steps * samples - 1; row >= samples && count < width; row--) {
            int at = x.at(row);
            int before = x.at(row - samples);
            while (!Arrays.equals(x.data(), at + count, at + width, x.data(), before + count, before + width)) {
                count++;
            }
        }
        return count;
    }

    /** The rows of a gate's weights that are multiplied at every step: one whole block or more, as their gradient needs. */
    private int depth(Gate gate) {
        int needed = (gate.readsState() ? units : 0) + (gate.readsInput() ? varying : 0);
        return Math.min(gate.projection().depth(), Processor.roundUp(Math.max(1, needed), Processor.BLOCK_HEIGHT));
    }

    /** Where the inputs that a gate takes as constant begin, at the first step. */
    private int constantsAt(Gate gate) {
        return tile.values(plan.in()).offset() + depth(gate) - (gate.readsState() ? units : 0);
    }

    private int joinedAt(Gate gate, int position) {
        return joined.at(position * samples) + (gate.readsState() ? 0 : units);
    }

    private int memoryRow(int position) {
        return (position * Tape.PARTS + Tape.MEMORY) * samples;
    }

    private int checkpointRow(int step) {
        return 2 * (step / segment) * samples;
    }

    private void fix(int index) {
        Gate gate = gates[index];
        Kernels kernels = tile.kernels();
        Matrix weights = kernels.weights();
        int first = index * samples;
        fixed.clear(first, samples);
        for (int bias : gate.projection().biases()) {
            for (int row = first; row < first + samples; row++) {
                kernels.add(weights.data(), weights.offset() + bias, fixed.data(), fixed.at(row), fixed.stride());
            }
        }
        int constants = gate.projection().depth() - depth(gate);
        if (constants > 0) {
            Matrix x = tile.values(plan.in());
            kernels.project(
                    gate.projection(),
                    depth(gate),
                    constants,
                    x,
                    constantsAt(gate),
                    fixed,
                    first,
                    fixed,
                    first,
                    samples);
        }
    }

    /** Takes one step, at a position on the tape. */
    private void advance(int step, int position) {
        Kernels kernels = tile.kernels();
        int count = samples * output.stride();
        if (masked) {
            kernels.multiply(mask.data(), mask.offset(), output.data(), output.offset(), count);
        }
        joined.copy(position * samples, 0, output, 0, samples, units);
        joined.copy(
                position * samples,
                units,
                tile.values(plan.in()),
                step * samples,
                samples,
                plan.in().width());
        int block = position * Tape.PARTS * samples;
        for (int index = 0; index < Tape.GATES; index++) {
            Gate gate = gates[index];
            int row = index * samples;
            kernels.project(
                    gate.projection(),
                    0,
                    depth(gate),
                    joined,
                    joinedAt(gate, position),
                    fixed,
                    row,
                    tape,
                    block + row,
                    samples);
        }
        plan.cell().forward(kernels, tape.data(), tape.at(block), output, count);
    }

    @Override
    public void backward(BackwardPass pass) {
        carried.clear(0, 2 * samples);
        fixedGradient.clear(0, Tape.GATES * samples);
        int end = steps;
        // Once the gradient has been flushed to zero, and no earlier step is an output, all that is left is zero too.
        while (end > 0 && (end > plan.out().steps()[0] || !carried.isZero(2 * samples))) {
            int origin = (end - 1) / segment * segment;
            if (end < steps && end == origin + segment) {
                replay(origin);
            }
            int first = Math.max(origin, end - chunk);
            for (int step = end - 1; step >= first; step--) {
                retreat(pass, step, step - origin, step - first);
            }
            collect(pass, first, first - origin, (end - first) * samples);
            end = first;
        }
        if (pass.reaches(plan.in())) {
            tile.gradient(plan.in()).clear(0, end * samples);
        }
        for (int index = 0; index < Tape.GATES; index++) {
            Gate gate = gates[index];

            int constants = gate.projection().depth() - depth(gate);
            if (constants > 0) {
                Matrix x = tile.values(plan.in());
                int row = index * samples;
                pass.toWeights(
                        gate.projection(), depth(gate), constants, x, constantsAt(gate), fixedGradient, row, samples);
            }
        }
    }

    private void replay(int origin) {
        output.copy(0, checkpoints, checkpointRow(origin), samples);
        tape.copy(memoryRow(0), checkpoints, checkpointRow(origin) + samples, samples);
        for (int position = 0; position < segment; position++) {
            advance(origin + position, position);
        }
    }

    /** Takes the gradient one step back, from a position on the tape to a place in the chunk. */
    private void retreat(BackwardPass pass, int step, int position, int place) {
        Kernels kernels = tile.kernels();
        int count = samples * output.stride();
        int slot = plan.out().slotOf(step);
        if (slot >= 0) {
            Matrix gradient = tile.gradient(plan.out());
            kernels.add(gradient.data(), gradient.at(slot * samples), carried.data(), carried.offset(), count);
        }
        int block = tape.at(position * Tape.PARTS * samples);
        plan.cell()
                .backward(
                        kernels,
                        tape.data(),
                        block,
                        carried,
                        gateGradients.data(),
                        gateGradients.at(place * samples),
                        chunk * count,
                        count);
        for (int index = 0; index < Tape.GATES; index++) {
            int row = (index * chunk + place) * samples;
            if (depth(gates[index]) < gates[index].projection().depth()) {
                kernels.add(
                        gateGradients.data(),
                        gateGradients.at(row),
                        fixedGradient.data(),
                        fixedGradient.at(index * samples),
                        count);
            }
            if (gates[index].readsState()) {
                pass.toInput(gates[index].projection(), 0, gateGradients, row, samples, carried, 0, index > 0);
            }
        }
        if (masked) {
            kernels.multiply(mask.data(), mask.offset(), carried.data(), carried.offset(), count);
        }
    }

    /** Turns a chunk of gate gradients into those of the weights and the input. */
    private void collect(BackwardPass pass, int step, int position, int rows) {
        for (int index = 0; index < Tape.GATES; index++) {
            Gate gate = gates[index];
            int row = index * chunk * samples;
            if (index > 0 && gate.readsState()) {
                pass.toWeightsOfSameInput(gate.projection(), 0, depth(gate), gateGradients, row, rows);
            } else {
                pass.toWeights(
                        gate.projection(), 0, depth(gate), joined, joinedAt(gate, position), gateGradients, row, rows);
            }
            if (gate.readsInput() && pass.reaches(plan.in())) {
                int part = gate.readsState() ? 1 : 0;
                Matrix into = tile.gradient(plan.in());
                pass.toInput(gate.projection(), part, gateGradients, row, rows, into, step * samples, index > 0);
            }
        }
    }
}
