package org.hydrobuild.export;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.DropoutMask;
import org.hydrobuild.engine.NeededSteps;
import org.hydrobuild.engine.SizedLayer;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.model.graph.Attribute;
import org.hydrobuild.model.graph.ElementType;
import org.hydrobuild.model.graph.Graph;
import org.hydrobuild.model.graph.Value;

/**
 * One pass of one network, in single precision and on {@code [batch, step, unit]}. A dropout draw's masks follow from
 * its key and are the same at every time, so they are constants of the graph.
 */
record BodyGraph(Graph graph, Architecture architecture, Weights weights, OptionalLong dropoutKey) {
    /** Where ONNX's gates i, o, f, c lie among the stored i, f, g, o. */
    private static final List<Integer> LSTM_GATES = List.of(0, 3, 1, 2);

    /** Where ONNX's gates z, r, h lie among the stored r, z, n. */
    private static final List<Integer> GRU_GATES = List.of(1, 0, 2);

    /** The architecture's output steps for a sample. Leaving out needless steps keeps the dropout masks small. */
    Value of(Value sample) {
        NeededSteps needed = new NeededSteps(architecture, NeededSteps.Convolution.WHOLE);
        Value signal = sample;
        int first = 0;
        for (int index = 0; index < architecture.layers().size(); index++) {
            SizedLayer layer = architecture.layers().get(index);
            int from = needed.steps(index)[0];
            int end = needed.length(index);
            if (from > first) {
                signal = signal.slice(1, from - first, end - first);
            }
            signal = switch (layer.type()) {
                case DENSE -> dense(signal, (SizedLayer.Dense) layer);
                case LSTM -> lstm(signal, (SizedLayer.Lstm) layer, index);
                case GRU -> gru(signal, (SizedLayer.Gru) layer, index);
                case TEMPORAL_BLOCK -> block(signal, (SizedLayer.TemporalBlock) layer);
                case REPEAT -> signal.tile(1, ((SizedLayer.Repeat) layer).times(), 1);
                case DROPOUT -> masked(signal, index, ((SizedLayer.Dropout) layer).rate(), from, end);
            };
            first = layer instanceof SizedLayer.Repeat ? 0 : from;
        }
        return signal;
    }

    private Value lstm(Value signal, SizedLayer.Lstm lstm, int index) {
        double[] bias = gates(lstm.name() + ".bias", LSTM_GATES);
        // ONNX adds a second bias, which stays zero.
        List<Value> operands = recurrentOperands(
                lstm.name(), LSTM_GATES, Arrays.copyOf(bias, 2 * bias.length), index, lstm.recurrentDropout());
        return recurrent("LSTM", signal, operands, Attribute.of("hidden_size", lstm.units()));
    }

    private Value gru(Value signal, SizedLayer.Gru gru, int index) {
        double[] biases = Stream.of(".bias_ih", ".bias_hh")
                .flatMapToDouble(bias -> Arrays.stream(gates(gru.name() + bias, GRU_GATES)))
                .toArray();
        List<Value> operands = recurrentOperands(gru.name(), GRU_GATES, biases, index, gru.recurrentDropout());
        return recurrent(
                "GRU",
                signal,
                operands,
                Attribute.of("hidden_size", gru.units()),
                Attribute.of("linear_before_reset", 1));
    }

    private Value dense(Value signal, SizedLayer.Dense dense) {
        float[] stored = weights.get(dense.name() + ".weight").data();
        double[] transposed = new double[stored.length];
        Arrays.setAll(transposed, i -> stored[i % dense.units() * dense.inputs() + i / dense.units()]);
        Value sum = signal.apply("MatMul", graph.constant(ElementType.FLOAT, transposed, dense.inputs(), dense.units()))
                .plus(tensor(dense.name() + ".bias"));
        return switch (dense.activation()) {
            case LINEAR -> sum;
            case RELU -> sum.apply("Relu");
            case PRELU -> sum.apply("PRelu", tensor(dense.name() + ".slope"));
            case SIGMOID -> sum.apply("Sigmoid");
            case TANH -> sum.apply("Tanh");
        };
    }

    private Value recurrent(String operator, Value signal, List<Value> operands, Attribute... attributes) {
        return signal.transpose(1, 0, 2)
                .apply(operator, operands, attributes)
                .apply("Squeeze", graph.integers(1))
                .transpose(1, 0, 2);
    }

    /** W, R and B. To hide a unit of the state from the gates is to mask its column of R. */
    private List<Value> recurrentOperands(String name, List<Integer> order, double[] biases, int index, double rate) {
        return List.of(
                gateMatrix(name + ".weight_ih", order),
                masked(gateMatrix(name + ".weight_hh", order), index, rate, 0, 1),
                graph.constant(ElementType.FLOAT, biases, 1, biases.length));
    }

    private Value gateMatrix(String name, List<Integer> order) {
        List<Integer> shape = weights.get(name).shape();
        return graph.constant(ElementType.FLOAT, gates(name, order), 1, shape.get(0), shape.get(1));
    }

    private double[] gates(String name, List<Integer> order) {
        float[] stored = weights.get(name).data();
        int size = stored.length / order.size();
        double[] ordered = new double[stored.length];
        Arrays.setAll(ordered, i -> stored[order.get(i / size) * size + i % size]);
        return ordered;
    }

    private Value block(Value signal, SizedLayer.TemporalBlock block) {
        Value input = signal.transpose(0, 2, 1);
        Value first = convolve(input, block.name() + ".first", block.kernel(), block.dilation());
        Value second = convolve(first.apply("Relu"), block.name() + ".second", block.kernel(), block.dilation());
        return second.apply("Relu")
                .plus(convolve(input, block.name() + ".skip", 1, 1))
                .apply("Relu")
                .transpose(0, 2, 1);
    }

    private Value convolve(Value signal, String name, int kernel, int dilation) {
        return signal.apply(
                "Conv",
                List.of(tensor(name + ".weight"), tensor(name + ".bias")),
                Attribute.listOf("kernel_shape", kernel),
                Attribute.listOf("dilations", dilation),
                Attribute.listOf("pads", (kernel - 1) * dilation, 0));
    }

    /** Applies a layer's mask for the steps from {@code first} up to {@code end}, stored as one byte for each value. */
    private Value masked(Value values, int index, double rate, int first, int end) {
        if (dropoutKey.isEmpty() || rate == 0) {
            return values;
        }
        DropoutMask mask = DropoutMask.of(dropoutKey.getAsLong(), index, rate);
        int units = architecture.layers().get(index).units();
        double[] kept = new double[(end - first) * units];
        Arrays.setAll(kept, i -> mask.factor(first + i / units, i % units));
        Value factors = graph.constant(ElementType.BOOL, kept, end - first, units)
                .as(ElementType.FLOAT)
                .times(1 / (1 - rate));
        return values.times(factors);
    }

    private Value tensor(String name) {
        Tensor tensor = weights.get(name);
        double[] values = new double[tensor.data().length];
        Arrays.setAll(values, i -> tensor.data()[i]);
        return graph.constant(
                ElementType.FLOAT,
                values,
                tensor.shape().stream().mapToInt(size -> size).toArray());
    }
}
