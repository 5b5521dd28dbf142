package org.hydrobuild.evaluation.storm;

import java.util.Collections;
import java.util.List;
import org.hydrobuild.evaluation.metric.Score;

/**
 * How the predicted peak of one flood answers to the size of its storm.
 *
 * @param peaks one for each of {@link #SIZES}; all are undefined if the check could not be made
 * @param dry the value of a river with no water in it, from which the height of a peak is measured
 */
public record StormResponse(List<Score> peaks, double dry) {
    /** What the rain of the storm is multiplied by. */
    public static final List<Double> SIZES = List.of(0.0, 0.5, 1.0, 1.5, 2.0, 2.5, 3.0);

    /** Below this share of the peak, the storm did not make the flood, and a ratio to its rise would be noise. */
    private static final double LEAST_SHARE = 0.1;

    /** The share of its height by which a peak may sink and still count as level. */
    private static final double SLACK = 0.01;

    public StormResponse {
        peaks = List.copyOf(peaks);
    }

    public static StormResponse undefined(String reason) {
        return new StormResponse(Collections.nCopies(SIZES.size(), Score.undefined(reason)), 0);
    }

    /** The peak at one of {@link #SIZES}. */
    public Score peak(double size) {
        return peaks.get(SIZES.indexOf(size));
    }

    /** The rise from twice the storm over the rise from the storm as it fell. */
    public Score response() {
        return riseBetween(0, 2);
    }

    /** What the second or the third storm's worth of rain adds, whichever is less, as a share of what the first does. */
    public Score leastGain() {
        return riseBetween(1, 2).with(riseBetween(2, 3), Math::min);
    }

    private Score riseBetween(double smaller, double larger) {
        double rise = peak(1).value() - peak(0).value();
        if (rise <= 0 || rise < LEAST_SHARE * (peak(1).value() - dry)) {
            return Score.undefined("the storm makes under a tenth of the predicted peak");
        }
        return peak(larger).with(peak(smaller), (higher, lower) -> (higher - lower) / rise);
    }

    /** Whether any storm gives a lower peak than a smaller one does. */
    public boolean falls() {
        double highest = Double.NEGATIVE_INFINITY;
        for (Score peak : peaks) {
            if (peak.value() < highest - SLACK * Math.abs(highest - dry)) {
                return true;
            }
            highest = Math.max(highest, peak.value());
        }
        return false;
    }
}
