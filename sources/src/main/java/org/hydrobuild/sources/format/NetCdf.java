package org.hydrobuild.sources.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.time.Intervals;
import org.hydrobuild.sources.time.Readings;
import org.hydrobuild.sources.time.Timestamps;
import org.jspecify.annotations.Nullable;

/**
 * Station series in NetCDF, in any of the CF conventions' layouts: one station, a station dimension, or ragged arrays.
 */
final class NetCdf {
    private static final Pattern UNIT_LINE = Pattern.compile("(?m)^(\\w+): .*\\[(.+)]$");

    private final SourceFile file;
    private final Map<String, NetCdfVariable> variables = new LinkedHashMap<>();
    private final Map<String, double[]> unpacked = new HashMap<>();
    private final Map<String, List<String>> stationsByDimension = new HashMap<>();

    /** One station's slice of a variable: its index along the station dimension, and its indices along that of time. */
    private record Slice(String dimension, int station, Supplier<IntStream> observations) {}

    private NetCdf(SourceFile file, List<NetCdfVariable> all) {
        this.file = file;
        all.forEach(variable -> variables.put(variable.name(), variable));
    }

    static boolean recognises(SourceFile file) {
        return isClassic(file) || file.startsWith(0x89, 'H', 'D', 'F');
    }

    private static boolean isClassic(SourceFile file) {
        return IntStream.of(1, 2, 5).anyMatch(version -> file.startsWith('C', 'D', 'F', version));
    }

    static List<FileSeries> read(SourceFile file) {
        return guarded(
                file, () -> new NetCdf(file, isClassic(file) ? NetCdf3.read(file) : NetCdf4.read(file)).allSeries());
    }

    /** A damaged binary file shows as an index or a size that makes no sense, anywhere in the reading. */
    private static <T> T guarded(SourceFile file, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (HydroException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            throw file.damaged("NetCDF file", e);
        }
    }

    private List<FileSeries> allSeries() {
        List<String> bounds = variables.values().stream()
                .map(variable -> variable.text("bounds"))
                .toList();
        List<NetCdfVariable> times = variables.values().stream()
                .filter(variable -> CfTime.isTime(variable)
                        && !bounds.contains(variable.name())
                        && !variable.text("standard_name").equals("forecast_reference_time"))
                .sorted(Comparator.comparing(time ->
                        !time.name().equals("time") && !time.dimensions().contains(time.name())))
                .toList();
        if (times.isEmpty()) {
            throw file.error(
                    "no variable holds times", "Give the time variable units such as \"days since 1970-01-01\"");
        }
        List<FileSeries> allSeries = new ArrayList<>();
        for (NetCdfVariable variable : variables.values()) {
            if (!variable.isText()
                    && !CfTime.isTime(variable)
                    && !bounds.contains(variable.name())
                    && variable.text("instance_dimension").isEmpty()) {
                times.stream()
                        .filter(time -> variable.dimensions().containsAll(time.dimensions()))
                        .findFirst()
                        .ifPresent(time -> allSeries.addAll(allSeries(variable, time)));
            }
        }
        return allSeries;
    }

    private List<FileSeries> allSeries(NetCdfVariable variable, NetCdfVariable time) {
        String along = time.dimensions().get(time.dimensions().size() - 1);
        List<String> others = new ArrayList<>(variable.dimensions());
        others.removeIf(along::equals);
        List<String> across =
                others.stream().filter(other -> variable.length(other) != 1).toList();
        List<String> names = List.of(variable.name(), variable.text("standard_name"), variable.text("long_name"));
        if (across.size() > 1) {
            return List.of(new FileSeries(0, names, query -> {
                throw file.error(
                        Quote.of(variable.name()) + " is a grid over " + Quote.list(across)
                                + ", not a series for each station",
                        "Average it over the watershed first");
            }));
        }
        String stations = !across.isEmpty() ? across.get(0) : others.isEmpty() ? "" : others.get(0);
        List<FileSeries> allSeries = new ArrayList<>();
        for (Slice slice : slices(variable, along, stations)) {
            FileSeries series =
                    new FileSeries(0, names, query -> guarded(file, () -> readings(variable, time, along, slice)));
            List<String> ids = stationsByDimension.computeIfAbsent(slice.dimension(), this::stations);
            String number = slice.dimension().isEmpty() ? "" : String.valueOf(slice.station() + 1);
            series.label("station", slice.station() < ids.size() ? ids.get(slice.station()) : number);
            series.unit = unit(variable);
            series.obvious = true;
            series.stamping = bounds(time) == null ? FileSeries.Stamping.UNSTATED : FileSeries.Stamping.START;
            allSeries.add(series);
        }
        return allSeries;
    }

