package org.hydrobuild.export;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.model.HydroVersion;

/**
 * An ONNX graph in the making. Asking twice for a constant or an operation gives the same value, so networks share
 * their inputs, and dropout draws their weights, without anyone keeping track.
 */
final class Graph {
    private static final int IR_VERSION = 8;
    private static final int OPSET = 17;

    /** A protocol buffer ends at 2 GB. The rest is room for the operators. */
    private static final long MOST_CONSTANT_BYTES = 1_900_000_000;

    private final List<ByteString> inputs = new ArrayList<>();
    private final List<ByteString> outputs = new ArrayList<>();
    private final List<ByteString> constants = new ArrayList<>();
    private final List<ByteString> nodes = new ArrayList<>();
    private final Map<ByteString, Value> known = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private long constantBytes;

    /** Declares an input of the shape {@code [batch, shape...]}. */
    Value input(String name, String description, Element element, int... shape) {
        inputs.add(declare(name, description, element, shape));
        return new Value(this, name, element);
    }

    /** Declares an output of the shape {@code [batch, shape...]}. */
    void output(String name, String description, Value value, int... shape) {
        outputs.add(declare(name, description, value.element(), shape));
        nodes.add(new Message()
                .text(1, value.name())
                .text(2, name)
                .text(4, "Identity")
                .encode());
    }

    private ByteString declare(String name, String description, Element element, int[] shape) {
        if (!names.add(name)) {
            throw new HydroException("two of its tensors would be called \"" + name + "\"; rename that variable");
        }
        Message dimensions = new Message().message(1, new Message().text(2, "batch"));
        Arrays.stream(shape).forEach(size -> dimensions.message(1, new Message().number(1, size)));
        Message tensor = new Message().number(1, element.code()).message(2, dimensions);
        return new Message()
                .text(1, name)
                .message(2, new Message().message(1, tensor))
                .text(3, description)
                .encode();
    }

    Value scalar(Element element, double value) {
        return constant(element, new double[] {value});
    }

    /** A list of indices, axes or sizes. */
    Value integers(int... values) {
        return constant(Element.INT64, Arrays.stream(values).asDoubleStream().toArray(), values.length);
    }

    Value constant(Element element, double[] values, int... shape) {
        Message tensor = new Message().number(2, element.code()).bytes(9, ByteString.copyFrom(element.raw(values)));
        Arrays.stream(shape).forEach(size -> tensor.number(1, size));
        return known.computeIfAbsent(tensor.encode(), content -> {
            constantBytes += content.size();
            if (constantBytes > MOST_CONSTANT_BYTES) {
                throw new HydroException("it would exceed the 2 GB that an ONNX file can hold; "
                        + "lower uncertainty.samples, or use fewer or smaller networks");
            }
            String name = fresh("constant");
            // Messages that follow each other read as one.
            constants.add(content.concat(new Message().text(8, name).encode()));
            return new Value(this, name, element);
        });
    }

    /** The first result of an operator. */
    Value apply(String operator, Element result, List<Value> operands, Attribute... attributes) {
        Message node = new Message().text(4, operator);
        operands.forEach(operand -> node.text(1, operand.name()));
        Arrays.stream(attributes).forEach(attribute -> node.message(5, attribute.message()));
        return known.computeIfAbsent(node.encode(), content -> {
            String name = fresh(operator);
            Message results = new Message().text(2, name).text(3, name);
            if (operator.equals("TopK")) {
                results.text(2, fresh("indices"));
            }
            nodes.add(content.concat(results.encode()));
            return new Value(this, name, result);
        });
    }

    private String fresh(String stem) {
        String name = stem + "_" + names.size();
        return names.add(name) ? name : fresh(stem + "_");
    }

    /** The bytes of a {@code ModelProto} around this graph. */
    byte[] model(String name, String description, SortedMap<String, String> metadata) {
        Message graph = new Message()
                .repeated(1, nodes)
                .text(2, name)
                .repeated(5, constants)
                .repeated(11, inputs)
                .repeated(12, outputs);
        Message model = new Message()
                .number(1, IR_VERSION)
                .text(2, "Hydro")
                .text(3, HydroVersion.current())
                .text(6, description)
                .message(7, graph)
                .message(8, new Message().text(1, "").number(2, OPSET));
        metadata.forEach(
                (key, value) -> model.message(14, new Message().text(1, key).text(2, value)));
        return model.encode().toByteArray();
    }
}
