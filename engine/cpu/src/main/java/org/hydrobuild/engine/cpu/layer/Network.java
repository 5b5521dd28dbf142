package org.hydrobuild.engine.cpu.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.NeededSteps;
import org.hydrobuild.engine.SizedLayer;
import org.hydrobuild.engine.cpu.kernel.SCurve;
import org.hydrobuild.engine.cpu.memory.Projection;
import org.hydrobuild.engine.cpu.memory.WeightLayout;

/** An architecture broken into operations, with its parameters laid out. It holds no values, so threads share it. */
public final class Network {
    private final Architecture architecture;
    private final WeightLayout layout;
    private final List<Buffer> buffers = new ArrayList<>();
    private final List<Function<Tile, Operation>> operations = new ArrayList<>();
    private final Buffer output;
    private long footprint;

    public Network(Architecture architecture) {
        this.architecture = architecture;
        layout = new WeightLayout(architecture.parameters());
        NeededSteps needed = new NeededSteps(architecture, NeededSteps.Convolution.TAPS);
        Buffer buffer = buffer(IntStream.range(0, architecture.steps()).toArray(), architecture.features(), false);
        for (int index = 0; index < architecture.layers().size(); index++) {
            buffer = add(index, buffer, needed.steps(index + 1));
        }
        output = buffer;
    }

    public Architecture architecture() {
        return architecture;
    }

    public WeightLayout layout() {
        return layout;
    }

    public List<Buffer> buffers() {
        return buffers;
    }

    public Buffer input() {
        return buffers.get(0);
    }

    Buffer output() {
        return output;
    }

    Operation[] operationsOn(Tile tile) {
        return operations.stream().map(operation -> operation.apply(tile)).toArray(Operation[]::new);
    }

    /** About the bytes that training needs for each sample of a tile. */
    public long bytesPerSample() {
        return footprint * Float.BYTES;
    }

    private Buffer add(int index, Buffer in, int[] steps) {
        SizedLayer layer = architecture.layers().get(index);
        return switch (layer.type()) {
            case DENSE -> dense((SizedLayer.Dense) layer, in, steps);
            case LSTM -> lstm((SizedLayer.Lstm) layer, index, in, steps);
            case GRU -> gru((SizedLayer.Gru) layer, index, in, steps);
            case TEMPORAL_BLOCK -> temporalBlock((SizedLayer.TemporalBlock) layer, in, steps);
            case REPEAT -> gather(in, steps, step -> new int[] {in.steps()[in.slots() - 1]}, true);
            case DROPOUT -> dropout((SizedLayer.Dropout) layer, index, in, steps);
        };
    }

    private static void requireWidth(String name, int inputs, Buffer in) {
        if (inputs != in.width()) {
            throw new IllegalArgumentException(name + " takes " + inputs + " inputs, but is given " + in.width());
        }
    }

    private Buffer dense(SizedLayer.Dense dense, Buffer in, int[] steps) {
        requireWidth(dense.name(), dense.inputs(), in);
        Buffer sum = convolve(dense.name(), in, steps, dense.units(), 1, 1);
        return switch (dense.activation()) {
            case LINEAR -> sum;
            case RELU -> relu(sum);
            case SIGMOID -> activate(sum, SCurve.SIGMOID);
            case TANH -> activate(sum, SCurve.TANH);
            case PRELU -> {
                int slopes = layout.add(dense.units(), new WeightLayout.Slice(dense.name() + ".slope", 0));
                Buffer out = buffer(sum.steps(), sum.width(), true);
                operations.add(tile -> new Prelu(tile, slopes, sum, out));
                yield out;
            }
        };
    }

    private Buffer relu(Buffer buffer) {
        operations.add(tile -> new Relu(tile, buffer));
        return buffer;
    }

    private Buffer activate(Buffer buffer, SCurve function) {
        operations.add(tile -> new SigmoidOrTanh(tile, buffer, function));
        return buffer;
    }

