package org.hydrobuild.export;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.model.ValueRange;

/** A tensor of a graph, and the operators that make others from it. They broadcast as NumPy's do. */
record Value(Graph graph, String name, Element element) {
    static Value concat(int axis, List<Value> parts) {
        Value first = parts.get(0);
        return parts.size() == 1
                ? first
                : first.graph.apply("Concat", first.element, parts, Attribute.of("axis", axis));
    }

    /** An operator whose first operand this is, and whose result has the same type. */
    Value apply(String operator, Value... others) {
        return apply(operator, List.of(others));
    }

    Value apply(String operator, List<Value> others, Attribute... attributes) {
        return graph.apply(
                operator,
                element,
                Stream.concat(Stream.of(this), others.stream()).toList(),
                attributes);
    }

    Value scalar(double value) {
        return graph.scalar(element, value);
    }

    Value plus(Value other) {
        return apply("Add", other);
    }

    Value plus(double other) {
        return plus(scalar(other));
    }

    Value minus(Value other) {
        return apply("Sub", other);
    }

    Value minus(double other) {
        return minus(scalar(other));
    }

    Value times(Value other) {
        return apply("Mul", other);
    }

    Value times(double other) {
        return times(scalar(other));
    }

    /** Integers are divided towards zero. */
    Value over(Value other) {
        return apply("Div", other);
    }

    Value over(double other) {
        return over(scalar(other));
    }

    /** The remainder of integers, which is never negative. */
    Value modulo(double divisor) {
        return apply("Mod", scalar(divisor));
    }

    /** False for NaN, as is {@link #atMost}. */
    Value below(Value other) {
        return graph.apply("Less", Element.BOOL, List.of(this, other));
    }

    Value atMost(Value other) {
        return graph.apply("LessOrEqual", Element.BOOL, List.of(this, other));
    }

    /** False for NaN. */
    Value outside(Value least, Value greatest) {
        return below(least).or(greatest.below(this));
    }

    Value outside(ValueRange range) {
        return outside(scalar(range.least()), scalar(range.greatest()));
    }

    Value isFinite() {
        return apply("Abs").atMost(scalar(Double.MAX_VALUE));
    }

    Value and(Value other) {
        return apply("And", other);
    }

    Value or(Value other) {
        return apply("Or", other);
    }

    Value not() {
        return apply("Not");
    }

    /** Whether any is true along an axis, which keeps a size of one. */
    Value any(int axis) {
        Value most = as(Element.FLOAT).apply("ReduceMax", List.of(), Attribute.listOf("axes", axis));
        return most.scalar(0).below(most);
    }

    /** The mean along an axis, which keeps a size of one. */
    Value mean(int axis) {
        return apply("ReduceMean", List.of(), Attribute.listOf("axes", axis));
    }

    /** This where a condition holds, and another value elsewhere. */
    Value where(Value condition, Value otherwise) {
        return graph.apply("Where", element, List.of(condition, this, otherwise));
    }

    Value where(Value condition, double otherwise) {
        return where(condition, scalar(otherwise));
    }

    Value as(Element other) {
        return graph.apply("Cast", other, List.of(this), Attribute.of("to", other.code()));
    }

    /** The entries of an axis from {@code from} up to, but without, {@code to}. */
    Value slice(int axis, int from, int to) {
        return apply("Slice", graph.integers(from), graph.integers(to), graph.integers(axis));
    }

    Value at(int axis, int index) {
        return slice(axis, index, index + 1);
    }

    Value gather(int axis, IntStream indices) {
        return apply("Gather", List.of(graph.integers(indices.toArray())), Attribute.of("axis", axis));
    }

    /** For each sample its own steps: {@code [batch, step, unit]} by the indices {@code [batch, count]}. */
    Value gatherSteps(Value indices, int count) {
        return apply("GatherND", List.of(indices.reshape(count, 1)), Attribute.of("batch_dims", 1));
    }

    /** The shape {@code [batch, shape...]}. */
    Value reshape(int... shape) {
        return apply(
                "Reshape",
                graph.integers(
                        IntStream.concat(IntStream.of(0), IntStream.of(shape)).toArray()));
    }

    Value transpose(Integer... axes) {
        return apply("Transpose", List.of(), Attribute.listOf("perm", axes));
    }

    Value tile(int... times) {
        return apply("Tile", graph.integers(times));
    }

    /** Ascending along the last axis, which has this size. */
    Value sorted(int size) {
        return apply("TopK", List.of(graph.integers(size)), Attribute.of("largest", 0));
    }
}
