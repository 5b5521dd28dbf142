package org.hydrobuild.engine.dl4j.layer;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Parameter;
import org.hydrobuild.engine.SizedLayer;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.engine.Weights;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/**
 * Where each named tensor lies in the one flat array that DL4J's layers take their parameters from. Gradients and
 * moments lie the same way.
 *
 * <ul>
 *   <li>A matrix is {@code [in][out]} in column order, which is PyTorch's {@code [out][in]} in row order.
 *   <li>The gates of DL4J's LSTM are, in PyTorch's letters, g, f, o, i.
 *   <li>A convolution has its bias first, then its weight as {@code [tap][in][out]}.
 * </ul>
 */
public final class WeightLayout {
    private static final int[] PYTORCH_GATE = {2, 1, 3, 0};

    private final List<Parameter> parameters;
    private final Map<String, Slot> slots = new HashMap<>();
    private int size;

    /**
     * A tensor's place.
     *
     * @param source for each value there, its index in PyTorch's layout
     */
    private record Slot(int offset, int size, IntUnaryOperator source) {}

    public WeightLayout(Architecture architecture) {
        parameters = architecture.parameters();
        for (SizedLayer layer : architecture.layers()) {
            List<Parameter> own = layer.parameters();
            for (int index = 0; index < own.size(); index++) {
                // A block's parameters are pairs of a weight and a bias, and each pair is swapped.
                Parameter parameter = own.get(layer instanceof SizedLayer.TemporalBlock ? index ^ 1 : index);
                Slot slot = new Slot(size, Tensor.sizeOf(parameter.shape()), source(layer, parameter));
                slots.put(parameter.name(), slot);
                size = Math.addExact(size, slot.size());
            }
        }
    }

    private static IntUnaryOperator source(SizedLayer layer, Parameter parameter) {
        return switch (layer.type()) {
            case LSTM -> gatesOfDl4j(parameter);
            case TEMPORAL_BLOCK ->
                parameter.role() == Parameter.Role.WEIGHT ? tapsFirst(parameter.shape()) : IntUnaryOperator.identity();
            case DENSE, GRU, REPEAT, DROPOUT -> IntUnaryOperator.identity();
        };
    }

    private static IntUnaryOperator gatesOfDl4j(Parameter parameter) {
        int gate = Tensor.sizeOf(parameter.shape()) / PYTORCH_GATE.length;
        return index -> PYTORCH_GATE[index / gate] * gate + index % gate;
    }

    private static IntUnaryOperator tapsFirst(List<Integer> shape) {
        int outs = shape.get(0);
        int ins = shape.get(1);
        int taps = shape.get(2);
        return index -> ((index % outs) * ins + (index / outs) % ins) * taps + index / (outs * ins);
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** A flat view of some tensors that lie side by side. */
    public INDArray view(INDArray flat, List<Parameter> neighbours) {
        int from =
                neighbours.stream().mapToInt(each -> slot(each).offset()).min().orElseThrow();
        long length = neighbours.stream().mapToLong(each -> slot(each).size()).sum();
        return Sequences.range(flat, from, from + length);
    }

    public INDArray upload(Weights weights) {
        float[] flat = new float[size];
        for (Parameter parameter : parameters) {
            Tensor tensor = weights.get(parameter.name());
            if (!tensor.shape().equals(parameter.shape())) {
                throw new IllegalArgumentException(
                        parameter.name() + " has the shape " + tensor.shape() + ", not " + parameter.shape());
            }
            Slot slot = slot(parameter);
            for (int index = 0; index < slot.size(); index++) {
                flat[slot.offset() + index] = tensor.data()[slot.source().applyAsInt(index)];
            }
        }
        return Nd4j.createFromArray(flat);
    }

    public Weights download(INDArray array) {
        float[] flat = array.data().asFloat();
        Map<String, Tensor> tensors = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            Slot slot = slot(parameter);
            float[] values = new float[slot.size()];
            for (int index = 0; index < values.length; index++) {
                values[slot.source().applyAsInt(index)] = flat[slot.offset() + index];
            }
            tensors.put(parameter.name(), new Tensor(parameter.shape(), values));
        }
        return new Weights(tensors);
    }

    private Slot slot(Parameter parameter) {
        return Objects.requireNonNull(slots.get(parameter.name()));
    }
}
