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
import org.hydrobuild.model.graph.Attribute;
import org.hydrobuild.model.graph.ElementType;
import org.hydrobuild.model.graph.Graph;
import org.hydrobuild.model.graph.Value;

/**
 * An ONNX graph in the making. Asking twice for a constant or an operation gives the same value, so networks share
 * their inputs, and dropout draws their weights, without anyone keeping track.
 */
final class OnnxGraph implements Graph {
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
    Value input(String name, String description, ElementType element, int... shape) {
        inputs.add(declare(name, description, element, shape));
        return new Value(this, name, element);
    }

    /** Declares an output of the shape {@code [batch, shape...]}. */
    void output(String name, String description, Value value, int... shape) {
        outputs.add(declare(name, description, value.element(), shape));
        nodes.add(new ProtoMessage()
                .text(1, value.name())
                .text(2, name)
                .text(4, "Identity")
                .encode());
    }

    private ByteString declare(String name, String description, ElementType element, int[] shape) {
        if (!names.add(name)) {
            throw new HydroException("two of its tensors would be called \"" + name + "\"; rename that variable");
        }
        ProtoMessage dimensions = new ProtoMessage().message(1, new ProtoMessage().text(2, "batch"));
        Arrays.stream(shape).forEach(size -> dimensions.message(1, new ProtoMessage().number(1, size)));
        ProtoMessage tensor = new ProtoMessage().number(1, element.code()).message(2, dimensions);
        return new ProtoMessage()
                .text(1, name)
                .message(2, new ProtoMessage().message(1, tensor))
                .text(3, description)
                .encode();
    }

    @Override
    public Value constant(ElementType element, double[] values, int... shape) {
        ProtoMessage tensor =
                new ProtoMessage().number(2, element.code()).bytes(9, ByteString.copyFrom(element.raw(values)));
        Arrays.stream(shape).forEach(size -> tensor.number(1, size));
        return known.computeIfAbsent(tensor.encode(), content -> {
            constantBytes += content.size();
            if (constantBytes > MOST_CONSTANT_BYTES) {
                throw new HydroException("it would exceed the 2 GB that an ONNX file can hold; "
                        + "lower uncertainty.samples, or use fewer or smaller networks");
            }
            String name = fresh("constant");
            // Messages that follow each other read as one.
            constants.add(content.concat(new ProtoMessage().text(8, name).encode()));
            return new Value(this, name, element);
        });
    }

    @Override
    public Value apply(String operator, ElementType result, List<Value> operands, Attribute... attributes) {
        ProtoMessage node = new ProtoMessage().text(4, operator);
        operands.forEach(operand -> node.text(1, operand.name()));
        Arrays.stream(attributes).forEach(attribute -> node.message(5, message(attribute)));
        return known.computeIfAbsent(node.encode(), content -> {
            String name = fresh(operator);
            ProtoMessage results = new ProtoMessage().text(2, name).text(3, name);
            if (operator.equals("TopK")) {
                results.text(2, fresh("indices"));
            }
            nodes.add(content.concat(results.encode()));
            return new Value(this, name, result);
        });
    }

    private static ProtoMessage message(Attribute attribute) {
        ProtoMessage message = new ProtoMessage().text(1, attribute.name()).number(20, attribute.list() ? 7 : 2);
        attribute.values().forEach(value -> message.number(attribute.list() ? 8 : 3, value));
        return message;
    }

    private String fresh(String stem) {
        String name = stem + "_" + names.size();
        return names.add(name) ? name : fresh(stem + "_");
    }

    /** The bytes of a {@code ModelProto} around this graph. */
    byte[] model(String name, String description, SortedMap<String, String> metadata) {
        ProtoMessage graph = new ProtoMessage()
                .repeated(1, nodes)
                .text(2, name)
                .repeated(5, constants)
                .repeated(11, inputs)
                .repeated(12, outputs);
        ProtoMessage model = new ProtoMessage()
                .number(1, IR_VERSION)
                .text(2, "Hydro")
                .text(3, HydroVersion.current())
                .text(6, description)
                .message(7, graph)
                .message(8, new ProtoMessage().text(1, "").number(2, OPSET));
        metadata.forEach((key, value) ->
                model.message(14, new ProtoMessage().text(1, key).text(2, value)));
        return model.encode().toByteArray();
    }
}
