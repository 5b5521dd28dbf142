package org.hydrobuild.runtime;

import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;

/**
 * One predicted value.
 *
 * @param time the time that it is predicted for
 * @param spread the standard deviation over dropout draws and ensemble members; NaN if there is only one
 * @param quantiles the value of each quantile that the model gives, ascending
 * @param inputsOutOfRange as {@link Hydrograph#inputsOutOfRange}
 * @param outOfRange as {@link Hydrograph#outOfRange}
 */
public record Forecast(
        String variable,
        LocalDateTime issued,
        Span lead,
        LocalDateTime time,
        double value,
        Unit unit,
        double spread,
        Map<Double, Double> quantiles,
        boolean inputsOutOfRange,
        boolean outOfRange) {
    public Forecast {
        quantiles = Collections.unmodifiableMap(new TreeMap<>(quantiles));
    }
}
