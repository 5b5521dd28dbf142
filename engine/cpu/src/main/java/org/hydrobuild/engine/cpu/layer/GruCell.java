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

/** A gated recurrent unit. The candidate's two terms count as two gates, since r multiplies only one of them. */
final class GruCell implements Cell {
    static List<Recurrence.Gate> gates(SizedLayer.Gru layer, WeightLayout layout, boolean readsSample) {
        List<Recurrence.Gate> gates = new ArrayList<>();
        for (int gate = 0; gate < Tape.GATES; gate++) {
            int first = Math.min(gate, 2) * layer.units();
            List<Projection.Source> sources = new ArrayList<>();
            List<WeightLayout.Slice> biases = new ArrayList<>();
            if (gate != Tape.CANDIDATE) {
                sources.add(Projection.Source.rows(layer.name() + ".weight_hh", first, layer.units(), false));
                biases.add(new WeightLayout.Slice(layer.name() + ".bias_hh", first));
            }
            if (gate != Tape.RECURRENT) {
                sources.add(Projection.Source.rows(layer.name() + ".weight_ih", first, layer.inputs(), readsSample));
                biases.add(new WeightLayout.Slice(layer.name() + ".bias_ih", first));
            }
            gates.add(new Recurrence.Gate(
                    layout.add(layer.units(), sources, biases), gate != Tape.CANDIDATE, gate != Tape.RECURRENT));
        }
        return gates;
    }

    @Override
    public void forward(Kernels kernels, float[] tape, int at, Matrix output, int count) {
        int candidate = at + Tape.CANDIDATE * count;
        kernels.activate(SCurve.SIGMOID, tape, at, tape, at, 2 * count);
        kernels.gruCandidate(tape, at, count);
        kernels.activate(SCurve.TANH, tape, candidate, tape, candidate, count);
        kernels.gruMemory(tape, at, count);
        System.arraycopy(tape, at + Tape.NEXT_MEMORY * count, output.data(), output.offset(), count);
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
        VectorGradients.gru(tape, at, carried.data(), carried.offset(), gates, gatesAt, gatePitch, count);
    }
}
