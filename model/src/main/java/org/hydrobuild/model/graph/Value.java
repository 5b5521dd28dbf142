package org.hydrobuild.model.graph;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A tensor of a graph, and the operators that make others from it. They broadcast as NumPy's do. */
public record Value(Graph graph, String name, ElementType element) {
    public static Value concat(int axis, List<Value> parts) {
        Value first = parts.get(0);
        return parts.size() == 1
                ? first
                : first.graph.apply("Concat", first.element, parts, Attribute.of("axis", axis));
    }

    /** An operator whose first operand this is, and whose result has the same type. */
    public Value apply(String operator, Value... others) {
        return apply(operator, List.of(others));
    }

    public Value apply(String operator, List<Value> others, Attribute... attributes) {
        return graph.apply(
                operator,
                element,
                Stream.concat(Stream.of(this), others.stream()).toList(),
                attributes);
    }

    public Value scalar(double value) {
        return graph.scalar(element, value);
    }

    public Value plus(Value other) {
        return apply("Add", other);
    }

    public Value plus(double other) {
        return plus(scalar(other));
    }

    public Value minus(Value other) {
        return apply("Sub", other);
    }

    public Value minus(double other) {
        return minus(scalar(other));
    }

    public Value times(Value other) {
        return apply("Mul", other);
    }

    public Value times(double other) {
        return times(scalar(other));
    }

    /** Integers are divided towards zero. */
    public Value over(Value other) {
        return apply("Div", other);
    }

    public Value over(double other) {
        return over(scalar(other));
    }

    /** The remainder of integers, which is never negative. */
    public Value modulo(double divisor) {
        return apply("Mod", scalar(divisor));
    }

    /** False for NaN, as is {@link #atMost}. */
    public Value below(Value other) {
        return graph.apply("Less", ElementType.BOOL, List.of(this, other));
    }

    public Value atMost(Value other) {
        return graph.apply("LessOrEqual", ElementType.BOOL, List.of(this, other));
    }

    /** False for NaN. */
    public Value outside(Value least, Value greatest) {
        return below(least).or(greatest.below(this));
    }

    public Value isFinite() {
        return apply("Abs").atMost(scalar(Double.MAX_VALUE));
    }

    public Value and(Value other) {
        return apply("And", other);
    }

    public Value or(Value other) {
        return apply("Or", other);
    }

    public Value not() {
        return apply("Not");
    }

    /** Whether any is true along an axis, which keeps a size of one. */
    public Value any(int axis) {
        Value most = as(ElementType.FLOAT).reduce("ReduceMax", axis);
        return most.scalar(0).below(most);
    }

    /** The mean along an axis, which keeps a size of one. */
    public Value mean(int axis) {
        return reduce("ReduceMean", axis);
    }

    public Value sum(int axis) {
        return apply("ReduceSum", graph.integers(axis));
    }

    public Value reduce(String operator, int axis) {
        return apply(operator, List.of(), Attribute.listOf("axes", axis));
    }

    /** This where a condition holds, and another value elsewhere. */
    public Value where(Value condition, Value otherwise) {
        return graph.apply("Where", element, List.of(condition, this, otherwise));
    }

    public Value where(Value condition, double otherwise) {
        return where(condition, scalar(otherwise));
    }

    public Value as(ElementType other) {
        return graph.apply("Cast", other, List.of(this), Attribute.of("to", other.code()));
    }

    /** The entries of an axis from {@code from} up to, but without, {@code to}. */
    public Value slice(int axis, int from, int to) {
        return apply("Slice", graph.integers(from), graph.integers(to), graph.integers(axis));
    }

    public Value at(int axis, int index) {
        return slice(axis, index, index + 1);
    }

    public Value gather(int axis, IntStream indices) {
        return apply("Gather", List.of(graph.integers(indices.toArray())), Attribute.of("axis", axis));
    }

    /** For each sample its own steps: {@code [batch, step, unit]} by the indices {@code [batch, count]}. */
    public Value gatherSteps(Value indices, int count) {
        return apply("GatherND", List.of(indices.reshape(count, 1)), Attribute.of("batch_dims", 1));
    }

    /** The shape {@code [batch, shape...]}. */
    public Value reshape(int... shape) {
        return apply(
                "Reshape",
                graph.integers(
                        IntStream.concat(IntStream.of(0), IntStream.of(shape)).toArray()));
    }

    public Value transpose(Integer... axes) {
        return apply("Transpose", List.of(), Attribute.listOf("perm", axes));
    }

    public Value tile(int... times) {
        return apply("Tile", graph.integers(times));
    }

    /** Ascending along the last axis, which has this size. */
    public Value sorted(int size) {
        return apply("TopK", List.of(graph.integers(size)), Attribute.of("largest", 0));
    }
}
