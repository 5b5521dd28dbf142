package org.hydrobuild.sources.netcdf;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Bounds;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.grid.Cells;
import org.hydrobuild.sources.grid.Footprint;
import org.hydrobuild.sources.grid.Outline;
import org.hydrobuild.sources.table.Query;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.text.Sentinels;

/** A variable over two dimensions of space, which gives a series for each basin that lies on it. */
final class Grid {
    private static final Pattern NORTH =
            Pattern.compile("(?i)n?y|r?lat|latitude|south_north|northing|projection_y_coordinate");
    private static final Pattern EAST =
            Pattern.compile("(?i)n?x|r?lon|longitude|west_east|easting|projection_x_coordinate");

    /** An outline is drawn with less care than this. */
    private static final double LEAST_ON_GRID = 0.99;

    private final SourceFile file;
    private final Map<String, NetCdfVariable> all;
    private final NetCdfVariable variable;
    private final String along;
    private final String north;
    private final String east;

    /** What each pass through the grid gave, by what it was asked. */
    private final Map<List<Object>, Pass> passes = new HashMap<>();

    private record Pass(Map<String, Cells.Shares> shares, Map<String, double[]> means) {}

    private Grid(
            SourceFile file,
            Map<String, NetCdfVariable> all,
            NetCdfVariable variable,
            String along,
            String north,
            String east) {
        this.file = file;
        this.all = all;
        this.variable = variable;
        this.along = along;
        this.north = north;
        this.east = east;
    }

    static Optional<Grid> of(SourceFile file, Map<String, NetCdfVariable> all, NetCdfVariable variable, String along) {
        List<String> others = variable.dimensions().stream()
                .filter(other -> !other.equals(along))
                .toList();
        BiFunction<Pattern, Boolean, Optional<String>> axis = (names, latitude) -> others.stream()
                .filter(other -> names.matcher(other).matches()
                        || (all.get(other) != null
                                && (isDegrees(all.get(other), latitude)
                                        || all.get(other).text("axis").equals(latitude ? "Y" : "X"))))
                .findFirst();
        Optional<List<String>> named =
                axis.apply(NORTH, true).flatMap(y -> axis.apply(EAST, false).map(x -> List.of(y, x)));
        return named.or(() -> all.values().stream()
                        .filter(array -> array.dimensions().size() == 2
                                && others.containsAll(array.dimensions())
                                && isDegrees(array, true))
                        .map(NetCdfVariable::dimensions)
                        .findFirst())
                .map(both -> new Grid(file, all, variable, along, both.get(0), both.get(1)));
    }

    /** Whether it holds true latitudes, or else longitudes, and not those around a rotated pole. */
    private static boolean isDegrees(NetCdfVariable array, boolean latitude) {
        String word = latitude ? "latitude" : "longitude";
        return !array.isText()
                && !array.text("standard_name").startsWith("grid_")
                && (array.text("units").matches(latitude ? "(?i)degrees?_?n(orth)?" : "(?i)degrees?_?e(ast)?")
                        || array.text("standard_name").equals(word)
                        || array.name().equalsIgnoreCase(word)
                        || array.name().equalsIgnoreCase(word.substring(0, 3)));
    }

    List<String> dimensions() {
        return List.of(north, east);
    }

    /** Whether it has several rows and several columns. One row of cells can be read as stations. */
    boolean isWide() {
        return variable.length(north) > 1 && variable.length(east) > 1;
    }

    /** @param fixed the index along each dimension other than time and space */
    IntToDoubleFunction means(Query query, Map<String, Integer> fixed) {
        Footprint footprint = query.footprint();
        if (footprint == null) {
            throw file.error(
                    Quote.of(variable.name()) + " is a grid over " + Quote.list(dimensions())
                            + ", not a series for each station",
                    "To average it over the basin, name a GeoJSON file in " + file.key("outline")
                            + "; to take one cell, set `point`");
        }
        Outline outline = footprint.outline();
        Pass pass = passes.computeIfAbsent(
                List.of(footprint.region(), outline.projection(), query.variable(), fixed), key -> {
                    Map<String, Cells.Shares> shares = footprint.allShares(cells(outline));
                    return new Pass(
                            shares, new GridMeans(variable, along, north, east).of(shares, fixed, screening(query)));
                });
        Cells.Shares own = Objects.requireNonNull(pass.shares().get(footprint.basin()));
        boolean point = outline.shape().getDimension() == 0;
        if (own.onGrid() < LEAST_ON_GRID) {
            throw file.error(
                    (point || own.onGrid() == 0 ? "the " : Math.round(100 * (1 - own.onGrid())) + " % of the ")
                            + (point ? "point" : "outline") + " lies off the grid: "
                            + cells(outline).compare(outline),
                    "Give a grid that covers the basin, and check that longitude and latitude have not changed places");
        }
        file.detect(
                point
                        ? "the cell at a point"
                        : "the mean of " + own.cells().length + " cells, by their area within the outline");
        double[] means = Objects.requireNonNull(pass.means().get(footprint.basin()));
        return i -> means[i];
    }