    private List<Slice> slices(NetCdfVariable variable, String along, String stations) {
        int length = variable.length(along);
        List<Slice> slices = new ArrayList<>();
        for (NetCdfVariable index : variables.values()) {
            if (index.text("sample_dimension").equals(along) && slices.isEmpty()) {
                int from = 0;
                for (double count : index.numbers().get()) {
                    int start = from;
                    int end = Objects.checkIndex(start + (int) count, length + 1);
                    slices.add(new Slice(index.dimensions().get(0), slices.size(), () -> IntStream.range(start, end)));
                    from = end;
                }
            } else if (!index.text("instance_dimension").isEmpty()
                    && index.dimensions().equals(List.of(along))
                    && slices.isEmpty()) {
                double[] owners = index.unpacked();
                DoubleStream.of(owners)
                        .filter(Double::isFinite)
                        .distinct()
                        .forEach(owner -> slices.add(new Slice(
                                index.text("instance_dimension"),
                                (int) owner,
                                () -> IntStream.range(0, length).filter(i -> owners[i] == owner))));
            }
        }
        if (!slices.isEmpty()) {
            return slices;
        }
        NetCdfVariable.checkedCount(file, variable.shape());
        return IntStream.range(0, stations.isEmpty() ? 1 : length == 0 ? 0 : variable.length(stations))
                .mapToObj(station -> new Slice(stations, station, () -> IntStream.range(0, length)))
                .toList();
    }

    /** The stations' names along a dimension; with no dimension, that of the one station. */
    private List<String> stations(String dimension) {
        return variables.values().stream()
                .filter(variable -> variable.text("cf_role").equals("timeseries_id")
                        || (!dimension.isEmpty()
                                && variable.dimensions().indexOf(dimension) == 0
                                && (variable.isText() || variable.name().equals(dimension))))
                .filter(variable -> dimension.isEmpty() || variable.dimensions().contains(dimension))
                .min(Comparator.comparing((NetCdfVariable variable) ->
                                variable.text("cf_role").isEmpty())
                        .thenComparing(variable -> !variable.name().equals(dimension)))
                .map(ids -> ids.isText()
                        ? ids.texts().get()
                        : DoubleStream.of(ids.numbers().get())
                                .mapToObj(Numbers::exact)
                                .toList())
                .orElse(List.of());
    }

    private @Nullable NetCdfVariable bounds(NetCdfVariable time) {
        return time.text("bounds").isEmpty() ? null : variables.get(time.text("bounds"));
    }

    private String unit(NetCdfVariable variable) {
        if (!variable.text("units").isEmpty()) {
            return variable.text("units");
        }
        // Caravan lists all units in one attribute of the file.
        NetCdfVariable global = Objects.requireNonNull(variables.get(NetCdfVariable.GLOBAL));
        return UNIT_LINE
                .matcher(global.text("Units"))
                .results()
                .filter(line -> variable.name().startsWith(line.group(1)))
                .map(line -> line.group(2))
                .findFirst()
                .orElse("");
    }

    private Readings readings(NetCdfVariable variable, NetCdfVariable time, String along, Slice slice) {
        NetCdfVariable bounds = bounds(time);
        IntToDoubleFunction one = values(bounds == null ? time : bounds, along, slice, 0);
        IntToDoubleFunction other = bounds == null ? one : values(bounds, along, slice, 1);
        // Bounds run in the direction of their axis, which may be backwards.
        IntToDoubleFunction starts = i -> Math.min(one.applyAsDouble(i), other.applyAsDouble(i));
        IntToDoubleFunction ends = i -> Math.max(one.applyAsDouble(i), other.applyAsDouble(i));
        IntToDoubleFunction counts = file.settings().stamp() == Source.Stamp.END ? ends : starts;
        // Stations with fewer readings are padded with missing times.
        int[] present = slice.observations()
                .get()
                .filter(i -> !Double.isNaN(counts.applyAsDouble(i)))
                .toArray();
        double[] markers = Numbers.among(file.settings().missing());
        Timestamps stamps = CfTime.stamps(file, time, at(present, counts));
        double[] values = at(present, values(variable, along, slice, 0));
        Arrays.setAll(values, i -> isAmong(values[i], markers) ? Double.NaN : values[i]);
        Readings readings = new Readings(file, stamps, values, new int[present.length]);
        double unitSeconds = CfTime.unitSeconds(time);
        long[] lengths = IntStream.of(present)
                .mapToLong(i -> Math.round((ends.applyAsDouble(i) - starts.applyAsDouble(i)) * unitSeconds))
                .distinct()
                .toArray();
        // Two long months in a row are still months.
        readings.covers =
                lengths.length == 1 && lengths[0] < 28 * Timestamps.DAY ? Intervals.exactSpan(lengths[0]) : null;
        Stream.of(variable.text("ancillary_variables").split(" +"))
                .map(variables::get)
                .filter(flags -> flags != null
                        && !flags.isText()
                        && flags.dimensions().equals(variable.dimensions())
                        && flags.numbers("flag_values").length > 0)
                .findFirst()
                .map(flags -> at(present, values(flags, along, slice, 0)))
                .ifPresent(flags -> readings.flags = i -> Double.isNaN(flags[i]) ? "" : Numbers.exact(flags[i]));
        return readings;
    }

    private static double[] at(int[] indices, IntToDoubleFunction values) {
        return IntStream.of(indices).mapToDouble(values).toArray();
    }

    /** In single precision, which is how most files store their values. */
    private static boolean isAmong(double value, double[] markers) {
        return DoubleStream.of(markers).anyMatch(marker -> (float) marker == (float) value);
    }

    /** @param edge 1 for the second of a pair of bounds, else 0 */
    private IntToDoubleFunction values(NetCdfVariable variable, String along, Slice slice, int edge) {
        double[] all = unpacked.computeIfAbsent(variable.name(), name -> variable.unpacked());
        int first = slice.station() * variable.stride(slice.dimension()) + edge;
        int stride = variable.stride(along);
        return i -> all[first + i * stride];
    }
}
