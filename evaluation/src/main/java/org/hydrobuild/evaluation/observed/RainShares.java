package org.hydrobuild.evaluation.observed;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.metric.Score;

/**
 * Each rain gauge's percentage of the rain around a peak, beside its range over the largest floods of the training
 * period. A storm centred where no training storm was is one the model has not learnt (Wakatsuki et al. 2022).
 */
public final class RainShares {
    private static final int TRAINING_FLOODS = 12;

    private final Rain rain;
    private final int reach;
    private final List<double[]> training;

    /** One gauge's share in one flood. */
    public record Share(String gauge, double percent, double trainingLowest, double trainingHighest) {
        /** The percentage points by which the share lies outside the training range. */
        public double departure() {
            return Math.max(0, Math.max(trainingLowest - percent, percent - trainingHighest));
        }
    }

    RainShares(ObservedGauge gauge) {
        rain = gauge.rain();
        reach = (gauge.floodReach() + 1) / 2;
        training = FloodEvent.highestPeaks(gauge, Split.TRAIN, TRAINING_FLOODS).stream()
                .flatMap(peak -> percentages(peak).stream())
                .toList();
    }

    /** How many steps on each side of a peak the rain is summed over. */
    public int reach() {
        return reach;
    }

    public int trainingFloods() {
        return training.size();
    }

    /** The shares around a peak; none if they cannot be compared, for the reason that {@link #departure} gives. */
    public List<Share> around(int peak) {
        Optional<double[]> percentages = percentages(peak);
        if (percentages.isEmpty() || training.isEmpty()) {
            return List.of();
        }
        return IntStream.range(0, rain.gauges().size())
                .mapToObj(gauge -> {
                    DoubleSummaryStatistics seen = training.stream()
                            .mapToDouble(shares -> shares[gauge])
                            .summaryStatistics();
                    return new Share(rain.gauges().get(gauge), percentages.get()[gauge], seen.getMin(), seen.getMax());
                })
                .toList();
    }

    public Score departure(int peak) {
        if (rain.gauges().size() < 2) {
            return Score.undefined("the model reads fewer than two rain gauges");
        }
        if (training.isEmpty()) {
            return Score.undefined("no flood of the training period has rain on record");
        }
        OptionalDouble furthest =
                around(peak).stream().mapToDouble(Share::departure).max();
        return furthest.isPresent()
                ? Score.of(furthest.getAsDouble())
                : Score.undefined("no rain fell around the peak, or a rain gauge has a gap there");
    }

    private Optional<double[]> percentages(int peak) {
        double[] depths = rain.gauges().stream()
                .mapToDouble(gauge -> Steps.around(peak, reach).stream()
                        .mapToDouble(step -> rain.metres(gauge, step))
                        .sum())
                .toArray();
        double total = Arrays.stream(depths).sum();
        return depths.length > 1 && total > 0
                ? Optional.of(
                        Arrays.stream(depths).map(depth -> 100 * depth / total).toArray())
                : Optional.empty();
    }
}
