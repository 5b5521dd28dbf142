package org.hydrobuild.sources.grid;

import static org.hydrobuild.sources.grid.Outline.SHAPES;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydrobuild.sources.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The cells of a grid, each reaching halfway to its neighbours. A cell's number is its row times the columns, plus its column. */
public final class Cells {
    private static final double TURN = 360;

    private final int rows;
    private final int columns;
    private final boolean geographic;

    /** Whether there is a pair of coordinates for each cell, and not just one for each column and one for each row. */
    private final boolean curved;

    private final double[] xs;
    private final double[] ys;

    /**
     * The cells that a shape touches.
     *
     * @param areas the part of each that lies within it, in any one measure
     * @param onGrid the share of the shape that lies on the grid
     */
    public record Shares(int[] cells, double[] areas, double onGrid) {}

    /** There are at least two rows and two columns. The arrays are kept. */
    public Cells(int rows, int columns, double[] xs, double[] ys, boolean geographic) {
        this.rows = rows;
        this.columns = columns;
        this.xs = xs;
        this.ys = ys;
        this.geographic = geographic;
        curved = xs.length > columns;
        // Longitudes may start again within the grid, at 180 or 360 degrees.
        for (int i = 1; geographic && i < xs.length; i++) {
            double neighbour = xs[i % columns == 0 ? i - columns : i - 1];
            xs[i] -= Double.isNaN(neighbour) ? 0 : TURN * Math.rint((xs[i] - neighbour) / TURN);
        }
    }

    public Shares sharesOf(Geometry shape) {
        IntStream.Builder cells = IntStream.builder();
        DoubleStream.Builder areas = DoubleStream.builder();
        double covered = 0;
        for (double turn : geographic ? new double[] {0, TURN, -TURN} : new double[] {0}) {
            Geometry moved = AffineTransformation.translationInstance(turn, 0).transform(shape);
            PreparedGeometry prepared = PreparedGeometryFactory.prepare(moved);
            for (int number : near(moved.getEnvelopeInternal()).toArray()) {
                Geometry cell = SHAPES.createPolygon(corners(number));
                if (!prepared.intersects(cell)) {
                    continue;
                }
                if (shape.getDimension() == 0) {
                    return new Shares(new int[] {number}, new double[] {1}, 1);
                }
                Geometry part = prepared.containsProperly(cell)
                        ? cell
                        : OverlayNGRobust.overlay(moved, cell, OverlayNG.INTERSECTION);
                if (part.getArea() > 0) {
                    cells.add(number);
                    areas.add(part.getArea()
                            * (geographic
                                    ? Math.cos(Math.toRadians(part.getCentroid().getY()))
                                    : 1));
                    covered += part.getArea();
                }
            }
        }
        return new Shares(
                cells.build().toArray(), areas.build().toArray(), covered == 0 ? 0 : covered / shape.getArea());
    }

    /** The cells that may reach into a box. */
    private IntStream near(Envelope box) {
        if (curved) {
            return IntStream.range(0, rows * columns).filter(cell -> {
                int other = (cell / columns == 0 ? cell + columns : cell - columns);
                int beside = (cell % columns == 0 ? cell + 1 : cell - 1);
                return isNear(
                                xs[cell],
                                Math.abs(xs[other] - xs[cell]) + Math.abs(xs[beside] - xs[cell]),
                                box.getMinX(),
                                box.getMaxX())
                        && isNear(
                                ys[cell],
                                Math.abs(ys[other] - ys[cell]) + Math.abs(ys[beside] - ys[cell]),
                                box.getMinY(),
                                box.getMaxY());
            });
        }
        int[] across = within(xs, box.getMinX(), box.getMaxX()).toArray();
        return within(ys, box.getMinY(), box.getMaxY())
                .flatMap(row -> IntStream.of(across).map(column -> row * columns + column));
    }

    private static IntStream within(double[] axis, double least, double most) {
        return IntStream.range(0, axis.length)
                .filter(i -> isNear(
                        axis[i],
                        Math.abs(axis[Math.min(i + 1, axis.length - 1)] - axis[Math.max(i - 1, 0)]),
                        least,
                        most));
    }

    private static boolean isNear(double centre, double reach, double least, double most) {
        return centre + reach >= least && centre - reach <= most;
    }

    private Coordinate[] corners(int cell) {
        int row = cell / columns;
        int column = cell % columns;
        Coordinate first = corner(row, column);
        return new Coordinate[] {
            first, corner(row, column + 1), corner(row + 1, column + 1), corner(row + 1, column), first
        };
    }

    /** The mean of the four centres around the corner before a row and a column. */
    private Coordinate corner(int row, int column) {
        double[] place = new double[2];
        for (int axis = 0; axis < place.length; axis++) {
            place[axis] = ((centre(axis, row - 1, column - 1) + centre(axis, row, column))
                            + (centre(axis, row - 1, column) + centre(axis, row, column - 1)))
                    / 4;
        }
        return new Coordinate(place[0], place[1]);
    }

    /** Beyond its edge, the grid goes on as it ended. */
    private double centre(int axis, int row, int column) {
        if (row < 0 || row == rows) {
            int edge = row < 0 ? 0 : rows - 1;
            return 2 * centre(axis, edge, column) - centre(axis, 2 * edge - row, column);
        }
        if (column < 0 || column == columns) {
            int edge = column < 0 ? 0 : columns - 1;
            return 2 * centre(axis, row, edge) - centre(axis, row, 2 * edge - column);
        }
        int cell = row * columns + column;
        return axis == 0 ? xs[curved ? cell : column] : ys[curved ? cell : row];
    }

    /** Whether every centre has a place. */
    public boolean isWhole() {
        return DoubleStream.concat(Arrays.stream(xs), Arrays.stream(ys)).allMatch(Double::isFinite);
    }

    /** Where a shape lies, and where the centres do. */
    public String compare(Outline outline) {
        DoubleSummaryStatistics x = Arrays.stream(xs).summaryStatistics();
        DoubleSummaryStatistics y = Arrays.stream(ys).summaryStatistics();
        return "it spans " + describe(outline.shape().getEnvelopeInternal()) + ", and the grid "
                + describe(new Envelope(x.getMin(), x.getMax(), y.getMin(), y.getMax()));
    }

    static String describe(Envelope box) {
        return Numbers.rounded(box.getMinX()) + " to " + Numbers.rounded(box.getMaxX()) + " east and "
                + Numbers.rounded(box.getMinY()) + " to " + Numbers.rounded(box.getMaxY()) + " north";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cells cells
                && columns == cells.columns
                && geographic == cells.geographic
                && Arrays.equals(xs, cells.xs)
                && Arrays.equals(ys, cells.ys);
    }

    @Override
    public int hashCode() {
        return Objects.hash(columns, Arrays.hashCode(xs), Arrays.hashCode(ys));
    }
}