    /** What is no measurement has to be left out cell by cell, since a mean would hide it. */
    private DoubleUnaryOperator screening(Query query) {
        Variable asked = query.variable();
        double[] markers = Numbers.among(file.settings().missing());
        Bounds valid = asked.valid();
        double sign = Math.signum(Objects.requireNonNullElse(asked.factor(), 1.0));
        return variable.unpacking().andThen(value -> {
            boolean nines = value >= 999 && valid == null && asked.kind() != Kind.OTHER && Sentinels.isPositive(value);
            if (nines
                    || Sentinels.isHuge(value)
                    || Sentinels.isNegative(value)
                    || (valid != null && !valid.contains(value))
                    || (markers.length > 0 && NetCdf.isAmong(value, markers))) {
                return Double.NaN;
            }
            return value * sign < 0 ? negative(value, query) : value;
        });
    }

    private double negative(double value, Query query) {
        Variable.Negative policy = query.variable().negative();
        if (policy == null && !query.variable().mayBeNegative()) {
            throw file.error(
                    "a cell of " + Quote.of(variable.name()) + " has "
                            + query.variable().kind() + " of " + Numbers.rounded(value) + ", below zero",
                    "If it marks a missing value, add it to " + file.key("missing") + "; or set "
                            + query.key("negative") + " to missing, zero or keep");
        }
        return policy == Variable.Negative.MISSING ? Double.NaN : policy == Variable.Negative.ZERO ? 0 : value;
    }

    /** The cells in the outline's own coordinates. Nothing is projected anew. */
    private Cells cells(Outline outline) {
        if (!isWide()) {
            throw file.error(
                    Quote.of(variable.name()) + " has a single row or column of cells, whose size is not known",
                    "Remove " + file.key(file.settings().point() == null ? "outline" : "point")
                            + ", or give a wider grid");
        }
        boolean geographic = outline.projection() == 0;
        Optional<Cells> cells =
                geographic ? inDegrees() : isIn(outline.projection()) ? ofAxes(false) : Optional.empty();
        return cells.filter(Cells::isWhole)
                .orElseThrow(
                        () -> geographic
                                ? file.error(
                                        Quote.of(variable.name())
                                                + " has no latitude and longitude for its cells, so the outline is in another projection",
                                        "Export the outline in the grid's projection, with its EPSG code as the `crs`, or add latitude and longitude to the grid")
                                : file.error(
                                        "the outline is in the projection EPSG:" + outline.projection()
                                                + ", and the grid does not say that it is",
                                        "Export the outline in longitude and latitude, as with `ogr2ogr -t_srs EPSG:4326 out.geojson in.geojson`"));
    }

    private Optional<Cells> inDegrees() {
        Optional<double[]> latitudes = degrees(true, north);
        Optional<double[]> longitudes = degrees(false, east);
        if (latitudes.isEmpty() || longitudes.isEmpty()) {
            return mapping().text("grid_mapping_name").equals("latitude_longitude") ? ofAxes(true) : Optional.empty();
        }
        boolean alike =
                (latitudes.get().length > variable.length(north)) == (longitudes.get().length > variable.length(east));
        return alike
                ? Optional.of(new Cells(
                        variable.length(north), variable.length(east), longitudes.get(), latitudes.get(), true))
                : Optional.empty();
    }

    /** The latitudes or longitudes along their axis, or else of each cell. */
    private Optional<double[]> degrees(boolean latitude, String axis) {
        return all.values().stream()
                .filter(array -> isDegrees(array, latitude))
                .filter(array -> array.dimensions().equals(List.of(axis))
                        || (array.dimensions().size() == 2 && array.dimensions().containsAll(dimensions())))
                .min(Comparator.comparing(array -> array.dimensions().size()))
                .map(array -> {
                    double[] values = array.unpacked();
                    int columns = variable.length(east);
                    return array.dimensions().equals(List.of(east, north))
                            ? IntStream.range(0, values.length)
                                    .mapToDouble(
                                            cell -> values[cell % columns * variable.length(north) + cell / columns])
                                    .toArray()
                            : values;
                });
    }

    private Optional<Cells> ofAxes(boolean geographic) {
        NetCdfVariable x = all.get(east);
        NetCdfVariable y = all.get(north);
        if (x == null || y == null) {
            return Optional.empty();
        }
        Function<NetCdfVariable, double[]> metres = axis -> Arrays.stream(axis.unpacked())
                .map(value -> axis.text("units").equals("km") ? 1000 * value : value)
                .toArray();
        return Optional.of(
                new Cells(variable.length(north), variable.length(east), metres.apply(x), metres.apply(y), geographic));
    }

    private NetCdfVariable mapping() {
        return Objects.requireNonNull(all.getOrDefault(variable.text("grid_mapping"), all.get(NetCdfVariable.GLOBAL)));
    }

    /** A projection's own code is the last one in its well-known text. */
    private boolean isIn(int projection) {
        return Stream.of("crs_wkt", "spatial_ref", "epsg_code", "EPSG_code", "crs")
                .anyMatch(attribute -> mapping().text(attribute).matches("(?is).*EPSG\\W+" + projection + "\\W*"));
    }
}
