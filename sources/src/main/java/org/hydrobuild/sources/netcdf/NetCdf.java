package org.hydrobuild.sources.netcdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.Query;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.text.Statement;
import org.hydrobuild.sources.time.Intervals;
import org.hydrobuild.sources.time.Readings;
import org.hydrobuild.sources.time.Timestamps;
import org.jspecify.annotations.Nullable;

/**
 * The series in a NetCDF file: of one station, along dimensions of stations and members, in ragged arrays, or on a grid.
 */
public final class NetCdf {
    private static final Pattern UNKNOWN_FILTER = Pattern.compile("filter is not available: (.*)");
    private static final Pattern MEMBER =
            Pattern.compile("(?i)reali[sz]ations?|members?|number|ens(emble)?(_?members?)?");
    private static final int MOST_SERIES = 1_000_000;
    private static final Pattern UNIT_LINE = Pattern.compile("(?m)^(\\w+): .*\\[(.+)]$");

    private final SourceFile file;
    private final Storage storage;
    private final Map<String, NetCdfVariable> variables = new LinkedHashMap<>();
    private final Map<String, double[]> unpacked = new HashMap<>();
    private final Map<String, List<String>> stationsByDimension = new HashMap<>();

    /** One station's slice of a variable: its index along the station dimension, and its indices along that of time. */
    private record Slice(String dimension, int station, Supplier<IntStream> observations) {}

    private NetCdf(SourceFile file) {
        this.file = file;
        storage = new Storage(file);
        guarded(() -> isClassic(file) ? NetCdf3.read(file, storage) : NetCdf4.read(file, storage))
                .forEach(variable -> variables.put(variable.name(), variable));
    }

    public static boolean recognises(SourceFile file) {
        return isClassic(file) || file.startsWith(0x89, 'H', 'D', 'F');
    }

    private static boolean isClassic(SourceFile file) {
        return IntStream.of(1, 2, 5).anyMatch(version -> file.startsWith('C', 'D', 'F', version));
    }

    public static List<FileSeries> read(SourceFile file) {
        NetCdf netCdf = new NetCdf(file);
        return netCdf.guarded(netCdf::allSeries);
    }

