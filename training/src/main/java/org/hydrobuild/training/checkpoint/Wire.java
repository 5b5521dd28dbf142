package org.hydrobuild.training.checkpoint;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.hydrobuild.checksum.Sha256;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.model.archive.Safetensors;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of checkpoints, and of what goes to a cluster: values in a row, then a checksum. It has no version, since
 * only the code that wrote it reads it: a checkpoint's name depends on that code, and a cluster is sent it.
 */
public final class Wire {
    private Wire() {}

    public interface Writing {
        void writeTo(Out out) throws IOException;
    }

    public interface Reading<T> {
        T readFrom(In in) throws IOException;
    }

    public interface Item<T> {
        T read() throws IOException;
    }

    public static byte[] write(Writing writing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(writing, bytes);
        byte[] all = Arrays.copyOf(bytes.toByteArray(), bytes.size() + Integer.BYTES);
        return ByteBuffer.wrap(all).putInt(bytes.size(), checksum(all)).array();
    }

    private static void write(Writing writing, OutputStream to) {
        try (Out out = new Out(to)) {
            writing.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isSound(byte[] bytes) {
        return bytes.length > Integer.BYTES
                && ByteBuffer.wrap(bytes).getInt(bytes.length - Integer.BYTES) == checksum(bytes);
    }

    public static <T> T read(byte[] bytes, Reading<T> reading) {
        try {
            if (!isSound(bytes)) {
                throw new IOException("the bytes do not match their checksum");
            }
            return reading.readFrom(new In(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int checksum(byte[] bytes) {
        Checksum checksum = new CRC32C();
        checksum.update(bytes, 0, bytes.length - Integer.BYTES);
        return (int) checksum.getValue();
    }

    /** The first 96 bits of the SHA-256 of what is written. */
    public static String digest(Writing writing) {
        MessageDigest sha256 = Sha256.start();
        write(writing, new DigestOutputStream(OutputStream.nullOutputStream(), sha256));
        return Sha256.abbreviate(Sha256.finish(sha256));
    }

    public static final class Out extends DataOutputStream {
        private Out(OutputStream to) {
            super(to);
        }

        public void bytes(byte[] bytes) throws IOException {
            writeInt(bytes.length);
            write(bytes);
        }

        public void text(String text) throws IOException {
            bytes(text.getBytes(StandardCharsets.UTF_8));
        }

        void doubles(double[] values) throws IOException {
            ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * values.length);
            buffer.asDoubleBuffer().put(values);
            bytes(buffer.array());
        }

        void weights(@Nullable Weights weights) throws IOException {
            bytes(weights == null ? new byte[0] : Safetensors.write(weights));
        }

        void learner(@Nullable LearnerState state) throws IOException {
            weights(state == null ? null : state.weights());
            if (state != null) {
                weights(state.firstMoment());
                weights(state.secondMoment());
                writeLong(state.updates());
            }
        }
    }

    public static final class In extends DataInputStream {
        private In(byte[] bytes) {
            super(new ByteArrayInputStream(bytes));
        }

        public byte[] bytes() throws IOException {
            byte[] bytes = new byte[readInt()];
            readFully(bytes);
            return bytes;
        }

        public String text() throws IOException {
            return new String(bytes(), StandardCharsets.UTF_8);
        }

        double[] doubles() throws IOException {
            byte[] bytes = bytes();
            double[] values = new double[bytes.length / Double.BYTES];
            ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
            return values;
        }

        @Nullable
        Weights weights() throws IOException {
            byte[] bytes = bytes();
            return bytes.length == 0 ? null : Safetensors.read(bytes);
        }

        @Nullable
        LearnerState learner() throws IOException {
            Weights weights = weights();
            return weights == null
                    ? null
                    : new LearnerState(weights, Safetensors.read(bytes()), Safetensors.read(bytes()), readLong());
        }

        /** A count, and then that many items. */
        <T> List<T> list(Item<T> item) throws IOException {
            List<T> items = new ArrayList<>();
            for (int left = readInt(); left > 0; left--) {
                items.add(item.read());
            }
            return items;
        }

        /** A count, and then that many names, each with its item. */
        public <T> Map<String, T> map(Item<T> item) throws IOException {
            Map<String, T> items = new LinkedHashMap<>();
            for (int left = readInt(); left > 0; left--) {
                items.put(text(), item.read());
            }
            return items;
        }
    }
}
