package org.hydrobuild.sources.netcdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hydrobuild.sources.Project.RAIN;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.series.Conventions;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.sources.Project;
import org.hydrobuild.sources.WatershedReader;
import org.hydrobuild.sources.fetch.Locations;
import org.hydrobuild.sources.prediction.PredictionInputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The grid has cells of one degree, from 2.5 west to 1.5 east and 58.5 to 61.5 north, with 1 to 12 mm from the north-west. */
class GridTest {
    @TempDir
    Path root;

    private static String box(double west, double south, double east, double north) {
        return "{\"type\":\"Polygon\",\"coordinates\":[[[%1$s,%2$s],[%3$s,%2$s],[%3$s,%4$s],[%1$s,%4$s],[%1$s,%2$s]]]}"
                .formatted(west, south, east, north);
    }

    private static String features(String top, String... idsAndShapes) {
        return IntStream.range(0, idsAndShapes.length / 2)
                .mapToObj(i -> "{\"type\":\"Feature\",\"properties\":{\"gauge\":\"%s\"},\"geometry\":%s}"
                        .formatted(idsAndShapes[2 * i], idsAndShapes[2 * i + 1]))
                .collect(Collectors.joining(",", "{" + top + "\"type\":\"FeatureCollection\",\"features\":[", "]}"));
    }

