package org.hydrobuild.runtime;

import java.time.LocalDateTime;
import java.util.BitSet;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.series.TimeAxis;

/**
 * The predictions of one variable at one lead. Its axis holds the times predicted for: value {@code i} was issued at
 * step {@code i} of the forcing. Immutable.
 */
public final class Hydrograph {
    private final Signature.Output output;
    private final Span lead;
    private final TimeAxis axis;
    private final double[] values;
    private final BitSet unfamiliarInputs;
    private final Range range;

    Hydrograph(
            Signature.Output output, int lead, TimeAxis issues, double[] values, BitSet unfamiliarInputs, Range range) {
        this.output = output;
        this.lead = issues.step().times(lead);
        this.axis = new TimeAxis(issues.time(lead), issues.step(), issues.size());
        this.values = values;
        this.unfamiliarInputs = unfamiliarInputs;
        this.range = range;
    }

    public String variable() {
        return output.name();
    }

    public Unit unit() {
        return output.unit();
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

    /** Whether any value that a prediction was computed from lies outside the range seen in training. */
    public boolean inputsOutOfRange(int index) {
        return index >= 0 && unfamiliarInputs.get(index);
    }

    /** Whether a predicted value lies outside the range seen in training. */
    public boolean outOfRange(int index) {
        return range.excludes(value(index));
    }

    Forecast forecast(int index) {
        return new Forecast(
                variable(),
                lead.addTo(axis.time(index), -1),
                lead,
                axis.time(index),
                value(index),
                unit(),
                inputsOutOfRange(index),
                outOfRange(index));
    }
}
