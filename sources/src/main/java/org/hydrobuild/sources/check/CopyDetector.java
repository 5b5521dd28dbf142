package org.hydrobuild.sources.check;

import java.util.stream.IntStream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.series.Series;

/** Tells whether another series holds this one's measurements, in any unit, above any datum and at other times. */
final class CopyDetector {
    /** What storing a value in single precision may change it by, as a share of its size. */
    private static final double ROUNDING = 2e-7;

    /** Any two pairs of values lie on a line, and a few more may by chance. */
    private static final int FEWEST_CHANGES = 10;

    private final Series original;

    /** Comparing starts here, since a series that is no copy shows it soonest in a flood. */
    private final int peak;

    private record Pair(double own, double other) {}

    CopyDetector(Series original) {
        this.original = original;
        int highest = 0;
        for (int step = 1; step < original.size(); step++) {
            if (Double.isNaN(original.observed(highest)) || original.observed(step) > original.observed(highest)) {
                highest = step;
            }
        }
        peak = highest;
    }

    /**
     * Whether the other's values lie on one line with those measured here {@code shift} steps later. A series of
     * another kind, such as the rain of a flow, may well come before it, and is a copy only if it is the same.
     */
    boolean isCopiedBy(Series other, int shift) {
        boolean alike = other.kind() == original.kind() || other.kind() == Kind.OTHER || original.kind() == Kind.OTHER;
        if (!alike && shift != 0) {
            return false;
        }
        Pair lowest = null;
        Pair highest = null;
        Pair last = null;
        int changes = 0;
        int shared = 0;
        for (int count = 0; count < original.size(); count++) {
            int step = (peak + count) % original.size();
            Pair pair = new Pair(original.observed(step), other.observed(step - shift));
            if (Double.isNaN(pair.own + pair.other)) {
                continue;
            }
            if (!alike && differ(pair.own, pair.other)) {
                return false;
            }
            if (last == null || lowest == null || highest == null) {
                lowest = pair;
                highest = pair;
            } else if (movesAlone(last, pair) || !isInLine(lowest, highest, pair)) {
                return false;
            } else {
                changes += differ(last.own, pair.own) && differ(last.other, pair.other) ? 1 : 0;
                lowest = pair.own < lowest.own ? pair : lowest;
                highest = pair.own > highest.own ? pair : highest;
            }
            last = pair;
            shared++;
        }
        // Two records that barely overlap may do so in one straight recession.
        return changes >= FEWEST_CHANGES && 2 * shared >= Math.min(measured(original), measured(other));
    }

    private static int measured(Series series) {
        return (int) IntStream.range(0, series.size())
                .filter(step -> !Double.isNaN(series.observed(step)))
                .count();
    }

    /** Pairs in which one side stands still lie on a line too, as through a month without rain. */
    private static boolean movesAlone(Pair from, Pair to) {
        return (from.own == to.own && differ(from.other, to.other))
                || (from.other == to.other && differ(from.own, to.own));
    }

    private static boolean differ(double one, double other) {
        return Math.abs(one - other) > ROUNDING * Math.max(Math.abs(one), Math.abs(other));
    }

    /** Whether the triangle of three pairs has no more area than rounding its corners could give it. */
    private static boolean isInLine(Pair a, Pair b, Pair c) {
        double area = (b.own - a.own) * (c.other - a.other) - (c.own - a.own) * (b.other - a.other);
        double slack = size(a.own, b.own, c.own) * size(b.other - a.other, c.other - a.other, c.other - b.other)
                + size(a.other, b.other, c.other) * size(b.own - a.own, c.own - a.own, c.own - b.own);
        return Math.abs(area) <= ROUNDING * slack;
    }

    private static double size(double a, double b, double c) {
        return Math.max(Math.abs(a), Math.max(Math.abs(b), Math.abs(c)));
    }
}