    private Project grid(String version, String outline) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/netcdf/grid-" + version + ".nc")) {
            return new Project(root)
                    .file("data.txt", in.readAllBytes())
                    .file("basin.json", outline)
                    .source("outline: basin.json")
                    .variable("rain", RAIN + ", negative: missing");
        }
    }

    /** The area between two latitudes on a sphere, for one degree of longitude. */
    private static double band(double south, double north) {
        return Math.sin(Math.toRadians(north)) - Math.sin(Math.toRadians(south));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nc3", "nc4"})
    void cellsCountByTheirAreaWithinTheOutline(String version) throws IOException {
        // A tenth of the third column, all of the fourth; half of the first row, all of the second.
        double upper = band(60.5, 61);
        double lower = band(59.5, 60.5);
        double sum = upper * (0.1 * 3 + 4) + lower * (0.1 * 7 + 8);
        double area = 1.1 * (upper + lower);
        double[] rain =
                grid(version, box(0.4, 59.5, 1.5, 61)).basin().series("rain").toArray();
        assertThat(rain[0]).isCloseTo(sum / area, within(1e-4));
        assertThat(rain[1])
                .as("a small part missing")
                .isCloseTo((sum - lower * 0.7) / (area - lower * 0.1), within(1e-4));

        Project across = grid(version, box(-1.5, 59.5, 0.5, 60.5));
        assertThat(across.values()).as("half missing").isEqualTo("2020-01-01: 6.5 _ _");
        across.variable("rain", RAIN).refuses("a cell of \"rain\"", "-2", "`negative`");
        assertThat(across.variable("rain", RAIN + ", column: runs, where: {member: 2}")
                        .values())
                .isEqualTo("2020-01-01: 6.5 _ _");
        assertThat(across.variable("rain", RAIN + ", negative: zero")
                        .source("point: {latitude: 59.2, longitude: -1.9}")
                        .values())
                .isEqualTo("2020-01-01: 9 9 9");
    }

    @Test
    void aProjectedGridIsMetByItsLatitudesOrItsOwnCode() throws IOException {
        String radar = RAIN + ", column: radar";
        assertThat(grid("nc4", box(10.1, -0.2, 10.4, 0.1))
                        .source("point: {latitude: 0.1, longitude: 10.8}")
                        .variable("rain", radar)
                        .values())
                .isEqualTo("2020-01-01: 2 6 10");
        assertThat(grid("nc4", box(9.5, -0.5, 10.5, 0.5))
                        .variable("rain", radar)
                        .values())
                .isEqualTo("2020-01-01: 2.5 6.5 10.5");
        String metres = box(500_000, 5_000_000, 515_000, 5_010_000);
        String crs = "\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::%s\"}},";
        assertThat(grid("nc4", features(crs.formatted(25832), "a", metres))
                        .variable("rain", radar)
                        .values())
                .startsWith("2020-01-01: 1.33333 ");
        grid("nc4", features(crs.formatted(25833), "a", metres))
                .variable("rain", radar)
                .refuses("EPSG:25833");
        grid("nc4", metres).refuses("basin.json", "another projection", "ogr2ogr");
    }

    @Test
    void whatCannotBeAveragedIsRefused() throws IOException {
        grid("nc3", box(59, 0, 60, 1)).refuses("the outline lies off the grid", "59 to 60 east", "changed places");
        grid("nc3", box(1, 60, 2, 61)).refuses("50 % of the outline lies off the grid");
        grid("nc3", "{}").source("point: {latitude: 10, longitude: 0}").refuses("the point lies off the grid");
        grid("nc3", "{}").source("zone: UTC").refuses("is a grid", "`outline`", "`point`");
        grid("nc3", "{\"type\":\"LineString\",\"coordinates\":[[0,60],[1,60]]}").refuses("no polygon");
        grid("nc3", "POLYGON").refuses("not GeoJSON");
        grid("nc3", "{}").source("outline: other.json").refuses("other.json", "no such file");
        grid("nc3", features("", "a", box(0, 60, 1, 61), "b", box(0, 59, 1, 60)))
                .refuses("none of its 2 features has \"river\"", "`name`");
        new Project(root, Project.daily(1, 2))
                .source("outline: basin.json")
                .refuses("no grid here", "Remove `outline`");
        new Project(root)
                .file("data.txt", "GRIB\0\0\0\2\0\0".getBytes(StandardCharsets.US_ASCII))
                .refuses("GRIB", "cdo -f nc4");
    }

    @Test
    void eachBasinHasItsOwnOutlineAndAChangedOneChangesTheChecksums() throws IOException {
        String west = box(-2.5, 60.5, -1.5, 61.5);
        String east = "{\"type\":\"Point\",\"coordinates\":[1,59]}";
        Project project = grid("nc4", features("", "a", west, "c", box(20, 0, 21, 1), "b", east))
                .file("a.json", west)
                .file("b.json", east)
                .watershed("step: 1d, basins: {ids: [a, b]}");
        for (String outline : List.of("basin.json", "'{basin}.json'")) {
            Dataset read = project.source("outline: " + outline).read().dataset();
            assertThat(read.basins())
                    .extracting(basin -> basin.series("rain").value(0))
                    .containsExactly(1.0, 12.0);
            assertThat(new WatershedReader(Locations.under(root)).checksums(project.compile()))
                    .isEqualTo(read.checksums());
        }
        Map<String, String> before = project.read().dataset().checksums();
        assertThat(project.file("a.json", east).read().dataset().checksums()).isNotEqualTo(before);
        project.source("outline: basin.json")
                .watershed("step: 1d, basins: {ids: [a, c, d]}")
                .refuses("basin \"c\"", "off the grid", "basin \"d\"");
    }

    @Test
    void aModelKeepsItsOutlineAndAlsoTakesATableOfMeans() throws IOException {
        Project project = grid("nc4", box(-2.5, 60.5, -0.5, 61.5))
                .variable("again", RAIN + ", column: radar, source: t")
                .source("t", "file: data.txt, point: {latitude: 0, longitude: 11}");
        ModelSpec spec = SpecYaml.read(
                project.yaml()
                        + "periods: {train: 2020, test: 2021}\ninputs: {window: {variables: [rain], length: 1d}}\ntarget: {variables: [again]}",
                "river");
        Conventions conventions = project.read().conventions();
        Files.delete(root.resolve("basin.json"));
        project.file("means.csv", "date,rain|2024-01-01,1.5|2024-01-02,1.5|2024-01-03,1.5");
        for (String file : List.of("data.txt", "means.csv")) {
            PredictionInputs.Request request = new PredictionInputs.Request(root, List.of(file), List.of(), null);
            assertThat(PredictionInputs.read(spec, conventions, List.of("rain"), request)
                            .basin()
                            .series("rain")
                            .toArray())
                    .containsExactly(new double[] {1.5, 1.5, 1.5}, within(1e-9));
        }
    }
}