    private Buffer lstm(SizedLayer.Lstm lstm, int index, Buffer in, int[] steps) {
        requireWidth(lstm.name(), lstm.inputs(), in);
        List<Recurrence.Gate> gates = LstmCell.gates(lstm, layout, !in.learnt());
        Buffer out = buffer(steps, lstm.units(), true);
        return recur(new Recurrence.Plan(new LstmCell(), gates, index, lstm.recurrentDropout(), in, out));
    }

    private Buffer gru(SizedLayer.Gru gru, int index, Buffer in, int[] steps) {
        requireWidth(gru.name(), gru.inputs(), in);
        List<Recurrence.Gate> gates = GruCell.gates(gru, layout, !in.learnt());
        Buffer out = buffer(steps, gru.units(), true);
        return recur(new Recurrence.Plan(new GruCell(), gates, index, gru.recurrentDropout(), in, out));
    }

    private Buffer recur(Recurrence.Plan plan) {
        footprint += Recurrence.footprint(plan);
        operations.add(tile -> new Recurrence(tile, plan));
        return plan.out();
    }

    private Buffer dropout(SizedLayer.Dropout dropout, int index, Buffer in, int[] steps) {
        Buffer selected = select(in, steps, 1, 1);
        Buffer out = buffer(steps, in.width(), in.learnt());
        operations.add(tile -> new Dropout(tile, index, dropout.rate(), selected, out));
        return out;
    }

    private Buffer temporalBlock(SizedLayer.TemporalBlock block, Buffer in, int[] steps) {
        requireWidth(block.name(), block.inputs(), in);
        int kernel = block.kernel();
        // The skip path reads the input too, and runs backward first; so this must add to the input's gradient.
        Buffer taps = gather(
                in, NeededSteps.tapped(block, steps), step -> NeededSteps.taps(step, kernel, block.dilation()), false);
        Buffer first = relu(affine(block.name() + ".first", taps, block.units(), kernel));
        Buffer second = relu(convolve(block.name() + ".second", first, steps, block.units(), kernel, block.dilation()));
        Buffer sum = convolve(block.name() + ".skip", in, steps, block.units(), 1, 1);
        operations.add(tile -> new Residual(tile, second, sum));
        return relu(sum);
    }

    private Buffer convolve(String name, Buffer in, int[] steps, int units, int kernel, int dilation) {
        return affine(name, select(in, steps, kernel, dilation), units, kernel);
    }

    /** A product of rows that are {@code [tap][input]} with a tensor that is {@code [unit][input][tap]}. */
    private Buffer affine(String name, Buffer in, int units, int kernel) {
        int inputs = in.width() / kernel;
        IntBinaryOperator position = (unit, k) -> (unit * inputs + k % inputs) * kernel + k / inputs;
        Projection.Source source = new Projection.Source(name + ".weight", in.width(), position, !in.learnt());
        Projection projection = layout.add(units, List.of(source), List.of(new WeightLayout.Slice(name + ".bias", 0)));
        Buffer out = buffer(in.steps(), units, true);
        operations.add(tile -> Affine.of(tile, projection, in, out));
        return out;
    }

    private Buffer select(Buffer in, int[] steps, int kernel, int dilation) {
        return kernel == 1 && Arrays.equals(steps, in.steps())
                ? in
                : gather(in, steps, step -> NeededSteps.taps(step, kernel, dilation), true);
    }

    private Buffer gather(Buffer in, int[] steps, IntFunction<int[]> taps, boolean lastReader) {
        int[][] sources = Arrays.stream(steps)
                .mapToObj(
                        step -> Arrays.stream(taps.apply(step)).map(in::slotOf).toArray())
                .toArray(int[][]::new);
        Buffer out = buffer(steps, sources[0].length * in.width(), in.learnt());
        operations.add(tile -> new Gather(tile, in, out, sources, lastReader));
        return out;
    }

    private Buffer buffer(int[] steps, int width, boolean learnt) {
        Buffer buffer = new Buffer(buffers.size(), steps, width, learnt);
        buffers.add(buffer);
        footprint += (learnt ? 2L : 1L) * buffer.slots() * buffer.stride();
        return buffer;
    }
}