    /** A damaged binary file shows as an index or a size that makes no sense, anywhere in the reading. */
    private <T> T guarded(Supplier<T> reading) {
        try (storage) {
            return reading.get();
        } catch (HydroException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            Matcher filter = UNKNOWN_FILTER.matcher(String.valueOf(e.getMessage()));
            if (filter.find()) {
                throw file.error(
                        "its values are compressed by a filter that is not read, " + filter.group(1),
                        "Write it again with deflate or zstd, as with `nccopy -F none -d 4 in.nc out.nc`");
            }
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
        Optional<Grid> grid = Grid.of(file, variables, variable, along)
                .filter(found -> found.isWide()
                        || file.settings().outline() != null
                        || file.settings().point() != null);
        grid.ifPresent(found -> others.removeAll(found.dimensions()));
        String stations = grid.isPresent()
                ? ""
                : others.stream()
                        .filter(other -> !isMember(other))
                        .min(Comparator.comparing((String other) -> variable.length(other) == 1)
                                .thenComparing(other -> !other.contains("stat")))
                        .orElse("");
        others.removeIf(other -> other.equals(stations) || (variable.length(other) == 1 && !isMember(other)));
        Accumulation accumulation = new Accumulation(file, variable, variables.get(NetCdfVariable.GLOBAL));
        List<FileSeries> allSeries = new ArrayList<>();
        List<Slice> slices = grid.isPresent()
                ? List.of(new Slice("", 0, () -> IntStream.range(0, variable.length(along))))
                : slices(variable, along, stations);
        for (Map<String, Integer> fixed : combinations(variable, others, slices.size())) {
            for (Slice slice : slices) {
                Function<Query, IntToDoubleFunction> values = query -> grid.isPresent()
                        ? grid.get().means(query, fixed)
                        : values(variable, along, slice, offset(variable, fixed));
                FileSeries series = new FileSeries(
                        0,
                        List.of(variable.name(), variable.text("standard_name"), variable.text("long_name")),
                        query -> guarded(
                                () -> readings(variable, time, slice, fixed, values.apply(query), grid.isPresent())));
                label(series, slice, fixed);
                series.unit = unit(variable);
                series.obvious = true;
                series.isGrid = grid.isPresent();
                if (bounds(time) == null) {
                    accumulation.stamp(series, () -> spacing(time));
                } else {
                    series.stamping = FileSeries.Stamping.START;
                }
                allSeries.add(series);
            }
        }
        return allSeries;
    }

    private boolean isMember(String dimension) {
        NetCdfVariable axis = variables.get(dimension);
        return MEMBER.matcher(dimension).matches()
                || (axis != null && axis.text("standard_name").equals("realization"));
    }

    /** Every choice of one index along each of some dimensions. */
    private List<Map<String, Integer>> combinations(NetCdfVariable variable, List<String> dimensions, int stations) {
        if (dimensions.stream().mapToDouble(variable::length).reduce(stations, (a, b) -> a * b) > MOST_SERIES) {
            throw file.error(
                    Quote.of(variable.name()) + " holds more than " + MOST_SERIES + " series",
                    "Cut out those that are needed");
        }
        List<Map<String, Integer>> all = List.of(Map.of());
        for (String dimension : dimensions) {
            all = all.stream()
                    .flatMap(chosen -> IntStream.range(0, variable.length(dimension))
                            .mapToObj(index -> {
                                Map<String, Integer> more = new LinkedHashMap<>(chosen);
                                more.put(dimension, index);
                                return more;
                            }))
                    .toList();
        }
        return all;
    }

    private static int offset(NetCdfVariable variable, Map<String, Integer> fixed) {
        return fixed.entrySet().stream()
                .mapToInt(one -> one.getValue() * variable.stride(one.getKey()))
                .sum();
    }

    private void label(FileSeries series, Slice slice, Map<String, Integer> fixed) {
        if (!slice.dimension().isEmpty() || fixed.isEmpty()) {
            series.label("station", id(slice.dimension(), slice.station()));
            series.aliases.put(slice.dimension(), id(slice.dimension(), slice.station()));
        }
        fixed.forEach((dimension, index) -> {
            series.label(isMember(dimension) ? "member" : dimension, id(dimension, index));
            series.aliases.put(dimension, id(dimension, index));
            // Definitions may call whatever a variable has several of its stations.
            if (fixed.size() == 1
                    && stationsByDimension
                                    .getOrDefault(slice.dimension(), List.of())
                                    .size()
                            <= 1) {
                series.aliases.put("station", id(dimension, index));
            }
        });
    }

    private String id(String dimension, int index) {
        List<String> ids = stationsByDimension.computeIfAbsent(dimension, this::stations);
        return index < ids.size() ? ids.get(index) : dimension.isEmpty() ? "" : String.valueOf(index + 1);
    }

    /** The seconds between the first two times, or 0. */
    private double spacing(NetCdfVariable time) {
        double[] counts = unpacked.computeIfAbsent(time.name(), name -> time.unpacked());
        return counts.length < 2 ? 0 : Math.abs(counts[1] - counts[0]) * CfTime.unitSeconds(time);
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

    private Readings readings(
            NetCdfVariable variable,
            NetCdfVariable time,
            Slice slice,
            Map<String, Integer> fixed,
            IntToDoubleFunction own,
            boolean averaged) {
        String along = time.dimensions().get(time.dimensions().size() - 1);
        NetCdfVariable bounds = bounds(time);
        IntToDoubleFunction one =
                values(bounds == null ? time : bounds, along, slice, offset(bounds == null ? time : bounds, fixed));
        IntToDoubleFunction other = bounds == null ? one : values(bounds, along, slice, offset(bounds, fixed) + 1);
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
        DoubleUnaryOperator seconds = CfTime.toSeconds(
                file,
                time,
                bounds == null
                        ? at(present, counts)
                        : DoubleStream.concat(Arrays.stream(at(present, starts)), Arrays.stream(at(present, ends)))
                                .toArray());
        Timestamps stamps = CfTime.stamps(file, time, at(present, counts), seconds);
        double[] values = at(present, own);
        Arrays.setAll(values, i -> isAmong(values[i], markers) ? Double.NaN : values[i]);
        Readings readings = new Readings(file, stamps, values, new int[present.length]);
        if (unit(variable).isEmpty() && !variable.text("unit").isEmpty()) {
            readings.unit = new Statement(variable.text("unit"), "the attribute " + variable.name() + ":unit", 0);
        }
        long[] lengths = IntStream.of(present)
                .mapToLong(i -> Math.round(
                        seconds.applyAsDouble(ends.applyAsDouble(i)) - seconds.applyAsDouble(starts.applyAsDouble(i))))
                .distinct()
                .toArray();
        // Two long months in a row are still months.
        readings.covers =
                lengths.length == 1 && lengths[0] < 28 * Timestamps.DAY ? Intervals.exactSpan(lengths[0]) : null;
        Stream.of(variable.text("ancillary_variables").split(" +"))
                .map(variables::get)
                .filter(flags -> flags != null
                        && !flags.isText()
                        && !averaged
                        && flags.dimensions().equals(variable.dimensions())
                        && flags.numbers("flag_values").length > 0)
                .findFirst()
                .map(flags -> at(present, values(flags, along, slice, offset(flags, fixed))))
                .ifPresent(flags -> readings.flags = i -> Double.isNaN(flags[i]) ? "" : Numbers.exact(flags[i]));
        return readings;
    }

    private static double[] at(int[] indices, IntToDoubleFunction values) {
        return IntStream.of(indices).mapToDouble(values).toArray();
    }

    /** In single precision, which is how most files store their values. */
    static boolean isAmong(double value, double[] markers) {
        return DoubleStream.of(markers).anyMatch(marker -> (float) marker == (float) value);
    }

    /** @param offset where the slice would start if it were that of the first station */
    private IntToDoubleFunction values(NetCdfVariable variable, String along, Slice slice, int offset) {
        double[] all = unpacked.computeIfAbsent(variable.name(), name -> variable.unpacked());
        int first = slice.station() * variable.stride(slice.dimension()) + offset;
        int stride = variable.stride(along);
        return i -> all[first + i * stride];
    }
}
