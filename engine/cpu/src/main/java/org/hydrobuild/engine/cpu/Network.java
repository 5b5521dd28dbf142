package org.hydrobuild.engine.cpu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hydrobuild.engine.Architecture;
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
        int[][] needed = NeededSteps.of(architecture);
        Signal signal = signal(IntStream.range(0, architecture.steps()).toArray(), architecture.features(), false);
        for (int index = 0; index < needed.length; index++) {
            signal = add(index, signal, needed[index]);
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
        if (node instanceof Node.Dense dense) {
            requireWidth(dense.name(), dense.inputs(), in);
            return activate(dense, convolve(dense.name(), in, steps, dense.units(), 1, 1));
        }
        if (node instanceof Node.Lstm lstm) {
            requireWidth(lstm.name(), lstm.inputs(), in);
            List<Recurrence.Gate> gates = LstmCell.gates(lstm, layout, !in.learnt());
            return recur(new Recurrence.Plan(
                    new LstmCell(), gates, index, lstm.recurrentDropout(), in, signal(steps, node.units(), true)));
        }
        if (node instanceof Node.Gru gru) {
            requireWidth(gru.name(), gru.inputs(), in);
            List<Recurrence.Gate> gates = GruCell.gates(gru, layout, !in.learnt());
            return recur(new Recurrence.Plan(
                    new GruCell(), gates, index, gru.recurrentDropout(), in, signal(steps, node.units(), true)));
        }
        if (node instanceof Node.TemporalBlock block) {
            requireWidth(block.name(), block.inputs(), in);
            return temporalBlock(block, in, steps);
        }
        if (node instanceof Node.Dropout dropout) {
            Signal selected = select(in, steps, 1, 1);
            Signal out = signal(steps, in.width(), in.learnt());
            stages.add(tile -> new Masking(tile, index, dropout.rate(), selected, out));
            return out;
        }
        int last = in.steps()[in.slots() - 1];
        return gather(in, steps, step -> new int[] {last}, true);
    }

    private static void requireWidth(String name, int inputs, Signal in) {
        if (inputs != in.width()) {
            throw new IllegalArgumentException(name + " takes " + inputs + " inputs, but is given " + in.width());
        }
    }

    private Signal activate(Node.Dense dense, Signal sum) {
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

    private Signal recur(Recurrence.Plan plan) {
        footprint += Recurrence.footprint(plan);
        stages.add(tile -> new Recurrence(tile, plan));
        return plan.out();
    }

    private Signal temporalBlock(Node.TemporalBlock block, Signal in, int[] steps) {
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
        stages.add(tile -> new Affine(tile, projection, in, out));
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
