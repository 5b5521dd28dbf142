package org.hydrobuild.series;

import java.util.BitSet;

/** Puts stand-ins into the gaps of a series, and marks them so that they are never learnt from or scored. */
public final class GapFilling {
    private final Series original;
    private final double[] values;
    private final BitSet filled = new BitSet();
    private final BitSet interpolated = new BitSet();

    public GapFilling(Series series) {
        original = series;
        values = series.toArray();
        for (int i = 0; i < values.length; i++) {
            filled.set(i, series.isFilled(i));
            interpolated.set(i, series.isInterpolated(i));
        }
    }

    /** Takes what another gauge measured, which must be in the same unit. */
    public void from(Series other, double factor) {
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i]) && !Double.isNaN(other.observed(i))) {
                values[i] = other.observed(i) * factor;
                filled.set(i);
            }
        }
    }

    /** Bridges each gap of at most so many steps. A longer gap is left whole. */
    public void linear(int longest) {
        int before = -1;
        for (int after = 0; after < values.length; after++) {
            if (Double.isNaN(values[after])) {
                continue;
            }
            if (before >= 0 && after - before - 1 <= longest) {
                for (int i = before + 1; i < after; i++) {
                    values[i] = values[before] + (values[after] - values[before]) * (i - before) / (after - before);
                    filled.set(i);
                    interpolated.set(i);
                }
            }
            before = after;
        }
    }

    /** Puts zero in the gaps from step {@code first} to step {@code last}: the time in which the gauge existed. */
    public void zero(int first, int last) {
        for (int i = first; i <= last; i++) {
            if (Double.isNaN(values[i])) {
                values[i] = 0;
                filled.set(i);
            }
        }
    }

    public Series result() {
        return new Series(original.kind(), original.unit(), values, filled, interpolated);
    }
}
