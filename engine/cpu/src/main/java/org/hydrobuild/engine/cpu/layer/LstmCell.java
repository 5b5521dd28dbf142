package org.hydrobuild.engine.cpu.layer;

import java.util.ArrayList;
import java.util.List;
import org.hydrobuild.engine.SizedLayer;
import org.hydrobuild.engine.cpu.kernel.Kernels;
import org.hydrobuild.engine.cpu.kernel.SCurve;
import org.hydrobuild.engine.cpu.kernel.Tape;
import org.hydrobuild.engine.cpu.kernel.VectorGradients;
import org.hydrobuild.engine.cpu.memory.Matrix;
import org.hydrobuild.engine.cpu.memory.Projection;
import org.hydrobuild.engine.cpu.memory.WeightLayout;

/** Long short-term memory. The three sigmoid gates lie together, so that one loop activates them. */
final class LstmCell implements Cell {
    /** The gates in the tape's order, from the tensors' order i, f, g, o. */
    static List<Recurrence.Gate> gates(SizedLayer.Lstm layer, WeightLayout layout, boolean readsSample) {
        List<Recurrence.Gate> gates = new ArrayList<>();
        for (int rows : new int[] {0, 1, 3, 2}) {
            int first = rows * layer.units();
            List<Projection.Source> sources = List.of(
                    Projection.Source.rows(layer.name() + ".weight_hh", first, layer.units(), false),
                    Projection.Source.rows(layer.name() + ".weight_ih", first, layer.inputs(), readsSample));
            List<WeightLayout.Slice> bias = List.of(new WeightLayout.Slice(layer.name() + ".bias", first));
            gates.add(new Recurrence.Gate(layout.add(layer.units(), sources, bias), true, true));
        }
        return gates;
    }

    @Override
    public void forward(Kernels kernels, float[] tape, int at, Matrix output, int count) {
        int candidate = at + Tape.CANDIDATE * count;
        kernels.activate(SCurve.SIGMOID, tape, at, tape, at, 3 * count);
        kernels.activate(SCurve.TANH, tape, candidate, tape, candidate, count);
        kernels.lstmMemory(tape, at, count);
        kernels.activate(SCurve.TANH, tape, at + Tape.NEXT_MEMORY * count, output.data(), output.offset(), count);
        kernels.multiply(tape, at + Tape.OUTPUT * count, output.data(), output.offset(), count);
    }

    @Override
    public void backward(
            Kernels kernels,
            float[] tape,
            int at,
            Matrix carried,
            float[] gates,
            int gatesAt,
            int gatePitch,
            int count) {
        // Computing this again costs less than fetching it from a longer tape.
        kernels.activate(
                SCurve.TANH, tape, at + Tape.NEXT_MEMORY * count, carried.data(), carried.offset() + 2 * count, count);
        VectorGradients.lstmOutput(tape, at, carried.data(), carried.offset(), gates, gatesAt, gatePitch, count);
        VectorGradients.lstmMemory(tape, at, carried.data(), carried.offset(), gates, gatesAt, gatePitch, count);
    }
}
