package org.hydrobuild.export;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import com.google.protobuf.UnknownFieldSet.Field;
import java.util.List;

/** A protocol buffer message, written by the field numbers of {@code onnx.proto}. Fields come out in their order. */
final class ProtoMessage {
    private final UnknownFieldSet.Builder fields = UnknownFieldSet.newBuilder();

    ProtoMessage number(int field, long value) {
        fields.mergeField(field, Field.newBuilder().addVarint(value).build());
        return this;
    }

    ProtoMessage bytes(int field, ByteString value) {
        fields.mergeField(field, Field.newBuilder().addLengthDelimited(value).build());
        return this;
    }

    ProtoMessage text(int field, String value) {
        return bytes(field, ByteString.copyFromUtf8(value));
    }

    ProtoMessage message(int field, ProtoMessage value) {
        return bytes(field, value.encode());
    }

    ProtoMessage repeated(int field, List<ByteString> values) {
        Field.Builder all = Field.newBuilder();
        values.forEach(all::addLengthDelimited);
        fields.mergeField(field, all.build());
        return this;
    }

    ByteString encode() {
        return fields.build().toByteString();
    }
}
