package org.hydrobuild.model.archive;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.engine.Weights;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Float tensors in the safetensors format: the header's length in eight little-endian bytes, a JSON header padded with
 * spaces, then the values, row-major and little-endian.
 */
public final class Safetensors {
    private Safetensors() {}

    public static byte[] write(Weights weights) {
        ObjectNode header = Json.MAPPER.createObjectNode();
        int size = 0;
        for (Map.Entry<String, Tensor> entry : weights.tensors().entrySet()) {
            ObjectNode tensor = header.putObject(entry.getKey()).put("dtype", "F32");
            entry.getValue().shape().forEach(tensor.putArray("shape")::add);
            int start = size;
            size = Math.addExact(
                    size, Math.multiplyExact(Float.BYTES, entry.getValue().data().length));
            tensor.putArray("data_offsets").add(start).add(size);
        }
        byte[] json = Json.MAPPER.writeValueAsBytes(header);
        byte[] padding = " ".repeat(Math.floorMod(-json.length, Long.BYTES)).getBytes(StandardCharsets.US_ASCII);
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES + json.length + padding.length + size)
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.putLong((long) json.length + padding.length).put(json).put(padding);
        FloatBuffer values = bytes.asFloatBuffer();
        weights.tensors().values().forEach(tensor -> values.put(tensor.data()));
        return bytes.array();
    }

    /** Reads what {@link #write} wrote; anything else gives an unchecked exception. */
    public static Weights read(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        int headerLength = Math.toIntExact(bytes.getLong());
        int dataStart = Long.BYTES + Objects.checkIndex(headerLength, file.length - Long.BYTES + 1);
        Map<String, Tensor> tensors = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry :
                Json.MAPPER.readTree(file, Long.BYTES, headerLength).properties()) {
            JsonNode tensor = entry.getValue();
            List<Integer> shape = tensor.required("shape")
                    .valueStream()
                    .map(JsonNode::intValue)
                    .toList();
            int start = tensor.required("data_offsets").required(0).intValue();
            int end = tensor.required("data_offsets").required(1).intValue();
            Objects.checkFromToIndex(start, end, file.length - dataStart);
            if (!tensor.required("dtype").asString().equals("F32")) {
                throw new IllegalArgumentException(entry.getKey() + " is not of type F32");
            }
            float[] values = new float[(end - start) / Float.BYTES];
            bytes.position(dataStart + start).asFloatBuffer().get(values);
            tensors.put(entry.getKey(), new Tensor(shape, values));
        }
        return new Weights(tensors);
    }
}
