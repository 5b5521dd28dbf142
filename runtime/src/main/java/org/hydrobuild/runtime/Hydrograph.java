package org.hydrobuild.runtime;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.ValueRange;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.sample.Output;

/**
 * The predictions of one variable at one lead. Its axis holds the times predicted for: value {@code i} was issued at
 * step {@code i} of the forcing. Immutable.
 */
public final class Hydrograph {
    private final String variable;
    private final Unit unit;
    private final Span lead;
    private final TimeAxis axis;
    private final ValueRange range;
    private final BitSet unfamiliarInputs;
    private final List<Double> quantileLevels;
    private final double[] values;
    private final double[] spreads;
    private final double[][] quantiles;

    /** A hydrograph of gaps, which its run fills before anyone else sees it. */
    Hydrograph(TrainedModel model, Output output, TimeAxis issues, BitSet unfamiliarInputs) {
        variable = output.channel().variable();
        unit = model.spec().watershed().variable(variable).unit();
        lead = issues.step().times(output.lead());
        axis = new TimeAxis(issues.time(output.lead()), issues.step(), issues.size());
        range = model.familiar(variable);
        this.unfamiliarInputs = unfamiliarInputs;
        Uncertainty uncertainty = model.spec().uncertainty();
        quantileLevels = uncertainty == null ? List.of() : uncertainty.quantiles();
        values = new double[issues.size()];
        Arrays.fill(values, Double.NaN);
        spreads = values.clone();
        quantiles = new double[quantileLevels.size()][issues.size()];
    }

    void set(int index, Estimate estimate) {
        values[index] = estimate.value();
        spreads[index] = estimate.spread();
        for (int level = 0; level < quantiles.length; level++) {
            quantiles[level][index] = estimate.quantiles().get(level);
        }
    }

    public String variable() {
        return variable;
    }

    public Unit unit() {
        return unit;
    }

    public Span lead() {
        return lead;
    }

    public TimeAxis axis() {
        return axis;
    }

    /** The value at a step of {@link #axis()}; NaN where the forcing lacked something, and off the axis. */
    public double value(int index) {
        return index >= 0 && index < values.length ? values[index] : Double.NaN;
    }

    /** The value for the step that holds a time; NaN where there is none. */
    public double valueAt(LocalDateTime time) {
        return value(axis.indexOf(time));
    }

    public double[] values() {
        return values.clone();
    }

    /** The quantiles that the model gives, such as 0.05 and 0.95; none without {@code uncertainty}. */
    public List<Double> quantileLevels() {
        return quantileLevels;
    }

    /** The value at a step with its spread and quantiles; all NaN where there is no value. */
    public Estimate estimate(int index) {
        if (Double.isNaN(value(index))) {
            return new Estimate(Double.NaN, Double.NaN, Collections.nCopies(quantiles.length, Double.NaN));
        }
        return new Estimate(
                values[index],
                spreads[index],
                Arrays.stream(quantiles).map(series -> series[index]).toList());
    }

    /**
     * Whether an input, or a total of precipitation, lies outside the range seen in training. A slight excess does not
     * count, and an old one lapses.
     */
    public boolean inputsOutOfRange(int index) {
        return index >= 0 && unfamiliarInputs.get(index);
    }

    /** Whether a predicted value lies outside the range seen in training. A flood does by any margin, the rest by 5 %. */
    public boolean outOfRange(int index) {
        return range.excludes(value(index));
    }

    Forecast forecast(int index) {
        Estimate estimate = estimate(index);
        Map<Double, Double> byLevel = new HashMap<>();
        quantileLevels.forEach(level -> byLevel.put(level, estimate.quantiles().get(byLevel.size())));
        return new Forecast(
                variable,
                lead.addTo(axis.time(index), -1),
                lead,
                axis.time(index),
                estimate.value(),
                unit,
                estimate.spread(),
                byLevel,
                inputsOutOfRange(index),
                outOfRange(index));
    }
}
