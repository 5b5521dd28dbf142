package org.hydrobuild.sources.netcdf;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.fetch.Limits;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.text.Numbers;

/**
 * One array of a NetCDF file, whichever version holds it.
 *
 * @param attributes each a String or a double[]
 * @param numbers all its values as stored, last dimension fastest; empty for text
 * @param texts its strings, one for each index but that of the characters; empty for numbers
 * @param defaultFill what the library leaves in cells that were never written
 * @param blocks its values a part at a time
 */
record NetCdfVariable(
        String name,
        List<String> dimensions,
        int[] shape,
        Map<String, Object> attributes,
        boolean isText,
        Supplier<double[]> numbers,
        Supplier<List<String>> texts,
        double defaultFill,
        Blocks blocks) {
    /**
     * @param chunk the shape of the blocks in which it is stored; empty if any can be read
     * @param reader gives the block at an origin with a shape, as stored and last dimension fastest. A chunk is always
     *     whole, even where it passes the variable's end; any other block must lie within.
     */
    record Blocks(int[] chunk, BiFunction<int[], int[], IntToDoubleFunction> reader) {
        static final Blocks NONE = new Blocks(new int[0], (origin, shape) -> i -> Double.NaN);
    }

    /** The name of the variable that carries the file's own attributes. */
    static final String GLOBAL = "";

    /** The default fill of both floating-point types. */
    static final double FLOAT_FILL = 0x1.ep122;

    static NetCdfVariable global(Map<String, Object> attributes) {
        return new NetCdfVariable(
                GLOBAL,
                List.of(),
                new int[0],
                attributes,
                true,
                () -> new double[0],
                List::of,
                Double.NaN,
                Blocks.NONE);
    }

    String text(String attribute) {
        return attributes.get(attribute) instanceof String text ? text.strip() : "";
    }

    double[] numbers(String attribute) {
        Object value = attributes.get(attribute);
        return value instanceof double[] numbers
                ? numbers
                : DoubleStream.of(Numbers.parse(text(attribute), Source.Decimal.POINT))
                        .filter(Double::isFinite)
                        .toArray();
    }

    double[] unpacked() {
        double[] values = numbers.get();
        DoubleUnaryOperator unpacking = unpacking();
        Arrays.setAll(values, i -> unpacking.applyAsDouble(values[i]));
        return values;
    }

    /** Gives a value as the CF conventions define it: fill values and those out of range are NaN, the rest unpacked. */
    DoubleUnaryOperator unpacking() {
        double[] fill = numbers("_FillValue");
        double[] missing = DoubleStream.concat(
                        fill.length > 0 ? DoubleStream.of(fill) : DoubleStream.of(defaultFill),
                        DoubleStream.of(numbers("missing_value")))
                .toArray();
        double[] range = numbers("valid_range");
        double lowest = range.length == 2 ? range[0] : first("valid_min", Double.NEGATIVE_INFINITY);
        double highest = range.length == 2 ? range[1] : first("valid_max", Double.POSITIVE_INFINITY);
        double scale = asWritten(first("scale_factor", 1));
        double offset = asWritten(first("add_offset", 0));
        // Dividing makes -9999 tenths exactly -999.9, which is then known for a marker.
        double divisor = 1 / Math.rint(1 / scale) == scale ? Math.rint(1 / scale) : Double.NaN;
        // Against the conventions, some archives give the range of packed whole numbers in unpacked values.
        boolean rangeUnpacked =
                (lowest != Math.rint(lowest) || highest != Math.rint(highest)) && defaultFill != FLOAT_FILL;
        // Version 3 has no unsigned types, so a convention marks them. Bytes have no default fill.
        double wrap = !text("_Unsigned").equalsIgnoreCase("true")
                ? 0
                : Double.isNaN(defaultFill) ? 256 : 2 * (1 - defaultFill);
        return stored -> {
            double value = stored < 0 ? stored + wrap : stored;
            double real = (Double.isNaN(divisor) ? value * scale : value / divisor) + offset;
            double ranged = rangeUnpacked ? real : value;
            boolean absent = ranged < lowest || ranged > highest;
            for (double marker : missing) {
                absent |= stored == marker || stored == (double) (float) marker;
            }
            return absent ? Double.NaN : real;
        };
    }

    /** The decimal number that single precision was meant to hold: 0.1, not 0.10000000149. */
    private static double asWritten(double value) {
        return (float) value == value ? Double.parseDouble(Float.toString((float) value)) : value;
    }

    private double first(String attribute, double otherwise) {
        double[] values = numbers(attribute);
        return values.length > 0 ? values[0] : otherwise;
    }

    /** How far apart in the values two neighbours along a dimension are; 0 if it does not have that dimension. */
    int stride(String dimension) {
        int at = dimensions.indexOf(dimension);
        return at < 0
                ? 0
                : IntStream.range(at + 1, shape.length).map(i -> shape[i]).reduce(1, (a, b) -> a * b);
    }

    int length(String dimension) {
        return shape[dimensions.indexOf(dimension)];
    }

    /** Refuses a shape whose values would not fit in memory, and returns their count. */
    static int checkedCount(SourceFile file, int[] shape) {
        double count = IntStream.of(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
        Limits.checkSize(file.label, (long) (count * Double.BYTES));
        return (int) count;
    }

    /** Cuts characters into strings of one length, each ending at its first zero. */
    static List<String> strings(byte[] characters, int length) {
        return IntStream.range(0, length == 0 ? 0 : characters.length / length)
                .mapToObj(i -> new String(characters, i * length, length, StandardCharsets.UTF_8)
                        .replaceFirst("(?s)\\x00.*", "")
                        .strip())
                .toList();
    }
}
