package org.hydrobuild.evaluation.observed;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hydrobuild.dsl.Evaluation;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Split;

/**
 * A flood in the observed record.
 *
 * @param peak the step of its highest value; for a listed flood with nothing observed, its first step
 * @param window the steps around the peak that are scored; they never leave the peak's period
 */
public record FloodEvent(int peak, Steps window) {

    /** The floods of a period: its highest peaks and those that the spec lists. */
    static List<FloodEvent> scoredIn(ObservedGauge gauge, Split split) {
        Evaluation.Floods wanted = gauge.spec().evaluation().floods();
        Steps period = gauge.steps(split);
        Set<Integer> peaks = new TreeSet<>(highestPeaks(gauge, split, wanted.largest()));
        for (Period listed : wanted.listed()) {
            Steps steps = Steps.touching(listed, gauge.axis());
            int peak = steps.highest(gauge::observed).orElse(steps.from());
            if (steps.size() > 0 && period.contains(peak)) {
                peaks.add(peak);
            }
        }
        return peaks.stream()
                .map(peak -> new FloodEvent(
                        peak, Steps.around(peak, gauge.floodReach()).within(period)))
                .toList();
    }

    /** The highest independent peaks above the period's median, highest first. */
    static List<Integer> highestPeaks(ObservedGauge gauge, Split split, int count) {
        double median = gauge.distribution(split).percentile(50);
        return gauge.steps(split).stream()
                .filter(step -> gauge.observed(step) > median)
                .boxed()
                .sorted(Comparator.comparingDouble(step -> -gauge.observed(step)))
                .filter(step -> standsAlone(gauge, step, -1, median) && standsAlone(gauge, step, 1, median))
                .limit(count)
                .toList();
    }

    /**
     * Whether, going one way from a peak, the river leaves the flood's window and falls halfway back to its median
     * before it rises higher. Otherwise the peak is a shoulder of a larger flood. Of equal peaks the first counts.
     */
    private static boolean standsAlone(ObservedGauge gauge, int peak, int direction, double median) {
        double height = gauge.observed(peak);
        int reach = gauge.floodReach();
        boolean fallen = false;
        for (int step = peak + direction; step >= 0 && step < gauge.axis().size(); step += direction) {
            if (fallen && Math.abs(step - peak) > reach) {
                return true;
            }
            double value = gauge.observed(step);
            if (value > height || (value == height && direction < 0)) {
                return false;
            }
            fallen |= value <= (height + median) / 2;
        }
        return true;
    }
}
