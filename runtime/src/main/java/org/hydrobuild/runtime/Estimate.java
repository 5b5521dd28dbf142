package org.hydrobuild.runtime;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.model.BandCalibration;
import org.hydrobuild.series.statistics.Moments;
import org.hydrobuild.series.statistics.Quantiles;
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
     * @param draws for each draw its value, followed by the quantiles that its head gives, if any
     */
    static Estimate of(double[][] draws, @Nullable Uncertainty uncertainty) {
        double[] values = column(draws, 0);
        double value = Moments.mean(values);
        double spread = draws.length > 1 ? Moments.deviation(values) : Double.NaN;
        if (uncertainty == null) {
            return new Estimate(value, spread, List.of());
        }
        Arrays.sort(values);
        List<Double> levels = uncertainty.quantiles();
        IntToDoubleFunction quantile = draws[0].length > 1
                ? index -> Moments.mean(column(draws, 1 + index))
                : index -> uncertainty.method() == Uncertainty.Method.ERRORS
                        ? value
                        : Quantiles.linear(values, levels.get(index));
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

    Estimate calibrated(BandCalibration calibration, double floor) {
        return new Estimate(value, spread, calibration.apply(value, quantiles, floor));
    }

    private static double[] column(double[][] draws, int index) {
        double[] column = new double[draws.length];
        Arrays.setAll(column, draw -> draws[draw][index]);
        return column;
    }
}
