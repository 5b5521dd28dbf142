package org.hydrobuild.evaluation.metric;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Predicted quantiles against what was observed.
 *
 * @param levels the quantiles' probabilities, ascending; none if the model has no band
 * @param quantiles for each observation, the value of each level
 */
public record QuantileScores(List<Double> levels, double[] observed, double[][] quantiles) {
    /** The percentage of observations between the lowest and the highest quantile, both included. */
    public Score coverage() {
        return mean(i -> lowest(i) <= observed[i] && observed[i] <= highest(i) ? 100 : 0);
    }

    public Score below() {
        return mean(i -> observed[i] < lowest(i) ? 100 : 0);
    }

    public Score above() {
        return mean(i -> observed[i] > highest(i) ? 100 : 0);
    }

    public Score width() {
        return mean(i -> highest(i) - lowest(i));
    }

    /**
     * The mean continuous ranked probability score, the integral of (F(x) - [x >= observed])^2 over x (Matheson and
     * Winkler 1976). F rises linearly from each quantile to the next; the tails' probability sits on the outer two.
     */
    public Score crps() {
        return mean(this::crps);
    }

    private double crps(int i) {
        double sum = Math.max(0, lowest(i) - observed[i]) + Math.max(0, observed[i] - highest(i));
        for (int level = 1; level < levels.size(); level++) {
            double from = quantiles[i][level - 1];
            double to = quantiles[i][level];
            if (to > from) {
                double cut = Math.max(from, Math.min(to, observed[i]));
                double first = levels.get(level - 1);
                double last = levels.get(level);
                double atCut = first + (last - first) * (cut - from) / (to - from);
                sum += (cut - from) * meanSquare(first, atCut) + (to - cut) * meanSquare(1 - atCut, 1 - last);
            }
        }
        return sum;
    }

    /** The mean square of a line from one height to another. */
    private static double meanSquare(double from, double to) {
        return (from * from + from * to + to * to) / 3;
    }

    private double lowest(int i) {
        return quantiles[i][0];
    }

    private double highest(int i) {
        return quantiles[i][levels.size() - 1];
    }

    private Score mean(IntToDoubleFunction term) {
        if (levels.isEmpty()) {
            return Score.undefined("the model has no band");
        }
        return observed.length == 0
                ? GoodnessOfFit.EMPTY
                : Score.of(IntStream.range(0, observed.length).mapToDouble(term).sum() / observed.length);
    }
}
