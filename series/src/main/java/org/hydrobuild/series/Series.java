package org.hydrobuild.series;

import java.util.BitSet;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Unit;

/** The values of one variable along a time axis; NaN marks a gap. Immutable. */
public final class Series {
    private final Kind kind;
    private final Unit unit;
    private final double[] values;
    private final BitSet filled;
    private final BitSet interpolated;
    private final double least;
    private final double greatest;
    private final boolean gaps;

    public Series(Kind kind, Unit unit, double[] values) {
        this(kind, unit, values, new BitSet(), new BitSet());
    }

    /**
     * A series whose gaps were filled.
     *
     * @param filled the steps that hold a stand-in for a measurement
     * @param interpolated those of them whose stand-in depends on a later measurement
     */
    public Series(Kind kind, Unit unit, double[] values, BitSet filled, BitSet interpolated) {
        this.kind = kind;
        this.unit = unit;
        this.values = values.clone();
        this.filled = (BitSet) filled.clone();
        this.interpolated = (BitSet) interpolated.clone();
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        boolean missing = false;
        for (double value : this.values) {
            low = value < low ? value : low;
            high = value > high ? value : high;
            missing |= Double.isNaN(value);
        }
        least = low;
        greatest = high;
        gaps = missing;
    }

    public Kind kind() {
        return kind;
    }

    public Unit unit() {
        return unit;
    }

    public int size() {
        return values.length;
    }

    /** The value at a step, measured or filled; NaN in a gap and off the axis. */
    public double value(int index) {
        return index >= 0 && index < values.length ? values[index] : Double.NaN;
    }

    /** The value at a step if it was measured, else NaN. Only these are learnt from and scored. */
    public double observed(int index) {
        return isFilled(index) ? Double.NaN : value(index);
    }

    public boolean isFilled(int index) {
        return index >= 0 && filled.get(index);
    }

    public boolean isInterpolated(int index) {
        return index >= 0 && interpolated.get(index);
    }

    /** Whether no value lies below {@code low} or above {@code high}. Takes constant time, as the next two do. */
    public boolean liesWithin(double low, double high) {
        return least >= low && greatest <= high;
    }

    public boolean hasGaps() {
        return gaps;
    }

    public boolean hasInterpolated() {
        return !interpolated.isEmpty();
    }

    /** So many steps from one on, with gaps where they lie off the axis. */
    public Series slice(int first, int size) {
        double[] part = new double[size];
        BitSet partFilled = new BitSet();
        BitSet partInterpolated = new BitSet();
        for (int i = 0; i < size; i++) {
            part[i] = value(first + i);
            partFilled.set(i, isFilled(first + i));
            partInterpolated.set(i, isInterpolated(first + i));
        }
        return new Series(kind, unit, part, partFilled, partInterpolated);
    }

    /** This series with its values multiplied from step {@code from} up to, but without, {@code to}. */
    public Series times(double factor, int from, int to) {
        double[] scaled = values.clone();
        for (int i = Math.max(0, from); i < Math.min(to, scaled.length); i++) {
            scaled[i] *= factor;
        }
        return with(unit, scaled);
    }

    /** The same steps and stand-ins with values in another unit. */
    Series with(Unit other, double[] converted) {
        return new Series(kind, other, converted, filled, interpolated);
    }

    public double[] toArray() {
        return values.clone();
    }
}
