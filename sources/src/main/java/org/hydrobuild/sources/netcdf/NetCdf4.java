package org.hydrobuild.sources.netcdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.DatasetReader;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.FilterManager;
import io.jhdf.object.datatype.FixedPoint;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.sources.fetch.SourceFile;

/** NetCDF 4, which is HDF5 with named dimensions. Only the root group is read, and links are not followed. */
final class NetCdf4 {
    static {
        FilterManager.addFilter(new Zstandard());
    }

    private NetCdf4() {}

    static List<NetCdfVariable> read(SourceFile file, Storage storage) {
        HdfFile hdf = file.path == null ? HdfFile.fromBytes(file.bytes()) : new HdfFile(storage, file.path.toUri());
        List<Dataset> datasets = hdf.getChildren().values().stream()
                .filter(node -> !node.isLink() && node instanceof Dataset)
                .map(Dataset.class::cast)
                .sorted(Comparator.comparing(Dataset::getName))
                .toList();
        Map<Long, String> byAddress = new HashMap<>();
        datasets.forEach(dataset -> byAddress.put(dataset.getAddress(), dataset.getName()));
        List<NetCdfVariable> variables = new ArrayList<>(List.of(NetCdfVariable.global(attributes(hdf))));
        for (Dataset dataset : datasets) {
            Map<String, Object> attributes = attributes(dataset);
            boolean text = dataset.getJavaType() == String.class;
            boolean bareDimension = attributes.get("NAME") instanceof String name
                    && name.startsWith("This is a netCDF dimension but not");
            if (!bareDimension && (text || isNumeric(dataset.getJavaType()))) {
                variables.add(new NetCdfVariable(
                        dataset.getName(),
                        dimensions(dataset, byAddress),
                        dataset.getDimensions(),
                        attributes,
                        text,
                        () -> numbers(values(file, dataset)),
                        () -> texts(file, dataset),
                        defaultFill(dataset),
                        blocks(dataset)));
            }
        }
        return variables;
    }

    private static boolean isNumeric(Class<?> type) {
        return type.isPrimitive() || Number.class.isAssignableFrom(type);
    }

    private static List<String> dimensions(Dataset dataset, Map<Long, String> byAddress) {
        Attribute list = dataset.getAttribute("DIMENSION_LIST");
        if (list == null) {
            // A coordinate variable is its own first dimension.
            return IntStream.range(0, dataset.getDimensions().length)
                    .mapToObj(i -> dataset.getName() + "'".repeat(i))
                    .toList();
        }
        return Stream.of((Object[]) list.getData())
                .map(scales -> byAddress.getOrDefault(Array.getLong(scales, 0), ""))
                .toList();
    }

    private static Object values(SourceFile file, Dataset dataset) {
        return NetCdfVariable.checkedCount(file, dataset.getDimensions()) == 0 || dataset.isEmpty()
                ? new double[0]
                : dataset.isScalar() ? dataset.getData() : dataset.getDataFlat();
    }

    private static List<String> texts(SourceFile file, Dataset dataset) {
        Object values = values(file, dataset);
        List<String> texts = values instanceof Object[] all
                ? Stream.of(all).map(String::valueOf).toList()
                : List.of(String.valueOf(values));
        int[] shape = dataset.getDimensions();
        if (dataset.isVariableLength() || dataset.getDataType().getSize() > 1 || shape.length == 0) {
            return texts;
        }
        byte[] characters = new byte[texts.size()];
        for (int i = 0; i < characters.length; i++) {
            characters[i] = texts.get(i).isEmpty() ? 0 : (byte) texts.get(i).charAt(0);
        }
        return NetCdfVariable.strings(characters, shape[shape.length - 1]);
    }

    private static double[] numbers(Object values) {
        if (values instanceof Number single) {
            return new double[] {single.doubleValue()};
        }
        return IntStream.range(0, Array.getLength(values))
                .mapToDouble(indexed(values))
                .toArray();
    }

    private static IntToDoubleFunction indexed(Object array) {
        if (array instanceof float[] floats) {
            return i -> floats[i];
        }
        return array instanceof short[] shorts ? i -> shorts[i] : i -> ((Number) Array.get(array, i)).doubleValue();
    }

    private static NetCdfVariable.Blocks blocks(Dataset dataset) {
        if (dataset instanceof ChunkedDataset chunked) {
            return new NetCdfVariable.Blocks(
                    chunked.getChunkDimensions(), (origin, shape) -> chunk(chunked, origin, shape));
        }
        return new NetCdfVariable.Blocks(new int[0], (origin, shape) -> {
            if (dataset instanceof ContiguousDataset) {
                long[] start = IntStream.of(origin).asLongStream().toArray();
                return dataset.isEmpty()
                        ? i -> Double.NaN
                        : decoded(dataset, ((DatasetBase) dataset).getSliceDataBuffer(start, shape), shape);
            }
            // What lies within the header is small.
            IntToDoubleFunction all = indexed(dataset.getDataFlat());
            return i -> all.applyAsDouble(indexInWhole(i, origin, shape, dataset.getDimensions()));
        });
    }

    private static int indexInWhole(int inBlock, int[] origin, int[] shape, int[] whole) {
        int index = 0;
        for (int axis = shape.length - 1, stride = 1, rest = inBlock;
                axis >= 0;
                rest /= shape[axis], stride *= whole[axis--]) {
            index += (origin[axis] + rest % shape[axis]) * stride;
        }
        return index;
    }

    private static IntToDoubleFunction chunk(ChunkedDataset dataset, int[] origin, int[] shape) {
        try {
            return decoded(dataset, ByteBuffer.wrap(dataset.getDecompressedChunk(origin)), shape);
        } catch (HdfException e) {
            // A chunk that was never written is not stored.
            if (String.valueOf(e.getMessage()).startsWith("No chunk")) {
                return i -> Double.NaN;
            }
            throw e;
        }
    }

    private static IntToDoubleFunction decoded(Dataset dataset, ByteBuffer bytes, int[] shape) {
        int count = IntStream.of(shape).reduce(1, Math::multiplyExact);
        return indexed(DatasetReader.readDataset(
                dataset.getDataType(), bytes, count, dataset.getHdfFile().getHdfBackingStorage()));
    }

    private static double defaultFill(Dataset dataset) {
        if (!(dataset.getDataType() instanceof FixedPoint whole)) {
            return NetCdfVariable.FLOAT_FILL;
        }
        double range = Math.scalb(1.0, 8 * whole.getSize());
        return whole.getSize() == 1 ? Double.NaN : whole.isSigned() ? 1 - range / 2 : range - 1;
    }

    private static Map<String, Object> attributes(Node node) {
        Map<String, Object> attributes = new HashMap<>();
        node.getAttributes().forEach((name, attribute) -> {
            if (attribute.isEmpty() || name.endsWith("_LIST")) {
                return;
            }
            Object value = attribute.getData();
            if (attribute.getJavaType() == String.class) {
                attributes.put(name, value instanceof String[] several ? String.join(" ", several) : value);
            } else if (isNumeric(attribute.getJavaType())) {
                attributes.put(name, numbers(value));
            }
        });
        return attributes;
    }
}
