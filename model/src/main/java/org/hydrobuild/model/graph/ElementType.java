package org.hydrobuild.model.graph;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** What a tensor holds. */
public enum ElementType {
    FLOAT(1, Float.BYTES),
    INT64(7, Long.BYTES),
    BOOL(9, 1),
    DOUBLE(11, Double.BYTES);

    private final int code;
    private final int bytes;

    ElementType(int code, int bytes) {
        this.code = code;
        this.bytes = bytes;
    }

    /** Its number in {@code TensorProto.DataType}. */
    public int code() {
        return code;
    }

    /** The values as a tensor's {@code raw_data}. */
    public byte[] raw(double[] values) {
        ByteBuffer buffer = ByteBuffer.allocate(values.length * bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (double value : values) {
            switch (this) {
                case FLOAT -> buffer.putFloat((float) value);
                case INT64 -> buffer.putLong((long) value);
                case BOOL -> buffer.put((byte) (value == 0 ? 0 : 1));
                case DOUBLE -> buffer.putDouble(value);
            }
        }
        return buffer.array();
    }
}
