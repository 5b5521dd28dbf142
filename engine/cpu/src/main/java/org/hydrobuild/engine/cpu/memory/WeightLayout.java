package org.hydrobuild.engine.cpu.memory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydrobuild.engine.Parameter;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.engine.Weights;
import org.jspecify.annotations.Nullable;

/** Gives every parameter of a network its place in one array. Gradients and moments use the same places. */
public final class WeightLayout {
    /** One value for each unit, from the index {@code first} of a named tensor on. */
    public record Slice(String tensor, int first) {}

    /**
     * A run of values that is updated as one: a panel of a projection or, without one, biases or slopes.
     *
     * @param tensor the first that it holds values of; any others belong to the same layer
     */
    public record Span(
            String tensor, int at, int count, @Nullable Projection projection, int panel) {}

    private record PlacedSlice(Slice slice, int units, int at) {}

    private interface Visitor {
        void visit(float[] tensor, int index, int at);
    }

    private final List<Parameter> parameters;
    private final List<Projection> projections = new ArrayList<>();
    private final List<PlacedSlice> slices = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    private int size;
    private int transposedSize;

    public WeightLayout(List<Parameter> parameters) {
        this.parameters = parameters;
    }

    public Projection add(int units, List<Projection.Source> sources, List<Slice> biases) {
        int[] biasPlaces = biases.stream().mapToInt(bias -> add(units, bias)).toArray();
        List<Projection.Part> parts = new ArrayList<>();
        int depth = 0;
        for (Projection.Source source : sources) {
            parts.add(new Projection.Part(source, depth, transposedSize));
            depth += source.inputs();
            transposedSize += Processor.padded(source.inputs()) * Projection.transposedDepth(units);
        }
        Projection projection = new Projection(projections.size(), size, units, depth, List.copyOf(parts), biasPlaces);
        projections.add(projection);
        for (int panel = 0; panel < projection.panels(); panel++) {
            spans.add(new Span(
                    sources.get(0).tensor(), projection.panelAt(panel), depth * Processor.PANEL, projection, panel));
        }
        size = projection.panelAt(projection.panels());
        return projection;
    }

    public int add(int units, Slice slice) {
        int at = size;
        slices.add(new PlacedSlice(slice, units, at));
        spans.add(new Span(slice.tensor(), at, Processor.padded(units), null, 0));
        size += Processor.padded(units);
        return at;
    }

    public List<Projection> projections() {
        return projections;
    }

    public List<Span> spans() {
        return spans;
    }

    public int size() {
        return size;
    }

    public int transposedSize() {
        return transposedSize;
    }

    public Matrix pack(Weights weights, Arena arena) {
        for (Parameter parameter : parameters) {
            List<Integer> shape = weights.get(parameter.name()).shape();
            if (!shape.equals(parameter.shape())) {
                throw new IllegalArgumentException("the tensor " + parameter.name() + " has the shape " + shape
                        + ", but the network needs " + parameter.shape());
            }
        }
        Matrix packed = arena.matrix(1, size);
        visit(weights, (tensor, index, at) -> packed.data()[packed.offset() + at] = tensor[index]);
        return packed;
    }

    public Weights unpack(Matrix packed) {
        Map<String, Tensor> tensors = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            tensors.put(parameter.name(), new Tensor(parameter.shape(), new float[Tensor.sizeOf(parameter.shape())]));
        }
        Weights weights = new Weights(tensors);
        visit(weights, (tensor, index, at) -> tensor[index] = packed.data()[packed.offset() + at]);
        return weights;
    }

    private void visit(Weights weights, Visitor visitor) {
        for (PlacedSlice placed : slices) {
            float[] tensor = weights.get(placed.slice().tensor()).data();
            for (int unit = 0; unit < placed.units(); unit++) {
                visitor.visit(tensor, placed.slice().first() + unit, placed.at() + unit);
            }
        }
        for (Projection projection : projections) {
            for (Projection.Part part : projection.parts()) {
                Projection.Source source = part.source();
                float[] tensor = weights.get(source.tensor()).data();
                for (int unit = 0; unit < projection.units(); unit++) {
                    int at = projection.at(part.first(), unit);
                    for (int input = 0; input < source.inputs(); input++) {
                        visitor.visit(tensor, source.position().applyAsInt(unit, input), at + input * Processor.PANEL);
                    }
                }
            }
        }
    }
}
