package org.hydrobuild.sources.netcdf;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydrobuild.sources.fetch.SourceFile;

/** The classic NetCDF format, with its 64-bit offset and 64-bit data variants: a header, then big-endian arrays. */
final class NetCdf3 {
    private static final int CHAR = 2;
    private static final int LONGEST_HEADER = 1 << 22;

    /**
     * By type number: byte, char, short, int, float, double, then unsigned byte, short and int, and the 64-bit pair.
     */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};

    private static final double[] FILLS = {
        Double.NaN,
        Double.NaN,
        Double.NaN,
        -32_767,
        -2_147_483_647,
        NetCdfVariable.FLOAT_FILL,
        NetCdfVariable.FLOAT_FILL,
        Double.NaN,
        65_535,
        4_294_967_295.0,
        -0x1p63,
        0x1p64
    };

    private final SourceFile file;
    private final Storage storage;

    /** The header, while it is being read. */
    private ByteBuffer bytes;

    private final int version;
    private long recordSize;

    /** Where a variable's values lie. */
    private record Stored(int[] shape, int type, long begin, boolean inRecords) {
        /** The values in one record, or all of them. */
        long slab() {
            return IntStream.of(shape).skip(inRecords ? 1 : 0).asLongStream().reduce(1, Math::multiplyExact);
        }
    }

    private NetCdf3(SourceFile file, Storage storage) {
        this.storage = storage;
        this.file = file;
        bytes = storage.at(0, (int) Math.min(storage.size(), file.path == null ? Integer.MAX_VALUE : LONGEST_HEADER));
        version = bytes.getInt() & 0xff;
    }

    static List<NetCdfVariable> read(SourceFile file, Storage storage) {
        return new NetCdf3(file, storage).variables();
    }

    private List<NetCdfVariable> variables() {
        long records = version == 5 ? bytes.getLong() : bytes.getInt();
        List<String> dimensions = new ArrayList<>();
        List<Integer> lengths = new ArrayList<>();
        for (int left = listLength(); left > 0; left--) {
            dimensions.add(name());
            lengths.add(count());
        }
        List<NetCdfVariable> variables = new ArrayList<>(List.of(NetCdfVariable.global(attributes())));
        List<Stored> recorded = new ArrayList<>();
        for (int left = listLength(); left > 0; left--) {
            String name = name();
            int[] ids =
                    IntStream.range(0, fitting(count(), 4)).map(i -> count()).toArray();
            Map<String, Object> attributes = attributes();
            int type = bytes.getInt();
            // The stored size is redundant, and wrong for large variables.
            bytes.position(bytes.position() + (version == 5 ? 8 : 4));
            List<String> own = IntStream.of(ids).mapToObj(dimensions::get).toList();
            int[] shape = IntStream.of(ids).map(lengths::get).toArray();
            long begin = version == 1 ? bytes.getInt() : bytes.getLong();
            Stored stored = new Stored(shape, type, begin, shape.length > 0 && shape[0] == 0);
            if (stored.inRecords()) {
                recorded.add(stored);
            }
            variables.add(new NetCdfVariable(
                    name,
                    own,
                    shape,
                    attributes,
                    type == CHAR,
                    () -> numbers(stored),
                    () -> texts(stored),
                    FILLS[type],
                    new NetCdfVariable.Blocks(new int[0], (origin, size) -> block(stored, origin, size))));
        }
        for (Stored stored : recorded) {
            long size = stored.slab() * SIZES[stored.type()];
            // A lone record variable is not padded.
            recordSize += recorded.size() == 1 ? size : padded(size);
        }
        // The count of records is the first length of each such variable, which shares its shape with what is stored.
        for (Stored stored : recorded) {
            stored.shape()[0] = Math.toIntExact(
                    records >= 0 ? records : (storage.size() - recorded.get(0).begin()) / recordSize);
        }
        bytes = ByteBuffer.allocate(0);
        return variables;
    }

    private double[] numbers(Stored stored) {
        return values(stored, new int[stored.shape().length], stored.shape());
    }

    private IntToDoubleFunction block(Stored stored, int[] origin, int[] size) {
        double[] values = values(stored, origin, size);
        return i -> values[i];
    }

    /** Reads a box of values, a run along its last dimension at a time. Records lie apart. */
    private double[] values(Stored stored, int[] origin, int[] size) {
        double[] values = new double[NetCdfVariable.checkedCount(file, size)];
        int width = SIZES[stored.type()];
        int run = size.length <= (stored.inRecords() ? 1 : 0) ? 1 : size[size.length - 1];
        for (int first = 0; first < values.length; first += run) {
            long at = stored.begin();
            long stride = width;
            for (int axis = size.length - 1, rest = first; axis >= 0; rest /= size[axis--]) {
                at += (long) (origin[axis] + rest % size[axis])
                        * (axis == 0 && stored.inRecords() ? recordSize : stride);
                stride *= stored.shape()[axis];
            }
            ByteBuffer part = storage.at(at, run * width);
            for (int i = 0; i < run; i++) {
                values[first + i] = number(part, stored.type(), i * width);
            }
        }
        return values;
    }

    private List<String> texts(Stored stored) {
        double[] codes = numbers(stored);
        byte[] characters = new byte[codes.length];
        for (int i = 0; i < codes.length; i++) {
            characters[i] = (byte) codes[i];
        }
        return NetCdfVariable.strings(
                characters, stored.shape().length == 0 ? 1 : stored.shape()[stored.shape().length - 1]);
    }

    private static double number(ByteBuffer bytes, int type, int at) {
        return switch (type) {
            case 3 -> bytes.getShort(at);
            case 4 -> bytes.getInt(at);
            case 5 -> bytes.getFloat(at);
            case 6 -> bytes.getDouble(at);
            case 7 -> Byte.toUnsignedInt(bytes.get(at));
            case 8 -> Short.toUnsignedInt(bytes.getShort(at));
            case 9 -> (double) Integer.toUnsignedLong(bytes.getInt(at));
            case 10 -> (double) bytes.getLong(at);
            case 11 -> (double) bytes.getLong(at) + (bytes.get(at) < 0 ? 0x1p64 : 0);
            default -> bytes.get(at);
        };
    }

    private Map<String, Object> attributes() {
        Map<String, Object> attributes = new HashMap<>();
        for (int left = listLength(); left > 0; left--) {
            String name = name();
            int type = bytes.getInt();
            int count = fitting(count(), Math.max(1, SIZES[type]));
            int at = bytes.position();
            DoubleStream numbers =
                    IntStream.range(0, count).mapToDouble(i -> number(bytes, type, at + i * SIZES[type]));
            attributes.put(name, type == CHAR ? text(count) : numbers.toArray());
            bytes.position(at + (int) padded((long) count * SIZES[type]));
        }
        return attributes;
    }

    private int listLength() {
        bytes.position(bytes.position() + 4);
        return fitting(count(), 4);
    }

    private int count() {
        int count = version == 5 ? Math.toIntExact(bytes.getLong()) : bytes.getInt();
        return Objects.checkIndex(count, Integer.MAX_VALUE);
    }

    /** A count of items of some size, which must fit in what is left of the file. */
    private int fitting(int count, int size) {
        return Objects.checkIndex(count, bytes.remaining() / size + 1);
    }

    private String name() {
        int length = fitting(count(), 1);
        String name = text(length);
        bytes.position(bytes.position() + (int) padded(length));
        return name;
    }

    private String text(int length) {
        return new String(bytes.array(), bytes.position(), length, StandardCharsets.UTF_8).replace("\0", "");
    }

    private static long padded(long size) {
        return (size + 3) / 4 * 4;
    }
}
