package org.hydrobuild.sources.netcdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.sources.grid.Cells;

/** Averages a grid over many outlines in one pass, holding one block of it in memory at a time. */
final class GridMeans {
    /** With values for less of a basin than this, its mean would be that of another area. */
    private static final double LEAST_COVER = 0.8;

    /** The times, rows and columns that are read at once where the file has no chunks of its own. */
    private static final int[] BLOCK = {512, 8, 128};

    private final NetCdfVariable variable;

    /** The positions among the variable's dimensions of time, rows and columns. */
    private final int[] axes;

    private final int[] block;
    private final boolean chunked;

    /** One cell's part in one basin. */
    private record Part(int row, int column, double area, double[] sums, double[] covered) {}

    GridMeans(NetCdfVariable variable, String along, String north, String east) {
        this.variable = variable;
        axes = Stream.of(along, north, east)
                .mapToInt(variable.dimensions()::indexOf)
                .toArray();
        chunked = variable.blocks().chunk().length > 0;
        block = chunked ? variable.blocks().chunk() : new int[variable.shape().length];
        if (!chunked) {
            Arrays.fill(block, 1);
            IntStream.range(0, axes.length).forEach(i -> block[axes[i]] = BLOCK[i]);
        }
    }

    /**
     * For each basin, the mean at each time of the cells that have a value.
     *
     * @param screening turns what is stored into a value, or into NaN
     */
    Map<String, double[]> of(
            Map<String, Cells.Shares> basins, Map<String, Integer> fixed, DoubleUnaryOperator screening) {
        int times = variable.shape()[axes[0]];
        int columns = variable.shape()[axes[2]];
        Map<String, double[]> sums = new HashMap<>();
        Map<String, double[]> covered = new HashMap<>();
        Map<List<Integer>, List<Part>> tiles = new LinkedHashMap<>();
        basins.forEach((basin, shares) -> {
            double[] sum = sums.computeIfAbsent(basin, key -> new double[times]);
            double[] cover = covered.computeIfAbsent(basin, key -> new double[times]);
            double whole = Arrays.stream(shares.areas()).sum();
            for (int i = 0; i < shares.cells().length; i++) {
                Part part = new Part(
                        shares.cells()[i] / columns,
                        shares.cells()[i] % columns,
                        shares.areas()[i] / whole,
                        sum,
                        cover);
                tiles.computeIfAbsent(
                                List.of(part.row() / block[axes[1]], part.column() / block[axes[2]]),
                                key -> new ArrayList<>())
                        .add(part);
            }
        });
        int[] place = new int[block.length];
        fixed.forEach((dimension, index) -> place[variable.dimensions().indexOf(dimension)] = index);
        for (int first = 0; first < times; first += block[axes[0]]) {
            for (List<Part> parts : tiles.values()) {
                place[axes[0]] = first;
                place[axes[1]] = parts.get(0).row();
                place[axes[2]] = parts.get(0).column();
                add(place, parts, screening);
            }
        }
        sums.forEach((basin, sum) -> {
            double[] cover = Objects.requireNonNull(covered.get(basin));
            Arrays.setAll(sum, time -> cover[time] < LEAST_COVER ? Double.NaN : sum[time] / cover[time]);
        });
        return sums;
    }

    /** Adds the block that holds a place to the sums of the basins that have a part in it. */
    private void add(int[] place, List<Part> parts, DoubleUnaryOperator screening) {
        int[] origin = new int[block.length];
        int[] size = new int[block.length];
        int[] strides = new int[block.length];
        int base = 0;
        for (int axis = block.length - 1, stride = 1; axis >= 0; stride *= size[axis--]) {
            origin[axis] = place[axis] - place[axis] % block[axis];
            size[axis] = chunked ? block[axis] : Math.min(block[axis], variable.shape()[axis] - origin[axis]);
            strides[axis] = stride;
            base += (place[axis] - origin[axis]) * stride;
        }
        IntToDoubleFunction values = variable.blocks().reader().apply(origin, size);
        int first = place[axes[0]];
        int last = Math.min(first + size[axes[0]], variable.shape()[axes[0]]);
        for (Part part : parts) {
            int cell = base
                    + (part.row() - place[axes[1]]) * strides[axes[1]]
                    + (part.column() - place[axes[2]]) * strides[axes[2]];
            for (int time = first; time < last; time++) {
                double value = screening.applyAsDouble(values.applyAsDouble(cell + (time - first) * strides[axes[0]]));
                if (!Double.isNaN(value)) {
                    part.sums()[time] += part.area() * value;
                    part.covered()[time] += part.area();
                }
            }
        }
    }
}
