package org.hydrobuild.model.graph;

import java.util.Arrays;
import java.util.List;

/** An ONNX graph in the making, as those who add to it see it. */
public interface Graph {
    Value constant(ElementType element, double[] values, int... shape);

    /** The first result of an operator. */
    Value apply(String operator, ElementType result, List<Value> operands, Attribute... attributes);

    default Value scalar(ElementType element, double value) {
        return constant(element, new double[] {value});
    }

    /** A list of indices, axes or sizes. */
    default Value integers(int... values) {
        return constant(
                ElementType.INT64, Arrays.stream(values).asDoubleStream().toArray(), values.length);
    }
}
