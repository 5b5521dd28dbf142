package org.hydrobuild.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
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
public record BandCalibration(String variable, int lead, double leastWidth, double perValue, List<Double> shifts) {
    private static final double LEAST_WIDTH_OF_RANGE = 0.001;

    public BandCalibration {
        shifts = List.copyOf(shifts);
    }

    /** What an uncalibrated model predicted for a time, and what was observed. */
    public record Outcome(double value, List<Double> quantiles, double observed) {}

    public static BandCalibration fit(TrainedModel model, String variable, int lead, List<Outcome> outcomes) {
        Uncertainty uncertainty = Objects.requireNonNull(model.spec().uncertainty());
        ValueRange range = model.range(variable);
        double leastWidth =
                LEAST_WIDTH_OF_RANGE * (range.greatest() > range.least() ? range.greatest() - range.least() : 1);
        boolean relative = uncertainty.method() == Uncertainty.Method.ERRORS
                && !model.spec().watershed().variable(variable).mayBeNegative();
        BandCalibration widths = new BandCalibration(variable, lead, leastWidth, relative ? 1 : 0, List.of());
        requireEnough(variable, outcomes.size(), uncertainty.quantiles());
        List<Double> shifts = new ArrayList<>();
        for (double level : uncertainty.quantiles()) {
            double[] misses = outcomes.stream()
                    .mapToDouble(one -> (one.observed() - one.quantiles().get(shifts.size()))
                            / widths.width(one.value(), one.quantiles()))
                    .sorted()
                    .toArray();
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

    public List<Double> apply(double value, List<Double> quantiles, double floor) {
        double width = width(value, quantiles);
        return IntStream.range(0, shifts.size())
                .mapToObj(index -> Math.max(floor, quantiles.get(index) + shifts.get(index) * width))
                .sorted()
                .toList();
    }

    private double width(double value, List<Double> quantiles) {
        return quantiles.get(quantiles.size() - 1) - quantiles.get(0) + perValue * Math.abs(value) + leastWidth;
    }
}
