package org.hydrobuild.engine.cpu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.NeededSteps;
import org.hydrobuild.engine.Node;

/** An architecture broken into stages, with its parameters laid out. It holds no values, so threads share it. */
final class Network {
    private final Architecture architecture;
    private final Layout layout;
    private final List<Signal> signals = new ArrayList<>();
    private final List<Function<Tile, Stage>> stages = new ArrayList<>();
    private final Signal output;
    private long footprint;

    Network(Architecture architecture) {
        this.architecture = architecture;
        layout = new Layout(architecture.parameters());
        NeededSteps needed = new NeededSteps(architecture, NeededSteps.Convolution.TAPS);
        Signal signal = signal(IntStream.range(0, architecture.steps()).toArray(), architecture.features(), false);
        for (int index = 0; index < architecture.nodes().size(); index++) {
            signal = add(index, signal, needed.steps(index + 1));
        }
        output = signal;
    }

    Architecture architecture() {
        return architecture;
    }

    Layout layout() {
        return layout;
    }

    List<Signal> signals() {
        return signals;
    }

    Signal input() {
        return signals.get(0);
    }

    Signal output() {
        return output;
    }

    Stage[] stagesOn(Tile tile) {
        return stages.stream().map(stage -> stage.apply(tile)).toArray(Stage[]::new);
    }

    /** About the bytes that training needs for each sample of a tile. */
    long bytesPerSample() {
        return footprint * Float.BYTES;
    }

    private Signal add(int index, Signal in, int[] steps) {
        Node node = architecture.nodes().get(index);
        return switch (node.type()) {
            case DENSE -> dense((Node.Dense) node, in, steps);
            case LSTM -> lstm((Node.Lstm) node, index, in, steps);
            case GRU -> gru((Node.Gru) node, index, in, steps);
            case TEMPORAL_BLOCK -> temporalBlock((Node.TemporalBlock) node, in, steps);
            case REPEAT -> gather(in, steps, step -> new int[] {in.steps()[in.slots() - 1]}, true);
            case DROPOUT -> dropout((Node.Dropout) node, index, in, steps);
        };
    }

    private static void requireWidth(String name, int inputs, Signal in) {
        if (inputs != in.width()) {
            throw new IllegalArgumentException(name + " takes " + inputs + " inputs, but is given " + in.width());
        }
    }

    private Signal dense(Node.Dense dense, Signal in, int[] steps) {
        requireWidth(dense.name(), dense.inputs(), in);
        Signal sum = convolve(dense.name(), in, steps, dense.units(), 1, 1);
        return switch (dense.activation()) {
            case LINEAR -> sum;
            case RELU -> rectify(sum);
            case SIGMOID -> squash(sum, Squash.SIGMOID);
            case TANH -> squash(sum, Squash.TANH);
            case PRELU -> {
                int slopes = layout.add(dense.units(), new Layout.Slice(dense.name() + ".slope", 0));
                Signal out = signal(sum.steps(), sum.width(), true);
                stages.add(tile -> new LeakyRectifier(tile, slopes, sum, out));
                yield out;
            }
        };
    }

    private Signal rectify(Signal signal) {
        stages.add(tile -> new Rectifier(tile, signal));
        return signal;
    }

    private Signal squash(Signal signal, Squash function) {
        stages.add(tile -> new Squashing(tile, signal, function));
        return signal;
    }

    private Signal lstm(Node.Lstm lstm, int index, Signal in, int[] steps) {
        requireWidth(lstm.name(), lstm.inputs(), in);
        List<Recurrence.Gate> gates = LstmCell.gates(lstm, layout, !in.learnt());
        Signal out = signal(steps, lstm.units(), true);
        return recur(new Recurrence.Plan(new LstmCell(), gates, index, lstm.recurrentDropout(), in, out));
    }

    private Signal gru(Node.Gru gru, int index, Signal in, int[] steps) {
        requireWidth(gru.name(), gru.inputs(), in);
        List<Recurrence.Gate> gates = GruCell.gates(gru, layout, !in.learnt());
        Signal out = signal(steps, gru.units(), true);
        return recur(new Recurrence.Plan(new GruCell(), gates, index, gru.recurrentDropout(), in, out));
    }

    private Signal recur(Recurrence.Plan plan) {
        footprint += Recurrence.footprint(plan);
        stages.add(tile -> new Recurrence(tile, plan));
        return plan.out();
    }

    private Signal dropout(Node.Dropout dropout, int index, Signal in, int[] steps) {
        Signal selected = select(in, steps, 1, 1);
        Signal out = signal(steps, in.width(), in.learnt());
        stages.add(tile -> new Masking(tile, index, dropout.rate(), selected, out));
        return out;
    }

    private Signal temporalBlock(Node.TemporalBlock block, Signal in, int[] steps) {
        requireWidth(block.name(), block.inputs(), in);
        int kernel = block.kernel();
        // The skip path reads the input too, and runs backward first; so this must add to the input's gradient.
        Signal taps = gather(
                in, NeededSteps.tapped(block, steps), step -> NeededSteps.taps(step, kernel, block.dilation()), false);
        Signal first = rectify(affine(block.name() + ".first", taps, block.units(), kernel));
        Signal second =
                rectify(convolve(block.name() + ".second", first, steps, block.units(), kernel, block.dilation()));
        Signal sum = convolve(block.name() + ".skip", in, steps, block.units(), 1, 1);
        stages.add(tile -> new Residual(tile, second, sum));
        return rectify(sum);
    }

    private Signal convolve(String name, Signal in, int[] steps, int units, int kernel, int dilation) {
        return affine(name, select(in, steps, kernel, dilation), units, kernel);
    }

    /** A product of rows that are {@code [tap][input]} with a tensor that is {@code [unit][input][tap]}. */
    private Signal affine(String name, Signal in, int units, int kernel) {
        int inputs = in.width() / kernel;
        Projection.Source source = new Projection.Source(
                name + ".weight",
                in.width(),
                (unit, k) -> (unit * inputs + k % inputs) * kernel + k / inputs,
                !in.learnt());
        Projection projection = layout.add(units, List.of(source), List.of(new Layout.Slice(name + ".bias", 0)));
        Signal out = signal(in.steps(), units, true);
        stages.add(tile -> Affine.of(tile, projection, in, out));
        return out;
    }

    private Signal select(Signal in, int[] steps, int kernel, int dilation) {
        return kernel == 1 && Arrays.equals(steps, in.steps())
                ? in
                : gather(in, steps, step -> NeededSteps.taps(step, kernel, dilation), true);
    }

    private Signal gather(Signal in, int[] steps, IntFunction<int[]> taps, boolean lastReader) {
        int[][] sources = Arrays.stream(steps)
                .mapToObj(
                        step -> Arrays.stream(taps.apply(step)).map(in::slotOf).toArray())
                .toArray(int[][]::new);
        Signal out = signal(steps, sources[0].length * in.width(), in.learnt());
        stages.add(tile -> new Gather(tile, in, out, sources, lastReader));
        return out;
    }

    private Signal signal(int[] steps, int width, boolean learnt) {
        Signal signal = new Signal(signals.size(), steps, width, learnt);
        signals.add(signal);
        footprint += (learnt ? 2L : 1L) * signal.slots() * signal.stride();
        return signal;
    }
}
