package org.hydrobuild.evaluation.hindcast;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hydrobuild.runtime.Estimate;
import org.hydrobuild.runtime.Hydrograph;
import org.hydrobuild.text.Decimals;

/** The quantiles and spread of a series, by the step that they are for. Both are NaN where there is no prediction. */
public record Band(List<Double> levels, boolean hasSpread, IntFunction<Estimate> estimates) {
    static final Band NONE = new Band(List.of(), false, step -> new Estimate(Double.NaN, Double.NaN, List.of()));

    static Band of(Hydrograph hydrograph, int lead) {
        boolean hasSpread = IntStream.range(0, hydrograph.axis().size())
                .filter(issue -> !Double.isNaN(hydrograph.value(issue)))
                .limit(1)
                .anyMatch(issue -> !Double.isNaN(hydrograph.estimate(issue).spread()));
        return hasSpread || !hydrograph.quantileLevels().isEmpty()
                ? new Band(hydrograph.quantileLevels(), hasSpread, step -> hydrograph.estimate(step - lead))
                : NONE;
    }

    /** Whether there are quantiles. An ensemble has a spread even without them. */
    public boolean exists() {
        return !levels.isEmpty();
    }

    public double spread(int step) {
        return estimates.apply(step).spread();
    }

    public double[] quantiles(int step) {
        return estimates.apply(step).quantiles().stream()
                .mapToDouble(value -> value)
                .toArray();
    }

    public double lower(int step) {
        return quantiles(step)[0];
    }

    public double upper(int step) {
        return quantiles(step)[levels.size() - 1];
    }

    /** The share of observations that should lie between the outer quantiles; NaN without them. */
    public double claimedPercent() {
        return exists()
                ? BigDecimal.valueOf(levels.get(levels.size() - 1))
                        .subtract(BigDecimal.valueOf(levels.get(0)))
                        .movePointRight(2)
                        .doubleValue()
                : Double.NaN;
    }

    /** As in {@code 90 % band}. */
    public String title() {
        return Decimals.exact(claimedPercent()) + " % band";
    }
}
