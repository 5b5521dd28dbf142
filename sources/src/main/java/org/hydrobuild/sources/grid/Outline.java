package org.hydrobuild.sources.grid;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.text.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * A basin's outline, or a point.
 *
 * @param projection its EPSG code, or 0 for longitude and latitude
 */
public record Outline(Geometry shape, int projection) {
    static final GeometryFactory SHAPES = new GeometryFactory();
    private static final Pattern TEXT = Pattern.compile("(?s)(?:SRID=(\\d{1,9});)?(.*)");

    public static Outline of(Source.Point point) {
        return new Outline(SHAPES.createPoint(new Coordinate(point.longitude(), point.latitude())), 0);
    }

    /** Undoes {@link #toString}. */
    public static Outline parse(String text) {
        Matcher parts = TEXT.matcher(text);
        try {
            return new Outline(
                    new WKTReader(SHAPES).read(parts.matches() ? parts.group(2) : text),
                    Numbers.orZero(parts.group(1)));
        } catch (ParseException e) {
            throw new HydroException("the model's stored outline is damaged; fetch or build the model again", e);
        }
    }

    /** As well-known text. */
    @Override
    public String toString() {
        return (projection == 0 ? "" : "SRID=" + projection + ";") + shape.toText();
    }
}
