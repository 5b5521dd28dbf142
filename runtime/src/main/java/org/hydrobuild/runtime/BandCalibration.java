package org.hydrobuild.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Internal;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.series.statistics.Quantiles;

/**
 * Corrects the quantiles of one variable at one lead by what they missed on validation data, as in conformalised
 * quantile regression (Romano, Patterson and Candès 2019). Each quantile moves by its own multiple of the band's width,
 * so the band stays narrow where the model is sure.
 *
 * @param lead in steps
 * @param leastWidth added to every width, so that a band of none can still open
 * @param perValue how much of the value itself counts as width: 1 for a flow whose model has no band of its own
 */
@Internal
public record BandCalibration(String variable, int lead, double leastWidth, double perValue, List<Double> shifts) {
    private static final double LEAST_WIDTH_OF_RANGE = 0.001;

    public BandCalibration {
        shifts = List.copyOf(shifts);
    }

    /** Fits the shifts to an uncalibrated model's estimates and the values observed at the same times. */
    public static BandCalibration fit(
            TrainedModel model, String variable, int lead, List<Estimate> estimates, List<Double> observed) {
        Uncertainty uncertainty = Objects.requireNonNull(model.spec().uncertainty());
        Range range = model.range(variable);
        double leastWidth =
                LEAST_WIDTH_OF_RANGE * (range.greatest() > range.least() ? range.greatest() - range.least() : 1);
        boolean relative = uncertainty.method() == Uncertainty.Method.ERRORS
                && model.spec().watershed().variable(variable).kind().neverNegative();
        BandCalibration widths = new BandCalibration(variable, lead, leastWidth, relative ? 1 : 0, List.of());
        requireEnough(variable, observed.size(), uncertainty.quantiles());
        List<Double> shifts = new ArrayList<>();
        for (double level : uncertainty.quantiles()) {
            double[] misses = new double[estimates.size()];
            Arrays.setAll(
                    misses,
                    i -> (observed.get(i) - estimates.get(i).quantiles().get(shifts.size()))
                            / widths.width(estimates.get(i)));
            Arrays.sort(misses);
            shifts.add(conformalQuantile(misses, level));
        }
        return new BandCalibration(variable, lead, leastWidth, widths.perValue, shifts);
    }

    /** A further miss falls below the kth of n with a chance of k / (n + 1), so the usual rank gives too narrow a band. */
    private static double conformalQuantile(double[] misses, double level) {
        double rank = level * (misses.length + 1) - 1;
        return Quantiles.linear(misses, Math.max(0, Math.min(1, rank / (misses.length - 1))));
    }

    private static void requireEnough(String variable, int values, List<Double> levels) {
        double tail = Math.min(levels.get(0), 1 - levels.get(levels.size() - 1));
        long needed = Math.max(2, Math.round(1 / tail) - 1);
        if (values < needed) {
            throw new HydroException(
                    "uncertainty: \"" + variable + "\" has " + values + " scored validation values, and "
                            + "the quantiles " + levels + " need " + needed
                            + "; lengthen the validation period, or ask for a narrower band");
        }
    }

    Estimate apply(Estimate raw, double floor) {
        double width = width(raw);
        List<Double> moved = IntStream.range(0, shifts.size())
                .mapToObj(index -> Math.max(floor, raw.quantiles().get(index) + shifts.get(index) * width))
                .sorted()
                .toList();
        return new Estimate(raw.value(), raw.spread(), moved);
    }

    private double width(Estimate raw) {
        List<Double> quantiles = raw.quantiles();
        return quantiles.get(quantiles.size() - 1) - quantiles.get(0) + perValue * Math.abs(raw.value()) + leastWidth;
    }
}
