package org.hydrobuild.runtime;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.series.sample.Scaler;
import org.jspecify.annotations.Nullable;

/**
 * A predicted value and how sure it is.
 *
 * @param spread the standard deviation over dropout draws and ensemble members; NaN if there is only one.
 *     Calibration moves the quantiles and leaves it as it is.
 * @param quantiles one value for each quantile that the model gives, ascending
 */
public record Estimate(double value, double spread, List<Double> quantiles) {
    public Estimate {
        quantiles = List.copyOf(quantiles);
    }

    /**
     * Sums up a model's draws.
     *
     * @param draws for each draw its value, followed by the quantiles that the network has learnt
     */
    static Estimate of(double[][] draws, @Nullable Uncertainty uncertainty) {
        double[] values = column(draws, 0);
        double value = mean(values);
        double spread = draws.length > 1 ? Scaler.deviation(values) : Double.NaN;
        if (uncertainty == null) {
            return new Estimate(value, spread, List.of());
        }
        Arrays.sort(values);
        List<Double> levels = uncertainty.quantiles();
        IntToDoubleFunction quantile = switch (uncertainty.method()) {
            case DROPOUT, ENSEMBLE -> index -> quantile(values, levels.get(index));
            case QUANTILE -> index -> mean(column(draws, 1 + index));
            case ERRORS -> index -> value;
        };
        // Learnt quantiles can cross. Sorting mends that, and never makes them worse (Chernozhukov et al. 2010).
        return new Estimate(
                value,
                spread,
                IntStream.range(0, levels.size())
                        .mapToDouble(quantile)
                        .sorted()
                        .boxed()
                        .toList());
    }

    /** A quantile of sorted values, interpolated linearly between them. */
    static double quantile(double[] sorted, double level) {
        double position = level * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    private static double[] column(double[][] draws, int index) {
        double[] column = new double[draws.length];
        Arrays.setAll(column, draw -> draws[draw][index]);
        return column;
    }

    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }
}
