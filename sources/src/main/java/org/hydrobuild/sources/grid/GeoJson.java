package org.hydrobuild.sources.grid;

import static org.hydrobuild.sources.grid.Outline.SHAPES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.text.Quote;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A file of outlines (RFC 7946), with the {@code crs} that older files and GIS programs add. */
public final class GeoJson {
    private static final Pattern CODE = Pattern.compile("(?i).*EPSG\\D+(?:[\\d.]+[:/])?(\\d{4,6})");
    private static final String EXPORT =
            "Export it as GeoJSON in longitude and latitude, as with `ogr2ogr -t_srs EPSG:4326 out.geojson in.shp`";

    private final SourceFile file;
    private final List<JsonNode> features;
    private final int projection;

    public GeoJson(SourceFile file) {
        this.file = file;
        JsonNode root;
        try {
            root = JsonMapper.shared().readTree(file.text());
        } catch (JacksonException | HydroException e) {
            throw file.error("the outline is not GeoJSON", EXPORT);
        }
        features = root.has("features") ? root.path("features").valueStream().toList() : List.of(root);
        Matcher code =
                CODE.matcher(root.path("crs").path("properties").path("name").asString(""));
        int stated = code.matches() ? Integer.parseInt(code.group(1)) : 0;
        // These codes are of longitude and latitude, on datums that differ by less than any grid's cell.
        projection = stated / 1000 == 4 || stated == 6668 || stated == 7844 ? 0 : stated;
    }

    /** @param own whether the file is that of one basin alone, so that a lone feature needs no id */
    public Outline outlineOf(String basin, boolean own) {
        Geometry shape = shape(own && features.size() == 1 ? features : named(basin));
        Envelope box = shape.getEnvelopeInternal();
        if (projection == 0
                && (Math.max(-box.getMinY(), box.getMaxY()) > 90 || Math.max(-box.getMinX(), box.getMaxX()) > 360)) {
            throw file.error(
                    "the outline is in another projection than longitude and latitude: it spans " + Cells.describe(box),
                    EXPORT);
        }
        return new Outline(shape, projection);
    }

    /** The features that have an id in one and the same property. */
    private List<JsonNode> named(String basin) {
        Map<String, List<JsonNode>> byProperty = new LinkedHashMap<>();
        for (JsonNode feature : features) {
            Stream.concat(
                            Stream.of(Map.entry("id", feature.path("id"))),
                            feature.path("properties").propertyStream())
                    .filter(property -> property.getValue().isValueNode()
                            && property.getValue().asString("").equals(basin))
                    .forEach(property -> byProperty
                            .computeIfAbsent(property.getKey(), key -> new ArrayList<>())
                            .add(feature));
        }
        if (byProperty.isEmpty()) {
            throw file.error(
                    "none of its " + features.size() + " features has " + Quote.of(basin)
                            + " as its id or in a property",
                    "Give the basin's feature that id (for one basin, the watershed's `name`), or keep only that feature");
        }
        // A feature's own id and its properties may repeat each other.
        List<List<JsonNode>> choices = byProperty.values().stream()
                .map(found -> found.stream().distinct().toList())
                .distinct()
                .toList();
        if (choices.size() > 1) {
            throw file.error(
                    "different features have " + Quote.of(basin) + " in " + Quote.list(byProperty.keySet()),
                    "Keep only the property that holds the basins' ids");
        }
        return choices.get(0);
    }

    private Geometry shape(List<JsonNode> chosen) {
        List<Polygon> parts = new ArrayList<>();
        try {
            for (JsonNode feature : chosen) {
                JsonNode geometry = feature.has("geometry") ? feature.path("geometry") : feature;
                if (chosen.size() == 1 && geometry.path("type").asString("").equals("Point")) {
                    return SHAPES.createPoint(place(geometry.path("coordinates")));
                }
                addPolygons(geometry, parts);
            }
        } catch (IllegalArgumentException | JacksonException e) {
            throw file.damaged("outline", e);
        }
        // Outlines traced from a raster often touch themselves, and parts may overlap.
        Geometry shape = GeometryFixer.fix(SHAPES.createMultiPolygon(parts.toArray(Polygon[]::new)));
        if (!(shape.getArea() > 0)) {
            throw file.error(
                    "the outline has no polygon with an area, and is no point", "Export the basin as a polygon");
        }
        return shape;
    }

    private static void addPolygons(JsonNode geometry, List<Polygon> parts) {
        JsonNode coordinates = geometry.path("coordinates");
        switch (geometry.path("type").asString("")) {
            case "Polygon" -> parts.add(polygon(coordinates));
            case "MultiPolygon" -> coordinates.forEach(rings -> parts.add(polygon(rings)));
            default -> geometry.path("geometries").forEach(part -> addPolygons(part, parts));
        }
    }

    private static Polygon polygon(JsonNode rings) {
        LinearRing[] all = rings.valueStream()
                .map(ring -> SHAPES.createLinearRing(
                        ring.valueStream().map(GeoJson::place).toArray(Coordinate[]::new)))
                .toArray(LinearRing[]::new);
        return all.length == 0
                ? SHAPES.createPolygon()
                : SHAPES.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
    }

    private static Coordinate place(JsonNode position) {
        if (!position.path(0).isNumber() || !position.path(1).isNumber()) {
            throw new IllegalArgumentException("a position is not a pair of numbers");
        }
        return new Coordinate(position.path(0).doubleValue(), position.path(1).doubleValue());
    }
}
